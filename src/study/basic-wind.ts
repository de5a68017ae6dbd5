import { u10FromGiven } from "../codes/given-speed.js";
import type { Cache } from "../core/cache.js";
import { within } from "../core/errors.js";
import type { Step } from "../core/step.js";
import {
  adoptedStep,
  type BasicSpeedFactors,
  basicSpeedAlone,
  basicSpeedChain,
  FACTOR_DEFAULTS,
} from "../hazard/basic-speed.js";
import { givenHazard } from "../hazard/given-hazard.js";
import { labelled, passagesAtStation } from "../hazard/station-cyclones.js";
import { type BasicWind, windFromStations } from "../hazard/stations.js";
import type { Beside } from "../hazard/typhoon-sources.js";
import { type TyphoonSettings, type TyphoonWind, windWithTyphoons } from "../hazard/typhoon-study.js";
import type { SingleSource, WindSource } from "../project/resolve/basic-speed.js";

/** U10 and its hazard, with what is known of cyclones if the project has best tracks. */
export type Wind = BasicWind & Partial<TyphoonWind>;

function besideTracks(source: SingleSource, { simulation: { history } }: TyphoonSettings, cache: Cache): Beside {
  if (source.kind !== "stations") return { kind: source.kind, wind: basicWind(source, cache) };
  const stations = source.stations.map((station) => {
    const passages = cache.reuse(passagesAtStation, history, station.location);
    return { station: labelled(station, passages, source.derivation), passages };
  });
  const wind = basicWind({ ...source, stations: stations.map(({ station }) => station) }, cache);
  return { kind: "stations", wind, stations, named: source.named };
}

/** The first stage: whatever the source of U10, the rest of the design sees one hazard. */
export function basicWind(source: WindSource, cache: Cache): Wind {
  switch (source.kind) {
    case "typhoon":
      return windWithTyphoons(source.settings, source.beside && besideTracks(source.beside, source.settings, cache));
    case "stations":
      return windFromStations(source.stations, source.derivation, source.named, cache);
    case "given": {
      const { given, period, factors } = source;
      const about = { symbol: "x_T", label: "Given speed as a 10-minute mean at 10 m over open country" };
      const converted = within([source.place], () => u10FromGiven(given, period.value, about));
      const chain = basicSpeedChain(converted.u10, factors);
      return {
        hazard: givenHazard(chain.u10, period.value),
        basicSpeed: basicSpeedAlone(period, factors, [...converted.steps, ...chain.steps], chain.derived),
        stations: [],
        warnings: converted.warnings,
      };
    }
    case "adopted": {
      const { speed, period } = source;
      const basicSpeed = basicSpeedAlone(period, { ...FACTOR_DEFAULTS, adopt: speed }, [adoptedStep(speed)], null);
      return { hazard: givenHazard(speed, period.value), basicSpeed, stations: [], warnings: [] };
    }
  }
}

/** The return period of U10, and the factors on it unless it is adopted outright. */
export function basisOf(source: WindSource): { period: Step; factors?: BasicSpeedFactors } {
  if (source.kind === "typhoon") return source.settings;
  return source.kind === "stations" ? source.derivation : source;
}

import { formatTime, monthIndex } from "../core/calendar.js";
import { sectorDirections } from "../core/compass.js";
import type { Step } from "../core/step.js";
import type { ReturnLevel } from "../extremes/fit.js";
import { type Assumption, ratioAssumption } from "./assumptions.js";
import { cycloneInterval, type SurfaceRatio } from "./cyclone-curve.js";
import { type Exceedances, rateOfPeriod } from "./exceedances.js";
import { FITTED_YEARS, type StormDistributions } from "./fitted-storms.js";
import { distanceOf } from "./geography.js";
import type { CycloneHistory } from "./history.js";
import type { Passage } from "./passage.js";
import type { PressureLaw } from "./pressure-law.js";
import type { CycloneRun } from "./run.js";
import { SECTORS } from "./shifted-tracks.js";
import { stormSteps } from "./storm-steps.js";
import type { Agency, Basin, BestTracks } from "./track.js";
import { AS_IT_WAS, type RadiusLawId, vortexOf, windDirection } from "./wind-field.js";

/** A historical storm's peak at the site, by the model. */
export interface HindcastStorm {
  id: string;
  name: string | null;
  /** UTC. */
  time: string;
  speed: number;
  gradientWind: number;
  /** From which the wind blew, degrees. */
  direction: number;
  /** Central pressure, hPa, and distance, km, at that time. */
  pressure: number;
  distance: number;
  tropical: boolean;
}

export interface SpeedAtPeriod {
  returnPeriod: number;
  /** Null where cyclones do not come that often. */
  speed: number | null;
}

/** The cyclones of a site. Speeds are in m/s, on `footing`, without any margin. */
export interface CycloneClimate {
  location: [number, number];
  footing: { averaging: "10min"; height: 10; terrain: "II" };
  tracks: {
    format: BestTracks["format"];
    agency: Agency | null;
    files: string[];
    basin: Basin;
    /** The years that count. */
    years: number[];
    reliableFrom: { year: number; since: string };
  };
  model: {
    surfaceRatio: number;
    surfaceRatioError: number;
    modelError: number;
    radiusLaw: RadiusLawId;
    /** Null if every storm near the site has its pressures. */
    pressureLaw: PressureLaw | null;
    copies: number;
    simulatedYears: number;
    seed: number;
  };
  confidence: number;
  /** The strongest first. */
  hindcast: HindcastStorm[];
  /** The working of the first of them. */
  steps: Step[];
  /** By shifted tracks. The speed is 0 where cyclones do not come that often. */
  returnLevels: ReturnLevel[];
  /** By fitted distributions, as in Bago's lecture; null with under ten storms. */
  crossCheck: { simulatedYears: number; distributions: StormDistributions; returnLevels: SpeedAtPeriod[] } | null;
  sectors: { direction: number; returnLevels: SpeedAtPeriod[] }[];
  /** Each month's speed is exceeded in that month once in the return period. `storms` are the historical ones. */
  months: { month: number; storms: number; returnLevels: SpeedAtPeriod[] }[];
  /** The return period at which `assumptions` are tried. */
  returnPeriod: number;
  assumptions: Assumption[];
}

export interface Description {
  surfaceRatio: SurfaceRatio;
  returnPeriods: readonly number[];
  /** The one of them that matters most. */
  returnPeriod: number;
  confidence: number;
}

function hindcastOf({ track, peak, gradientWind }: Passage, history: CycloneHistory, ratio: number): HindcastStorm {
  return {
    id: track.id,
    name: track.name,
    time: formatTime(peak.time, "time"),
    speed: ratio * gradientWind,
    gradientWind,
    direction: windDirection(vortexOf(peak, history.radiusLaw), AS_IT_WAS),
    pressure: peak.pressure,
    distance: distanceOf(peak),
    tropical: peak.tropical,
  };
}

export function describeCyclones(simulation: CycloneRun, description: Description): CycloneClimate {
  const { surfaceRatio, returnPeriods, returnPeriod, confidence } = description;
  const { history, copySettings } = simulation;
  const { source, passages, years } = history;
  const ratio = surfaceRatio.value;
  const levels = ({ speedAt }: Exceedances): SpeedAtPeriod[] =>
    returnPeriods.map((period) => ({ returnPeriod: period, speed: ratio * speedAt(rateOfPeriod(period)) || null }));
  const fitted = simulation.crossCheck();
  const bySector = simulation.bySector();
  const lacksPressure = passages.some(({ legs }) => legs.flat().some(({ fix }) => fix.pressure === undefined));
  return {
    location: [...history.location],
    footing: { averaging: "10min", height: 10, terrain: "II" },
    tracks: {
      format: source.format,
      agency: source.agency,
      files: source.files,
      basin: history.basin,
      years: years.counted,
      reliableFrom: years.reliableFrom,
    },
    model: {
      surfaceRatio: ratio,
      surfaceRatioError: surfaceRatio.error,
      modelError: copySettings.modelError,
      radiusLaw: history.radiusLawId,
      pressureLaw: lacksPressure ? history.pressureLaw : null,
      copies: copySettings.copies,
      simulatedYears: simulation.years,
      seed: copySettings.seed,
    },
    confidence,
    hindcast: passages.map((passage) => hindcastOf(passage, history, ratio)),
    steps: stormSteps(passages[0]!.peak, history.radiusLaw, ratio),
    returnLevels: levels(simulation.all).map((level) => ({
      returnPeriod: level.returnPeriod,
      speed: level.speed ?? 0,
      ...cycloneInterval(simulation, surfaceRatio, rateOfPeriod(level.returnPeriod), confidence),
    })),
    crossCheck: fitted
      ? { simulatedYears: FITTED_YEARS, distributions: fitted.distributions, returnLevels: levels(fitted.all) }
      : null,
    sectors: sectorDirections(SECTORS).map((direction, i) => ({ direction, returnLevels: levels(bySector[i]!) })),
    months: Array.from({ length: 12 }, (_, month) => {
      const isInMonth = ({ peak }: Passage): boolean => monthIndex(peak.time) % 12 === month;
      const storms = passages.filter(isInMonth).length;
      return { month: month + 1, storms, returnLevels: levels(simulation.among(isInMonth)) };
    }),
    returnPeriod,
    assumptions: [ratioAssumption(ratio), ...simulation.assumptionsAt(rateOfPeriod(returnPeriod))],
  };
}

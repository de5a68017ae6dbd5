import type { Cache } from "../core/cache.js";
import { WindbasisError } from "../core/errors.js";
import { atStation, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/hazard.js";
import type { Station } from "../site/station.js";
import type { BasicSpeed } from "./basic-speed.js";
import type { Hazard } from "./hazard.js";
import { observedAboveDesign } from "./highest-observed.js";
import { highestHazard, namedHazard } from "./several-hazards.js";
import { type Derivation, type StationHazard, type StationStudy, stationHazard } from "./station-hazard.js";

/** One station's U10 beside the others'. Speeds are in m/s, with margin and site ratio. */
export interface StationComparison {
  name: string;
  governs: boolean;
  derived: number;
  lower: number | null;
  upper: number | null;
  /** Its whole study; null for the governing station, whose study is the document's `station`. */
  study: StationStudy | null;
}

/** A design's hazard, and how its U10 came about. */
export interface BasicWind {
  hazard: Hazard;
  basicSpeed: BasicSpeed;
  /** The station that gives U10, if any does. */
  governing?: StationHazard;
  /** What each station gives alone, in the project's order. */
  records?: StationHazard[];
  /** Empty unless there are several. */
  stations: StationComparison[];
  warnings: Warning[];
}

/** A refusal says which station it is about, and one for want of data points at that station. */
function oneOfSeveral(station: Station, derivation: Derivation, cache: Cache): StationHazard {
  try {
    return stationHazard(station, derivation, station.name, cache);
  } catch (error) {
    if (!(error instanceof WindbasisError)) throw error;
    const place = error.code === "insufficient-data" ? station.place.locate("") : error;
    throw new WindbasisError(error.code, `Station "${station.name}": ${error.problem}`, error.remedy, place);
  }
}

/** The highest station governs at each return period, unless one is `named`. Each one's doubts go under its name. */
export function windFromStations(
  stations: readonly Station[],
  derivation: Derivation,
  named: string | undefined,
  cache: Cache,
): BasicWind {
  const doubtsOf = ({ study, warnings }: StationHazard, { u10 }: Hazard): Warning[] => [
    ...observedAboveDesign(study, derivation.factors.siteRatio, u10),
    ...warnings,
  ];
  if (stations.length === 1) {
    const only = stationHazard(stations[0]!, derivation, null, cache);
    return {
      hazard: only.hazard,
      basicSpeed: only.basicSpeed,
      governing: only,
      records: [only],
      stations: [],
      warnings: doubtsOf(only, only.hazard),
    };
  }
  const all = stations.map((station) => ({ name: station.name!, ...oneOfSeveral(station, derivation, cache) }));
  // Ties go by name, so that the order of the list decides nothing.
  const ranked = all.toSorted((a, b) => b.basicSpeed.derived - a.basicSpeed.derived || (a.name < b.name ? -1 : 1));
  const strongest = ranked[0]!;
  const chosen = all.find(({ name }) => name === named);
  const governing = chosen ?? strongest;
  const highest = highestHazard(ranked.map(({ hazard }) => hazard));

  const rival = ({ name, basicSpeed }: typeof governing): { station: string; speed: number } => ({
    station: name,
    speed: basicSpeed.derived,
  });
  const overruled = governing.basicSpeed.derived < strongest.basicSpeed.derived;
  return {
    hazard: chosen ? namedHazard(chosen.hazard, highest) : highest,
    basicSpeed: governing.basicSpeed,
    governing,
    records: all,
    stations: all.map(({ name, basicSpeed: { derived, lower, upper }, study }) => {
      const governs = name === governing.name;
      return { name, governs, derived, lower, upper, study: governs ? null : study };
    }),
    warnings: [
      ...(overruled ? [warn.stationNotHighest({ named: rival(governing), highest: rival(strongest) })] : []),
      ...[governing, ...all.filter((each) => each !== governing)].flatMap((each) =>
        doubtsOf(each, governing.hazard).map((warning) => atStation(each.name, warning)),
      ),
    ],
  };
}

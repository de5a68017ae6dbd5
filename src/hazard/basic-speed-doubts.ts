import { atStation, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/hazard.js";
import { excludedValues } from "../extremes/excluded.js";
import { leansOnOneStorm } from "../extremes/sensitivity.js";
import type { BasicSpeed, BasicSpeedFactors } from "./basic-speed.js";
import { CYCLONE_METHOD } from "./cyclone-hazard.js";
import type { ErectionStage } from "./erection.js";
import type { StationHazard } from "./station-hazard.js";
import type { BasicWind } from "./stations.js";

// Doubts that can be judged only once it is known which source governs, and with what U10.

function adoptionDoubts(
  { adopted, derived, margin, adoptedReturnPeriod }: BasicSpeed,
  stages: readonly ErectionStage[],
): Warning[] {
  if (adopted === null || derived === null || adopted >= derived - 1e-9) return [];
  const hasRisk = stages.some(({ nonExceedance }) => nonExceedance !== null);
  const erection = stages.length > 0 ? { hasRisk } : undefined;
  return [
    warn.adoptedBelowDerived({ adopted, derived, margin, returnPeriod: adoptedReturnPeriod ?? undefined, erection }),
  ];
}

function factorDoubts({ margin, siteRatio }: BasicSpeedFactors, { method }: BasicSpeed): Warning[] {
  const ofRatio =
    method === CYCLONE_METHOD
      ? warn.ratioBesideCyclones({ factor: siteRatio })
      : warn.factorBelowOne({ key: "basicSpeed.siteRatio", factor: siteRatio });
  return [
    ...(margin < 1 ? [warn.factorBelowOne({ key: "basicSpeed.margin", factor: margin })] : []),
    ...(siteRatio < 1 ? [ofRatio] : []),
  ];
}

/** Each effect takes a fit of its own, so only those of the highest few values are worked out. */
const MOST_WEIGHED = 8;

function exclusionDoubts({ analysis, study, basicSpeed }: StationHazard, u10: number): Warning[] {
  const highest = study.highest.speed;
  return excludedValues(analysis).flatMap((excluded, i) => {
    const speed = excluded.speed * basicSpeed.siteRatio;
    if (speed <= Math.min(highest, u10) * (1 + 1e-9)) return [];
    const doubt = warn.excludedHigh({ ...excluded, speed, highest, u10 });
    return i < MOST_WEIGHED ? excluded.weighed(doubt) : doubt;
  });
}

function stormDoubts({ study: { influence } }: StationHazard): Warning[] {
  if (!influence) return [];
  const change = influence.withoutLargest?.change;
  if (!leansOnOneStorm(change)) return [];
  return [{ ...warn.oneStormDecides(influence), ...(change !== undefined && { effect: change }) }];
}

/** `factors` are absent where U10 is adopted outright. */
export function basicSpeedDoubts(
  { hazard, records = [], basicSpeed: own }: BasicWind,
  basicSpeed: BasicSpeed,
  factors: BasicSpeedFactors | undefined,
  stages: readonly ErectionStage[],
): Warning[] {
  const ofRecord = (record: StationHazard): Warning[] =>
    [...exclusionDoubts(record, hazard.u10), ...(record.basicSpeed === own ? stormDoubts(record) : [])].map(
      (warning) => (records.length > 1 ? atStation(record.study.name!, warning) : warning),
    );
  return [
    ...adoptionDoubts(basicSpeed, stages),
    ...(factors ? factorDoubts(factors, basicSpeed) : []),
    ...records.flatMap(ofRecord),
  ];
}

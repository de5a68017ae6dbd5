import { type PartFitter, partFitter } from "../climate/part-fit.js";
import { runsOf } from "../climate/seasons.js";
import type { WorksPeriod } from "../climate/works-period.js";
import { DAY, startOf } from "../core/calendar.js";
import type { Passage } from "../cyclones/passage.js";
import type { StormOptions } from "../extremes/estimators/storm-peaks.js";
import { exceedanceRate } from "../extremes/exceedance.js";
import type { Model } from "../extremes/model.js";
import { without } from "../quality/series.js";
import type { StormDates } from "../records/storm-dates.js";
import type { StationHazard } from "./station-hazard.js";

/** A station's winds outside the passages of cyclones, reduced to U10. */
export interface OtherWinds {
  model: Model;
  fitter: PartFitter;
  /** The record's years that the tracks cover. */
  years: number;
}

const CYCLONE_TYPE = "cyclone";

/** The days on which cyclones were within reach, as a list of storms would give them. */
export function passageDates(passages: readonly Passage[]): StormDates[] {
  return passages.map(({ start, end }) => ({
    start: Math.floor(start / DAY) * DAY,
    end: Math.ceil(end / DAY) * DAY,
    type: CYCLONE_TYPE,
  }));
}

/**
 * Fitted over the years that the tracks cover, since in others a cyclone would pass for another wind. The record's
 * clock may not be UTC, so a day goes with each end of a passage. Undefined unless the record is daily or finer.
 */
export function otherWinds(
  { seasons, study }: StationHazard,
  passages: readonly Passage[],
  trackYears: readonly number[],
  options: StormOptions,
): OtherWinds | undefined {
  if (!seasons) return undefined;
  const { series } = seasons;
  const isCovered = (year: number): boolean => trackYears.includes(year);
  const uncovered = [...new Set([...series.coverage.keys()].map((month) => Math.floor(month / 12)))]
    .filter((year) => !isCovered(year))
    .map((year) => ({ start: startOf(year), end: startOf(year + 1) }));
  const stormy = passageDates(passages).map(({ start, end }) => ({ start: start - DAY, end: end + DAY }));
  const remainder = {
    ...without(series, [...uncovered, ...stormy]),
    coverage: new Map([...series.coverage].filter(([month]) => isCovered(Math.floor(month / 12)))),
  };
  const maxima = study.maxima.filter(({ year }) => isCovered(year) && (series.yearStart === 1 || isCovered(year + 1)));
  if (maxima.length === 0) return undefined;
  const fitter = partFitter(remainder, maxima, study.minCoverage, seasons.method, options);
  const model = fitter.fit(fitter.years);
  return model ? { model, fitter, years: maxima.length } : undefined;
}

/** A fit's rate of exceedance. It is sought inside another search, and so to fewer digits than elsewhere. */
export function rateBy(model: Model, speed: number): number {
  return exceedanceRate(model, speed, 40);
}

/**
 * How many times other winds exceed a speed during some works; undefined if their season cannot be fitted. As for a
 * record, it is that of the worst run of the season's months, and no more than a whole year's.
 */
export function otherRateDuring(
  { model, fitter }: OtherWinds,
  { wholeYears, season }: WorksPeriod,
): ((speed: number) => number) | undefined {
  const runs = runsOf(season).map(fitter.fitSeason);
  if (runs[0] === null) return undefined;
  return (speed) => {
    const yearly = rateBy(model, speed);
    const seasonal = Math.max(0, ...runs.map((run) => (run ? rateBy(run, speed) : 0)));
    return wholeYears * yearly + Math.min(yearly, seasonal);
  };
}

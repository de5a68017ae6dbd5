import { sum } from "simple-statistics";
import { firstFrom, HOUR, monthIndex, type Span, startOfMonth, yearOf } from "../core/calendar.js";
import { unlessRefused } from "../core/errors.js";
import { memoise } from "../core/memoise.js";
import { type AnnualMaximum, indexOfHighest, spanOfYear } from "../extremes/annual-maxima.js";
import { DEFAULT_METHOD, SHORT_RECORD_METHOD } from "../extremes/estimators/index.js";
import type { StormOptions } from "../extremes/estimators/storm-peaks.js";
import { fitStorms, XIMIS_DEFAULTS } from "../extremes/estimators/ximis.js";
import { estimatorNamed, FEWEST_MAXIMA, fitModel } from "../extremes/fit.js";
import { type Model, NO_INTERVAL } from "../extremes/model.js";
import { UNLABELLED } from "../extremes/storm-labels.js";
import { peakIndices } from "../extremes/storms.js";
import { coveredShare } from "../quality/coverage.js";
import type { Series } from "../quality/series.js";
import { LEAP_YEAR, type Season } from "./works-period.js";

/** With fewer annual maxima than this, parts are fitted on their storms. */
const ENOUGH_YEARS = 10;
const FEWEST_STORMS = 10;

/** Fits the winds of one sector or one season, all by one method so that they can be compared. */
export interface PartFitter {
  method: string;
  series: Series;
  /** The years of the record, as lists of spans. */
  years: Span[][];
  /**
   * The distribution of the highest of `values` in one occurrence, such as one winter; null with too few data.
   * `share` is how much of a year an occurrence is.
   */
  fit(occurrences: Span[][], values?: Float64Array, share?: number): Model | null;
  /** The same for a season, over all the years in which it occurs. */
  fitSeason(season: Season): Model | null;
}

/**
 * A sector or a season has few strong storms, too few for a fitted tail or for storm types. So parts use the
 * governing method only if it is a Gumbel fit to annual maxima.
 */
function methodFor(governing: string | undefined, years: number): string {
  if (governing !== undefined && estimatorNamed(governing).gumbelLine && years >= FEWEST_MAXIMA) return governing;
  return years >= ENOUGH_YEARS ? DEFAULT_METHOD : SHORT_RECORD_METHOD;
}

/** The observed share of some spans, taking each month as evenly observed. */
function observedShare({ coverage }: Series, spans: readonly Span[]): number {
  let [observed, length] = [0, 0];
  for (const { start, end } of spans) {
    length += end - start;
    for (let month = monthIndex(start); startOfMonth(month) < end; month++) {
      observed +=
        coveredShare(coverage, month) * (Math.min(end, startOfMonth(month + 1)) - Math.max(start, startOfMonth(month)));
    }
  }
  return observed / length;
}

function hasReadings(values: Float64Array, least: number): boolean {
  let found = 0;
  for (let i = 0; i < values.length && found < least; i++) if (values[i]! > 0) found++;
  return found >= least;
}

function indicesOf({ times }: Series, { start, end }: Span): [from: number, to: number] {
  return [firstFrom(times, start), firstFrom(times, end)];
}

/** A `PartFitter`'s fit with all its arguments. It may throw where there are too few data. */
type PartFit = (occurrences: Span[][], values: Float64Array, share: number) => Model | null;

/** Fits the highest value of each occurrence that was observed well enough. The record's own `years` are judged already. */
function onMaxima(series: Series, method: string, years: Span[][], minCoverage: number): PartFit {
  const highestTime = series.times[indexOfHighest(series.values)]!;
  const holdsHighest = (spans: Span[]): boolean =>
    spans.some(({ start, end }) => start <= highestTime && highestTime < end);
  const isUsable = (spans: Span[]): boolean =>
    observedShare(series, spans) >= minCoverage - 1e-9 || holdsHighest(spans);
  return (occurrences, values) => {
    const observed = occurrences === years ? years : occurrences.filter(isUsable);
    const highestIn = (span: Span): number => values[indexOfHighest(values, ...indicesOf(series, span))] ?? 0;
    const peaks = observed.map((spans) => Math.max(0, ...spans.map(highestIn))).filter((speed) => speed > 0);
    // A maximum of one or two readings a year is not an extreme.
    if (peaks.length < 0.8 * observed.length || !hasReadings(values, 3 * observed.length)) return null;
    return fitModel(estimatorNamed(method), { maxima: peaks.sort((a, b) => a - b) }, []);
  };
}

/** Fits the independent storms of all the occurrences together. */
function onStorms(series: Series, stated: StormOptions): PartFit {
  const { times } = series;
  const { separation = XIMIS_DEFAULTS.separation, stormsPerYear = XIMIS_DEFAULTS.stormsPerYear } = stated;
  // Every season is fitted to the same values, which need be searched only once.
  const peaksIn = memoise((values: Float64Array) => peakIndices(times, values, separation * HOUR), 1);
  return (occurrences, values, share) => {
    const observed = occurrences.reduce((total, spans) => total + observedShare(series, spans), 0);
    const inside = occurrences.flat().map((span) => indicesOf(series, span));
    const peaks = peaksIn(values)
      .filter((i) => values[i]! > 0 && inside.some(([first, last]) => first <= i && i < last))
      .map((i) => ({ time: times[i]!, speed: values[i]!, type: UNLABELLED }))
      .sort((a, b) => b.speed - a.speed);
    if (observed < 0.95 || peaks.length < 2 * FEWEST_STORMS) return null;
    const usual = Math.round(stormsPerYear * observed * share);
    const count = Math.max(FEWEST_STORMS, Math.min(usual, Math.ceil(peaks.length / 2)));
    const { model } = fitStorms(peaks, count, { observedYears: observed, separation, calendar: series });
    // The interval would compare whole years, and a part has none printed.
    return { ...model, ...NO_INTERVAL };
  };
}

export function partFitter(
  series: Series,
  maxima: readonly AnnualMaximum[],
  minCoverage: number,
  governing?: string,
  stated: StormOptions = {},
): PartFitter {
  const { times, yearStart } = series;
  const used = maxima.filter((maximum) => maximum.used);
  const method = methodFor(governing, used.length);
  const usesStorms = method === SHORT_RECORD_METHOD;
  const years = (usesStorms ? maxima : used).map(({ year }) => [spanOfYear(year, yearStart)]);
  const fitPart = usesStorms ? onStorms(series, stated) : onMaxima(series, method, years, minCoverage);
  const fit: PartFitter["fit"] = (occurrences, values = series.values, share = 1) =>
    unlessRefused(() => fitPart(occurrences, values, share));
  const [first, last] = [yearOf(times[0]!) - 1, yearOf(times.at(-1)!)];
  const seasons = new Map<string, Model | null>();
  const fitSeason = (season: Season): Model | null => {
    const spansIn = (year: number): Span[] => season.map((piece) => piece.in(year));
    const key = JSON.stringify(spansIn(LEAP_YEAR));
    if (!seasons.has(key)) {
      const occurrences = Array.from({ length: last - first + 1 }, (_, i) => spansIn(first + i));
      seasons.set(key, fit(occurrences, series.values, sum(season.map(({ share }) => share))));
    }
    return seasons.get(key)!;
  };
  return { method, series, years, fit, fitSeason };
}

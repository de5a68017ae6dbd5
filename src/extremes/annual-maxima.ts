import { firstFrom, type Span, startOf, startOfMonth, yearOf } from "../core/calendar.js";
import { coveredShare } from "../quality/coverage.js";
import type { TimedDecision } from "../quality/decisions.js";
import { excludedTime, isExcludedOnly } from "../quality/screen.js";
import { observationAt, type Series } from "../quality/series.js";

export const DEFAULT_MIN_COVERAGE = 0.8;

/** Why a year is used or not. `highest` and `kept` are incomplete years that are used all the same. */
export type YearStatus = "complete" | "highest" | "kept" | "incomplete" | "excluded";

export interface AnnualMaximum {
  /** The calendar year in which it begins. */
  year: number;
  /** m/s; reduced to U10 in a design. */
  speed: number;
  /** m/s, as the anemometer gave it. */
  measured: number;
  time: string;
  direction: number | null;
  coverage: number;
  used: boolean;
  status: YearStatus;
  file: string;
  line: number;
}

export interface YearRules {
  minCoverage: number;
  decisions: readonly TimedDecision[];
  /** What a reading would count as, had it not been excluded. */
  reduce?: (time: number, speed: number, direction: number) => number;
}

export interface Years {
  maxima: AnnualMaximum[];
  /** Each maximum's index in the series. */
  indices: number[];
  /** Years within the record that have no value at all. */
  emptyYears: number[];
}

/** The index of the first highest value from `start` to `end`; −1 if there is none. */
export function indexOfHighest(
  values: Float64Array,
  start = 0,
  end = values.length,
  admits?: (i: number) => boolean,
): number {
  let best = -1;
  let highest = -Infinity;
  for (let i = start; i < end; i++) {
    if (values[i]! > highest && (!admits || admits(i))) {
      best = i;
      highest = values[i]!;
    }
  }
  return best;
}

/** Each month that has a value, with the index of its highest. */
export function monthlyPeaks({ times, values, coverage }: Series): { month: number; index: number }[] {
  const months = [...coverage.keys()].sort((a, b) => a - b);
  return months
    .map((month) => ({
      month,
      index: indexOfHighest(values, firstFrom(times, startOfMonth(month)), firstFrom(times, startOfMonth(month + 1))),
    }))
    .filter(({ index }) => index >= 0);
}

export function spanOfYear(year: number, yearStart: number): Span {
  return { start: startOf(year, yearStart), end: startOf(year + 1, yearStart) };
}

/** The status of a year whose maximum, at `time`, is not excluded. */
function statusOf(time: number, coverage: number, { minCoverage, decisions }: YearRules): YearStatus {
  if (coverage >= minCoverage - 1e-9) return "complete";
  const isKept = decisions.some(({ action, start, end }) => action === "keep" && start <= time && time < end);
  return isKept ? "kept" : "incomplete";
}

export function takeAnnualMaxima(series: Series, rules: YearRules): Years {
  const { times, values, speeds, flags, yearStart } = series;
  const years: Years = { maxima: [], indices: [], emptyYears: [] };
  if (times.length === 0) return years;
  for (let year = yearOf(times[0]!, yearStart); year <= yearOf(times.at(-1)!, yearStart); year++) {
    const span = spanOfYear(year, yearStart);
    const [start, end] = [firstFrom(times, span.start), firstFrom(times, span.end)];
    const usable = indexOfHighest(values, start, end);
    const index = usable >= 0 ? usable : indexOfHighest(speeds, start, end, (i) => isExcludedOnly(flags[i]!));
    if (index < 0) {
      years.emptyYears.push(year);
      continue;
    }
    const coverage = coveredShare(
      usable < 0 ? excludedTime(series, span) : series.coverage,
      12 * year + yearStart - 1,
      12,
    );
    const status = usable < 0 ? "excluded" : statusOf(times[index]!, coverage, rules);
    const { time, speed: measured, file, line } = observationAt(series, index);
    years.indices.push(index);
    years.maxima.push({
      year,
      speed:
        usable >= 0 ? values[index]! : (rules.reduce?.(times[index]!, measured, series.directions[index]!) ?? measured),
      measured,
      time,
      direction: Number.isNaN(series.directions[index]) ? null : Number(series.directions[index]!.toFixed(2)),
      coverage,
      used: status === "complete" || status === "kept",
      status,
      file,
      line,
    });
  }

  // Anemometers fail in the worst storm, so the year of the record's highest value is never left out for its gaps.
  const [highest] = years.maxima
    .filter(({ status }) => status !== "excluded")
    .toSorted((a, b) => b.speed - a.speed || Number(b.used) - Number(a.used) || b.coverage - a.coverage);
  if (highest?.status === "incomplete") Object.assign(highest, { used: true, status: "highest" });
  return years;
}

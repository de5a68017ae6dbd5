import { firstFrom, isAnnual, MONTH_NAMES, monthIndex, startOf, startOfMonth, yearOf } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/years.js";
import { coveredShare } from "../quality/coverage.js";
import type { TimedDecision } from "../quality/decisions.js";
import { isExcludedOnly } from "../quality/screen.js";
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
  start: number,
  end: number,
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

export function takeAnnualMaxima(series: Series, { minCoverage, decisions, reduce }: YearRules): Years {
  const { times, values, speeds, flags, yearStart } = series;
  const years: Years = { maxima: [], indices: [], emptyYears: [] };
  if (times.length === 0) return years;
  for (let year = yearOf(times[0]!, yearStart); year <= yearOf(times.at(-1)!, yearStart); year++) {
    const span = { start: startOf(year, yearStart), end: startOf(year + 1, yearStart) };
    const [start, end] = [firstFrom(times, span.start), firstFrom(times, span.end)];
    const usable = indexOfHighest(values, start, end);
    const index = usable >= 0 ? usable : indexOfHighest(speeds, start, end, (i) => isExcludedOnly(flags[i]!));
    if (index < 0) {
      years.emptyYears.push(year);
      continue;
    }
    const coverage = coveredShare(series.coverage, 12 * year + yearStart - 1, 12);
    const kept = decisions.some(
      (decision) => decision.action === "keep" && decision.start <= times[index]! && times[index]! < decision.end,
    );
    const status = usable < 0 ? "excluded" : coverage >= minCoverage - 1e-9 ? "complete" : kept ? "kept" : "incomplete";
    const { time, speed: measured, file, line } = observationAt(series, index);
    years.indices.push(index);
    years.maxima.push({
      year,
      speed: usable >= 0 ? values[index]! : (reduce?.(times[index]!, measured, series.directions[index]!) ?? measured),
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

/** Says which years are left out, and which are used despite their gaps. */
export function yearWarnings(series: Series, years: Years, minCoverage: number): Warning[] {
  const { maxima, emptyYears } = years;
  const incomplete = maxima.filter(({ status }) => status === "incomplete");
  const [gaps, unseen] = [stormyGaps(series, years), unseenMonths(series, maxima)];
  return [
    ...(incomplete.length + emptyYears.length > 0
      ? [warn.yearsLeftOut({ incomplete, empty: emptyYears, minCoverage })]
      : []),
    ...maxima.filter(({ status }) => status === "highest").map(warn.highestYearKept),
    ...(gaps.length > 0 ? [warn.stormyGaps({ years: gaps })] : []),
    ...(unseen.length > 0 ? [warn.unseenMonths({ months: unseen })] : []),
  ];
}

/** Months that nearly every year lacks. No maximum can fall in them, so the maxima cannot show whether they are stormy. */
function unseenMonths({ coverage, yearStart }: Series, maxima: readonly AnnualMaximum[]): string[] {
  const years = maxima.filter(({ status }) => status === "complete" || status === "kept").map(({ year }) => year);
  return MONTH_NAMES.filter((_, month) => {
    const observed = years.reduce(
      (total, year) => total + coveredShare(coverage, 12 * (month + 1 < yearStart ? year + 1 : year) + month),
      0,
    );
    return observed < years.length / 2;
  });
}

/** A gap spread evenly over a year that passes the usual limit hides its maximum with this chance at most. */
const GAP_RISK = 1 - DEFAULT_MIN_COVERAGE;

/** Years whose missing months hold a large share of the other years' maxima. */
function stormyGaps(series: Series, { maxima, indices }: Years): { year: number; months: string[] }[] {
  if (isAnnual(series.resolution)) return [];
  const used = maxima.flatMap(({ year, used, status }, i) =>
    used ? [{ year, status, month: monthIndex(series.times[indices[i]!]!) % 12 }] : [],
  );
  if (used.length < 5) return [];
  return used.flatMap(({ year, status }) => {
    const others = used.filter((other) => other.year !== year);
    const months = Array.from({ length: 12 }, (_, i) => 12 * year + series.yearStart - 1 + i).map((month) => ({
      name: MONTH_NAMES[month % 12]!.slice(0, 3),
      risk:
        ((1 - coveredShare(series.coverage, month)) * others.filter((other) => other.month === month % 12).length) /
        others.length,
    }));
    const risk = months.reduce((total, month) => total + month.risk, 0);
    const named = months.filter((month) => month.risk > risk / 8).map(({ name }) => name);
    return risk > GAP_RISK && status !== "highest" ? [{ year, months: named }] : [];
  });
}

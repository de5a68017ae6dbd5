import { isAnnual, MONTH_NAMES, monthIndex } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/years.js";
import { coveredShare } from "../quality/coverage.js";
import type { Series } from "../quality/series.js";
import { type AnnualMaximum, DEFAULT_MIN_COVERAGE, type Years } from "./annual-maxima.js";

/** Says which years are left out, and which are used despite their gaps. */
export function yearWarnings(series: Series, years: Years, minCoverage: number): Warning[] {
  const [{ maxima, emptyYears }, { yearStart }] = [years, series];
  const incomplete = maxima.filter(({ status }) => status === "incomplete");
  const [gaps, unseen] = [stormyGaps(series, years), unseenMonths(series, maxima)];
  return [
    ...(incomplete.length + emptyYears.length > 0
      ? [warn.yearsLeftOut({ incomplete, empty: emptyYears, minCoverage, yearStart })]
      : []),
    ...maxima.filter(({ status }) => status === "highest").map((year) => warn.highestYearKept({ ...year, yearStart })),
    ...(gaps.length > 0 ? [warn.stormyGaps({ years: gaps, yearStart })] : []),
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

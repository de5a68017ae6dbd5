import { firstFrom, type Span, startOfMonth } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/screening.js";
import { spanOfReading } from "../quality/decisions.js";
import { blankOut, type Observation, observationAt, type Series } from "../quality/series.js";
import type { RecordInfo } from "../records/record.js";
import type { YearRules, Years } from "./annual-maxima.js";
import { type FaultTimes, suspectsByCause } from "./suspect-search.js";
import { type Cause, faultAround, spanSetAside } from "./suspect-spans.js";

/** A value that is kept, since it may be the storm that matters, but that someone should check. */
export interface SuspectValue extends Observation {
  cause: Cause;
  isAnnualMaximum: boolean;
}

/** The suspect values of one cause, and what is set aside with them. */
export interface SuspectGroup {
  warning: Warning;
  spans: Span[];
  /** A year that is suspect for its low maximum was not observed, so its time goes too. */
  unobserved: boolean;
  /** The true speeds may have been higher, by an amount that no other fit can show. */
  mayBeCeiling: boolean;
}

export interface Suspects {
  /** At most a hundred of each cause, annual maxima and high values first. */
  values: SuspectValue[];
  groups: SuspectGroup[];
  /** The series without them; undefined if there are none. */
  remainder?: Series;
}

function coverageWithout({ coverage }: Series, groups: readonly SuspectGroup[]): Series["coverage"] {
  const lost = groups.flatMap(({ spans, unobserved }) => (unobserved ? spans : []));
  const isLost = (time: number): boolean => lost.some(({ start, end }) => start <= time && time < end);
  return new Map([...coverage].filter(([month]) => !isLost(startOfMonth(month))));
}

/**
 * The result of `work` on the series without `some` of its suspect values. It borrows the memory of the `remainder`,
 * and leaves it as it was, since each copy of a long record takes 20 MB.
 */
export function tryWithout<Result>(
  some: readonly SuspectGroup[],
  { series, groups, remainder }: { series: Series; groups: readonly SuspectGroup[]; remainder: Series },
  work: (trial: Series) => Result,
): Result {
  const spansOf = (chosen: readonly SuspectGroup[]): Span[] => chosen.flatMap(({ spans }) => spans);
  for (const { start, end } of spansOf(groups)) {
    const from = firstFrom(series.times, start);
    remainder.values.set(series.values.subarray(from, firstFrom(series.times, end)), from);
  }
  blankOut(remainder, spansOf(some));
  try {
    return work({ ...remainder, coverage: coverageWithout(series, some) });
  } finally {
    blankOut(remainder, spansOf(groups));
  }
}

/** Of each cause, no more values than this are listed. */
const MOST_LISTED = 100;

export function findSuspects(
  series: Series,
  years: Years,
  rules: YearRules,
  { unit, ...faults }: Pick<RecordInfo, "unit"> & FaultTimes,
): Suspects {
  const { values } = series;
  const used = new Set(years.indices.filter((_, i) => years.maxima[i]!.used));
  const { byCause, rest } = suspectsByCause(series, years, rules, faults);
  const suspects: Suspects = { values: [], groups: [] };
  for (const [cause, found] of Object.entries(byCause) as [Cause, number[]][]) {
    if (found.length === 0) continue;
    const ranked = found
      .toSorted((a, b) => Number(used.has(b)) - Number(used.has(a)) || values[b]! - values[a]!)
      .slice(0, MOST_LISTED);
    const named = ranked.slice(0, warn.NAMED);
    const spans = named.map((i) => spanOfReading(series, i));
    const wholeFaults = named.map((i) => faultAround(series, i, cause, rest));
    const first = ranked.map((i) => ({ ...observationAt(series, i), cause, isAnnualMaximum: used.has(i) }));
    suspects.values.push(...first);
    const amongMaxima = first[0]!.isAnnualMaximum;
    const mayBeCeiling = amongMaxima && (cause === "repeated" || cause === "held");
    suspects.groups.push({
      warning: warn.suspectValues({
        first,
        total: found.length,
        unit,
        cause,
        amongMaxima,
        mayBeCeiling,
        spans,
        faults: wholeFaults,
      }),
      mayBeCeiling,
      spans: found.map((i) => spanSetAside(series, cause, i)),
      unobserved: cause === "low",
    });
  }
  if (suspects.groups.length === 0) return suspects;
  return { ...suspects, remainder: { ...rest, coverage: coverageWithout(series, suspects.groups) } };
}

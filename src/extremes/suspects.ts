import { DAY, firstFrom, isAnnual, type Span, startOf, startOfMonth, yearOf } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/screening.js";
import { spanOfReading } from "../quality/decisions.js";
import { improbableMaxima } from "../quality/outliers.js";
import { repeatedHighSpeeds } from "../quality/repeats.js";
import type { Screened } from "../quality/screen.js";
import { blankOut, type Observation, observationAt, type Series, within, without } from "../quality/series.js";
import { Flag, type RecordInfo } from "../records/record.js";
import { monthlyPeaks, takeAnnualMaxima, type YearRules, type Years } from "./annual-maxima.js";
import { faultAround } from "./suspect-spans.js";

/** A value that is kept, since it may be the storm that matters, but that someone should check. */
export interface SuspectValue extends Observation {
  cause: keyof typeof warn.SUSPECT_CAUSES;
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

/** A spike may hide another in the same year, so the search is repeated on what is left, up to this many times. */
const ROUNDS = 30;

/** The maxima that are compared: the years', or with too few of those, the months'. */
function comparedPeaks(series: Series, { maxima, indices }: Years): { indices: number[]; annual: boolean } {
  const used = indices.filter((_, i) => maxima[i]!.used);
  if (used.length >= 5 || isAnnual(series.resolution)) return { indices: used, annual: true };
  return { indices: monthlyPeaks(series).map(({ index }) => index), annual: false };
}

type Cause = SuspectValue["cause"];
type FaultTimes = Pick<Screened, "spikes" | "held">;

/** A fault may last some hours, so an improbable value is set aside with the readings within a day of it. */
function spanOf({ times, yearStart }: Series, cause: Cause, i: number): Span {
  if (cause !== "low") return within(times[i]!, cause === "improbable" ? DAY : 1);
  const year = yearOf(times[i]!, yearStart);
  return { start: startOf(year, yearStart), end: startOf(year + 1, yearStart) };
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

/** What is left of a series as its suspect values are found. It is copied only once, and only if there are any. */
class Remainder {
  series: Series;

  constructor(private readonly whole: Series) {
    this.series = whole;
  }

  setAside(cause: Cause, indices: readonly number[]): void {
    if (indices.length === 0) return;
    if (this.series === this.whole) this.series = without(this.whole, []);
    blankOut(
      this.series,
      indices.map((i) => spanOf(this.whole, cause, i)),
    );
  }
}

/** Sets aside the improbably high values of what is left, and returns them. */
function takeImprobable(rest: Remainder, first: Years, rules: YearRules): number[] {
  const improbable: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const { values, flags } = rest.series;
    const { indices } = comparedPeaks(rest.series, round === 0 ? first : takeAnnualMaxima(rest.series, rules));
    const { highFrom } = improbableMaxima(indices.map((i) => values[i]!));
    const high = indices.filter((i) => values[i]! >= highFrom && !(flags[i]! & Flag.kept));
    if (high.length === 0) break;
    improbable.push(...high);
    rest.setAside("improbable", high);
  }
  return improbable;
}

function indicesOf(speeds: Float64Array, speed: number): number[] {
  const found: number[] = [];
  for (let i = speeds.indexOf(speed); i >= 0; i = speeds.indexOf(speed, i + 1)) found.push(i);
  return found;
}

function indicesFlagged(flags: Uint8Array, anyOf: number): number[] {
  const found: number[] = [];
  for (let i = 0; i < flags.length; i++) if (flags[i]! & anyOf) found.push(i);
  return found;
}

/** The indices of the suspect values by cause, and the series without them. */
function suspectsByCause(
  series: Series,
  years: Years,
  rules: YearRules,
  { spikes, held: heldTimes }: FaultTimes,
): { byCause: Record<Cause, number[]>; rest: Series } {
  const { times, speeds, values, flags } = series;
  const rest = new Remainder(series);
  const openIn = (left: Series, indices: number[]): number[] =>
    indices.filter((i) => left.values[i]! >= 0 && !(flags[i]! & Flag.kept));
  const take = (cause: Cause, indices: number[]): number[] => {
    const found = openIn(rest.series, indices);
    rest.setAside(cause, found);
    return found;
  };

  const used = years.indices.filter((_, i) => years.maxima[i]!.used);
  const { lowUnder } = improbableMaxima(used.map((i) => values[i]!));
  const repeated = take(
    "repeated",
    repeatedHighSpeeds(series, used).flatMap((speed) => indicesOf(speeds, speed)),
  );
  const indicesAt = (some: readonly number[]): number[] => some.map((time) => firstFrom(times, time));
  const held = take("held", indicesAt(heldTimes));
  const left = repeated.length + held.length > 0 ? takeAnnualMaxima(rest.series, rules) : years;
  const improbable = takeImprobable(rest, left, rules);
  const spike = take("spike", indicesAt(spikes));
  if (spike.some((i) => used.includes(i)))
    improbable.push(...takeImprobable(rest, takeAnnualMaxima(rest.series, rules), rules));

  const marked = indicesFlagged(flags, Flag.aboveGust | Flag.doubted);
  const note = (cause: Cause, indices: number[], holds: (i: number) => unknown): number[] => {
    const found = openIn(series, indices.filter(holds));
    rest.setAside(cause, found);
    return found;
  };
  const byCause = {
    improbable,
    repeated,
    held,
    spike,
    low: note("low", used, (i) => values[i]! < lowUnder),
    "above-gust": note("above-gust", marked, (i) => flags[i]! & Flag.aboveGust),
    provider: note("provider", marked, (i) => flags[i]! & Flag.doubted),
  };
  return { byCause, rest: rest.series };
}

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
      .slice(0, 100);
    const named = ranked.slice(0, warn.NAMED);
    const spans = named.map((i) => spanOfReading(series, i));
    const faults = named.map((i) => faultAround(series, i, cause, rest));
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
        faults,
      }),
      mayBeCeiling,
      spans: found.map((i) => spanOf(series, cause, i)),
      unobserved: cause === "low",
    });
  }
  if (suspects.groups.length === 0) return suspects;
  return { ...suspects, remainder: { ...rest, coverage: coverageWithout(series, suspects.groups) } };
}

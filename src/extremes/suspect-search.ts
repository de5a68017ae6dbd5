import { firstFrom, isAnnual } from "../core/calendar.js";
import { improbableMaxima } from "../quality/outliers.js";
import { repeatedHighSpeeds } from "../quality/repeats.js";
import type { Screened } from "../quality/screen.js";
import { blankOut, type Series, without } from "../quality/series.js";
import { Flag } from "../records/record.js";
import { monthlyPeaks, takeAnnualMaxima, type YearRules, type Years } from "./annual-maxima.js";
import { type Cause, spanSetAside } from "./suspect-spans.js";

export type FaultTimes = Pick<Screened, "spikes" | "held">;

/** A spike may hide another in the same year, so the search is repeated on what is left, up to this many times. */
const ROUNDS = 30;

/** The maxima that are compared: the years', or with too few of those, the months'. */
function comparedPeaks(series: Series, { maxima, indices }: Years): { indices: number[]; annual: boolean } {
  const used = indices.filter((_, i) => maxima[i]!.used);
  if (used.length >= 5 || isAnnual(series.resolution)) return { indices: used, annual: true };
  return { indices: monthlyPeaks(series).map(({ index }) => index), annual: false };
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
      indices.map((i) => spanSetAside(this.whole, cause, i)),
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
export function suspectsByCause(
  series: Series,
  years: Years,
  rules: YearRules,
  { spikes, held: heldTimes }: FaultTimes,
): { byCause: Record<Cause, number[]>; rest: Series } {
  const { times, speeds, values, flags } = series;
  const rest = new Remainder(series);
  const openIn = (left: Series, indices: number[]): number[] =>
    indices.filter((i) => left.values[i]! >= 0 && !(flags[i]! & Flag.kept));
  // A value that one of these causes has taken is not listed under a later one.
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
  // These causes list a value even if another has taken it.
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

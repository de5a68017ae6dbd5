import { DAY, firstFrom, formatTime, type Span, yearOf } from "../core/calendar.js";
import type { RemedySpan } from "../core/remedy.js";
import type { SUSPECT_CAUSES } from "../core/warnings/screening.js";
import { spanOfReading } from "../quality/decisions.js";
import { type Series, within } from "../quality/series.js";
import { indexOfHighest, spanOfYear } from "./annual-maxima.js";

export type Cause = keyof typeof SUSPECT_CAUSES;

/** What is set aside with a suspect value. A fault may last some hours, so an improbable value takes a day on each side. */
export function spanSetAside({ times, yearStart }: Series, cause: Cause, i: number): Span {
  if (cause === "low") return spanOfYear(yearOf(times[i]!, yearStart), yearStart);
  return within(times[i]!, cause === "improbable" ? DAY : 1);
}

/** The first and the last reading within a day of `i` that pass every value which is not in doubt. */
function improbableAround({ times, values }: Series, i: number, rest: Series): [number, number] {
  const trusted = rest.values[indexOfHighest(rest.values)] ?? Infinity;
  let [first, last] = [i, i];
  for (let j = firstFrom(times, times[i]! - DAY + 1); times[j]! < times[i]! + DAY; j++)
    if (values[j]! > trusted) [first, last] = [Math.min(first, j), Math.max(last, j)];
  return [first, last];
}

function runAround({ speeds }: Series, i: number): [number, number] {
  let [first, last] = [i, i];
  while (speeds[first - 1] === speeds[i]) first--;
  while (speeds[last + 1] === speeds[i]) last++;
  return [first, last];
}

/**
 * What a project must exclude to be rid of a suspect value: the whole fault, or the next reading of it would take
 * that value's place. `rest` is the series without its suspect values.
 */
export function faultAround(series: Series, i: number, cause: Cause, rest: Series): RemedySpan | undefined {
  const { times, resolution, yearStart } = series;
  if (resolution === "none") return undefined;
  if (cause === "low") return { year: yearOf(times[i]!, yearStart) };
  if (cause !== "improbable" && cause !== "held") return spanOfReading(series, i);
  const [first, last] = cause === "held" ? runAround(series, i) : improbableAround(series, i, rest);
  if (first === last) return spanOfReading(series, i);
  return { from: formatTime(times[first]!, "time"), to: formatTime(times[last]!, "time") };
}

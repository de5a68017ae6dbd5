import { DAY, firstFrom, formatTime, yearOf } from "../core/calendar.js";
import type { RemedySpan } from "../core/remedy.js";
import type { SUSPECT_CAUSES } from "../core/warnings/screening.js";
import { spanOfReading } from "../quality/decisions.js";
import type { Series } from "../quality/series.js";
import { indexOfHighest } from "./annual-maxima.js";

/** The first and the last reading within a day of `i` that pass every value which is not in doubt. */
function improbableAround({ times, values }: Series, i: number, rest: Series): [number, number] {
  const trusted = rest.values[indexOfHighest(rest.values, 0, rest.values.length)] ?? Infinity;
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
export function faultAround(
  series: Series,
  i: number,
  cause: keyof typeof SUSPECT_CAUSES,
  rest: Series,
): RemedySpan | undefined {
  const { times, resolution, yearStart } = series;
  if (resolution === "none") return undefined;
  if (cause === "low") return { year: yearOf(times[i]!, yearStart) };
  if (cause !== "improbable" && cause !== "held") return spanOfReading(series, i);
  const [first, last] = cause === "held" ? runAround(series, i) : improbableAround(series, i, rest);
  if (first === last) return spanOfReading(series, i);
  return { from: formatTime(times[first]!, "time"), to: formatTime(times[last]!, "time") };
}

import { DAY, HOUR, isAnnual, MINUTE, monthIndex, type Resolution, timeOfDay, yearOf } from "../core/calendar.js";

function endOfRun(times: Float64Array, from: number, gap: number): number {
  let end = from;
  while (end < times.length && times[end]! - times[end - 1]! === gap) end++;
  return end;
}

/**
 * The most common time between readings, in milliseconds; NaN with under two. Readings at fixed but uneven hours
 * have several that are about equally common, and the longest counts.
 */
export function usualInterval(times: Float64Array): number {
  const tally = new Map<number, number>();
  for (let start = 1, end = 1; start < times.length; start = end) {
    const gap = times[start]! - times[start - 1]!;
    end = endOfRun(times, start + 1, gap);
    // Loggers' stamps wander by a few seconds.
    const grain = gap > 0.9 * MINUTE ? MINUTE : 1000;
    const rounded = Math.max(1000, Math.round(gap / grain) * grain);
    tally.set(rounded, (tally.get(rounded) ?? 0) + end - start);
  }
  const [commonest] = [...tally].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  if (!commonest) return Number.NaN;
  const rivals = [...tally].filter(([, times]) => times >= Math.max(20, 0.9 * commonest[1]));
  return Math.max(commonest[0], ...rivals.map(([gap]) => gap));
}

/** Whether no two neighbouring readings fall in one block, such as a month. */
function oneToEach(times: Float64Array, blockOf: (time: number) => number): boolean {
  return times.every((time, i) => i === 0 || blockOf(time) !== blockOf(times[i - 1]!));
}

/** Whether all are at one time of day. Midnight, or an hour after it, is only how some files write a date. */
function atOneHour(times: Float64Array): boolean {
  const first = timeOfDay(times[0]!);
  return first > HOUR && times.every((time) => timeOfDay(time) === first);
}

/**
 * How finely the readings are spaced, which may be coarser than they are written:
 * a list of annual maxima often gives each one's date, and a daily table the time of each maximum.
 */
export function spacingOf(times: Float64Array, written: Resolution, knownMaxima = false): Resolution {
  if (isAnnual(written) || times.length < 2) return written;
  const meanGap = (times.at(-1)! - times[0]!) / (times.length - 1);
  if (meanGap > 200 * DAY && new Set(times.map((time) => yearOf(time))).size > 0.6 * times.length) return "year";
  if (meanGap > 20 * DAY && oneToEach(times, monthIndex)) return "month";
  if (written !== "time" || meanGap <= 20 * HOUR) return written;
  // One reading a day at a fixed hour is a sample of that moment, and not the day's value.
  if (!knownMaxima && atOneHour(times)) return "time";
  return oneToEach(times, (time) => Math.floor(time / DAY)) || usualInterval(times) === DAY ? "day" : "time";
}

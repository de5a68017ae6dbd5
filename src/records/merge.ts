import { formatTime, type Resolution } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/rows.js";
import { copyReading, sliceReadings } from "./readings.js";
import { Flag, type Readings } from "./record.js";
import { sortReadings } from "./sort-readings.js";

/** Two exports of one reading may be rounded differently by this much, in m/s. */
const SAME_SPEED = 1e-6;
const CONFLICTS_SHOWN = 3;

/** What a reading holds, from the least worth keeping to the most. */
enum Worth {
  Missing,
  /** Rejected by the provider, or under its threshold. */
  NoValue,
  Impossible,
  Possible,
}

export interface Merged {
  merged: Readings;
  /** How many readings were left out, by their file's index. */
  dropped: Map<number, number>;
  warnings: Warning[];
}

function isAscending(times: Float64Array): boolean {
  for (let i = 1; i < times.length; i++) if (!(times[i]! > times[i - 1]!)) return false;
  return true;
}

/**
 * Puts readings in time order, in place, and leaves one to a time. Of two values the larger stays, since it may be the
 * storm; but a value over `limit` is impossible, and yields to a possible one.
 */
export function mergeReadings(readings: Readings, resolution: Resolution, limit: number): Merged {
  const { times, speeds, flags, files, lines } = readings;
  const dropped = new Map<number, number>();
  if (isAscending(times)) return { merged: readings, dropped, warnings: [] };

  const worth = (i: number): Worth => {
    if (Number.isNaN(speeds[i])) return Worth.Missing;
    if (flags[i]! & (Flag.rejected | Flag.belowThreshold)) return Worth.NoValue;
    return speeds[i]! > limit ? Worth.Impossible : Worth.Possible;
  };
  const betterFirst = (a: number, b: number): number =>
    worth(b) - worth(a) ||
    (worth(a) === Worth.Possible && speeds[b]! - speeds[a]!) ||
    flags[a]! - flags[b]! ||
    files[a]! - files[b]! ||
    lines[a]! - lines[b]!;

  const first: { time: string; kept: number; dropped: number }[] = [];
  let total = 0;
  const bestOf = (start: number, end: number): number => {
    const [best = start, ...others] = Array.from({ length: end - start }, (_, i) => start + i).sort(betterFirst);
    for (const i of others) {
      dropped.set(files[i]!, (dropped.get(files[i]!) ?? 0) + 1);
      const conflicts = worth(i) > Worth.NoValue && Math.abs(speeds[best]! - speeds[i]!) > SAME_SPEED;
      if (conflicts && total++ < CONFLICTS_SHOWN)
        first.push({ time: formatTime(times[i]!, resolution), kept: speeds[best]!, dropped: speeds[i]! });
    }
    return best;
  };

  sortReadings(readings);
  let kept = 0;
  for (let start = 0, end = 1; start < times.length; start = end++, kept++) {
    while (end < times.length && times[end] === times[start]) end++;
    const best = end === start + 1 ? start : bestOf(start, end);
    if (best !== kept) copyReading(readings, best, readings, kept);
  }
  return {
    merged: sliceReadings(readings, 0, kept),
    dropped,
    warnings: total > 0 ? [warn.conflictingValues({ total, first })] : [],
  };
}

import { DAY, firstFrom, isDailyOrFiner, monthIndex, type Resolution, startOfMonth, yearOf } from "../core/calendar.js";
import { lazy } from "../core/memoise.js";
import { usualInterval } from "../records/spacing.js";

/** Observed milliseconds in each month, by month index. */
export type Coverage = Map<number, number>;

function monthLength(month: number): number {
  return startOfMonth(month + 1) - startOfMonth(month);
}

/** A month with fewer readings than this does not show its own usual interval. */
export const FEWEST_FOR_INTERVAL = 28;

/** A monthly or an annual value stands for the whole of its month or year. */
function wholeMonths(
  times: Float64Array,
  counts: (i: number) => boolean,
  resolution: Resolution,
  yearStart: number,
): Coverage {
  const coverage: Coverage = new Map();
  const monthly = resolution === "month";
  times.forEach((time, i) => {
    if (!counts(i)) return;
    const first = monthly ? monthIndex(time) : 12 * yearOf(time, yearStart) + yearStart - 1;
    for (let month = first; month < first + (monthly ? 1 : 12); month++) coverage.set(month, monthLength(month));
  });
  return coverage;
}

/**
 * The time that was observed. Each counted reading stands for the time until the next, up to the usual interval.
 * That interval is taken month by month, since stations went from three readings a day to one an hour.
 */
export function observedTime(
  times: Float64Array,
  counts: (i: number) => boolean,
  resolution: Resolution,
  yearStart: number,
): Coverage {
  if (!isDailyOrFiner(resolution)) return wholeMonths(times, counts, resolution, yearStart);
  const coverage: Coverage = new Map();
  const daily = resolution === "day";
  const overall = lazy(() => (daily ? DAY : Math.min(usualInterval(times) || DAY, DAY)));
  for (let start = 0, end = 0; start < times.length; start = end) {
    const month = monthIndex(times[start]!);
    end = firstFrom(times, startOfMonth(month + 1));
    const interval =
      daily || end - start < FEWEST_FOR_INTERVAL ? overall() : Math.min(usualInterval(times.subarray(start, end)), DAY);
    let observed = 0;
    let coveredUntil = -Infinity;
    for (let i = start; i < end; i++) {
      if (!counts(i)) continue;
      const from = daily ? Math.floor(times[i]! / DAY) * DAY : times[i]!;
      observed += from + interval - Math.max(from, coveredUntil);
      coveredUntil = from + interval;
    }
    coverage.set(month, Math.min(observed, monthLength(month)));
  }
  return coverage;
}

export function addCoverage(pieces: readonly Coverage[]): Coverage {
  const sum: Coverage = new Map();
  for (const [month, observed] of pieces.flatMap((piece) => [...piece])) {
    sum.set(month, Math.min((sum.get(month) ?? 0) + observed, monthLength(month)));
  }
  return sum;
}

/** The observed share of `length` months from month index `first`. */
export function coveredShare(coverage: Coverage, first: number, length = 1): number {
  let observed = 0;
  for (let month = first; month < first + length; month++) observed += coverage.get(month) ?? 0;
  return observed / (startOfMonth(first + length) - startOfMonth(first));
}

import type { Sampling } from "../core/averaging.js";
import { firstFrom, formatTime, isDailyOrFiner, monthIndex, startOfMonth, yearOf } from "../core/calendar.js";
import { toMetresPerSecond } from "../core/units.js";
import { hasCode, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/screening.js";
import { PLAIN_TABLE } from "../records/formats/index.js";
import { Flag, type RecordInfo, type WindRecord } from "../records/record.js";
import { usualInterval } from "../records/spacing.js";
import { FEWEST_FOR_INTERVAL } from "./coverage.js";
import { spanOfReading } from "./decisions.js";
import type { Series } from "./series.js";
import { CALM_UP_TO, FEWEST_REPEATS, LONGEST_CALM } from "./stuck.js";

/** Doubts about how a record was taken, rather than about single values. */
export function recordWarnings(info: RecordInfo, series: Series, sampling?: Sampling): Warning[] {
  return [
    ...(sampling === "peak" ? [] : sparseSampling(info, series.times)),
    ...longCalms(info, series),
    ...sharedYears(series),
    ...possibleCode(info, series),
  ];
}

function sparseSampling(
  { statistic, resolution, intervalSeconds, averagingSeconds }: RecordInfo,
  times: Float64Array,
): Warning[] {
  if (statistic !== "sample" || resolution !== "time" || intervalSeconds === null) return [];
  const interval = Math.max(1000 * intervalSeconds, sparsestInterval(times));
  if (interval <= 1000 * (averagingSeconds ?? 600)) return [];
  const averaging = averagingSeconds && 1000 * averagingSeconds;
  return [warn.sparseSampling({ interval, throughout: interval === 1000 * intervalSeconds, averaging })];
}

/**
 * How a record's means were read, as far as it shows. Means that follow one another without a break hold every peak.
 * Some providers' daily maxima are only the highest of the hourly reports, and their formats warn of that.
 */
export function samplingOf({ info, times, warnings }: WindRecord): Sampling {
  if (warnings.some((warning) => hasCode(warning, "sparse-sampling"))) return "fixed-time";
  const unbroken = info.resolution === "time" && sparseSampling(info, times).length === 0;
  return info.statistic === "sample" && !unbroken ? "fixed-time" : "peak";
}

/** The longest of the months' usual intervals. A month with a handful of readings has none. */
function sparsestInterval(times: Float64Array): number {
  let longest = 0;
  for (let start = 0, end = 0; start < times.length; start = end) {
    end = firstFrom(times, startOfMonth(monthIndex(times[start]!) + 1));
    if (end - start >= FEWEST_FOR_INTERVAL) longest = Math.max(longest, usualInterval(times.subarray(start, end)));
  }
  return longest;
}

/** Seized cups read zero, or flicker about their offset. Averages over a day may truly stay as low as that. */
function longCalms({ statistic }: RecordInfo, { times, speeds, values, flags, resolution }: Series): Warning[] {
  if (!isDailyOrFiner(resolution)) return [];
  const limit = statistic === "average" ? 0 : CALM_UP_TO;
  const isCalm = (i: number): boolean => values[i]! >= 0 && speeds[i]! <= limit && !(flags[i]! & Flag.belowThreshold);
  const calms: { from: string; to: string }[] = [];
  let highest = 0;
  // No calm that is long enough can fit between two probes.
  for (let probe = 0; probe < times.length; probe += FEWEST_REPEATS) {
    if (!isCalm(probe)) continue;
    let start = probe;
    while (isCalm(start - 1)) start--;
    while (isCalm(probe + 1)) probe++;
    if (probe - start < FEWEST_REPEATS || times[probe]! - times[start]! <= LONGEST_CALM) continue;
    calms.push({ from: formatTime(times[start]!, resolution), to: formatTime(times[probe]!, resolution) });
    highest = speeds.subarray(start, probe + 1).reduce((most, speed) => Math.max(most, speed), highest);
  }
  return calms.length === 0 ? [] : [warn.longCalms({ calms, highest })];
}

/** In knots, mph or km/h, 99.9 may be a missing code or a storm. It matters only as the record's highest value. */
function possibleCode({ unit, format }: RecordInfo, series: Series): Warning[] {
  if (format !== PLAIN_TABLE || unit === "m/s") return [];
  const { times, speeds, values, flags, resolution } = series;
  const code = toMetresPerSecond(99.9, unit);
  const found: number[] = [];
  for (let i = speeds.indexOf(code); i >= 0; i = speeds.indexOf(code, i + 1))
    if (!Number.isNaN(values[i]) && !(flags[i]! & Flag.kept)) found.push(i);
  if (found.length === 0 || speeds.some((speed, i) => speed > code && !Number.isNaN(values[i]))) return [];
  const spans = found.slice(0, warn.NAMED).map((i) => spanOfReading(series, i));
  return [warn.possibleCode({ unit, spans, times: found.map((i) => formatTime(times[i]!, resolution)) })];
}

/** A dated list of annual maxima may follow years that start in another month. */
function sharedYears({ times, resolution, yearStart }: Series): Warning[] {
  if (resolution !== "year") return [];
  const years = Array.from(times, (time) => yearOf(time, yearStart));
  const shared = [...new Set(years.filter((year, i) => year === years[i - 1]))];
  if (shared.length === 0) return [];
  return [warn.sharedYears({ years: shared })];
}

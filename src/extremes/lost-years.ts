import { highestPossible } from "../core/averaging.js";
import { DAY, firstFrom, formatTime, isDailyOrFiner, overlap, type Span, yearOf } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import { stormInNoPeriod } from "../core/warnings/site.js";
import * as warn from "../core/warnings/years.js";
import { labelledTimes } from "../quality/screen.js";
import type { Series } from "../quality/series.js";
import { Flag, type WindRecord } from "../records/record.js";
import { type AnnualMaximum, indexOfHighest, spanOfYear } from "./annual-maxima.js";

function hasSpeedsIn({ times, speeds }: Pick<Series, "times" | "speeds">, { start, end }: Span): boolean {
  return speeds.subarray(firstFrom(times, start), firstFrom(times, end)).some((speed) => !Number.isNaN(speed));
}

export function hasValuesIn(record: WindRecord, span: Span, yearStart: number): boolean {
  return hasSpeedsIn({ times: labelledTimes(record, yearStart), speeds: record.speeds }, span);
}

/** Years that were asked for, and have a value in a column that was read, but none in any period. */
export function unreportedYears(records: readonly WindRecord[], series: Series, wanted: Span): Warning[] {
  const { yearStart } = series;
  return records.flatMap((record) => {
    const [first, last] = [yearOf(record.times[0]!) - 1, yearOf(record.times.at(-1)!)];
    const years = Array.from({ length: last - first + 1 }, (_, i) => first + i).filter((year) => {
      const span = overlap(spanOfYear(year, yearStart), wanted);
      return !hasSpeedsIn(series, span) && hasValuesIn(record, span, yearStart);
    });
    const { files, column } = record.info;
    return years.length > 0 ? [warn.yearsInNoPeriod({ file: files[0]!.name, column, years, yearStart })] : [];
  });
}

/**
 * Values that no period takes, on days for which the periods have nothing, and that pass their year's maximum. A period
 * whose own file stops short would otherwise hide a storm that the station's file holds.
 */
export function unreportedStorms(
  records: readonly WindRecord[],
  series: Series,
  maxima: readonly AnnualMaximum[],
  wanted: Span,
): Warning[] {
  const { yearStart, resolution } = series;
  if (records.length < 2 || !isDailyOrFiner(resolution)) return [];
  return records.flatMap(({ times, speeds, flags, lines, files, info }) => {
    const limit = highestPossible(info.averaging);
    const isUnseen = (i: number): boolean => {
      const start = Math.floor(times[i]! / DAY) * DAY;
      return speeds[i]! <= limit && !(flags[i]! & Flag.rejected) && !hasSpeedsIn(series, { start, end: start + DAY });
    };
    return maxima.flatMap(({ year, measured }) => {
      const { start, end } = overlap(spanOfYear(year, yearStart), wanted);
      const i = indexOfHighest(
        speeds,
        firstFrom(times, start),
        firstFrom(times, end),
        (at) => speeds[at]! > measured && isUnseen(at),
      );
      if (i < 0) return [];
      const place = {
        file: info.files[files[i]!]!.name,
        line: lines[i]!,
        time: formatTime(times[i]!, info.resolution),
      };
      return [stormInNoPeriod({ ...place, speed: speeds[i]!, maximum: measured })];
    });
  });
}

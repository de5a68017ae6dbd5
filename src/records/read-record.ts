import { highestPossible } from "../core/averaging.js";
import { DAY, startOf } from "../core/calendar.js";
import { WindbasisError } from "../core/errors.js";
import { count } from "../core/text.js";
import { distinctWarnings, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/reading.js";
import { averagesError, emptyError, signedError } from "./columns/refusals.js";
import { belowMaxima, PLAIN_MEANINGS } from "./columns/speeds.js";
import { isSigned } from "./columns/values.js";
import { mergeReadings } from "./merge.js";
import type { Plan } from "./plan.js";
import { checkReadOptions } from "./read-options.js";
import { readTables } from "./read-tables.js";
import {
  Flag,
  type Readings,
  type ReadOptions,
  type RecordInfo,
  type RecordSource,
  type WindRecord,
} from "./record.js";
import { describeRecord } from "./record-info.js";
import { spacingOf } from "./spacing.js";

/** More values than this, without dates, cannot be one a year. */
const LONGEST_UNDATED_LIST = 300;
/** Light winds do not last longer than this; blanks that do are a gap in the record. */
const LONGEST_UNREPORTED = 30 * DAY;

/**
 * Reads one or more files, in any order and overlapping or not, as one station's record.
 *
 * Units: speeds in m/s, converted from the file's unit; directions in degrees from which the wind blows; times in
 * milliseconds since 1970 on the record's own clock.
 * @throws {WindbasisError} `unreadable-file`, `limit-exceeded` or `no-data` for a file that is damaged, too large or
 * without wind speeds; `not-extremes` for daily averages; `ambiguous` or `missing-setting` where an option must
 * settle the column, station, unit or order of dates; `invalid-setting` for an unknown option or column.
 * @example
 * const record = await readRecord([{ name: "wind.csv", content: "year,gust (kn)\n2001,54\n2002,36\n" }]);
 * [...record.speeds]; // [27.78, 18.52], from 1852 m in a nautical mile
 */
export async function readRecord(sources: readonly RecordSource[], options: ReadOptions = {}): Promise<WindRecord> {
  checkReadOptions(options);
  const { plans, files, builder, guard, warnings } = await readTables(sources, options);
  const file = sources.length === 1 ? sources[0]!.name : undefined;
  const station = guard.settle(file);
  const plan = plans[0];
  if (!plan) throw new WindbasisError("no-data", "No record was given.", "Name at least one file.");

  const written = plans.some(({ time }) => time.resolution === "time") ? "time" : plan.time.resolution;
  if (written === "none") warnings.push(numberUndated(builder.from(0), file));
  const merging = mergeReadings(builder.from(0), written, highestPossible(plan.averaging));
  const { merged } = merging;
  for (const [index, total] of merging.dropped) files[index]!.duplicates = total;
  if (builder.flagsSeen & Flag.belowThreshold) dropLongCalms(merged);
  if (merged.speeds.every(Number.isNaN))
    throw emptyError(plan.speeds, plan.alternatives, plan.format?.advice).at({ file });
  if (!plan.format && isSigned(merged.speeds)) throw signedError(plan.speeds, file);

  const spacing = spacingOf(merged.times, written, plan.format !== undefined && plan.speeds.statistic === "maximum");
  const info = describeRecord(plans, files, station, merged.times, spacing);
  if (plan.speeds.headedAverage && info.resolution !== "time" && options.averaging === undefined) {
    if (!options.allowAverages) throw averagesError(plan.speeds, plan.alternatives).at({ file });
    Object.assign(info, { statistic: "average", meaning: PLAIN_MEANINGS.average });
  }
  if (plan.speeds.maximaAssumed && options.averaging === undefined) warnings.push(...doubtsOfMaxima(info, merged));
  return {
    ...merged,
    ...companionOf(plans, merged),
    info,
    stormTypes: builder.stormTypes,
    warnings: distinctWarnings([...warnings, ...merging.warnings]),
  };
}

/** For a column that is taken to hold maxima only because its heading says nothing else. */
function doubtsOfMaxima({ statistic, column, resolution }: RecordInfo, { speeds }: Readings): Warning[] {
  if (statistic !== "maximum") return [];
  if (resolution === "day" || resolution === "month") return [warn.maximaAssumed({ column, period: resolution })];
  return belowMaxima(speeds) ? [warn.maximaAssumed({ column, period: "year" })] : [];
}

/** What stands beside the speeds. If it is gusts in one file and means in another, neither can be used. */
function companionOf(plans: Plan[], { companions }: Readings): Pick<WindRecord, "companion" | "companions"> {
  const gusts = plans.find((plan) => plan.gusts)?.gusts;
  const means = plans.find((plan) => plan.means)?.means;
  const only = gusts && means ? undefined : (gusts ?? means);
  if (!only) return { companions: undefined };
  return { companions, companion: { kind: gusts ? "gust" : "mean", column: only.title } };
}

/** Takes each value as the next year's, from the year 1. */
function numberUndated({ times }: Readings, file: string | undefined): Warning {
  if (times.length > LONGEST_UNDATED_LIST) {
    throw new WindbasisError(
      "ambiguous",
      `There are ${count(times.length, "speed")} and no dates: too many to be annual maxima.`,
      "Add a column of dates, or name those that there are with --time-columns.",
      { file },
    );
  }
  for (let i = 0; i < times.length; i++) times[i] = startOf(i + 1);
  return warn.undated();
}

/** Where light winds go unreported, a long run of blanks is a gap, and is made missing. */
function dropLongCalms({ times, speeds, flags }: Readings): void {
  for (let start = 0; start < times.length; start++) {
    if (!(flags[start]! & Flag.belowThreshold)) continue;
    let end = start;
    while (flags[end + 1]! & Flag.belowThreshold || Number.isNaN(speeds[end + 1])) end++;
    if (times[end]! - times[start]! > LONGEST_UNREPORTED) speeds.fill(Number.NaN, start, end + 1);
    start = end;
  }
}

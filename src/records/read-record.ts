import { highestPossible } from "../core/averaging.js";
import { DAY, startOf } from "../core/calendar.js";
import { WindbasisError } from "../core/errors.js";
import { count } from "../core/text.js";
import { distinctWarnings, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/reading.js";
import { averagesError, emptyError, signedError } from "./columns/refusals.js";
import { belowMaxima, PLAIN_MEANINGS } from "./columns/speeds.js";
import { isSigned } from "./columns/values.js";
import { LIMITS, limitError } from "./input/limits.js";
import { mergeReadings } from "./merge.js";
import { refuseMixture } from "./mixture.js";
import { openTables, placedIn } from "./open-tables.js";
import type { Plan } from "./plan.js";
import { checkReadOptions } from "./read-options.js";
import { ReadingsBuilder } from "./readings.js";
import { type FileInfo, Flag, type Readings, type ReadOptions, type RecordSource, type WindRecord } from "./record.js";
import { describeRecord } from "./record-info.js";
import { type Gathering, readRows } from "./scanner/read-rows.js";
import { spacingOf } from "./spacing.js";
import { StationGuard } from "./stations.js";

/** More values than this, without dates, cannot be one a year. */
const LONGEST_UNDATED_LIST = 300;
/** Light winds do not last longer than this; blanks that do are a gap in the record. */
const LONGEST_CALM = 30 * DAY;
const MOST_FILES = 65_535;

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
  const gathering: Gathering = {
    builder: new ReadingsBuilder(),
    guard: new StationGuard(options.station),
    limits: { ...LIMITS, ...options.limits },
    lines: 0,
  };
  const { builder, guard, limits } = gathering;
  const warnings: Warning[] = [];
  const files: FileInfo[] = [];
  const plans: Plan[] = [];

  for (const source of sources) {
    for await (const table of openTables(source, options, limits, guard, warnings)) {
      // A file that states no averaging time joins any other, so the first that states one is compared too.
      for (const i of new Set([
        0,
        Math.max(
          0,
          plans.findIndex(({ averaging }) => averaging !== null),
        ),
      ])) {
        if (plans[i]) refuseMixture(plans[i], files[i]!.name, table.plan, table.name);
      }
      if (files.length === MOST_FILES)
        throw limitError(`The record has more than ${count(MOST_FILES, "file")}`, "Join them.", { file: table.name });
      const read = await readRows(table, files.length, gathering).catch(placedIn(table.name));
      files.push(read.info);
      plans.push(table.plan);
      warnings.push(...read.warnings);
    }
  }
  const file = sources.length === 1 ? sources[0]!.name : undefined;
  const station = guard.settle(file);
  const plan = plans[0];
  if (!plan) throw new WindbasisError("no-data", "No record was given.", "Name at least one file.");

  const written = plans.some(({ time }) => time.resolution === "time") ? "time" : plan.time.resolution;
  if (written === "none") numberUndated(builder.from(0), file, warnings);
  const {
    merged,
    dropped,
    warnings: conflicts,
  } = mergeReadings(builder.from(0), written, highestPossible(plan.averaging));
  for (const [index, total] of dropped) files[index]!.duplicates = total;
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
  if (plan.speeds.maximaAssumed && info.statistic === "maximum" && options.averaging === undefined) {
    const { column, resolution } = info;
    if (resolution === "day" || resolution === "month")
      warnings.push(warn.maximaAssumed({ column, period: resolution }));
    else if (belowMaxima(merged.speeds)) warnings.push(warn.maximaAssumed({ column, period: "year" }));
  }
  return {
    ...merged,
    ...companionOf(plans, merged),
    info,
    stormTypes: builder.stormTypes,
    warnings: distinctWarnings([...warnings, ...conflicts]),
  };
}

/** A file of a column that may be either, and so has gusts beside it, can join one of gusts. Their companions are then of no use. */
function companionOf(plans: Plan[], { companions }: Readings): Pick<WindRecord, "companion" | "companions"> {
  const gusts = plans.find((plan) => plan.gusts)?.gusts;
  const means = plans.find((plan) => plan.means)?.means;
  const only = gusts && means ? undefined : (gusts ?? means);
  if (!only) return { companions: undefined };
  return { companions, companion: { kind: gusts ? "gust" : "mean", column: only.title } };
}

function numberUndated({ times }: Readings, file: string | undefined, warnings: Warning[]): void {
  if (times.length > LONGEST_UNDATED_LIST) {
    throw new WindbasisError(
      "ambiguous",
      `There are ${count(times.length, "speed")} and no dates: too many to be annual maxima.`,
      "Add a column of dates, or name those that there are with --time-columns.",
      { file },
    );
  }
  for (let i = 0; i < times.length; i++) times[i] = startOf(i + 1);
  warnings.push(warn.undated());
}

function dropLongCalms({ times, speeds, flags }: Readings): void {
  for (let start = 0; start < times.length; start++) {
    if (!(flags[start]! & Flag.belowThreshold)) continue;
    let end = start;
    while (flags[end + 1]! & Flag.belowThreshold || Number.isNaN(speeds[end + 1])) end++;
    if (times[end]! - times[start]! > LONGEST_CALM) speeds.fill(Number.NaN, start, end + 1);
    start = end;
  }
}

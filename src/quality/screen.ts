import { highestPossible, type Sampling } from "../core/averaging.js";
import { firstFrom, formatTime, isAnnual, type Span, startOf, yearOf } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import { sliceReadings } from "../records/readings.js";
import { Flag, type WindRecord } from "../records/record.js";
import { type Coverage, observedTime } from "./coverage.js";
import { markDecisions, type TimedDecision } from "./decisions.js";
import { findFaults } from "./faults.js";
import { recordWarnings } from "./record-warnings.js";
import { describeRemoved, passedValues, type Reduce, type RemovedValue } from "./removal.js";
import type { Series } from "./series.js";
import type { Run, StuckRun } from "./stuck.js";

export type { Reduce, RemovedValue };

export interface ScreenOptions {
  yearStart: number;
  /** The part of the record to use. */
  span: Span;
  decisions: readonly TimedDecision[];
  /** Applied to each value that passes. */
  reduce?: Reduce;
  /** Where a design has settled it. */
  sampling?: Sampling;
}

export interface Screened {
  series: Series;
  removed: RemovedValue[];
  /** Each whole, even where it reaches beyond the span. */
  stuck: StuckRun[];
  /** The times of the lone spikes. */
  spikes: number[];
  /** The times of the readings in which a strong wind keeps one value for hours. */
  held: number[];
  warnings: Warning[];
}

/** The engineer excludes it, and nothing else is wrong with it. */
export function isExcludedOnly(flags: number): boolean {
  return (flags & (Flag.excluded | Flag.impossible | Flag.rejected)) === Flag.excluded;
}

/** The time within a span that was observed, and that only the engineer's decisions leave out. */
export function excludedTime({ times, speeds, flags, resolution, yearStart }: Series, { start, end }: Span): Coverage {
  const first = firstFrom(times, start);
  const counts = (i: number): boolean =>
    isExcludedOnly(flags[first + i]!) && !Number.isNaN(speeds[first + i]) && !(flags[first + i]! & Flag.partial);
  return observedTime(times.subarray(first, firstFrom(times, end)), counts, resolution, yearStart);
}

/** The series as it would be if the provider had flagged nothing as wrong. */
export function withRejected(
  series: Series,
  reduce?: (time: number, speed: number, direction: number) => number,
): Series {
  const { times, speeds, directions, flags } = series;
  const values = series.values.slice();
  for (let i = 0; i < flags.length; i++) {
    if ((flags[i]! & (Flag.excluded | Flag.impossible | Flag.rejected)) !== Flag.rejected) continue;
    values[i] = reduce?.(times[i]!, speeds[i]!, directions[i]!) ?? speeds[i]!;
  }
  return { ...series, values };
}

/** The times of a record. Where years start in another month, a table's year 1990 is moved to that month of 1990. */
export function labelledTimes({ times, info }: WindRecord, yearStart: number): Float64Array {
  const annual = isAnnual(info.resolution);
  if (yearStart === 1 || !annual || times.some((time) => time !== startOf(yearOf(time)))) return times;
  return times.map((time) => startOf(yearOf(time), yearStart));
}

function describeRun({ times, speeds, files, lines, info }: WindRecord, { first, last, length }: Run): StuckRun {
  return {
    from: formatTime(times[first]!, info.resolution),
    to: formatTime(times[last]!, info.resolution),
    speed: speeds[first]!,
    readings: length,
    file: info.files[files[first]!]!.name,
    line: lines[first]!,
  };
}

/** The engineer who keeps any day of a run thereby keeps the whole run. */
function isKept({ times }: WindRecord, { first, last }: Run, decisions: readonly TimedDecision[]): boolean {
  return decisions.some(
    ({ action, specific, start, end }) => action === "keep" && specific && start <= times[last]! && end > times[first]!,
  );
}

/** Removes what cannot be right, applies the engineer's decisions, and measures what is left. */
export function screen(record: WindRecord, { yearStart, span, decisions, reduce, sampling }: ScreenOptions): Screened {
  const { info } = record;
  const allTimes = labelledTimes(record, yearStart);
  const offset = firstFrom(allTimes, span.start);
  const readings = sliceReadings({ ...record, times: allTimes }, offset, firstFrom(allTimes, span.end));
  const { times, speeds } = readings;
  const marked = decisions.length > 0 ? readings.flags.slice() : readings.flags;
  markDecisions(times, marked, decisions);

  const passed = passedValues({ ...readings, flags: marked }, highestPossible(info.averaging), reduce);
  const { flags } = passed;

  const faults = findFaults(record);
  const partOf = (all: Float64Array, { first, last }: Run): Float64Array =>
    all.subarray(Math.max(0, first - offset), Math.max(0, last + 1 - offset));
  const stuck = faults.stuck.filter(
    (run) => partOf(passed.values, run).some((value) => value >= 0) && !isKept(record, run, decisions),
  );
  const values = stuck.length > 0 && passed.values === speeds ? speeds.slice() : passed.values;
  for (const run of stuck) partOf(values, run).fill(Number.NaN);

  const counts = (i: number): boolean => !Number.isNaN(values[i]) && !(flags[i]! & Flag.partial);
  const series: Series = {
    ...readings,
    flags,
    values,
    resolution: info.resolution,
    yearStart,
    coverage: observedTime(times, counts, info.resolution, yearStart),
    fileNames: info.files.map(({ name }) => name),
    stormTypes: record.stormTypes,
  };
  const removal = describeRemoved(info, series, passed);
  return {
    series,
    removed: removal.removed,
    stuck: stuck.map((run) => describeRun(record, run)),
    spikes: faults.spikes.filter((i) => values[i - offset]! >= 0).map((i) => allTimes[i]!),
    held: faults.held.filter((run) => !isKept(record, run, decisions)).flatMap((run) => Array.from(partOf(times, run))),
    warnings: [...recordWarnings(info, series, sampling), ...removal.warnings],
  };
}

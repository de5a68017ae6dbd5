import { highestPossible, type Sampling } from "../core/averaging.js";
import { firstFrom, formatTime, isAnnual, type Span, startOf, yearOf } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/screening.js";
import { sliceReadings } from "../records/readings.js";
import { Flag, type Readings, type WindRecord } from "../records/record.js";
import { observedTime } from "./coverage.js";
import { applyRulings, type Ruling, spanOfReading } from "./decisions.js";
import { findFaults } from "./faults.js";
import { recordWarnings } from "./record-warnings.js";
import { type Observation, observationAt, type Series } from "./series.js";
import type { Run, StuckRun } from "./stuck.js";

/** How many removed values are listed one by one. */
const LISTED = 200;

export interface RemovedValue extends Observation {
  code: "impossible-value" | "provider-rejected";
}

/** A reading's speed and direction to its reduced speed. */
export type Reduce = (speed: number, direction: number) => number;

export interface ScreenOptions {
  yearStart: number;
  /** The part of the record to use. */
  span: Span;
  rulings: readonly Ruling[];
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

/** A table's years are labels: each moves to the start of the year that it names. */
export function labelledTimes({ times, info }: WindRecord, yearStart: number): Float64Array {
  const annual = isAnnual(info.resolution);
  if (yearStart === 1 || !annual || times.some((time) => time !== startOf(yearOf(time)))) return times;
  return times.map((time) => startOf(yearOf(time), yearStart));
}

/** The values that may be used, and the indices of those that may not. The `flags` that it returns mark the impossible ones. */
function passedValues(
  { speeds, directions, flags: given }: Readings,
  limit: number,
  reduce: ScreenOptions["reduce"],
): { values: Float64Array; flags: Uint8Array; impossible: number[]; rejected: number[] } {
  const [impossible, rejected]: [number[], number[]] = [[], []];
  // A record with nothing to change needs no copy.
  let values = reduce ? new Float64Array(speeds.length) : speeds;
  let flags = given;
  for (let i = 0; i < speeds.length; i++) {
    const speed = speeds[i]!;
    if (flags[i] !== 0 || speed > limit || speed < 0) {
      const vouched = flags[i]! & Flag.kept && speed >= 0;
      if (!vouched && (speed > limit || speed < 0)) {
        if (flags === given) flags = given.slice();
        flags[i]! |= Flag.impossible;
      }
      const faulty = !vouched && !Number.isNaN(speed) && flags[i]! & (Flag.impossible | Flag.rejected);
      if (faulty) (flags[i]! & Flag.impossible ? impossible : rejected).push(i);
      if (faulty || flags[i]! & Flag.excluded) {
        if (values === speeds) values = speeds.slice();
        values[i] = Number.NaN;
        continue;
      }
    }
    if (reduce) values[i] = reduce(speed, directions[i]!);
  }
  return { values, flags, impossible, rejected };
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

/** Keeping any day of a run vouches for all of it. */
function isVouchedFor({ times }: WindRecord, { first, last }: Run, rulings: readonly Ruling[]): boolean {
  return rulings.some(
    ({ action, specific, start, end }) => action === "keep" && specific && start <= times[last]! && end > times[first]!,
  );
}

/** Removes what cannot be right, applies the engineer's rulings, and measures what is left. */
export function screen(record: WindRecord, { yearStart, span, rulings, reduce, sampling }: ScreenOptions): Screened {
  const { info } = record;
  const allTimes = labelledTimes(record, yearStart);
  const offset = firstFrom(allTimes, span.start);
  const readings = sliceReadings({ ...record, times: allTimes }, offset, firstFrom(allTimes, span.end));
  const { times, speeds } = readings;
  const ruled = rulings.length > 0 ? readings.flags.slice() : readings.flags;
  applyRulings(times, ruled, rulings);

  const limit = highestPossible(info.averaging);
  const { values: passed, flags, impossible, rejected } = passedValues({ ...readings, flags: ruled }, limit, reduce);

  const faults = findFaults(record);
  const partOf = (all: Float64Array, { first, last }: Run): Float64Array =>
    all.subarray(Math.max(0, first - offset), Math.max(0, last + 1 - offset));
  const stuck = faults.stuck.filter(
    (run) => partOf(passed, run).some((value) => value >= 0) && !isVouchedFor(record, run, rulings),
  );
  const values = stuck.length > 0 && passed === speeds ? speeds.slice() : passed;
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
  const highest = (indices: number[], most: number): number[] =>
    indices.toSorted((a, b) => speeds[b]! - speeds[a]!).slice(0, most);
  const list = (indices: number[], code: RemovedValue["code"]): RemovedValue[] =>
    highest(indices, LISTED).map((i) => ({ ...observationAt(series, i), code }));
  const [impossibleValues, rejectedValues] = [
    list(impossible, "impossible-value"),
    list(rejected, "provider-rejected"),
  ];

  const warnings = recordWarnings(info, series, sampling);
  if (impossible.length > 0) {
    const unknown = info.averaging === null ? "averaging" : "nothing";
    warnings.push(
      warn.impossibleValues({
        first: impossibleValues,
        total: impossible.length,
        unit: info.unit,
        limit,
        unknown: info.unitFrom === "assumed" ? "unit" : unknown,
      }),
    );
  }
  if (rejected.length > 0) {
    const spans = highest(rejected, warn.NAMED).map((i) => spanOfReading(series, i));
    warnings.push(warn.rejectedValues({ first: rejectedValues, total: rejected.length, unit: info.unit, spans }));
  }
  return {
    series,
    removed: [...impossibleValues, ...rejectedValues],
    stuck: stuck.map((run) => describeRun(record, run)),
    spikes: faults.spikes.filter((i) => values[i - offset]! >= 0).map((i) => allTimes[i]!),
    held: faults.held
      .filter((run) => !isVouchedFor(record, run, rulings))
      .flatMap((run) => Array.from(partOf(times, run))),
    warnings,
  };
}

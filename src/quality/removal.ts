import { highestPossible } from "../core/averaging.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/screening.js";
import { Flag, type Readings, type RecordInfo } from "../records/record.js";
import { spanOfReading } from "./decisions.js";
import { type Observation, observationAt, type Series } from "./series.js";

/** How many removed values are listed one by one. */
const LISTED = 200;

export interface RemovedValue extends Observation {
  code: "impossible-value" | "provider-rejected";
}

/** Gives a reading's speed reduced to U10, which may depend on its direction. */
export type Reduce = (speed: number, direction: number) => number;

export interface Passed {
  /** NaN where a value is removed or excluded. It is the record's own array if nothing had to change. */
  values: Float64Array;
  /** With the impossible values marked. */
  flags: Uint8Array;
  /** The indices of the removed values. */
  impossible: number[];
  rejected: number[];
}

/** Takes out each value that is impossible, that the provider rejects or that the engineer excludes. */
export function passedValues({ speeds, directions, flags: given }: Readings, limit: number, reduce?: Reduce): Passed {
  const [impossible, rejected]: [number[], number[]] = [[], []];
  // A record with nothing to change needs no copy.
  let values = reduce ? new Float64Array(speeds.length) : speeds;
  let flags = given;
  for (let i = 0; i < speeds.length; i++) {
    const speed = speeds[i]!;
    if (flags[i] !== 0 || speed > limit || speed < 0) {
      const kept = flags[i]! & Flag.kept && speed >= 0;
      if (!kept && (speed > limit || speed < 0)) {
        if (flags === given) flags = given.slice();
        flags[i]! |= Flag.impossible;
      }
      const faulty = !kept && !Number.isNaN(speed) && flags[i]! & (Flag.impossible | Flag.rejected);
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

/** The highest of the removed values, and the warnings about them. */
export function describeRemoved(
  info: RecordInfo,
  series: Series,
  { impossible, rejected }: Passed,
): { removed: RemovedValue[]; warnings: Warning[] } {
  const { speeds } = series;
  const { unit } = info;
  const highest = (indices: number[], most: number): number[] =>
    indices.toSorted((a, b) => speeds[b]! - speeds[a]!).slice(0, most);
  const list = (indices: number[], code: RemovedValue["code"]): RemovedValue[] =>
    highest(indices, LISTED).map((i) => ({ ...observationAt(series, i), code }));
  const impossibleValues = list(impossible, "impossible-value");
  const rejectedValues = list(rejected, "provider-rejected");

  const warnings: Warning[] = [];
  if (impossible.length > 0) {
    const [limit, unknown] = [highestPossible(info.averaging), whatIsUnknown(info)];
    warnings.push(warn.impossibleValues({ first: impossibleValues, total: impossible.length, unit, limit, unknown }));
  }
  if (rejected.length > 0) {
    const spans = highest(rejected, warn.NAMED).map((i) => spanOfReading(series, i));
    warnings.push(warn.rejectedValues({ first: rejectedValues, total: rejected.length, unit, spans }));
  }
  return { removed: [...impossibleValues, ...rejectedValues], warnings };
}

/** A value may seem impossible only because this is not known of the record. */
function whatIsUnknown({ unitFrom, averaging }: RecordInfo): "unit" | "averaging" | "nothing" {
  if (unitFrom === "assumed") return "unit";
  return averaging === null ? "averaging" : "nothing";
}

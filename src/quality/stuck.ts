import { DAY, firstFrom, HOUR, startOf, yearOf } from "../core/calendar.js";
import { memoise } from "../core/memoise.js";
import { Flag, type WindRecord } from "../records/record.js";

/** Readings of one value, from index `first` to `last`. `length` leaves out the missing ones among them. */
export interface Run {
  first: number;
  last: number;
  length: number;
}

/** A time in which the record holds one value for too long. It counts as a gap. */
export interface StuckRun {
  from: string;
  to: string;
  /** As measured, m/s. */
  speed: number;
  readings: number;
  /** Where it begins. */
  file: string;
  line: number;
}

/** No place is calm for longer than this, and no wind is steady for longer than a day. */
export const LONGEST_CALM = 10 * DAY;
const LONGEST_STEADY = DAY;
/** In a calm, cups read their own offset, which is under this; m/s. */
export const CALM_UP_TO = 1.1;
/** A strong wind does not keep one value even for a few hours; m/s. */
const HELD = { from: 10, longerThan: 3 * HOUR };

export const FEWEST_REPEATS = 10;
/** A stuck run is this many times as long as the longest that chance would give. */
const MARGIN = 3;
/** With fewer runs around it, a record has not shown how it behaves. */
const FEWEST_RUNS = 30;
/** Only the start of a run counts towards the chance of a repeat, so that one fault cannot excuse another. */
const COUNTED_LENGTH = 8;
/** A value's own chance of repeating is drawn towards that of all values, as by this many readings. */
const PRIOR_READINGS = 20;

/** How many runs there are, how often they went on for another reading, and how often they ended. */
interface RunCounts {
  runs: number;
  repeats: number;
  ends: number;
}

function countsOf(length: number): RunCounts {
  return { runs: 1, repeats: Math.min(length, COUNTED_LENGTH) - 1, ends: Number(length < COUNTED_LENGTH) };
}

function added(all: readonly (RunCounts | undefined)[]): RunCounts {
  const total = (key: keyof RunCounts): number => all.reduce((sum, counts) => sum + (counts?.[key] ?? 0), 0);
  return { runs: total("runs"), repeats: total("repeats"), ends: total("ends") };
}

/** The runs of one year: of all values, and of each. */
function countsOfYear(
  { times, speeds }: WindRecord,
  year: number,
): { all: RunCounts; bySpeed: Map<number, RunCounts> } {
  const bySpeed = new Map<number, RunCounts>();
  const end = firstFrom(times, startOf(year + 1));
  for (let start = firstFrom(times, startOf(year)), next = start; start < end; start = next) {
    const speed = speeds[next++]!;
    if (Number.isNaN(speed)) continue;
    let length = 1;
    for (; next < end && (speeds[next] === speed || Number.isNaN(speeds[next])); next++)
      length += Number(speeds[next] === speed);
    bySpeed.set(speed, added([bySpeed.get(speed), countsOf(length)]));
  }
  return { all: added([...bySpeed.values()]), bySpeed };
}

/** The longest of so many runs, if each goes on with one chance. */
function longestByChance(runs: number, chance: number): number {
  return 1 + Math.log(runs + 1) / Math.log(1 / chance);
}

/**
 * The runs that are far longer than the record's own make plausible. Whole knots repeat more than tenths, and calms
 * more than gales, so the chance of a repeat is taken from the years around each run, for all values and for its own.
 * A strong wind that is `held` for less than a day may be a storm beyond the instrument's range, and so is no gap.
 */
export function judgeRuns(runs: readonly Run[], record: WindRecord): { stuck: Run[]; held: Run[] } {
  const { times, speeds, flags, info } = record;
  const countsIn = memoise((year: number) => countsOfYear(record, year));
  const interval = 1000 * (info.intervalSeconds ?? Infinity);
  const duration = ({ first, last, length }: Run): number => Math.min(times[last]! - times[first]!, length * interval);
  const isLong = (run: Run): boolean =>
    duration(run) > (speeds[run.first]! <= CALM_UP_TO ? LONGEST_CALM : LONGEST_STEADY);
  const isStrong = (run: Run): boolean => speeds[run.first]! >= HELD.from && duration(run) > HELD.longerThan;
  const implausible = runs.filter((run) => {
    if (!isLong(run) && !isStrong(run)) return false;
    const { first, last, length } = run;
    const speed = speeds[first]!;
    if (flags.subarray(first, last + 1).some((flag) => flag & Flag.belowThreshold)) return false;

    const [from, to] = [yearOf(times[first]!), yearOf(times[last]!)];
    const years = [from - 1, ...new Set([from, to]), to + 1].map(countsIn);
    // The run itself is taken out of the counts by which it is judged.
    const itself = { runs: -1, repeats: -countsOf(length).repeats, ends: 0 };
    const all = added([...years.map((year) => year.all), itself]);
    const own = added([...years.map(({ bySpeed }) => bySpeed.get(speed)), itself]);
    if (all.runs < FEWEST_RUNS) return false;
    const chance = all.repeats / (all.repeats + all.ends);
    const ownChance = (own.repeats + PRIOR_READINGS * chance) / (own.repeats + own.ends + PRIOR_READINGS);
    return length > MARGIN * Math.max(longestByChance(all.runs, chance), longestByChance(own.runs, ownChance));
  });
  return { stuck: implausible.filter(isLong), held: implausible.filter((run) => !isLong(run)) };
}

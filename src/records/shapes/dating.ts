import { DAY } from "../../core/calendar.js";
import { unlessRefused, WindbasisError } from "../../core/errors.js";
import { says } from "../columns/heading.js";
import { decided, type Finding } from "../columns/role.js";
import type { TimePart } from "../columns/vocabulary/concepts.js";
import type { Format } from "../formats/format.js";
import { isNamed } from "../formats/names.js";
import type { ReadOptions } from "../record.js";
import type { Axis } from "../table/axis.js";
import type { Column, Layout } from "../table/layout.js";
import { givenTimeParts, refuseDoubtfulTimes, timeReader } from "../time/time-columns.js";
import { findTimeParts, isHeaded, type TimeParts } from "../time/time-parts.js";
import type { TimeReader } from "../time/time-readers.js";
import { type Across, acrossTimes, findAxis, refuseFolded } from "./across.js";

/** How a table's readings get their times. */
export interface Dating {
  time: TimeReader;
  parts: TimeParts;
  axis?: Axis;
  across?: Across[];
  /** Why they cannot. The columns' roles can be shown all the same. */
  problem?: WindbasisError;
}

const PART_NAMES: Record<TimePart, string> = {
  date: "the date",
  clock: "the time of day",
  year: "the year",
  month: "the month",
  day: "the day",
  dayOfYear: "the day of the year",
  hour: "the hour",
  minute: "the minute",
};

/** Whether a column could divide the rows among stations or parameters, so that times repeat. */
function divides({ role, values, given, heading }: Finding): boolean {
  const labels = !values.numeric || says(heading, "identifier", "parameter") !== undefined;
  const repeats = labels && values.distinct > 1 && values.distinct <= values.written.length / 2;
  return (
    role === "station" ||
    given === "parameter" ||
    (repeats && !["direction", "flag", "unit"].includes(role) && !says(heading, "month", "label"))
  );
}

export function dateTable(
  layout: Layout,
  format: Format | undefined,
  findings: Finding[],
  options: ReadOptions,
): Dating {
  const axis = format ? undefined : findAxis(layout.columns, options.shape);
  const isAcross = (column: Column): boolean => axis?.steps.some(({ index }) => index === column.index) ?? false;
  const columns = format
    ? layout.columns.filter(({ name }) => format.time.some((wanted) => isNamed(name, wanted)))
    : findings.filter(({ given, column }) => !given && !isAcross(column)).map(({ column }) => column);
  const grouped = format !== undefined || findings.some(divides);
  const parts = options.timeColumns
    ? givenTimeParts(layout.columns, options.timeColumns)
    : findTimeParts(columns, grouped);
  const dating = { time: timeReader(columns, parts, options.dateOrder), parts, axis };
  try {
    if (axis) {
      refuseFolded(axis, layout.columns);
      return { ...acrossTimes(axis, layout.columns, columns, parts, options.dateOrder), axis };
    }
    const vouched = options.timeColumns && ((parts.date ?? parts.year) || Object.keys(parts).length === 0);
    if (!vouched) refuseDoubtfulTimes(columns, parts, grouped);
    return dating;
  } catch (error) {
    if (error instanceof WindbasisError) return { ...dating, problem: error };
    throw error;
  }
}

/** The finding of a column that dates the rows; undefined for any other. */
export function asTime(finding: Finding, { time, parts, problem }: Dating, options: ReadOptions): Finding | undefined {
  const { column } = finding;
  const part = (Object.keys(parts) as TimePart[]).find((each) => parts[each] === column);
  const clues = { ...finding, evidence: [] };
  if (!time.columns.includes(column) && !(problem && part)) return undefined;
  if (!part) return decided(clues, "index", "a numbering", "its values count up");
  if (options.timeColumns) return decided(clues, "time", PART_NAMES[part], "it is given as such");
  const word = isHeaded(column, part, "date", "clock") ? says(finding.heading, part, "date", "clock") : undefined;
  const reason = word ? `the heading says "${word}", and its values agree` : "its values are of that kind";
  return decided(clues, "time", PART_NAMES[part], reason);
}

/** Whether these rows suggest several readings a day. Rows in no order may mislead; the whole record is checked later. */
export function isSubDaily(
  dating: Dating,
  findings: readonly Finding[],
  rows: readonly string[][],
  options: ReadOptions,
): boolean {
  if (dating.time.resolution !== "time") return false;
  if (dating.axis) return true;
  const ofPeak = findings.some(
    ({ column, heading }) => dating.time.columns.includes(column) && says(heading, "gust", "max", "peak", "when"),
  );
  // A reader of its own, since reading a row may settle the order of day and month.
  const trial = timeReader([], dating.parts, options.dateOrder);
  const times = rows.map((cells) => unlessRefused(() => trial.read(cells)) ?? Number.NaN).filter(Number.isFinite);
  const distinct = (values: number[]): number => new Set(values).size;
  if (ofPeak) return false;
  if (distinct(times.map((value) => Math.floor(value / DAY))) < 0.9 * distinct(times)) return true;
  const gaps = times.slice(1).map((value, i) => value - times[i]!);
  const shuffled = [1, -1].every((sign) => gaps.filter((gap) => sign * gap > 0).length > gaps.length / 10);
  return times.some((value) => value % DAY !== 0) && (distinct(times) < 3 || shuffled);
}

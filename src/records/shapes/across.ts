import { type Resolution, validDay } from "../../core/calendar.js";
import { settingError, WindbasisError } from "../../core/errors.js";
import type { DateOrder, ShapeId } from "../record.js";
import { type Axis, type AxisKind, axisIn, followInTurn } from "../table/axis.js";
import { parseNumber } from "../table/cells.js";
import type { Column } from "../table/layout.js";
import { clockTime } from "../time/dates.js";
import { timeReader } from "../time/time-columns.js";
import { isMonth, mostly, type TimeParts } from "../time/time-parts.js";
import { parseMonth, partsReader, type TimeReader } from "../time/time-readers.js";

/** One of several readings in a row. */
export interface Across {
  column: Column;
  /** NaN where the calendar has no such time. */
  timeOf(rowTime: number): number;
}

/** A year that has every day, in which to date rows that have no year of their own. */
const LEAP_YEAR = 2000;

/** The headings that are times, in a table that has its years, months, days or hours across. */
export function findAxis(columns: readonly Column[], shape: ShapeId | undefined): Axis | undefined {
  if (shape === "list" || shape === "long") return undefined;
  const kind = shape?.replace("-across", "") as AxisKind | undefined;
  // The times may stand in the row under a heading that spans them all.
  const beneath = columns.map(({ name, label }) => label.slice(name.length).trim());
  const axis =
    axisIn(
      columns.map(({ name }) => name),
      kind,
    ) ?? axisIn(beneath, kind);
  if (axis || !kind) return axis;
  throw settingError(
    "shape",
    `No ${kind} stand among the headings.`,
    "Leave the shape out, or give the line of headings with --header-line.",
  );
}

function lacking(kind: AxisKind, what: string): WindbasisError {
  return new WindbasisError(
    "not-extremes",
    `The headings are ${kind}, but no column gives each row's ${what}.`,
    "Add that column, with the rows of every year one under another.",
    { setting: "timeColumns" },
  );
}

/** With years across, a row is the whole year, or one of its months or days. */
function rowWithinYear(month: Column | undefined, day: Column | undefined): TimeReader {
  const read = (cells: string[]): number =>
    validDay(
      LEAP_YEAR,
      month ? parseMonth(cells[month.index] ?? "") : 1,
      day ? parseNumber(cells[day.index] ?? "") : 1,
    );
  const columns = [month, day].filter((column) => column !== undefined);
  return { columns, resolution: (["year", "month", "day"] as const)[columns.length]!, read, finish: () => [] };
}

/** The row's day with another year, month or day of the month. */
function moved(time: number, to: { yearsLater?: number; year?: number; month?: number; day?: number }): number {
  const date = new Date(time);
  const year = (to.year ?? date.getUTCFullYear()) + (to.yearsLater ?? 0);
  return validDay(year, to.month ?? date.getUTCMonth() + 1, to.day ?? date.getUTCDate());
}

/** How the rows of such a table are dated, and how each heading completes that time. */
export function acrossTimes(
  { kind, steps }: Axis,
  columns: Column[],
  rest: Column[],
  parts: TimeParts,
  dateOrder: DateOrder | undefined,
): { time: TimeReader; across: Across[]; parts: TimeParts } {
  const dated = (
    rows: TimeReader,
    resolution: Resolution,
    timeOf: (time: number, value: number) => number,
    used = parts,
  ) => ({
    time: { ...rows, resolution, clock: undefined },
    across: steps.map(({ index, value }) => ({
      column: columns[index]!,
      timeOf: (time: number) => timeOf(time, value),
    })),
    parts: used,
  });
  if (kind === "years") {
    const month =
      parts.month ?? rest.find((column) => mostly(column, (cell) => Number.isNaN(parseNumber(cell)) && isMonth(cell)));
    if (parts.day && !month) throw lacking(kind, "month");
    const rows = rowWithinYear(month, parts.day);
    return dated(rows, rows.resolution, (time, year) => moved(time, { year }), { month, day: parts.day });
  }
  if (kind === "months") {
    const { year, day = parts.dayOfYear } = parts;
    if (!year) throw lacking(kind, "year");
    // A season that runs from July to June ends in the next year.
    const firstMonth = followInTurn(steps) ? steps[0]!.value : 1;
    const timeOf = (time: number, month: number): number =>
      moved(time, { month, yearsLater: month < firstMonth ? 1 : 0 });
    return dated(partsReader(year, undefined, day), day ? "day" : "month", timeOf, { year, day });
  }
  const rows = timeReader(rest, { ...parts, hour: undefined, clock: undefined }, dateOrder);
  if (kind === "days") {
    if (rows.resolution === "none" || rows.resolution === "year") throw lacking(kind, "year and month");
    return dated(rows, "day", (time, day) => moved(time, { day }));
  }
  if (rows.resolution !== "day" && rows.resolution !== "time") throw lacking(kind, "date");
  return dated(rows, "time", (time, hour) => time + clockTime(hour, 0));
}

/** A second row of years among the values means that the table is folded into blocks, each with its own headings. */
export function refuseFolded({ kind, steps }: Axis, columns: readonly Column[]): void {
  const isFold = (row: number): boolean => {
    const values = steps.map(({ index }) => parseNumber(columns[index]!.sample[row]!)).filter(Number.isFinite);
    return (
      values.length > 0 &&
      values.every((value, i) => value >= 1700 && value <= 2200 && value !== values[i - 1] && Number.isInteger(value))
    );
  };
  if (kind !== "years" || !columns[0]!.sample.some((_, row) => isFold(row))) return;
  throw new WindbasisError(
    "ambiguous",
    "The years go on in a second row of headings, further down.",
    "Put all the years in one row, or write a year and its speed on each line.",
  );
}

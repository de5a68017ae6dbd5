import { DAY, startOf, validDay } from "../../core/calendar.js";
import { WindbasisError } from "../../core/errors.js";
import { excerpt } from "../../core/text.js";
import { DATE_ORDERS, type DateOrder } from "../record.js";
import type { Column } from "../table/layout.js";
import { fullYear, parseStamp, type Stamp } from "./dates.js";

export interface DayMonthOrder {
  /** The start of the day of a date such as 01/02/2020; NaN if there is none. */
  startOfDay(stamp: Stamp): number;
  /** Corrects the rows that were read before the order was known, or refuses if it never was. */
  finish(times: Float64Array): void;
}

/** Fewer dates than this may be in order by chance. */
const ENOUGH_DATES = 5;

/** The steps between the different days of a file; undefined unless they run one way, as one or a few stations' do. */
function stepsBetween(times: readonly number[]): number[] | undefined {
  const days = [...new Set(times.map((time) => Math.floor(time / DAY)))];
  const steps = days.slice(1).map((day, i) => day - days[i]!);
  const sign = Math.sign(steps[0] ?? 0);
  return steps.every((step) => step * sign > 0) ? steps.map(Math.abs) : undefined;
}

/**
 * The order of day and month under which the rows are in time order, or else evenly spaced, if only one is so.
 * 01/01, 02/01, 03/01 pass both tests either way. They are then taken as days only if each date has many rows.
 */
function orderOfRows(readings: Partial<Record<DateOrder, number[]>>, manyToADate: boolean): DateOrder | undefined {
  const all = (Object.entries(readings) as [DateOrder, number[]][]).map(([order, times]) => ({
    order,
    steps: stepsBetween(times),
  }));
  const ordered = all.flatMap(({ order, steps }) => (steps?.length ? [{ order, steps }] : []));
  const enough = ordered.filter(({ steps }) => steps.length >= ENOUGH_DATES - 1);
  // Months differ in length, and one may be missing; a jump to the next year is ten times any such step.
  const even = enough.filter(({ steps }) => Math.max(...steps) <= 5 * Math.min(...steps) && Math.min(...steps) <= 31);
  const daily = ordered.filter(({ steps }) => manyToADate && Math.min(...steps) === 1);
  return [enough, even, daily].find(({ length }) => length === 1)?.[0]?.order;
}

function startOfDayIn(order: DateOrder, { year, month: second, day: first }: Stamp): number {
  if (order === "ymd") return validDay(fullYear(first), second, year % 100);
  return order === "mdy" ? validDay(year, first, second) : validDay(year, second, first);
}

/** With two digits for the year, as in 01/02/03, it may be first or last. The first rows must settle all three numbers. */
function orderWithShortYears(stamps: readonly Stamp[], manyToADate: boolean): DateOrder | undefined {
  const possible = DATE_ORDERS.map(
    (order) => [order, stamps.map((stamp) => startOfDayIn(order, stamp))] as const,
  ).flatMap(([order, times]) => {
    // A few mistyped dates must not rule an order out.
    const valid = times.filter(Number.isFinite);
    return valid.length >= 0.9 * times.length ? [[order, valid] as const] : [];
  });
  if (possible.length === 1) return possible[0]![0];
  const order = orderOfRows(Object.fromEntries(possible), manyToADate);
  // A run of days reads as well as the same day of a run of years, but no table of years keeps to one day.
  const daily = possible.filter(([, times]) => (stepsBetween(times)?.filter((step) => step === 1).length ?? 0) > 12);
  return daily.length === 1 ? daily[0]![0] : order;
}

/**
 * Settles whether day or month comes first. A 13th proves it, but may come thousands of rows into the file,
 * so the rows before it are read day first and corrected at the end. Failing a 13th, the order of the rows may show it.
 */
export function dayMonthOrder(given: DateOrder | undefined, column: Column): DayMonthOrder {
  const stamps = column.sample.flatMap((cell) => parseStamp(cell) ?? []).filter(({ unordered }) => unordered);
  const manyToADate =
    new Set(stamps.map(({ year, month, day }) => `${year} ${month} ${day}`)).size <= stamps.length / 4;
  const short = stamps.filter(({ twoDigitYear, unordered }) => twoDigitYear && unordered !== ".");
  const settled = given ?? (short.length > 0 ? orderWithShortYears(short, manyToADate) : undefined);
  let order = settled;
  let provisional: { row: number; shift: number }[] = [];
  // `slashes`: some date has no points between its numbers. `contradicted`: some date fits only the other order.
  let [row, slashes, contradicted] = [0, false, false];
  const ambiguity = (problem: string): WindbasisError =>
    new WindbasisError("ambiguous", problem, "Give --date-order dmy, mdy or ymd (station.dateOrder in a project).", {
      setting: "dateOrder",
    });
  const example = `"${excerpt(column.sample.find(Boolean) ?? "")}"`;

  const startOfDay = (stamp: Stamp): number => {
    const { year, month: second, day: first, unordered, twoDigitYear } = stamp;
    if (twoDigitYear && !settled && unordered !== ".") {
      throw ambiguity(`In dates such as ${example} the year could be first or last.`);
    }
    const [dayFirst, monthFirst] = [validDay(year, second, first), validDay(year, first, second)];
    if (!order && Number.isNaN(dayFirst) !== Number.isNaN(monthFirst)) order = Number.isNaN(dayFirst) ? "mdy" : "dmy";
    const start = startOfDayIn(order ?? "dmy", stamp);
    if (Number.isNaN(start)) {
      contradicted ||= !given && !(Number.isNaN(dayFirst) && Number.isNaN(monthFirst));
      return start;
    }
    if (!order && first !== second) provisional.push({ row, shift: startOf(year, first, second) - start });
    slashes ||= unordered !== ".";
    row++;
    return start;
  };

  const finish = (times: Float64Array): void => {
    if (contradicted) throw ambiguity("Some dates have the day first and others the month.");
    if (!order && provisional.length > 0 && slashes && row === times.length) {
      const [dmy, mdy] = [Array.from(times), Array.from(times)];
      for (const entry of provisional) mdy[entry.row]! += entry.shift;
      order = orderOfRows({ dmy, mdy }, manyToADate);
    }
    // Points between the numbers are a day-first custom everywhere.
    if (!order && provisional.length > 0 && slashes)
      throw ambiguity(`Dates such as ${example} could have the day or the month first.`);
    // The corrections are kept by row, and rows with dates of another spelling are not counted here.
    if (order === "mdy" && provisional.length > 0 && row !== times.length)
      throw ambiguity("The dates are written in more than one way.");
    if (order === "mdy") for (const entry of provisional) times[entry.row]! += entry.shift;
    provisional = [];
  };
  return { startOfDay, finish };
}

import { mentionsSpeed, mentionsTime, readHeading, says } from "../columns/heading.js";
import type { TimePart } from "../columns/vocabulary/concepts.js";
import { isMissingWord, parseNumber } from "../table/cells.js";
import type { Column } from "../table/layout.js";
import { compactStamp, numericDateStyles } from "./date-styles.js";
import { type DateStyle, parseClock, parseStamp } from "./dates.js";
import { filled, parseMonth, parseYear } from "./time-readers.js";

/** The column that holds each part of a row's time. */
export type TimeParts = Partial<Record<TimePart, Column>>;

const CELLS_JUDGED = 60;

function firstFilled({ sample }: Column): string[] {
  const cells: string[] = [];
  for (let i = 0; i < sample.length && cells.length < CELLS_JUDGED; i++)
    if (!isMissingWord(sample[i]!)) cells.push(sample[i]!);
  return cells;
}

/** Footers and damaged rows are among the sampled cells, so a clear majority is enough, or a good start. */
export function mostly(column: Column, test: (cell: string) => unknown): boolean {
  const cells = firstFilled(column);
  const passed = cells.filter(test).length;
  return passed > 0 && (passed >= 0.6 * cells.length || (passed >= 5 && cells.slice(0, 5).every(test)));
}

export function wholeWithin(low: number, high: number): (cell: string) => boolean {
  return (cell) => Number.isInteger(parseNumber(cell)) && parseNumber(cell) >= low && parseNumber(cell) <= high;
}

function isDistinct(column: Column): boolean {
  return new Set(filled(column)).size >= 0.9 * filled(column).length;
}

export const isMonth = (cell: string): boolean => Number.isInteger(parseMonth(cell)) && parseMonth(cell) <= 12;
const isYear = (cell: string): boolean =>
  Number.isInteger(parseYear(cell)) && parseYear(cell) >= 0 && parseYear(cell) <= 2200;
const isCalendarYear = (cell: string): boolean => isYear(cell) && parseYear(cell) >= 1700;

/** The figures of a time of day without a colon: `930`, `0930 UTC`, `9h` or `9時`. */
export function clockFigures(cell: string): number {
  return Number(/^(\d{1,4})(?:\.0)? ?(?:utc|gmt|z|h|uhr|[時时시])?$/i.exec(cell)?.[1]);
}

const isClockFigures = (cell: string): boolean => clockFigures(cell) % 100 < 60 && clockFigures(cell) <= 2400;

function nameOf({ name, label }: Column): string {
  return name || label;
}

/** Whether a column's heading names a part of a time, and nothing else. */
export function isHeaded(column: Column, ...parts: TimePart[]): boolean {
  return readHeading(nameOf(column)).timeParts.some((part) => parts.includes(part));
}

/** How a column's cells spell dates, if they do. Bare numbers count only where `expected`. */
export function dateStyleOf(column: Column, expected = mentionsTime(nameOf(column))): DateStyle | undefined {
  const unheaded = nameOf(column) === "" || readHeading(nameOf(column)).concepts.size === 0 ? [compactStamp] : [];
  const styles = [
    parseStamp,
    ...(expected ? numericDateStyles(column.sample) : unheaded.filter(() => column.name === "" || ascends(column))),
  ];
  // Some Unix times happen to read as YYYYMMDDHH, so the style that reads the most cells wins.
  const reads = (style: DateStyle): number => firstFilled(column).filter(style).length;
  return styles.filter((style) => mostly(column, style)).toSorted((a, b) => reads(b) - reads(a))[0];
}

function ascends(column: Column): boolean {
  const values = filled(column).map(parseNumber).filter(Number.isFinite);
  return values.at(-1)! > values[0]! && values.every((value, i) => i === 0 || value >= values[i - 1]!);
}

function findDate(columns: Column[]): Column | undefined {
  const dated = columns.filter((column) => dateStyleOf(column));
  // The date of an export or of a station's opening is the same in every row, and sunrise is not the row's time.
  const varied = dated.filter((column) => new Set(filled(column)).size > 1);
  const plain = (column: Column): boolean => isHeaded(column, "date", "clock", "day", "month");
  return varied.find(plain) ?? varied[0] ?? dated[0];
}

/** A column that rises through each day's rows and starts again with the next day's. */
function countsThroughDay(column: Column, day: Column): boolean {
  const figures = column.sample.map(clockFigures);
  const within = figures.flatMap((value, i) =>
    i > 0 && day.sample[i] === day.sample[i - 1] ? [value > figures[i - 1]!] : [],
  );
  return within.length >= figures.length / 2 && within.filter(Boolean).length >= 0.95 * within.length;
}

function findClock(columns: Column[], day: Column | undefined): Column | undefined {
  const written = columns.filter((column) => mostly(column, (cell) => !Number.isNaN(parseClock(cell))));
  const figures = columns.filter(
    (column) => mostly(column, isClockFigures) && !mostly(column, wholeWithin(1700, 2200)),
  );
  const isPlain = (column: Column): boolean => isHeaded(column, "clock", "hour", "date");
  const isOfWind = (column: Column): boolean => {
    const heading = readHeading(nameOf(column));
    return (
      mentionsSpeed(nameOf(column)) || !says(heading, "temperature", "sun", "rain", "pressure", "humidity", "count")
    );
  };
  return (
    written.find(isPlain) ??
    figures.find((column) => isHeaded(column, "clock", "hour")) ??
    written.find(isOfWind) ??
    figures.find(
      (column) =>
        day &&
        column.index === day.index + 1 &&
        !mentionsSpeed(column.name) &&
        column !== columns.at(-1) &&
        countsThroughDay(column, day),
    )
  );
}

function headedAs(part: TimePart, columns: Column[], test: (cell: string) => unknown): Column | undefined {
  return columns.find((column) => isHeaded(column, part) && mostly(column, test));
}

/** Whether some cell is the same as the one above it. */
function repeats({ sample }: Column): boolean {
  return sample.some((cell, i) => i > 0 && cell === sample[i - 1]);
}

/** For a column that holds years, but is not headed as the year. */
function mayBeTheYear(column: Column): boolean {
  if (mentionsSpeed(column.name) || !mostly(column, isCalendarYear)) return false;
  if (mentionsTime(column.name) || column.index === 0) return true;
  const saysNothing = readHeading(column.label).concepts.size === 0;
  return saysNothing && (ascends(column) || (isDistinct(column) && column.name === ""));
}

/** The month, the day, the hour and the minute. Without headings they can only follow a year that has several rows. */
function partsWithinYear(columns: Column[], year: Column | undefined): TimeParts {
  const repeatedYears = year !== undefined && !isDistinct(year);
  const unheadedAfter = (column: Column | undefined, highest: number): Column | undefined => {
    if (column?.name !== "" || !repeatedYears) return undefined;
    // The last column is left for the speed.
    const next = columns.slice(0, -1).find(({ index }) => index === column.index + 1);
    return next?.name === "" && filled(next).every(wholeWithin(0, highest)) ? next : undefined;
  };
  const except = (taken: Column | undefined): Column[] => columns.filter((column) => column !== taken);

  // In a table of annual maxima, m is the rank.
  const rank = repeatedYears ? undefined : columns.find(({ name }) => name.toLowerCase() === "m");
  const month = headedAs("month", except(rank), isMonth) ?? unheadedAfter(year, 12);
  const dayOfYear = repeatedYears && !month ? headedAs("dayOfYear", columns, wholeWithin(1, 366)) : undefined;
  const isDay = wholeWithin(1, 31);
  const headedDay = headedAs("day", columns, isDay) ?? (month && headedAs("date", columns, isDay));
  const day = dayOfYear ? undefined : (headedDay ?? unheadedAfter(month, 31));

  const unheadedHour = day && repeats(day) ? unheadedAfter(day, 24) : undefined;
  const hour = headedAs("hour", columns, wholeWithin(0, 24)) ?? unheadedHour;
  if (!hour) return { month, day, dayOfYear };
  const afterHour = repeats(hour) ? unheadedAfter(hour, 59) : undefined;
  const unheadedMinute = afterHour && countsThroughDay(afterHour, hour) ? afterHour : undefined;
  const minute = headedAs("minute", except(month), wholeWithin(0, 59)) ?? unheadedMinute;
  return { month, day, dayOfYear, hour, minute };
}

/** Whether a column of dates gives the rows' times, in a table that may have a column of years too. */
function datesTheRows(date: Column, { year, month, day }: TimeParts, grouped: boolean): boolean {
  if (!year) return true;
  const headed = isHeaded(date, "date", "clock");
  if (month) return headed || !day;
  // A table of annual maxima may give each one's date too; the year is the surer key.
  const oneAYear = isDistinct(year) || (grouped && !headed);
  return !oneAYear || year.sample.length <= 1;
}

/** Finds the parts of the rows' times, by their names and their content. In a `grouped` table, times repeat. */
export function findTimeParts(columns: Column[], grouped: boolean): TimeParts {
  const year = headedAs("year", columns, isYear) ?? columns.find(mayBeTheYear);
  const { month, day, dayOfYear, hour, minute } = partsWithinYear(columns, year);
  const found = findDate(columns.filter((column) => column !== year));
  const date = found && datesTheRows(found, { year, month, day }, grouped) ? found : undefined;
  const others = columns.filter((column) => ![year, month, day, dayOfYear, date].includes(column));
  const clock = hour ? undefined : findClock(others, date ?? day ?? dayOfYear);
  return date ? { date, hour, minute, clock } : { year, month, day, dayOfYear, hour, minute, clock };
}

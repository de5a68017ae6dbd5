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

export function isDistinct(column: Column): boolean {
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

/** Finds the parts of the rows' times, by their names and their content. In a `grouped` table, times repeat. */
export function findTimeParts(columns: Column[], grouped: boolean): TimeParts {
  const named = (part: TimePart, test: (cell: string) => unknown, except?: Column): Column | undefined =>
    columns.find((column) => column !== except && isHeaded(column, part) && mostly(column, test));
  const year =
    named("year", isYear) ??
    columns.find((column) => {
      const silent =
        readHeading(column.label).concepts.size === 0 &&
        (ascends(column) || (isDistinct(column) && column.name === ""));
      return (
        !mentionsSpeed(column.name) &&
        mostly(column, isCalendarYear) &&
        (mentionsTime(column.name) || column.index === 0 || silent)
      );
    });
  const repeatedYears = year !== undefined && !isDistinct(year);
  const after = (column: Column | undefined, high: number): Column | undefined => {
    const next =
      column?.name === "" && repeatedYears
        ? columns.slice(0, -1).find(({ index }) => index === column.index + 1)
        : undefined;
    return next?.name === "" && filled(next).every(wholeWithin(0, high)) ? next : undefined;
  };
  // In a table of annual maxima, m is the rank.
  const rank = repeatedYears ? undefined : columns.find(({ name }) => name.toLowerCase() === "m");
  const month = named("month", isMonth, rank) ?? after(year, 12);
  const dayOfYear = repeatedYears && !month ? named("dayOfYear", wholeWithin(1, 366)) : undefined;
  const day = dayOfYear
    ? undefined
    : (named("day", wholeWithin(1, 31)) ?? (month && named("date", wholeWithin(1, 31))) ?? after(month, 31));
  const repeatedDays = day?.sample.some((cell, i) => i > 0 && cell === day.sample[i - 1]);
  const hour = named("hour", wholeWithin(0, 24)) ?? (repeatedDays ? after(day, 24) : undefined);
  const unheadedMinute = hour?.sample.some((cell, i) => i > 0 && cell === hour.sample[i - 1])
    ? after(hour, 59)
    : undefined;
  const minute =
    hour &&
    (named("minute", wholeWithin(0, 59), month) ??
      (unheadedMinute && countsThroughDay(unheadedMinute, hour) ? unheadedMinute : undefined));

  const found = findDate(columns.filter((column) => column !== year));
  // A table of annual maxima may give each one's date too; the year is the surer key.
  const oneAYear = !repeatedYears || (grouped && found !== undefined && !isHeaded(found, "date", "clock"));
  const annual = year !== undefined && year.sample.length > 1 && oneAYear && !month;
  const byParts = year && month && day && found && !isHeaded(found, "date", "clock");
  const date = annual || byParts ? undefined : found;
  const used = [year, month, day, dayOfYear, date];
  const clock = hour
    ? undefined
    : findClock(
        columns.filter((column) => !used.includes(column)),
        date ?? day ?? dayOfYear,
      );
  return date ? { date, hour, minute, clock } : { year, month, day, dayOfYear, hour, minute, clock };
}

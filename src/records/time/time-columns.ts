import { startOf } from "../../core/calendar.js";
import { settingError, WindbasisError } from "../../core/errors.js";
import { excerpt } from "../../core/text.js";
import { chosenColumn } from "../columns/chosen-column.js";
import { isSummary, mentionsSpeed, mentionsTime, quantitiesIn, readHeading, says } from "../columns/heading.js";
import { countsUp, valuesOf } from "../columns/values.js";
import { TIME_PARTS, type TimePart } from "../columns/vocabulary/concepts.js";
import { monthInAnyLanguage } from "../columns/vocabulary/months.js";
import type { DateOrder } from "../record.js";
import { isMissingWord, parseNumber } from "../table/cells.js";
import type { Column } from "../table/layout.js";
import { clockTime, parseClock } from "./dates.js";
import {
  clockFigures,
  dateStyleOf,
  findTimeParts,
  isHeaded,
  mostly,
  type TimeParts,
  wholeWithin,
} from "./time-parts.js";
import { type ClockReader, filled, partsReader, stampReader, type TimeReader } from "./time-readers.js";

export const NO_COLUMN = "none";
const TIME_OPTION = "--time-columns (station.timeColumns in a project)";

/** Reads the columns that date the rows, found by their names and their content. */
export function findTimeColumns(columns: Column[], dateOrder: DateOrder | undefined): TimeReader {
  const parts = findTimeParts(columns, false);
  refuseDoubtfulTimes(columns, parts, false);
  return timeReader(columns, parts, dateOrder);
}

/** In any letter case, with hyphens or without; `time` is the time of day. */
function partNamed(word: string): TimePart | undefined {
  const name = word.toLowerCase().replaceAll("-", "");
  return name === "time" ? "clock" : TIME_PARTS.find((part) => part.toLowerCase() === name);
}

/** The parts that the user named. Without `part=`, they are a date and its clock, or a year and what follows it. */
export function givenTimeParts(columns: Column[], names: readonly string[]): TimeParts {
  if (names.length === 1 && names[0] === NO_COLUMN) return {};
  const parts: TimeParts = {};
  for (const entry of names) {
    const [, prefix = "", rest = ""] = /^([\w-]+)=(.+)/.exec(entry) ?? [];
    const stated = partNamed(prefix);
    const column = chosenColumn(columns, stated ? rest : entry, "timeColumns");
    parts[stated ?? nextPart(parts, column)] = column;
  }
  if (parts.date && !dateStyleOf(parts.date, true)) throw unreadDates(parts.date);
  return parts;
}

function nextPart(parts: TimeParts, column: Column): TimePart {
  if (!parts.date && !parts.year) return dateStyleOf(column, true) ? "date" : "year";
  const dated = parts.date ?? parts.day ?? parts.dayOfYear;
  if (!dated) return parts.month ? "day" : "month";
  if (parts.hour && !parts.minute) return "minute";
  if (!parts.hour && !parts.clock) return mostly(column, wholeWithin(0, 24)) ? "hour" : "clock";
  throw settingError(
    "timeColumns",
    `"${excerpt(column.name)}" is one column too many for a time.`,
    "List year, month, day, hour and minute, or a date and a time of day.",
  );
}

export function timeReader(columns: Column[], parts: TimeParts, dateOrder: DateOrder | undefined): TimeReader {
  const { date, year, month, dayOfYear } = parts;
  if (date) return stampReader(date, dateStyleOf(date, true)!, clockReader(parts), dateOrder);
  if (!year) return undatedReader(columns);
  const day = month ? parts.day : dayOfYear;
  return partsReader(year, month, day, day && clockReader(parts));
}

function clockReader({ hour, minute, clock }: TimeParts): ClockReader | undefined {
  const column = hour ?? clock;
  if (!column) return undefined;
  const scale = filled(column).every((cell) => !(clockFigures(cell) > 24)) ? 1 : 100;
  const read = (cells: string[]): number => {
    const cell = cells[column.index] ?? "";
    // A spreadsheet or a report may leave the time blank at midnight, or on a day without a maximum.
    if (isMissingWord(cell)) return 0;
    if (hour) return clockTime(parseNumber(cell), minute ? parseNumber(cells[minute.index] ?? "") : 0);
    const figures = clockFigures(cell);
    return Number.isNaN(figures) ? parseClock(cell) : clockTime(Math.floor(figures / scale), figures % scale);
  };
  return { columns: hour && minute ? [hour, minute] : [column], read };
}

function counterAmong(columns: Column[]): Column | undefined {
  return columns.slice(0, -1).find((column) => {
    const numbering = column.name === "" || says(readHeading(column.name), "index") !== undefined;
    return numbering && mostly(column, wholeWithin(0, 9999)) && countsUp(valuesOf(column).numbers);
  });
}

/** Each row is the next year's. */
function undatedReader(columns: Column[]): TimeReader {
  const counter = counterAmong(columns);
  let position = 0;
  const isFooter = (cells: string[]): boolean =>
    cells.some(isSummary) || (counter !== undefined && Number.isNaN(parseNumber(cells[counter.index] ?? "")));
  const read = (cells: string[]): number => (isFooter(cells) ? Number.NaN : startOf(++position));
  return { columns: counter ? [counter] : [], resolution: "none", read, finish: () => [] };
}

/** Refuses a table whose rows would pass for years, or for other times than they are. */
export function refuseDoubtfulTimes(columns: Column[], parts: TimeParts, grouped: boolean): void {
  const { date, year, month, dayOfYear } = parts;
  refuseSideBySide(columns, date ?? year);
  if (date) return;
  if (!year) refuseUndated(columns, parts);
  else if (!grouped && !month && !dayOfYear && new Set(filled(year)).size < filled(year).length / 8) {
    throw new WindbasisError(
      "ambiguous",
      "There are many rows to a year, but no month and day.",
      `Head those columns month and day, or name them with ${TIME_OPTION}.`,
      { setting: "timeColumns" },
    );
  }
}

function refuseUndated(columns: Column[], { month, day, hour, clock }: TimeParts): void {
  const months = month ?? columns.find((column) => mostly(column, (cell) => monthInAnyLanguage(cell)));
  const days = day ?? columns.find((column) => isHeaded(column, "date") && mostly(column, wholeWithin(1, 31)));
  if (days) throw yearless("days", days);
  if (months) throw yearless("months", months);
  const unread = columns.find((column) => {
    const holdsValues = says(readHeading(column.name), "value") && valuesOf(column).numeric;
    return (
      column.name.length > 1 &&
      mentionsTime(column.name) &&
      !mentionsSpeed(column.name) &&
      !holdsValues &&
      filled(column).length > 0
    );
  });
  const timeOfDay = hour ?? clock;
  if (unread && unread !== timeOfDay) throw unreadDates(unread);
  if (timeOfDay) throw yearless("times of day", timeOfDay);
  // A list of annual maxima does not carry the temperature and the rain, as a month's weather does.
  const counter = counterAmong(columns);
  const numbers = counter ? valuesOf(counter).numbers : [];
  const weather = columns.some(({ label }) =>
    quantitiesIn(readHeading(label)).some((each) => ["temperature", "rain", "humidity"].includes(each)),
  );
  if (counter && weather && numbers[0] === 1 && numbers.length <= 31)
    throw yearless(numbers.length === 12 ? "months" : "days", counter);
}

function yearless(kind: string, { name, index }: Column): WindbasisError {
  return new WindbasisError(
    "not-extremes",
    `The rows are ${kind} (${name ? `"${excerpt(name)}"` : `column ${index + 1}`}), not years, and no column gives their year.`,
    "Download the table of yearly values, or daily or monthly values with their full dates, for as many years as there are.",
    { setting: "timeColumns" },
  );
}

function unreadDates(column: Column): WindbasisError {
  return new WindbasisError(
    "unreadable-file",
    `Column "${excerpt(column.name)}" does not hold dates that can be read, such as "${excerpt(filled(column)[0] ?? "")}".`,
    "Write them as 2020-01-31 or 2020-01-31 14:00.",
  );
}

function refuseSideBySide(columns: Column[], time: Column | undefined): void {
  const twin = columns.find(
    (column) =>
      column !== time &&
      column.name !== "" &&
      column.label === time?.label &&
      column.sample.some((cell, i) => cell !== time.sample[i]),
  );
  if (!twin) return;
  throw new WindbasisError(
    "ambiguous",
    `Two columns are headed "${excerpt(twin.name)}", as if tables stood side by side.`,
    "Put them one under the other, or in separate files.",
  );
}

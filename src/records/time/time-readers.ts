import { DAY, END_OF_DAY, type Resolution, startOf, validDay } from "../../core/calendar.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/rows.js";
import type { DateOrder } from "../record.js";
import { isMissingWord, parseNumber, plainText } from "../table/cells.js";
import type { Column } from "../table/layout.js";
import { dayMonthOrder } from "./date-order.js";
import { CLOCK_ENDINGS, COUNTED_TIMES } from "./date-styles.js";
import { type DateStyle, fullYear, monthNamed } from "./dates.js";
import { withCalendarYear } from "./eras.js";

/** Reads the time of each row from one or more columns. */
export interface TimeReader {
  columns: Column[];
  /** As written; the spacing of the rows may show a coarser one. */
  resolution: Resolution;
  /** Times carry offsets, and are converted. */
  shiftsToUtc?: boolean;
  /** Where a time is a date's plus a time of day: the columns of the latter, or its place at the end of the only cell. */
  clock?: ClockReader | ClockEnding;
  /** NaN for a row whose time cannot be read. */
  read(cells: string[]): number;
  /** Called with every time that `read` gave, to settle what only the whole file can show. May change them. */
  finish(times: Float64Array): Warning[];
}

/** Reads a time of day. `ofNumber` gives the same from a lone cell's number, or undefined to ask `read`. */
export interface ClockReader {
  columns: Column[];
  read(cells: string[]): number;
  ofNumber?(value: number): number | undefined;
}

/** A time of day that follows the date in its cell. */
export interface ClockEnding {
  /** Matches it, up to the end of the cell, and only in ASCII. */
  pattern: RegExp;
  /** What it adds to any date; NaN for text that is not such an ending. */
  read(ending: string): number;
}

export function filled(column: Column): string[] {
  return column.sample.filter((cell) => !isMissingWord(cell));
}

/** `1990`, `1990年`, `平成2年`, or a season `1990/91`, which is named for its first year. */
export function parseYear(cell: string): number {
  const season = /^(\d{4})[-/–](\d\d)?(\d\d)$/.exec(cell);
  if (season) return (Number(season[1]) + 1) % 100 === Number(season[3]) ? Number(season[1]) : Number.NaN;
  return parseNumber(withCalendarYear(plainText(cell)).replace(/[年년]$/, ""));
}

export function parseMonth(cell: string): number {
  return parseNumber(cell) || monthNamed(cell);
}

function validDayOfYear(year: number, day: number): number {
  const start = validDay(year, 1, 1) + (day - 1) * DAY;
  return Number.isInteger(day) && day >= 1 && start < startOf(year + 1) ? start : Number.NaN;
}

/** The finest part of a time that a table has. */
function finestOf(has: Record<"time" | "day" | "month", unknown>): Resolution {
  return (["time", "day", "month"] as const).find((part) => has[part]) ?? "year";
}

export function partsReader(year: Column, month?: Column, day?: Column, clock?: ClockReader): TimeReader {
  const values = filled(year).map(parseYear);
  // Years that merely number the rows start near 1 and stay as they are.
  const twoDigits =
    values.every((value) => !(value >= 100)) &&
    (values.includes(0) || (month !== undefined && filled(year).every((cell) => cell.length === 2)));
  const earliest = values.filter((value) => value >= 1000).length > values.length / 2 ? 1000 : 0;
  const read = (cells: string[]): number => {
    const written = parseYear(cells[year.index] ?? "");
    if (written < earliest) return Number.NaN;
    const full = twoDigits && written < 100 ? fullYear(written) : written;
    const dayNumber = day ? parseNumber(cells[day.index] ?? "") : 1;
    const start = month
      ? validDay(full, parseMonth(cells[month.index] ?? ""), dayNumber)
      : validDayOfYear(full, dayNumber);
    return start + (clock?.read(cells) ?? 0);
  };
  return {
    columns: [year, month, day, ...(clock?.columns ?? [])].filter((column) => column !== undefined),
    resolution: finestOf({ month, day, time: clock }),
    clock,
    read,
    finish: () => (twoDigits ? [warn.centuryAssumed()] : []),
  };
}

export function stampReader(
  column: Column,
  parse: DateStyle,
  separateClock: ClockReader | undefined,
  dateOrder: DateOrder | undefined,
): TimeReader {
  const stamps = column.sample.map(parse).filter((stamp) => stamp !== undefined);
  const timed = stamps.some((stamp) => stamp.clock);
  const clock = timed ? undefined : separateClock;
  // Offsets are applied so that the hour repeated at a clock change stays two hours. Days stay the days written.
  const applyOffsets = timed && new Set(stamps.map((stamp) => stamp.clock)).size > 1;
  const order = dayMonthOrder(dateOrder, column);
  let twoDigits = false;
  const read = (cells: string[]): number => {
    const stamp = parse(cells[column.index] ?? "");
    const timeOfDay = clock ? clock.read(cells) : (stamp?.clock ?? 0);
    if (!stamp || Number.isNaN(timeOfDay)) return Number.NaN;
    twoDigits ||= stamp.twoDigitYear === true;
    const start = stamp.unordered ? order.startOfDay(stamp) : validDay(stamp.year, stamp.month, stamp.day);
    return start + timeOfDay - (applyOffsets ? (stamp.offset ?? 0) : 0);
  };
  const hasClock = clock !== undefined || stamps.some((stamp) => stamp.clock !== undefined);
  return {
    columns: [column, ...(clock?.columns ?? [])],
    resolution: finestOf({ month: true, day: stamps.some((stamp) => !stamp.monthOnly), time: hasClock }),
    shiftsToUtc: applyOffsets && stamps.some(({ offset }) => offset),
    clock: clock ?? clockEnding(parse, applyOffsets) ?? countedClock(column, parse, read),
    read,
    finish: (times) => {
      order.finish(times);
      return twoDigits ? [warn.centuryAssumed()] : [];
    },
  };
}

function clockEnding(parse: DateStyle, applyOffsets: boolean): ClockEnding | undefined {
  const { pattern, anyDate } = CLOCK_ENDINGS.get(parse) ?? {};
  if (!pattern) return undefined;
  const read = (ending: string): number => {
    const stamp = pattern.exec(anyDate + ending)?.[0] === ending ? parse((anyDate + ending).trim()) : undefined;
    return (stamp?.clock ?? Number.NaN) - (applyOffsets ? (stamp?.offset ?? 0) : 0);
  };
  return { pattern, read };
}

/** A count of seconds or days is all clock, and has no date to add it to. */
function countedClock(column: Column, parse: DateStyle, read: ClockReader["read"]): ClockReader | undefined {
  const ofNumber = COUNTED_TIMES.get(parse);
  return ofNumber && { columns: [column], read, ofNumber };
}

/** For providers who stamp a reading with the end of its interval: 00:00 closes the day before. */
export function closingMidnight(time: number): number {
  return time % DAY === 0 ? time - DAY + END_OF_DAY : time;
}

import { MINUTE, startOf, timeOfDay, validDay } from "../../core/calendar.js";
import { clockTime, type DateStyle, parseStamp, type Stamp } from "./dates.js";

// Ways to write a time that only a column's name, or its place, tells from any other number.

function stampAt(time: number, hasClock: boolean): Stamp {
  const date = new Date(time);
  const clock = hasClock ? timeOfDay(time) : undefined;
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate(), clock };
}

/** YYYYMM, YYYYMMDD, YYYYMMDDHH and so on to seconds. */
export function compactStamp(cell: string): Stamp | undefined {
  const parts = /^(1[789]\d\d|2[01]\d\d)(\d\d)(?:(\d\d)(?:[T :]?(\d\d):?(\d\d)?:?(\d\d)?Z?)?)?(?:\.0)?$/.exec(cell);
  if (!parts) return undefined;
  const clock = parts[4] ? clockTime(+parts[4], +(parts[5] ?? 0), +(parts[6] ?? 0)) : undefined;
  const stamp = { year: +parts[1]!, month: +parts[2]!, day: +(parts[3] ?? 1), clock, monthOnly: !parts[3] };
  return Number.isNaN(validDay(stamp.year, stamp.month, stamp.day) + (clock ?? 0)) ? undefined : stamp;
}

const BARE_HOUR = /(?<=^ *\d+[-/.]\d\d?[-/.]\d+ +)\d\d? *$/;

/** A date and a bare hour, as `2020-01-31 14`. In a line as yet uncut, that number could as well be a speed. */
function hourStamp(cell: string): Stamp | undefined {
  return parseStamp(cell.replace(BARE_HOUR, "$&:00"));
}

/** The styles whose time of day means the same after any date: how it ends the cell, and a date to try it on. */
export const CLOCK_ENDINGS = new Map<DateStyle, { pattern: RegExp; anyDate: string }>([
  [parseStamp, { pattern: /(?<=[ T_,])\d\d?:\d\d[\w:.,+ -]*$/, anyDate: "2000-01-01 " }],
  [hourStamp, { pattern: BARE_HOUR, anyDate: "2000-01-01 " }],
  [compactStamp, { pattern: /(?<=^ *\d{8})[T :]?\d[\d:.Z]+ *$/, anyDate: "20000101" }],
]);

// A spreadsheet's serial number counts days since 1899-12-30, and Unix time seconds or milliseconds since 1970.
const SERIAL_ZERO = startOf(1899, 12, 30);
const serialTime = (days: number): number => SERIAL_ZERO + Math.round(days * 1440) * MINUTE;
const unixTime = (seconds: number): number => Math.round(seconds) * 1000;

function serialStamp(cell: string): Stamp | undefined {
  if (!/^\d{5}([.,]\d+)?$/.test(cell)) return undefined;
  const days = Number(cell.replace(",", "."));
  return stampAt(serialTime(days), !Number.isInteger(days));
}

function secondsStamp(cell: string): Stamp | undefined {
  return /^-?(\d{6,10}|0)(\.\d+)?$/.test(cell) ? stampAt(unixTime(Number(cell)), true) : undefined;
}

function millisecondsStamp(cell: string): Stamp | undefined {
  return /^-?(\d{9,13}|0)$/.test(cell) ? stampAt(Number(cell), true) : undefined;
}

/** The styles that count time: each one's time from its number, where that has the usual count of digits. */
export const COUNTED_TIMES = new Map<DateStyle, (count: number) => number | undefined>([
  [serialStamp, (days) => (days >= 1e4 && days < 1e5 ? serialTime(days) : undefined)],
  [secondsStamp, (seconds) => (seconds >= 1e5 && seconds < 1e10 ? unixTime(seconds) : undefined)],
  [millisecondsStamp, (time) => (time >= 1e8 && time < 1e13 && Number.isInteger(time) ? time : undefined)],
]);

/** Ways to write a date as one number, tried in order on a column whose name says that it holds times. */
const NUMERIC_DATES = [compactStamp, serialStamp, secondsStamp, millisecondsStamp];

/** Six or eight digits are a date of some other spelling, not a Unix time within the first months of 1970. */
export function numericDateStyles(sample: readonly string[]): DateStyle[] {
  if (sample.filter((cell) => BARE_HOUR.test(cell)).length > sample.length / 2) return [hourStamp];
  return sample.some((cell) => /\d{9}/.test(cell)) ? NUMERIC_DATES : NUMERIC_DATES.slice(0, 2);
}

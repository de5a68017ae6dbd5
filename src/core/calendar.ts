/**
 * Times are milliseconds on the record's own clock, handled as if it were UTC,
 * so that the machine's time zone plays no part.
 */
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const YEAR = 365.25 * DAY;

export const MONTH_NAMES = [
  ...["January", "February", "March", "April", "May", "June"],
  ...["July", "August", "September", "October", "November", "December"],
];

/** How finely a record is dated. `none` is a bare list of annual maxima. */
export type Resolution = "none" | "year" | "month" | "day" | "time";

const GREGORIAN_CYCLE = 146_097 * DAY;

/** The start of a day. Months past 12 run on into later years. */
export function startOf(year: number, month = 1, day = 1): number {
  // Date.UTC takes years under 100 as 19xx, but a table may number its years from 1.
  return Date.UTC(year + 400, month - 1, day) - GREGORIAN_CYCLE;
}

/** The start of a day, or NaN if the calendar has no such day. */
export function validDay(year: number, month: number, day: number): number {
  if (!(Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day))) return Number.NaN;
  if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) return Number.NaN;
  const time = startOf(year, month, day);
  return day <= 28 || time < startOf(year, month + 1) ? time : Number.NaN;
}

/** Months since the start of year 0. */
export function monthIndex(time: number): number {
  const date = new Date(time);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
}

export function startOfMonth(index: number): number {
  return startOf(0, index + 1);
}

/** The year that holds `time`, when years begin in month `yearStart`; named for the calendar year it begins in. */
export function yearOf(time: number, yearStart = 1): number {
  return Math.floor((monthIndex(time) - (yearStart - 1)) / 12);
}

/** Milliseconds since midnight, before 1970 too. */
export function timeOfDay(time: number): number {
  return ((time % DAY) + DAY) % DAY;
}

/** Midnight at the end of a day, kept inside that day by one millisecond. */
export const END_OF_DAY = DAY - 1;

export function formatTime(time: number, resolution: Resolution): string {
  if (resolution === "none") return `value ${yearOf(time)}`;
  if (resolution === "year") return String(yearOf(time));
  const iso = new Date(time).toISOString();
  if (resolution !== "time") return iso.slice(0, resolution === "month" ? 7 : 10);
  return `${iso.slice(0, 10)} ${iso.endsWith("23:59:59.999Z") ? "24:00" : iso.slice(11, 16)}`;
}

export function formatInterval(milliseconds: number): string {
  const [size, name] = (
    [
      [DAY, "d"],
      [HOUR, "h"],
      [MINUTE, "min"],
    ] as const
  ).find(([unit]) => milliseconds % unit === 0) ?? [1000, "s"];
  return `${milliseconds / size} ${name}`;
}

/** From `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

export const ALL_TIME: Span = { start: -Infinity, end: Infinity };

/** The time that two spans share; it has no length if they share none. */
export function overlap(a: Span, b: Span): Span {
  const start = Math.max(a.start, b.start);
  return { start, end: Math.max(start, Math.min(a.end, b.end)) };
}

export const SPAN_PATTERN = /^(\d{1,4})(?:-(\d\d)(?:-(\d\d)(?:[ T](\d\d):(\d\d))?)?)?$/;

/** All the time that `1999`, `1999-10`, `1999-10-03` or `1999-10-03 14:20` names; undefined if it names none. */
export function parseSpan(text: string | number, yearStart = 1): Span | undefined {
  const parts = SPAN_PATTERN.exec(String(text));
  if (!parts) return undefined;
  const [year = 0, month, day, hour, minute = 0] = parts.slice(1).filter(Boolean).map(Number);
  const start = validDay(year, month ?? yearStart, day ?? 1);
  if (Number.isNaN(start)) return undefined;
  if (month === undefined) return { start, end: startOf(year + 1, yearStart) };
  if (day === undefined) return { start, end: startOf(year, month + 1) };
  if (hour === undefined) return { start, end: start + DAY };
  if (hour === 24 && minute === 0) return { start: start + END_OF_DAY, end: start + DAY };
  const time = start + hour * HOUR + minute * MINUTE;
  return hour < 24 && minute < 60 ? { start: time, end: time + MINUTE } : undefined;
}

/** The index of the first of the ascending `times` that is not before `time`. */
export function firstFrom(times: ArrayLike<number>, time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle]! < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One value a year, dated or not. */
export function isAnnual(resolution: Resolution): boolean {
  return resolution === "year" || resolution === "none";
}

export function isDailyOrFiner(resolution: Resolution): boolean {
  return resolution === "day" || resolution === "time";
}

import { MONTH_NAMES, overlap, parseSpan, type Span, startOf, YEAR } from "../core/calendar.js";
import { settingError } from "../core/errors.js";
import { monthNamed } from "../records/time/dates.js";

/** When works take place: in named months, once; or from one day to another, both included. */
export interface Works {
  /** By name, or by number from 1. */
  months?: readonly (string | number)[];
  from?: string;
  to?: string;
}

/** It has every day of the calendar. */
export const LEAP_YEAR = 2000;

/** A part of the year, as its months in order. The first and the last may be cut short. */
export type Season = readonly {
  name: string;
  /** Of a year. */
  share: number;
  /** Its time when the season begins in `year`. */
  in(year: number): Span;
}[];

/** Works as whole years and a part of a year. */
export interface WorksPeriod {
  title: string;
  /** The whole duration. */
  years: number;
  wholeYears: number;
  /** Empty if nothing remains. */
  season: Season;
}

/** Months past 12 are those of the following year. */
function monthName(month: number): string {
  return MONTH_NAMES[(month - 1) % 12]!.slice(0, 3);
}

function wholeMonth(month: number, year: number): Span {
  return { start: startOf(year, month), end: startOf(year, month + 1) };
}

function monthNumber(month: string | number): number {
  const number = /^\d+$/.test(String(month)) ? Number(month) : monthNamed(String(month));
  if (number >= 1 && number <= 12) return number;
  throw settingError(
    "months",
    `"${month}" is not a month.`,
    "Give names or numbers, such as Nov, Dec, Jan or 11, 12, 1.",
  );
}

/** The months run on from the first that follows a month of rest, so that a winter is one season and not two ends. */
export function monthsPeriod(given: readonly (string | number)[]): WorksPeriod {
  const months = [...new Set(given.map(monthNumber))];
  if (months.length === 12) return { title: "all twelve months", years: 1, wholeYears: 1, season: [] };
  const first = months.find((month) => !months.includes(((month + 10) % 12) + 1))!;
  const ordered = months.map((month) => (month < first ? month + 12 : month)).sort((a, b) => a - b);
  const unbroken = ordered.length > 2 && ordered.at(-1)! - first === ordered.length - 1;
  return {
    title: unbroken ? `${monthName(first)} to ${monthName(ordered.at(-1)!)}` : ordered.map(monthName).join(", "),
    years: months.length / 12,
    wholeYears: 0,
    season: ordered.map((month) => ({ name: monthName(month), share: 1 / 12, in: (year) => wholeMonth(month, year) })),
  };
}

function datesPeriod(from: string, to: string): WorksPeriod {
  const [start, end] = [from, to].map((text, i) => {
    const span = /^\d{4}-\d\d(-\d\d)?$/.test(text) ? parseSpan(text) : undefined;
    if (span) return new Date(i === 0 ? span.start : span.end);
    throw settingError(i === 0 ? "from" : "to", `"${text}" is not a day or a month.`, "Write 2030-11-15 or 2030-11.");
  }) as [Date, Date];
  if (end <= start) throw settingError("to", `The works end on ${to}, before they start.`, "Swap the dates.");
  const inYear = (date: Date, year: number): number => startOf(year, date.getUTCMonth() + 1, date.getUTCDate());
  const wraps = inYear(end, LEAP_YEAR) < inYear(start, LEAP_YEAR);
  const wholeYears = end.getUTCFullYear() - start.getUTCFullYear() - Number(wraps);
  const period = { title: `${from} to ${to}`, wholeYears };
  if (inYear(end, LEAP_YEAR) === inYear(start, LEAP_YEAR)) return { ...period, years: wholeYears, season: [] };

  const years = (end.getTime() - start.getTime()) / YEAR;
  const rest = (year: number): Span => ({ start: inYear(start, year), end: inYear(end, year + Number(wraps)) });
  const lengthOf = (span: Span): number => span.end - span.start;
  const season = Array.from({ length: 13 }, (_, i) => {
    const month = start.getUTCMonth() + 1 + i;
    const within = (year: number): Span => overlap(wholeMonth(month, year), rest(year));
    const share = ((years - wholeYears) * lengthOf(within(LEAP_YEAR))) / lengthOf(rest(LEAP_YEAR));
    return { name: monthName(month), share, in: within };
  });
  return { ...period, years, season: season.filter((piece) => lengthOf(piece.in(LEAP_YEAR)) > 0) };
}

/** Undefined if the works name no season. */
export function worksPeriod({ months, from, to }: Works): WorksPeriod | undefined {
  if (months === undefined && from === undefined && to === undefined) return undefined;
  if (months?.length && from === undefined && to === undefined) return monthsPeriod(months);
  if (months === undefined && from !== undefined && to !== undefined) return datesPeriod(String(from), String(to));
  throw settingError(
    months ? "months" : "from",
    "The time of the works is stated twice, or by halves.",
    "Give either the months, or both a first and a last day.",
  );
}

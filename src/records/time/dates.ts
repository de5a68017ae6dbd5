import { END_OF_DAY, HOUR, MINUTE } from "../../core/calendar.js";
import { memoise } from "../../core/memoise.js";
import { monthInAnyLanguage } from "../columns/vocabulary/months.js";
import { plainText } from "../table/cells.js";
import { withCalendarYear } from "./eras.js";

/** A date as written, before the order of day and month is settled. */
export interface Stamp {
  year: number;
  month: number;
  day: number;
  /** Milliseconds into the day; undefined without a clock time. */
  clock?: number;
  /** Milliseconds ahead of UTC. */
  offset?: number;
  /** No day was written. */
  monthOnly?: boolean;
  /** `day` and `month` are the first two numbers, and may be the other way round; the separator between them. */
  unordered?: string;
  twoDigitYear?: boolean;
}

/** One way to write dates. */
export type DateStyle = (cell: string) => Stamp | undefined;

const CLOCK =
  /(?:^|[ T_,]+)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]\.?m\.?)? ?(z|utc|gmt|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?(?: utc)?)?$/i;

export function monthNamed(word: string): number {
  return /^\d*$/.test(word) ? Number.NaN : monthInAnyLanguage(word);
}

/** Milliseconds into the day. 24:00 stays inside the day that it closes. */
export function clockTime(hour: number, minute: number, second = 0): number {
  if (hour === 24 && minute === 0 && second === 0) return END_OF_DAY;
  return hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && second < 61
    ? hour * HOUR + minute * MINUTE + second * 1000
    : Number.NaN;
}

function clockOf([, hour, minute, second, half, zone]: RegExpExecArray): { clock: number; offset?: number } {
  const hours = half ? (Number(hour) % 12) + (/^p/i.test(half) ? 12 : 0) : Number(hour);
  const clock = clockTime(hours, Number(minute), Number(second ?? 0));
  if (!zone) return { clock };
  const [, sign, zoneHours = 0, zoneMinutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return { clock, offset: (sign === "-" ? -1 : 1) * (Number(zoneHours) * HOUR + Number(zoneMinutes) * MINUTE) };
}

/** A cell that holds only a time of day, in milliseconds; else NaN. */
export function parseClock(cell: string): number {
  const match = CLOCK.exec(plainText(cell));
  return match?.index === 0 ? clockOf(match).clock : Number.NaN;
}

/** 40 to 99 are 19xx: few records are older, and the rule must not depend on today's date. */
export function fullYear(year: number): number {
  return year + (year >= 40 ? 1900 : 2000);
}

// The commonest spellings are tried first, for speed.
const THREE_NUMBERS = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})(?: (\d\d?):(\d\d)(?::(\d\d))?)?$/;
const DAY_MONTH_YEAR = /^(\d\d)-([a-z]{3})-(\d{4})$/i;
const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.0+)?)?(Z)?)?$/;

const rememberedMonth = memoise(monthNamed, 100);

/** A date in any of the usual spellings, with or without a time. Bare numbers are left to `numericDateStyles`. */
export function parseStamp(cell: string): Stamp | undefined {
  const iso = ISO.exec(cell);
  if (iso) {
    const clock = iso[4] ? clockTime(+iso[4], +iso[5]!, +(iso[6] ?? 0)) : undefined;
    return { year: +iso[1]!, month: +iso[2]!, day: +iso[3]!, clock, offset: iso[7] ? 0 : undefined };
  }
  const three = THREE_NUMBERS.exec(cell);
  if (three) {
    const clock = three[5] ? clockTime(+three[5], +three[6]!, +(three[7] ?? 0)) : undefined;
    return { year: +three[4]!, month: +three[3]!, day: +three[1]!, clock, unordered: three[2] };
  }
  const named = DAY_MONTH_YEAR.exec(cell);
  const month = named && rememberedMonth(named[2]!);
  if (named && month) return { year: +named[3]!, month, day: +named[1]! };
  if (cell.length < 6 || cell.length > 50) return undefined;
  // A number after 年 is a month only with 月; else it is the next cell.
  if (/[年년][\s,]*[\d.]+$/.test(cell)) return undefined;
  const text = withCalendarYear(plainText(cell))
    .replace(/(\dT\d\d)(Z?)$/, "$1:00$2")
    .replace(/ ?\([^)]{1,3}\)/, "")
    .replace(/(:\d\d) [A-Z]{1,3}[SD]?T$(?<!GMT)/, "$1")
    .replace(/^(\d\d?)([a-z]{3})(\d{4})/i, "$1-$2-$3")
    .replace(/(\d) ?[時시] ?(?:(\d+)[分분])?$/, (_, hour, minute = "0") => `${hour}:${minute.padStart(2, "0")}`)
    .replace(/ ?[年月년월] ?/g, "-")
    .replace(/[日일] ?/, " ");
  const clock = CLOCK.exec(text);
  const date = parseDate(text.slice(0, clock?.index).replace(/[-. ]+$/, ""));
  return date && clock ? { ...date, ...clockOf(clock) } : date;
}

function parseDate(text: string): Stamp | undefined {
  if (/^\d{8}$/.test(text)) return undefined;
  const parts = text
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i, "")
    .replace(/(\d)(st|nd|rd|th)\b/i, "$1")
    .split(/[-/., ]+/);
  const [a = "", b = "", c = ""] = parts;
  const number = (part: string): number => (/^\d{1,2}$/.test(part) ? Number(part) : Number.NaN);
  const month = (part: string): number => number(part) || monthNamed(part);
  const isYear = (part: string): boolean => /^\d{4}$/.test(part);
  const checked = (stamp: Stamp): Stamp | undefined =>
    Number.isNaN(stamp.year + stamp.month + stamp.day) ? undefined : stamp;

  if (parts.length === 2) {
    // A spreadsheet shows January 2001 as Jan-01.
    if (/^[a-z]{3}-\d\d$/i.test(text))
      return checked({ year: fullYear(number(b)), month: month(a), day: 1, monthOnly: true, twoDigitYear: true });
    // A point, comma or space between two numbers is a decimal or two cells.
    if (/^\d+[., ]+\d+$/.test(text) || isYear(a) === isYear(b)) return undefined;
    return checked({ year: Number(isYear(a) ? a : b), month: month(isYear(a) ? b : a), day: 1, monthOnly: true });
  }
  if (parts.length !== 3) return undefined;
  const marks = /^\d+([-/.]) ?\d+\1 ?\d+$/.exec(text)?.[1];
  const named = !Number.isNaN(monthNamed(a)) || !Number.isNaN(monthNamed(b));
  if (!marks && !named) return undefined;
  if (isYear(a)) return checked({ year: Number(a), month: month(b), day: number(c) });
  const year = isYear(c) ? { year: Number(c) } : { year: fullYear(number(c)), twoDigitYear: true };
  if (!named) return checked({ ...year, month: number(b), day: number(a), unordered: marks });
  return checked(
    Number.isNaN(number(a))
      ? { ...year, month: month(a), day: number(b) }
      : { ...year, month: month(b), day: number(a) },
  );
}

import { memoise } from "../../core/memoise.js";
import { type SpeedUnit, takeUnits } from "../../core/units.js";
import type { DirectionUnit } from "../record.js";
import { plainText } from "../table/cells.js";
import { bareName, words } from "../table/heading-words.js";
import { type Concept, QUANTITIES, type Quantity, TIME_PARTS, type TimePart } from "./vocabulary/concepts.js";
import { angleNamedIn, type OtherUnit, otherUnit } from "./vocabulary/other-units.js";
import { isAllKnown, type Language, type Match, termsIn } from "./vocabulary/terms.js";

/** What a heading, a title or a line of a legend says. */
export interface Heading {
  /** Its words, without units and durations. */
  text: string;
  /** Each concept that it names, with the word that does. */
  concepts: ReadonlyMap<Concept, string>;
  languages: ReadonlySet<Language>;
  /** Every word outside brackets is in the vocabulary. */
  allKnown: boolean;
  /** The parts of a time that it could be, if it names nothing else. */
  timeParts: readonly TimePart[];
  unit?: SpeedUnit;
  otherUnit?: OtherUnit;
  angle?: DirectionUnit;
  /** A duration of an hour or less, in seconds. */
  seconds?: number;
  /** It names a time of day, as "9am wind speed" does. */
  spot: boolean;
}

const NUMBER_WORDS: Record<string, number> = { one: 1, two: 2, three: 3, five: 5, ten: 10, 十: 10, 二: 2 };
const DURATIONS: [string, number][] = [
  ["min(?:s|ut\\p{L}*|\\.)?(?!\\p{L})|mn(?=\\s|$)|分(?!位)[間钟鐘]?|분(?!위)간?|phút|мин(?:ут\\p{L}*)?(?!\\p{L})", 60],
  ["s(?:e[ckg](?:s|[ou]nd\\p{L}*)?)?(?!\\p{L})|秒間?|초|giây|сек\\p{L}*", 1],
  ["h(?:rs?|ours?)?(?!\\p{L})|時間|小[时時]|시간", 3600],
];
const DURATION = new RegExp(
  `(?<![\\d./])(\\d+(?:\\.\\d+)?|${Object.keys(NUMBER_WORDS).join("|")}) ?(?:${DURATIONS.map(([unit]) => `(${unit})`).join("|")})`,
  "gu",
);
const TIME_OF_DAY = /(?<![\d.])\d\d? ?(?:[ap]m|utc|gmt|z|uhr|lst)(?![a-z])|\d\d?:\d\d|\d\d?[時时시](?![間간])/;

/** The first duration of an hour or less, and the text without any. */
function takeDurations(text: string): { seconds?: number; rest: string } {
  const found = Array.from(text.matchAll(DURATION), ([, amount, ...units]) => {
    const unit = DURATIONS[units.findIndex(Boolean)]![1];
    return (NUMBER_WORDS[amount!] ?? Number(amount)) * unit;
  });
  return { seconds: found.find((seconds) => seconds > 0 && seconds <= 3600), rest: text.replace(DURATION, " ") };
}

function tidy(text: string): string {
  return words(text.replace(/(?<!\d)\.|\.(?!\d)|["'*;|{}]/g, " "));
}

/** A unit stands in brackets, after a comma, or as the last word; a weak one only in brackets. */
function otherUnitIn(text: string, bracketed: string[]): OtherUnit | undefined {
  const endings = [text, text.split(",").at(-1)!, text.split(/[ _]/).slice(-2).join(" "), text.split(/[ _]/).at(-1)!];
  return bracketed.map(otherUnit).find(Boolean) ?? endings.map(otherUnit).find((unit) => unit && !unit.weak);
}

function timePartsOf(matches: Match[]): TimePart[] {
  const isTime = (concept: Concept): concept is TimePart => TIME_PARTS.some((part) => part === concept);
  const fitting = ({ concept }: Match): boolean => isTime(concept) || concept === "filler" || concept === "identifier";
  // A word of several meanings, such as dd, needs only one that fits.
  const onlyTime = matches.every(({ start }) => matches.some((match) => match.start === start && fitting(match)));
  return onlyTime ? matches.map(({ concept }) => concept).filter(isTime) : [];
}

/** Several rules ask about the same few headings. */
export const readHeading = memoise(parseHeading, 2000);

function parseHeading(written: string): Heading {
  // In Spd40mN, mN is a height and a boom to the north, and not the French for minutes.
  const plain = plainText(written.slice(0, 300)).replace(/(?<=\d)mN/g, "m N");
  const { units, rest } = takeUnits(plain);
  const inBrackets = (text: string): string[] => Array.from(text.matchAll(/[([]([^)\]]*)[)\]]/g), (match) => match[1]!);
  const asides = inBrackets(rest).filter((text) => !otherUnit(text));
  // A heading in two languages has a stroke between them, and each half may be a term that stands alone.
  const outside = bareName(rest)
    .split("/")
    .map((text) => tidy(takeDurations(text).rest));
  const inside = asides.map((text) => tidy(takeDurations(words(text)).rest));
  const pieces = [
    ...outside.map((text) => ({ text, matches: termsIn(text) })),
    ...inside.map((text) => ({ text, matches: termsIn(text).filter(({ place }) => place === undefined) })),
  ];
  const named = pieces.slice(0, outside.length);
  const allKnown = named.every(({ text, matches }) => isAllKnown(text, matches));
  const parts = named.filter(({ text }) => text !== "").map(({ matches }) => timePartsOf(matches));
  return {
    text: [...outside, ...inside].join(" ").trim(),
    concepts: new Map(
      pieces.flatMap(({ text, matches }) =>
        matches.map(({ concept, start, end }) => [concept, text.slice(start, end)]),
      ),
    ),
    languages: new Set(pieces.flatMap(({ matches }) => matches.map(({ language }) => language))),
    allKnown,
    timeParts: allKnown && parts.every((each) => each.length > 0) ? parts.flat() : [],
    unit: units.length === 1 ? units[0] : undefined,
    otherUnit: units.length > 0 ? undefined : otherUnitIn(plain, inBrackets(plain)),
    angle: angleNamedIn(plain),
    seconds: takeDurations(words(rest)).seconds,
    spot: TIME_OF_DAY.test(rest),
  };
}

/** The heading's own word for one of these concepts, tried in order; undefined if it has none. */
export function says({ concepts }: Heading, ...wanted: Concept[]): string | undefined {
  return wanted.map((concept) => concepts.get(concept)).find((word) => word !== undefined);
}

export function saysWind(heading: Heading): string | undefined {
  return says(heading, "windSpeed", "wind", "windDirection", "fastestMile") ?? says(heading, "gust");
}

/** "To" says so only as the last word, as in "direction (to)". */
export function saysTowards(heading: Heading): boolean {
  return says(heading, "towards") !== undefined || heading.text.endsWith(" to");
}

export function saysStatistic(heading: Heading): string | undefined {
  return says(heading, "gust", "peak", "max", "mean", "longMean", "sustained", "meanOfMaxima", "fastestMile", "min");
}

export function quantitiesIn({ concepts, otherUnit, text }: Heading): Quantity[] {
  // Snow Hill and Sunshine Coast are places, but "Rain at Snow Hill" and "Snow Hill (mm)" name a quantity besides.
  const named = (Object.keys(QUANTITIES) as Quantity[]).filter((quantity) => concepts.has(quantity));
  const isPlace = (quantity: Quantity): boolean => text.includes(`${concepts.get(quantity)} ${concepts.get("place")}`);
  return named.filter((quantity) => otherUnit || !isPlace(quantity));
}

/** Whether a text names a speed or the wind, whatever else it says. */
export function mentionsSpeed(text: string): boolean {
  const heading = readHeading(text);
  return heading.unit !== undefined || (saysWind(heading) ?? says(heading, "speed", "symbol")) !== undefined;
}

export function mentionsTime(text: string): boolean {
  const heading = readHeading(bareName(text));
  return says(heading, "date", "clock") !== undefined || heading.timeParts.some((part) => part !== "minute");
}

/** Whether a line on its own heads a table: it names what is measured, and nothing else. */
export function isTitle(text: string): boolean {
  const heading = readHeading(text);
  const subject = (saysWind(heading) ?? says(heading, "speed")) !== undefined || quantitiesIn(heading).length > 0;
  return subject && heading.allKnown && (saysStatistic(heading) ?? heading.unit ?? heading.otherUnit) !== undefined;
}

/** Whether a cell is a caption such as "Mean" or "Total", under which a table sums itself up. */
export function isSummary(cell: string): boolean {
  if (!/\p{L}/u.test(cell) || cell.length > 20) return false;
  const heading = readHeading(cell);
  const summing: Concept[] = ["mean", "longMean", "max", "min", "total", "deviation", "count"];
  const named = [...heading.concepts.keys()];
  return cell === "n" || (heading.allKnown && named.length > 0 && named.every((concept) => summing.includes(concept)));
}

/** One heading with what another adds to it. */
export function joined(own: Heading, added: Heading): Heading {
  return {
    ...own,
    text: `${own.text} ${added.text}`.trim(),
    concepts: new Map([...added.concepts, ...own.concepts]),
    languages: new Set([...own.languages, ...added.languages]),
    unit: own.unit ?? added.unit,
    otherUnit: own.unit ? undefined : (own.otherUnit ?? added.otherUnit),
    angle: own.angle ?? added.angle,
    seconds: own.seconds ?? added.seconds,
  };
}

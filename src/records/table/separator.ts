import { readHeading } from "../columns/heading.js";
import { monthInAnyLanguage } from "../columns/vocabulary/months.js";
import { isUnit } from "../columns/vocabulary/other-units.js";
import { parseClock, parseStamp } from "../time/dates.js";
import { axisIn } from "./axis.js";
import { isMissingWord, isNumeric } from "./cells.js";
import { type Separator, splitFields } from "./fields.js";

const SAMPLED_LINES = 60;

type CellKind = "number" | "date" | "blank" | "text";

function cellKind(cell: string): CellKind {
  // A number that ends in a separator was cut at the wrong one.
  if (cell.length > 50 || cell.endsWith(",")) return "text";
  if (isNumeric(cell)) return "number";
  // The name of a month is no value, and no sign of a header either.
  if (isMissingWord(cell) || (!/\d/.test(cell) && monthInAnyLanguage(cell))) return "blank";
  return parseStamp(cell) || /\d ?[年년]$/.test(cell) || !Number.isNaN(parseClock(cell)) || /^\d{8}[T :]\d\d/.test(cell)
    ? "date"
    : "text";
}

export interface Row {
  cells: string[];
  /** Rows of one table share a shape: their length, and where their first value stands. Empty for a row of words. */
  shape: string;
  /** The share of its cells that are not text. */
  clean: number;
}

export function isComment(line: string): boolean {
  return /^\s*"?(?:#(?!N\/A|[A-Z/0]+[!?])|\/\/|%|!|```)/.test(line);
}

/** Headings may be years, or stations' numbers after a first heading such as "year". */
function isHeaderOfNumbers(cells: string[], kinds: CellKind[]): boolean {
  const named =
    kinds[0] === "text" &&
    cells[0]!.length > 2 &&
    readHeading(cells[0]!).timeParts.some((part) => part === "year" || part === "date");
  return (named && cells.slice(1).every((cell) => /^\w+$/.test(cell))) || axisIn(cells) !== undefined;
}

export function describeRow(line: string, separator: Separator): Row {
  const cells = splitFields(line, separator);
  const kinds = cells.slice(0, 40).map(cellKind);
  const first = kinds.findIndex((kind) => kind === "number" || kind === "date");
  const texts = kinds.filter((kind) => kind === "text").length;
  const isData =
    first >= 0 &&
    !isComment(line) &&
    (texts <= kinds.length * 0.8 || kinds.includes("date")) &&
    !isHeaderOfNumbers(cells, kinds);
  return {
    cells,
    shape: isData ? `${cells.length} ${first} ${kinds[first]}` : "",
    clean: 1 - texts / (kinds.length || 1),
  };
}

/** The rows that have the most common shape; of equally common ones the later, since titles come first. */
export function typicalRows(rows: Row[]): Row[] {
  const byShape = new Map<string, Row[]>();
  let typical: Row[] = [];
  for (const row of rows.filter(({ shape }) => shape !== "")) {
    const alike = byShape.get(row.shape) ?? [];
    byShape.set(row.shape, alike);
    alike.push(row);
    if (alike.length >= typical.length) typical = alike;
  }
  return typical;
}

/** The separator under which the most lines become rows of numbers and dates. */
export function detectSeparator(lines: string[]): Separator {
  const declared = /^"?sep=([,;|\t])/i.exec(lines[0] ?? "")?.[1];
  if (declared) return declared as Separator;
  const sample = lines.filter((line) => /\p{Nd}/u.test(line) && !isComment(line)).slice(-SAMPLED_LINES);
  if (isDecimalCommaList(sample, lines)) return "none";

  // Commas and spaces also occur inside cells, so the rarer marks count for more.
  const preferences: [Separator, number][] = [
    ["\t", 3],
    [";", 3],
    ["|", 3],
    [",", 1.5],
    ["wide", 1.01],
    ["spaces", 1],
    ["none", 1],
  ];
  const scored = preferences.map(([separator, preference]) => {
    const rows = sample
      .filter((line) => separator.length > 1 || line.includes(separator))
      .map((line) => describeRow(line, separator))
      .filter(({ cells }) => cells.length > 1 || separator === "none");
    // Blank cells shorten aligned rows, so every row of data counts, whatever its shape.
    const support = rows.reduce((total, { shape, clean }) => total + (shape ? clean : 0), 0);
    return { separator, score: preference * support };
  });
  const [best] = scored.toSorted((a, b) => b.score - a.score);
  if (best!.separator !== "\t" && best!.separator !== "spaces") return best!.separator;
  return amongBlanks(best!.separator, sample, lines);
}

/**
 * Chooses among tabs, runs of spaces and single spaces, which may be mixed in a file or stand inside its cells.
 * It takes the strictest under which most rows have one shape, and no cell holds several values.
 */
function amongBlanks(best: "\t" | "spaces", sample: string[], lines: string[]): Separator {
  const tabbed = best === "\t" && sample.every((line) => !/ /.test(line));
  if (tabbed && new Set(sample.map((line) => line.split("\t").length)).size === 1) return best;
  const isCrowded = (cell: string): boolean =>
    cell.includes(" ") && cell.split(/ +/).every((part) => cellKind(part) !== "text") && cellKind(cell) === "text";
  const trials = (["\t", "wide", "spaces"] as const).map((separator) => {
    const rows = typicalRows(sample.map((line) => describeRow(line, separator)));
    return { separator, rows, alike: rows.filter(({ cells }) => cells.length > 1 && !cells.some(isCrowded)).length };
  });
  const [, wide, spaces] = trials;
  if (best === "\t") return trials.toSorted((a, b) => b.alike - a.alike)[0]!.separator;
  const isHeader = ({ shape, cells }: Row): boolean => shape === "" && cells.length === wide!.rows[0]?.cells.length;
  const headed = lines.slice(0, 60).some((line) => isHeader(describeRow(line, "wide")));
  return headed && wide!.alike >= spaces!.alike ? "wide" : "spaces";
}

/**
 * Whether lines such as `25,3` are one column with decimal commas. They are two columns if the header has two names,
 * or if one side of the comma holds years or counts up.
 */
function isDecimalCommaList(sample: string[], lines: string[]): boolean {
  const value = /^\s*(\d{1,3})(?:,(\d+))?\s*$/;
  const pairs = sample.map((line) => value.exec(line)).filter((match) => match !== null);
  if (pairs.length <= sample.length / 2) return false;
  const sides = [1, 2].map((side) => pairs.map((pair) => Number(pair[side])));
  const isColumn = (numbers: number[]): boolean =>
    (numbers.length > 3 && numbers.every((each, i) => each === numbers[0]! + i)) ||
    numbers.every((each) => each >= 1700 && each <= 2200);
  const heading =
    lines
      .slice(
        0,
        lines.findIndex((line) => value.test(line)),
      )
      .at(-1) ?? "";
  const [, ...after] = splitFields(heading.replace(/\([^)]*\)|\[[^\]]*\]/g, ""), ",");
  // "Speed, m/s" and "Gust, Hill 1990" are one name each.
  const second =
    after.length === 1 && after[0] !== "" && !isUnit(after[0]!) && !isComment(heading) ? after[0]! : undefined;
  const twoNames =
    second !== undefined && (!heading.includes(", ") || (readHeading(second).allKnown && /^\p{L}/u.test(second)));
  return !twoNames && !sides.some(isColumn);
}

import { mentionsSpeed, mentionsTime } from "../columns/heading.js";
import { parseStamp } from "../time/dates.js";
import { parseYear } from "../time/time-readers.js";
import { isNumeric } from "./cells.js";
import { SEPARATORS_TRIED, splitFields } from "./fields.js";
import { type Column, isBlankLine, type Layout } from "./layout.js";
import { isComment } from "./separator.js";

// The data start at the first rows that are like most of the others. Rows above them must not be lost in silence.

function isDateOrYear(cell: string): boolean {
  return parseStamp(cell) !== undefined || (parseYear(cell) >= 1700 && parseYear(cell) <= 2200);
}

/** Whether a row has a date or a year under a heading that says so. */
export function isDatedRow(headings: readonly string[], cells: readonly string[]): boolean {
  return cells.some((cell, i) => isDateOrYear(cell) && mentionsTime(headings[i]!));
}

export function isReadingRow(headings: readonly string[], cells: readonly string[]): boolean {
  return isDatedRow(headings, cells) && cells.some((cell, i) => isNumeric(cell) && mentionsSpeed(headings[i]!));
}

/** Whether a shorter table, with other columns or another separator, stands above the header. */
export function hasTableAbove({ preamble, headerLine = 1 }: Layout, isRow: typeof isDatedRow): boolean {
  const lines = preamble.slice(0, headerLine - 1).filter((text) => !isBlankLine(text) && !isComment(text));
  return SEPARATORS_TRIED.some((separator) => {
    const rows = lines.map((text) => splitFields(text, separator));
    // A row of units may stand between the headings and the first row.
    const headingsOver = (i: number): string[][] => rows.slice(Math.max(0, i - 2), i);
    return rows.some((cells, i) =>
      headingsOver(i).some((headings) => headings.length === cells.length && isRow(headings, cells)),
    );
  });
}

const BEGINS_WITH_A_NUMBER = /^[<>~≥≤]? ?\d/;
/** Such as the "10 m" or "3 s" of a second row of headings. */
const HEIGHT_OR_DURATION = /^[\d.,]+[ -]?(?:k?m|ft|s|sec|min|h)\b/i;

/** For a line just above the data: whether it is a damaged reading, such as "c. 1980, 45 est". */
export function isDamagedReading(cells: readonly string[], time: readonly Column[], speed: Column): boolean {
  const written = cells[speed.index] ?? "";
  const hasTime = time.some(({ index }) => /\d/.test(cells[index] ?? ""));
  return hasTime && BEGINS_WITH_A_NUMBER.test(written) && !HEIGHT_OR_DURATION.test(written);
}

import { WindbasisError } from "../../core/errors.js";
import { plainText } from "./cells.js";
import { type Extent, filledWidth, isAligned, reachInto, type Separator, splitFields, tokens } from "./fields.js";
import { describeRow, detectSeparator, type Row, typicalRows } from "./separator.js";

export interface Line {
  /** In the file, from 1. */
  number: number;
  text: string;
  row: Row;
}

/** A file's first lines that are not blank, cut into cells, before it is known which is the header. */
export interface CutLines {
  lines: Line[];
  separator: Separator;
  /** The rows that have the commonest shape, and so are surely data. */
  typical: Set<Row>;
  /** How many cells those rows have, and how many without the blank ones at the end. */
  width: number;
  filled: number;
  /** Where each column stands, if they are aligned. */
  extents?: Extent[];
}

/** So many blank columns at the end are a spreadsheet's padding. Fewer may be the table's own, for flags and remarks. */
export const LEAST_PADDING = 3;

/** The separator is detected unless it is given. The lines above `headerLine` are no evidence. */
export function cutLines(written: Omit<Line, "row">[], given: Separator | undefined, headerLine = 0): CutLines {
  const [first] = written;
  if (!first) throw new WindbasisError("no-data", "The file is empty.", "Download or export the record again.");
  const separator =
    given ?? detectSeparator(written.filter(({ number }) => number >= headerLine).map(({ text }) => text));
  const lines = written.map((line) => ({ ...line, row: describeRow(line.text, separator) }));
  const typical = new Set(typicalRows(lines.filter(({ number }) => number > headerLine).map(({ row }) => row)));
  if (typical.size === 0) {
    const problem = /^\s*[<{[]/.test(first.text)
      ? "This is a web page, XML or JSON, not a table."
      : "No rows of dates or numbers were found.";
    const remedy = "Give a table with a speed on each line, and check that the download finished.";
    throw new WindbasisError("no-data", problem, remedy, { line: first.number });
  }
  const filled = Math.max(...Array.from(typical, ({ cells }) => filledWidth(cells)));
  return { lines, separator, typical, filled, ...columnExtents(lines, typical, separator) };
}

/** The number of columns, and where each stands if they are aligned. */
function columnExtents(lines: Line[], typical: Set<Row>, separator: Separator): { width: number; extents?: Extent[] } {
  const usual = [...typical][0]!.cells.length;
  if (!isAligned(separator)) return { width: usual };
  // A column that is mostly blank makes the full rows the rarer ones.
  const data = lines
    .slice(lines.findIndex(({ row }) => typical.has(row)))
    .filter(({ row }) => row.shape && row.clean > 0.5);
  const headed = (length: number): boolean => lines.some(({ row }) => !row.shape && row.cells.length === length);
  const width = Math.max(usual, ...data.map(({ row }) => row.cells.length).filter(headed));
  const full = lines
    .filter(({ row }) => typical.has(row) || data.some((line) => line.row === row))
    .map(({ text }) => tokens(text, separator))
    .filter((cells) => cells.length === width);
  const extents = Array.from({ length: width }, (_, i) => ({
    start: Math.min(...full.map((cells) => cells[i]!.start)),
    end: Math.max(...full.map((cells) => cells[i]!.end)),
  }));
  // With single spaces and nothing aligned, position says nothing of which cell is blank.
  const padded = data.some(({ text }) => /\S {2,}\S/.test(text));
  return { width, extents: padded ? extents : undefined };
}

/** A line that may be a header, cut so that each heading is at the index of its column. */
export function headingCells(text: string, { separator, width, extents }: CutLines): string[] {
  const line = text.replace(/^(\s*)(#|\/\/|%|!)(?![,;\t])/, (mark) => " ".repeat(mark.length));
  const cells = splitFields(line, separator).map(plainText);
  if (cells.length === width) return cells;
  // Over rows with tabs, a header may have been typed with spaces.
  const typed = separator === "\t" && cells.length < width;
  if (!isAligned(separator) && !typed) return cells;
  // A heading may hold spaces: its words go to the column that they stand over.
  const withUnits = line.trim().split(/\s+(?![([])/);
  const match = [splitFields(line, "wide"), withUnits].find((names) => names.length === width);
  if (match || !extents) return match ?? cells;
  const names = extents.map((): string[] => []);
  const phrases = tokens(line, "wide");
  for (const token of phrases.length > 1 ? phrases : tokens(line, "spaces")) {
    const reach = extents.map((extent) => reachInto(token, extent));
    names[reach.indexOf(Math.max(...reach))]!.push(token.text);
  }
  return names.map((parts) => parts.join(" "));
}

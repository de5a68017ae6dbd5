import { WindbasisError } from "../../core/errors.js";
import { type ReadOptions, SEPARATORS, type SeparatorName } from "../record.js";
import { type ColumnHeadings, columnHeadings } from "./column-headings.js";
import { type CutLines, cutLines, type Line } from "./cut-lines.js";
import { isAligned, placeByPosition, type Separator, splitFields } from "./fields.js";
import { findTableStart } from "./header.js";
import { isComment } from "./separator.js";

export interface Column extends ColumnHeadings {
  /** Its first cells. */
  sample: string[];
}

/** Where a table stands in its file, and how to cut its lines. */
export interface Layout {
  /** The lines above the data, headings included. */
  preamble: string[];
  columns: Column[];
  separator: Separator;
  /** The number, from 1, of the line of headings. */
  headerLine?: number;
  /** The number, from 1, of the first line of data. */
  dataLine: number;
  /** A line's cells; undefined if they cannot be matched to the columns. */
  split(line: string): string[] | undefined;
}

export type LayoutOptions = Pick<ReadOptions, "separator" | "headerLine">;

const NAMED_SEPARATORS: Record<SeparatorName, Separator> = {
  comma: ",",
  semicolon: ";",
  tab: "\t",
  bar: "|",
  spaces: "spaces",
  aligned: "wide",
  none: "none",
};

export function isBlankLine(line: string): boolean {
  return /^[\s,;|"\p{Cc}]*$/u.test(line) || /^[\s|+:]*[-=_]{3}[-=_\s|+:]*$/.test(line);
}

/** Finds the table among the first lines of a file. `isKnownHeader` recognises a provider's row of names. */
export function findLayout(
  head: string[],
  isKnownHeader: (names: string[]) => boolean,
  options: LayoutOptions = {},
): Layout {
  const written = head.map((text, i) => ({ text, number: i + 1 })).filter(({ text }) => !isBlankLine(text));
  const cut = cutLines(written, options.separator && NAMED_SEPARATORS[options.separator], options.headerLine);
  const { lines, separator } = cut;
  const start = findTableStart(cut, isKnownHeader, options.headerLine);
  const headings = columnHeadings(cut, start);
  const split = splitter(cut, headings.length);
  const rows = firstRows(lines.slice(start.data), split, headings.length);
  const columns = headings.map((each) => ({ ...each, sample: rows.map((cells) => cells[each.index] ?? "") }));
  const headerLine = start.header === undefined ? undefined : lines[start.header]!.number;
  const dataLine = lines[start.data]!.number;
  return { preamble: head.slice(0, dataLine - 1), columns, separator, headerLine, dataLine, split };
}

function splitter({ separator, extents }: CutLines, columnCount: number): Layout["split"] {
  return (line) => {
    const cells = splitFields(line, separator);
    if (cells.length < columnCount && isAligned(separator)) return extents && placeByPosition(line, separator, extents);
    // A cell too many shifts the others, as an unquoted decimal comma does.
    return cells.length > columnCount && cells.slice(columnCount).some(Boolean) ? undefined : cells;
  };
}

/** The cells of the lines that fit the columns. Refuses a table in which most lines do not. */
function firstRows(lines: Line[], split: Layout["split"], columnCount: number): string[][] {
  const data = lines.filter(({ text }) => !isComment(text));
  const rows = data.map(({ text }) => split(text)).filter((cells) => cells !== undefined);
  if (rows.length >= data.length / 2) return rows;
  throw new WindbasisError(
    "ambiguous",
    `The rows do not have the ${columnCount} cells of the header.`,
    "Give every column a heading. With decimal commas, separate the columns by semicolons.",
    { line: data.find(({ text }) => !split(text))!.number },
  );
}

/** The columns' first cells, row by row. */
export function sampledRows({ columns }: Layout): string[][] {
  return columns[0]!.sample.map((_, row) => columns.map(({ sample }) => sample[row]!));
}

export function separatorName(separator: Separator): SeparatorName {
  return SEPARATORS.find((name) => NAMED_SEPARATORS[name] === separator)!;
}

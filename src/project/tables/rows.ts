import { WindbasisError } from "../../core/errors.js";
import { LIMITS } from "../../records/input/limits.js";
import { type Part, unpack } from "../../records/input/unpack.js";
import type { RecordSource } from "../../records/record.js";
import { isNumeric } from "../../records/table/cells.js";
import { SEPARATORS_TRIED, type Separator, splitFields } from "../../records/table/fields.js";

// What the tables of modes, shapes, derivatives and stays have in common: they are found by their headings.

export interface TextLine {
  line: number;
  text: string;
}

export interface Row {
  line: number;
  cells: string[];
}

export interface TextTable {
  header: Row;
  separator: Separator;
  /** Without the header, wherever it is repeated. */
  rows: Row[];
}

/** How one kind of table is told from the lines around it. */
export interface HeaderRules {
  /** A line's cells, and how well they do as the headings: 0 if not at all. */
  asHeader(text: string, separator: Separator): { cells: string[]; score: number };
  isRemark(text: string): boolean;
}

/** The header must be among so many first lines. */
const HEADER_WITHIN = 60;

/** The table under the line that does best as a header; undefined if none does. */
export function tableAmong(lines: readonly TextLine[], rules: HeaderRules): TextTable | undefined {
  const headers = SEPARATORS_TRIED.flatMap((separator) =>
    lines.slice(0, HEADER_WITHIN).map(({ text }, at) => ({ at, separator, ...rules.asHeader(text, separator) })),
  ).filter(({ score }) => score > 0);
  const [best] = headers.toSorted((a, b) => b.score - a.score);
  if (!best) return undefined;
  const rowsOf = (some: readonly TextLine[], separator: Separator): Row[] =>
    some
      .filter(({ text }) => !rules.isRemark(text))
      .map(({ text, line }) => ({ line, cells: splitFields(text, separator) }));
  const header = { line: lines[best.at]!.line, cells: best.cells };

  // A title may have some of the same words, but has no row of numbers under it.
  const hasTableAbove = headers.some(({ at, separator, cells: { length } }) =>
    rowsOf(lines.slice(at + 1, Math.max(at + 1, best.at)), separator).some(
      ({ cells }) => cells.length === length && cells.filter(isNumeric).length >= length / 2,
    ),
  );
  if (hasTableAbove) {
    const problem = "Another table begins here, and the rows above it would be lost.";
    throw new WindbasisError("ambiguous", problem, "Put all the rows under one row of headings.", {
      line: header.line,
    });
  }
  const rows = rowsOf(lines.slice(best.at + 1), best.separator);
  return { header, separator: best.separator, rows: rows.filter(({ cells }) => cells.join() !== header.cells.join()) };
}

/** What `tableIn` finds in a text file, or in each sheet of a workbook. */
export async function tablesIn<Table>(
  source: RecordSource,
  tableIn: (part: Part) => Promise<Table | undefined>,
): Promise<Table[]> {
  const tables: Table[] = [];
  for (const part of (await unpack(source, LIMITS)).parts) {
    const table = await tableIn(part);
    if (table) tables.push(table);
  }
  return tables;
}

import { placedIn, WindbasisError } from "../../core/errors.js";
import { PROJECT_LIMITS } from "../../core/project-limits.js";
import { checkRange } from "../../core/ranges.js";
import { excerpt, roundedTo } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/structure.js";
import type { Part } from "../../records/input/unpack.js";
import type { RecordSource } from "../../records/record.js";
import { filledWidth, splitFields } from "../../records/table/fields.js";
import { isBlankLine } from "../../records/table/layout.js";
import { STAY_RANGES, type StayCable } from "../../structure/stay.js";
import { type DecimalMark, decimalMarkOf, numberWith } from "../tables/numbers.js";
import { type HeaderRules, type Row, type TextLine, type TextTable, tableAmong, tablesIn } from "../tables/rows.js";
import { isKnownHeading, isNoValue, isUnitRow, type StayColumn, stayColumns } from "./headings.js";

export interface StayRow {
  line: number;
  values: Partial<StayCable> & { name: string };
}

const LAYOUT =
  "Give a row to each stay, under headings such as name, mass (kg/m), diameter (m), length (m), tension (kN).";

function refusal(problem: string, remedy: string, line?: number): WindbasisError {
  return new WindbasisError("unreadable-file", problem, remedy, { line });
}

const HEADER_RULES: HeaderRules = {
  asHeader: (text, separator) => {
    const cells = splitFields(text, separator);
    const known = cells.filter(isKnownHeading).length;
    // The words of a title are no headings, so a line that only spaces divide comes last.
    const weight = separator === "spaces" ? 0.01 : 1;
    return { cells, score: known > 1 ? weight * known : 0 };
  },
  // "#1" may be a stay's name, so a comment needs a space after its sign.
  isRemark: (text) => /^\s*(#+\s|\/\/|```)/.test(text),
};

/** The table begins at the line that has the most known headings, two at least. */
async function tableIn(part: Part): Promise<TextTable | undefined> {
  const lines: TextLine[] = [];
  for await (const { text, line } of (await part.open()).lines) {
    if (!isBlankLine(text) && !HEADER_RULES.isRemark(text)) lines.push({ text, line });
    if (lines.length > PROJECT_LIMITS.stays)
      throw refusal(`It has over ${PROJECT_LIMITS.stays} lines, too many for a list of stays.`, LAYOUT, line);
  }
  return tableAmong(lines, HEADER_RULES);
}

function numberIn(cell: string, { heading }: StayColumn, mark: DecimalMark | undefined, line: number): number {
  const [withPoint, withComma] = [numberWith(".", cell), numberWith(",", cell)];
  const value = mark === "," ? withComma : withPoint;
  if (Number.isNaN(value))
    throw refusal(
      `"${excerpt(cell)}" under "${heading}" is not a number.`,
      "Write the number alone, with the same decimal mark as the others. Its unit goes in the heading.",
      line,
    );
  if (!mark && cell.includes(",") && withPoint !== withComma)
    throw refusal(
      `"${excerpt(cell)}" under "${heading}" may be ${withPoint} or ${withComma}.`,
      "Write it with a decimal point and no comma.",
      line,
    );
  return value;
}

function stayIn({ line, cells }: Row, columns: readonly StayColumn[], mark: DecimalMark | undefined): StayRow {
  const entries = columns.flatMap((column): [string, string | number][] => {
    const cell = cells[column.index] ?? "";
    if (isNoValue(cell)) return [];
    if (column.factor === undefined) return [[column.key, excerpt(cell, 100)]];
    const value = roundedTo(numberIn(cell, column, mark, line) * column.factor, 12);
    try {
      checkRange(column.key, value, STAY_RANGES[column.key]);
    } catch (error) {
      const { problem, remedy } = error as WindbasisError;
      throw new WindbasisError("invalid-setting", problem, `${remedy} Another unit goes in the heading, in brackets.`, {
        line,
      });
    }
    return [[column.key, value]];
  });
  return { line, values: { name: `line ${line}`, ...Object.fromEntries(entries) } };
}

/** A cell too many or too few would put every later value under the wrong heading. */
function refuseMisfits({ header, rows, separator }: TextTable): void {
  const misfit = rows.find(
    (row) => filledWidth(row.cells) > header.cells.length || row.cells.length < filledWidth(header.cells),
  );
  if (misfit)
    throw refusal(
      `This row has ${misfit.cells.length} cells, and the headings are ${filledWidth(header.cells)}.`,
      `Give a cell to each heading, with - for no value${separator === "," ? ", and no comma inside a number" : ""}. Begin a remark with "# ".`,
      misfit.line,
    );
}

const SUMMARY = /^((sub|grand )?totals?|sums?|mean|average|max(imum)?|min(imum)?|合計|計|平均)\s*:?$/i;

function refuseSummaries(rows: readonly Row[]): void {
  const summary = rows.find(({ cells }) => SUMMARY.test(cells.find((cell) => cell !== "") ?? ""));
  if (summary)
    throw refusal("This row sums up the others, and is no stay.", 'Remove it, or begin it with "# ".', summary.line);
}

async function staysIn(source: RecordSource): Promise<{ rows: StayRow[]; warnings: Warning[] }> {
  const [table, another] = await tablesIn(source, tableIn);
  if (!table) throw refusal("No headings of a list of stays were found.", LAYOUT);
  if (another) throw refusal("It holds several lists of stays.", "Put them in one sheet.");

  const { header } = table;
  const unitRow = table.rows.slice(0, 1).find(({ cells }) => isUnitRow(header.cells, cells));
  const rows = table.rows.filter((row) => row !== unitRow);
  if (rows.length === 0) throw refusal("There are no stays under the headings.", LAYOUT, header.line);
  refuseSummaries(rows);
  refuseMisfits({ ...table, rows });
  const columns = stayColumns(header.cells, unitRow?.cells ?? [], header.line);
  const numbers = columns.flatMap(({ index, factor }) =>
    factor === undefined ? [] : rows.map(({ cells }) => cells[index] ?? ""),
  );
  const mark = decimalMarkOf(numbers);
  const unused = header.cells.filter((cell, i) => cell !== "" && !columns.some(({ index }) => index === i));
  return {
    rows: rows.map((row) => stayIn(row, columns, mark)),
    warnings:
      unused.length > 0
        ? [warn.stayColumnsUnused({ file: source.name, headings: unused.map((cell) => excerpt(cell)) })]
        : [],
  };
}

/** Reads a list of stays. No row is ever skipped: one that cannot be read is refused at its line. */
export function readStayTable(source: RecordSource): Promise<{ rows: StayRow[]; warnings: Warning[] }> {
  return staysIn(source).catch(placedIn(source.name));
}

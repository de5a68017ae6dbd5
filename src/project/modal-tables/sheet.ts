import { WindbasisError } from "../../core/errors.js";
import { PROJECT_LIMITS } from "../../core/project-limits.js";
import { checkRange, type Range } from "../../core/ranges.js";
import { excerpt } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/modes.js";
import { LIMITS } from "../../records/input/limits.js";
import { type Part, unpack } from "../../records/input/unpack.js";
import type { RecordSource } from "../../records/record.js";
import { plainText } from "../../records/table/cells.js";
import { type Separator, splitFields } from "../../records/table/fields.js";
import { isBlankLine } from "../../records/table/layout.js";
import { type DecimalMark, decimalMarkOf, numberWith } from "../stay-table/numbers.js";

export interface Row {
  line: number;
  cells: string[];
}

export interface Column {
  index: number;
  heading: string;
  /** The heading without its unit, spaces and underscores. */
  name: string;
  unit: string;
}

/** What a reader looks for. */
export interface Layout {
  /** How many of these columns it knows; 0 if they are not its table. */
  score(columns: readonly Column[]): number;
  /** As in "No table of modes". */
  subject: string;
  advice: string;
}

const SEPARATORS: Separator[] = ["\t", ";", "|", ",", "wide", "spaces"];
const COMMENT = /^\s*"?(#(?!N\/A|[A-Z/0]+[!?])|\/\/|%|!|```)/;
const RULE = /^[\s|:=+-]*$/;
const UNIT = /^(.+?)(?:(?<!\/)\s*[([]([^)\]]*)[)\]]|[_ ](hz|s|m|mm|cm|kg|t|rad|deg|%))$/i;
const UNIT_CELL =
  /^[([]?(|-|text|unitless|hz|cyc(les?)?\/(sec|time)|[a-z]+(-[a-z]+2?)+|s|sec|rad\/s(ec)?|rad2\/sec2|m|mm|cm|ft|in|kg|t|rad|radians|deg|%)[)\]]?$/i;

/** Programs in Fortran write 1.25D-01 for 1.25E-01. */
function withPlainExponent(cell: string): string {
  return cell.replace(/(?<=[\d.])d(?=[+-]\d+$)/i, "e");
}

function columnsOf(headings: readonly string[], units: readonly string[] = []): Column[] {
  return headings.map((heading, index) => {
    const [, name = plainText(heading), bracketed, appended] = UNIT.exec(plainText(heading).slice(0, 100)) ?? [];
    const unit = (bracketed ?? appended ?? units[index] ?? "").replace(/[\s()[\]]|^(-|text|unitless)$/gi, "");
    return { index, heading: excerpt(heading), name: name.replace(/[\s_*]/g, ""), unit: unit.toLowerCase() };
  });
}

/** A table of numbers under headings. Every refusal names its file and line. */
export class Sheet {
  readonly columns: Column[];
  readonly rows: Row[];
  private readonly mark: DecimalMark | undefined;

  constructor(
    readonly file: string,
    readonly header: Row,
    rows: Row[],
    private readonly layout: Layout,
  ) {
    const units = rows.slice(0, 1).find(({ cells }) => cells.every((cell) => UNIT_CELL.test(cell)));
    this.columns = columnsOf(header.cells, units?.cells);
    this.rows = rows.filter((row) => row !== units && row.cells.join() !== header.cells.join());
    if (this.rows.length === 0) throw this.refusal("There is nothing under the headings.", header.line);
    // A cell too many or too few would put every later value under the wrong heading.
    const filled = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== "") + 1;
    const misfit = this.rows.find((row) => filled(row) > filled(header) || row.cells.length < filled(header));
    if (misfit)
      throw this.refusal(
        `This row has ${misfit.cells.length} cells, and the headings are ${filled(header)}.`,
        misfit.line,
        'Give a cell to each heading. Begin a remark with "#".',
      );
    this.mark = decimalMarkOf(
      this.rows
        .flatMap(({ cells }) => cells.filter((cell) => /[.,]/.test(cell)))
        .slice(0, 2000)
        .map(withPlainExponent),
    );
  }

  refusal(problem: string, line: number | undefined, remedy = this.layout.advice): WindbasisError {
    return new WindbasisError("unreadable-file", problem, remedy, { file: this.file, line });
  }

  /** The one column whose name matches. */
  column(pattern: RegExp): Column | undefined {
    const [first, second] = this.columns.filter(({ name }) => pattern.test(name));
    if (first && second)
      throw this.refusal(`"${first.heading}" and "${second.heading}" mean the same.`, this.header.line, "Remove one.");
    return first;
  }

  /** What brings a column to SI. A heading without a unit is in SI already. */
  factor({ heading, unit }: Column, units: Record<string, number>): number {
    if (unit === "" || Object.hasOwn(units, unit)) return units[unit] ?? 1;
    const remedy = `Use one of: ${Object.keys(units).join(", ")}.`;
    throw this.refusal(`The unit of "${heading}" is not known.`, this.header.line, remedy);
  }

  number({ cells, line }: Row, { index, heading }: Column): number {
    const cell = cells[index] ?? "";
    const value = numberWith(this.mark ?? ".", withPlainExponent(cell));
    if (!Number.isFinite(value)) {
      const problem =
        cell === ""
          ? `There is no value under "${heading}".`
          : `"${excerpt(cell)}" under "${heading}" is not a number.`;
      throw this.refusal(problem, line, "Write the number alone, with the same decimal mark as the others.");
    }
    if (!this.mark && cell.includes(","))
      throw this.refusal(
        `The comma in "${excerpt(cell)}" may mark decimals or thousands.`,
        line,
        "Write it with a decimal point and no comma.",
      );
    return value;
  }

  within(value: number, range: Range, { line }: Row): number {
    try {
      checkRange(range.name, value, range);
      return value;
    } catch (error) {
      throw (error as WindbasisError).at({ file: this.file, line });
    }
  }

  /** Says which columns are neither used nor known to be of no use. */
  unused(used: readonly (Column | undefined)[], harmless: RegExp): Warning[] {
    const others = this.columns.filter((each) => each.name !== "" && !used.includes(each) && !harmless.test(each.name));
    return others.length > 0
      ? [warn.columnsUnused({ file: this.file, headings: others.map(({ heading }) => heading) })]
      : [];
  }
}

/** Whether a line could be the headings of this table. */
export function isHeadingOf(layout: Layout, text: string): boolean {
  return SEPARATORS.some(
    (separator) => layout.score(columnsOf(splitFields(text.replace(/^\s*[#%!]+ ?/, ""), separator))) > 0,
  );
}

async function sheetIn(part: Part, layout: Layout): Promise<Sheet | undefined> {
  const lines: { text: string; line: number }[] = [];
  for await (const { text, line } of (await part.open()).lines) {
    if (!isBlankLine(text) && !RULE.test(text)) lines.push({ text, line });
    if (lines.length > PROJECT_LIMITS.tableLines)
      throw new WindbasisError(
        "limit-exceeded",
        `It has over ${PROJECT_LIMITS.tableLines} lines.`,
        "Export the deck's nodes only.",
        {
          file: part.name,
          line,
        },
      );
  }
  // Some programs write their headings as a comment. Words that only spaces divide may be a title, and so count least.
  const [best] = SEPARATORS.flatMap((separator) =>
    lines.slice(0, 60).map(({ text, line }, at) => {
      const cells = splitFields(text.replace(/^\s*[#%!]+ ?/, ""), separator);
      const weight = (separator === "spaces" ? 0.1 : 1) * (COMMENT.test(text) ? 0.01 : 1);
      return { separator, at, header: { line, cells }, score: weight * layout.score(columnsOf(cells)) };
    }),
  ).sort((a, b) => b.score - a.score);
  if (!best || best.score === 0) return undefined;
  const rows = lines
    .slice(best.at + 1)
    .filter(({ text }) => !COMMENT.test(text))
    .map(({ text, line }) => ({ line, cells: splitFields(text, best.separator) }));
  return new Sheet(part.name, best.header, rows, layout);
}

/** The table in a text file, or in whichever sheet of a workbook has its headings. */
export async function readSheet(source: RecordSource, layout: Layout): Promise<Sheet> {
  const sheets: Sheet[] = [];
  for (const part of (await unpack(source, LIMITS)).parts) sheets.push(...[(await sheetIn(part, layout)) ?? []].flat());
  const place = { file: source.name };
  if (sheets.length > 1)
    throw new WindbasisError(
      "ambiguous",
      `It holds several tables of ${layout.subject}.`,
      "Keep one in the file.",
      place,
    );
  if (!sheets[0])
    throw new WindbasisError(
      "unreadable-file",
      `No headings of a table of ${layout.subject} were found.`,
      layout.advice,
      place,
    );
  return sheets[0];
}

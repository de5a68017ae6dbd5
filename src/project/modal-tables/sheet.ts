import { placedIn, WindbasisError } from "../../core/errors.js";
import { PROJECT_LIMITS } from "../../core/project-limits.js";
import { checkRange, type Range } from "../../core/ranges.js";
import { excerpt } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/modes.js";
import type { Part } from "../../records/input/unpack.js";
import type { RecordSource } from "../../records/record.js";
import { plainText } from "../../records/table/cells.js";
import { filledWidth, SEPARATORS_TRIED, splitFields } from "../../records/table/fields.js";
import { isBlankLine } from "../../records/table/layout.js";
import { isComment } from "../../records/table/separator.js";
import { type DecimalMark, decimalMarkOf, numberWith } from "../tables/numbers.js";
import { type HeaderRules, type Row, type TextLine, tableAmong, tablesIn } from "../tables/rows.js";

export type { Row };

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

const RULE = /^[\s|:=+-]*$/;
const UNIT = /^(.+?)(?:(?<!\/)\s*[([]([^)\]]*)[)\]]|[_ ](hz|s|m|mm|cm|kg|t|rad|deg|%))$/i;
const UNIT_CELL =
  /^[([]?(|-|text|unitless|hz|cyc(les?)?\/(sec|time)|[a-z]+(-[a-z]+2?)+|s|sec|rad\/s(ec)?|rad2\/sec2|m|mm|cm|ft|in|kg|t|rad|radians|deg|%)[)\]]?$/i;

/** Programs in Fortran write 1.25D-01 for 1.25E-01. */
function withPlainExponent(cell: string): string {
  return cell.replace(/(?<=[\d.])d(?=[+-]\d+$)/i, "e");
}

function unitIn(text: string): string {
  return text.replace(/[\s()[\]]|^(-|text|unitless)$/gi, "").toLowerCase();
}

function columnsOf(headings: readonly string[], units: readonly string[] = []): Column[] {
  return headings.map((heading, index) => {
    const [, name = plainText(heading), bracketed, appended] = UNIT.exec(plainText(heading).slice(0, 100)) ?? [];
    const unit = unitIn(bracketed ?? appended ?? units[index] ?? "");
    return { index, heading: excerpt(heading), name: name.replace(/[\s_*]/g, ""), unit };
  });
}

/** A table of numbers under headings. Every refusal names its file and line. */
export class Sheet {
  readonly columns: Column[];
  readonly rows: Row[];
  /** By column, if a row of units stands under the headings. */
  private readonly unitsBeneath: string[];
  private readonly mark: DecimalMark | undefined;

  constructor(
    readonly file: string,
    readonly header: Row,
    rows: Row[],
    private readonly layout: Layout,
  ) {
    const units = rows.slice(0, 1).find(({ cells }) => cells.every((cell) => UNIT_CELL.test(cell)));
    this.columns = columnsOf(header.cells, units?.cells);
    this.unitsBeneath = (units?.cells ?? []).map(unitIn);
    this.rows = rows.filter((row) => row !== units);
    if (this.rows.length === 0) throw this.refusal("There is nothing under the headings.", header.line);
    // A cell too many or too few would put every later value under the wrong heading.
    const width = filledWidth(header.cells);
    const misfit = this.rows.find(({ cells }) => filledWidth(cells) > width || cells.length < width);
    if (misfit)
      throw this.refusal(
        `This row has ${misfit.cells.length} cells, and the headings are ${width}.`,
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
  factor({ index, heading, unit }: Column, units: Record<string, number>): number {
    const beneath = this.unitsBeneath[index] ?? "";
    if (Object.hasOwn(units, beneath) && units[beneath] !== (units[unit] ?? 1))
      throw this.refusal(
        `"${heading}" has another unit under it: ${beneath}.`,
        this.header.line,
        "Give the unit once.",
      );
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

function headerRules(layout: Layout): HeaderRules {
  return {
    // Some programs write their headings as a comment. Words that only spaces divide may be a title, and so count least.
    asHeader: (text, separator) => {
      const cells = splitFields(text.replace(/^\s*[#%!]+ ?/, ""), separator);
      const weight = (separator === "spaces" ? 0.1 : 1) * (isComment(text) ? 0.01 : 1);
      return { cells, score: weight * layout.score(columnsOf(cells)) };
    },
    isRemark: isComment,
  };
}

/** Whether a line could be the headings of this table. */
export function isHeadingOf(layout: Layout, text: string): boolean {
  return SEPARATORS_TRIED.some((separator) => headerRules(layout).asHeader(text, separator).score > 0);
}

async function sheetIn(part: Part, layout: Layout): Promise<Sheet | undefined> {
  const lines: TextLine[] = [];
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
  const table = tableAmong(lines, headerRules(layout));
  return table && new Sheet(part.name, table.header, table.rows, layout);
}

/** The table in a text file, or in whichever sheet of a workbook has its headings. */
export async function readSheet(source: RecordSource, layout: Layout): Promise<Sheet> {
  const sheets = await tablesIn(source, (part) => sheetIn(part, layout).catch(placedIn(part.name)));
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

import type { Operand } from "../../../core/expression/spreadsheet.js";
import type { Range } from "../../../core/ranges.js";
import { columnLetter, type Entry, type Header, type Sheet } from "./sheet.js";
import { type FormatName, formatFor } from "./styles.js";

/** A value on a sheet, which stands beside the program's. */
export interface Cell extends Operand {
  program: number;
  /** The cell that holds 0 while the two agree. */
  difference: string;
}

/** What must hold for a number to be valid. Otherwise its cell shows #N/A, and so does all that follows from it. */
export interface Guard {
  test: string;
  /** It completes "Valid only while …". Absent where that goes without saying. */
  reason?: string;
  /** In its place, for cells that must keep their values: it completes "Valid only for …". */
  validFor?: string;
}

/** `things` names the cells, as in "this return period". */
export function unchanged(things: string, cells: readonly Cell[]): Guard {
  const test = cells.map(({ difference }) => `${difference}=0`).join(",");
  return { test, validFor: things };
}

export function guarded(formula: string, guards: readonly Guard[]): string {
  const tests = guards.map(({ test }) => test).join(",");
  if (tests === "") return formula;
  return `IF(${tests.includes(",") ? `AND(${tests})` : tests},${formula},NA())`;
}

export const VERDICTS = {
  agrees: "agrees",
  differs: "differs",
  asGiven: "as given",
  changed: "changed",
  stale: "out of date",
  bad: "bad input",
};

const DECIMALS = 6;

export const COMPARISON_HEADERS: Header[] = [
  { text: "Program's value", look: "headerRight", width: 12 },
  { text: "Difference", look: "headerRight", width: 12 },
  { text: "Check", look: "headerCentre", width: 12 },
];

/** With `allowed`, the value is an input. A spreadsheet takes an empty cell for 0, so that is called out too. */
function verdictFormula(value: string, difference: string, allowed: Range | "any" | undefined): string {
  const { agrees, differs, asGiven, changed, stale, bad } = VERDICTS;
  if (!allowed) return `IF(ISNUMBER(${difference}),IF(${difference}=0,"${agrees}","${differs}"),"${stale}")`;
  const within = (range: Range): string => {
    const edge = range.open ? "" : "=";
    return `AND(ISNUMBER(${value}),${value}>${edge}${range.min},${value}<${edge}${range.max})`;
  };
  return `IF(${allowed === "any" ? `ISNUMBER(${value})` : within(allowed)},IF(${difference}=0,"${asGiven}","${changed}"),"${bad}")`;
}

/** The three cells that compare a value with the program's, from `column` on in the sheet's next row. */
export function comparison(
  sheet: Sheet,
  column: number,
  { text, value }: Operand,
  program: number,
  { allowed, format = allowed ? "general" : formatFor(program) }: { allowed?: Range | "any"; format?: FormatName } = {},
): { cell: Cell; entries: Entry[] } {
  const [beside, difference] = [sheet.at(column, sheet.nextRow), sheet.at(column + 1, sheet.nextRow)];
  const gap = Math.round((value - program) * 10 ** DECIMALS) / 10 ** DECIMALS;
  const calculated = gap === 0 ? VERDICTS.agrees : VERDICTS.differs;
  const verdict = Number.isNaN(gap) ? VERDICTS.stale : calculated;
  return {
    cell: { text, value, program, difference },
    entries: [
      { value: program, look: "program", format },
      { value: gap, formula: `ROUND(${text}-${beside},${DECIMALS})`, look: "program", format: "difference" },
      {
        value: allowed ? VERDICTS.asGiven : verdict,
        formula: verdictFormula(text, difference, allowed),
        look: "check",
      },
    ],
  };
}

/** A sheet's verdicts, which the first sheet counts. */
export interface Checked {
  sheet: Sheet;
  column: number;
}

export function isChecked(sheet: Sheet): sheet is Sheet & Checked {
  return "column" in sheet;
}

export function colourVerdicts({ sheet, column }: Checked): void {
  const letter = columnLetter(column);
  const tone = (name: Sheet["tones"][number]["tone"], ...verdicts: string[]): void => {
    const when = `OR(${verdicts.map((verdict) => `${letter}1="${verdict}"`).join(",")})`;
    sheet.tones.push({ cells: `${letter}1:${letter}${sheet.rows.length}`, when, tone: name });
  };
  tone("bad", VERDICTS.stale, VERDICTS.bad);
  tone("changed", VERDICTS.differs, VERDICTS.changed);
  tone("good", VERDICTS.agrees);
}

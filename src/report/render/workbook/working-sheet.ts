import type { Operand } from "../../../core/expression/spreadsheet.js";
import type { Range } from "../../../core/ranges.js";
import { type Cell, type Checked, COMPARISON_HEADERS, comparison, type Guard, guarded } from "./checks.js";
import { type Entry, type Header, Sheet } from "./sheet.js";
import { formatFor } from "./styles.js";

/** What a row says of itself. A `Step` is one. */
export interface Line {
  label: string;
  symbol: string;
  /** The program's. */
  value: number;
  unit?: string;
  formula?: string;
  source?: string;
}

const [VALUE, PROGRAM, VERDICT] = [3, 5, 7];

const HEADERS: Header[] = [
  { text: "Quantity", look: "header", width: 46 },
  { text: "Symbol", look: "header", width: 10 },
  { text: "How it is found", look: "header", width: 56 },
  { text: "Value", look: "headerRight", width: 12 },
  { text: "Unit", look: "header", width: 10 },
  ...COMPARISON_HEADERS,
  { text: "Source", look: "header", width: 28 },
];

function explained(how: string, guards: readonly Guard[]): string {
  const [things, reasons] = [
    guards.flatMap((each) => each.validFor ?? []),
    guards.flatMap((each) => each.reason ?? []),
  ];
  const limits = [
    ...(things.length > 0 ? [`for ${things.join(", and for ")}`] : []),
    ...reasons.map((reason) => `while ${reason}`),
  ];
  return limits.length > 0 ? `${how}. Valid only ${limits.join(", and ")}.` : how;
}

/** A sheet of working, with a row to each quantity. */
export class WorkingSheet extends Sheet implements Checked {
  readonly sheet = this;
  readonly column = VERDICT;

  constructor(name: string, title: string, purpose: string) {
    super(name, purpose);
    this.say("title", title);
    this.say("note", purpose);
    this.headerRow = this.header(HEADERS);
  }

  private row(line: Line, how: string, entry: Entry & { value: number }, allowed?: Range | "any"): Cell {
    const own = { text: this.at(VALUE, this.nextRow), value: entry.value };
    const { cell, entries } = comparison(this, PROGRAM, own, line.value, { allowed });
    this.add(
      { value: line.label, look: "text" },
      { value: line.symbol, look: "text", math: true },
      { value: how, look: "text", math: true },
      entry,
      { value: line.unit ?? "", look: "text" },
      ...entries,
      { value: line.source ?? "", look: "aside" },
    );
    return cell;
  }

  /** A number that the checker may change. */
  input(line: Line, range?: Range): Cell {
    if (range) this.limit(VALUE, this.nextRow, range);
    return this.row(line, line.formula ?? "given", { value: line.value, look: "input" }, range ?? "any");
  }

  calculated(line: Line, { text, value }: Operand, guards: readonly Guard[] = []): Cell {
    const entry = { value, formula: guarded(text, guards), look: "formula", format: formatFor(line.value) } as const;
    return this.row(line, explained(line.formula ?? "", guards), entry);
  }

  /** A number that only the program can find. It is withdrawn as soon as what it rests on is changed. */
  taken(line: Line, guards: readonly Guard[]): Cell {
    const { value } = line;
    const formula = guarded(this.at(PROGRAM, this.nextRow), guards);
    const how = explained(["From the program", line.formula].filter(Boolean).join(": "), guards);
    return this.row(line, how, { value, formula, look: "taken", format: formatFor(value) });
  }

  /** One cell that stands for many, so that a guard on all of them stays short. */
  changes(label: string, differences: readonly string[]): Cell {
    const text = differences.map((cells) => `SUMPRODUCT(--(${cells}<>0))`).join("+");
    const formula = "the number of them that differ from the program's";
    return this.calculated({ label, symbol: "", value: 0, formula }, { text, value: 0 });
  }
}

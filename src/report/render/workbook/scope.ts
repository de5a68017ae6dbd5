import { replaceNames } from "../../../core/expression/parse.js";
import { type Column, forSpreadsheet, type Operand } from "../../../core/expression/spreadsheet.js";
import type { Range } from "../../../core/ranges.js";
import type { Step } from "../../../core/step.js";
import type { Cell, Guard } from "./checks.js";
import type { Line, WorkingSheet } from "./working-sheet.js";

/** What a name stands for. A function makes its row when it is first needed, from the value that the program gave it. */
export type Meaning = Operand | Column | ((symbol: string, value: number) => Operand | Column);

export type Meanings = Readonly<Record<string, Meaning | undefined>>;

/** A name that nothing explains is never taken for a constant, since it might then keep a wrong value. */
const UNTRACED: Operand = { text: "NA()", value: Number.NaN };

export function constant(value: number): Operand {
  return { text: value < 0 ? `(${value})` : String(value), value };
}

/** A formula over quantities that are at hand. */
export function calculate(formula: string, known: Readonly<Record<string, Operand>>): Operand {
  return forSpreadsheet(formula, (name) => known[name] ?? UNTRACED);
}

export function bracketed({ text, value }: Operand): Operand {
  return { text: `(${text})`, value };
}

export function namesIn(formula: string): string[] {
  const names: string[] = [];
  replaceNames(formula, (name) => String(names.push(name)));
  return names;
}

/** An input that gets its row when a formula first names it. */
export function inputOn(
  sheet: WorkingSheet,
  about: Omit<Line, "symbol" | "value">,
  range?: Range,
): (symbol: string, value: number) => Cell {
  return (symbol, value) => sheet.input({ ...about, symbol, value }, range);
}

/**
 * The names of one part of the calculation. A name is the latest step with that symbol, or what the part declares it
 * to be, here or in an enclosing part. Values are never compared to find a link.
 */
export class Scope {
  private readonly meanings: Map<string, Meaning | undefined>;

  constructor(
    readonly sheet: WorkingSheet,
    meanings: Meanings = {},
    private readonly outer?: Scope,
  ) {
    this.meanings = new Map(Object.entries(meanings));
  }

  inner(meanings: Meanings = {}, sheet = this.sheet): Scope {
    return new Scope(sheet, meanings, this);
  }

  bind<Found extends Operand | Column>(name: string, found: Found): Found {
    this.meanings.set(name, found);
    return found;
  }

  knows(name: string): boolean {
    return this.meanings.get(name) !== undefined || (this.outer?.knows(name) ?? false);
  }

  find(name: string, value = Number.NaN): Operand | Column {
    const meaning = this.meanings.get(name);
    if (!meaning) return this.outer?.find(name, value) ?? UNTRACED;
    return typeof meaning === "function" ? this.bind(name, meaning(name, value)) : meaning;
  }

  /** A step's expression, with a cell for each name. */
  operand({ expression, quantities }: Pick<Step, "expression" | "quantities">): Operand {
    return expression === undefined
      ? UNTRACED
      : forSpreadsheet(expression, (name) => this.find(name, quantities?.[name]));
  }

  /** A step's row: an input if it is stated or read from a table, and else its formula. */
  step(step: Step, guards: readonly Guard[] = [], range?: Range): Cell {
    const isInput = step.kind === "given" || step.kind === "look-up";
    const cell = isInput ? this.sheet.input(step, range) : this.sheet.calculated(step, this.operand(step), guards);
    return this.bind(step.symbol, cell);
  }

  /** The cell of the last step. */
  steps(steps: readonly Step[]): Cell {
    return steps.map((step) => this.step(step)).at(-1)!;
  }

  /**
   * Steps that the program chose or found in a way that a sheet cannot repeat. Those whose names are known here are
   * calculated, and the others taken as they are. All hold only under the guards.
   */
  found(steps: readonly Step[], guards: readonly Guard[]): Cell {
    const cells = steps.map((step) => {
      const isKnown = step.expression !== undefined && namesIn(step.expression).every((name) => this.knows(name));
      const last = step === steps.at(-1);
      return isKnown ? this.step(step, last ? guards : []) : this.bind(step.symbol, this.sheet.taken(step, guards));
    });
    return cells.at(-1)!;
  }
}

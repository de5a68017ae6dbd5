import { evaluate, type Quantities } from "./expression/evaluate.js";
import { replaceNames } from "./expression/parse.js";
import type { Source } from "./references.js";
import { significant } from "./text.js";

/**
 * How a step's value comes about. A `formula` has an expression that gives it. A `root` solves an equation or
 * maximises a likelihood, and a `statistic` is summed or counted from data.
 */
export type StepKind = "formula" | "given" | "look-up" | "root" | "statistic";

/**
 * A derived number with its working. Outputs print steps and never recompute them.
 * Symbols and formulas are plain text in which `_` starts a subscript and `^` a power.
 */
export interface Step {
  symbol: string;
  label: string;
  value: number;
  unit: string;
  formula: string;
  /** The formula with numbers in it, ready for a calculator. Empty where there is none, or its lower limit governs. */
  substituted: string;
  source: string;
  /** This and the fields below are absent from the files of version 0.1.0. */
  kind?: StepKind;
  /** The formula without its remarks, and the unrounded value of each name in it. */
  expression?: string;
  quantities?: Quantities;
  /** The short names of the works that `source` cites. */
  references?: string[];
  /** Formulas for the sums and the sample's columns on which it rests, and for its own symbol if it is such a sum. */
  where?: Definitions;
}

/** A formula for each name. */
export type Definitions = Readonly<Record<string, string>>;

/** What a step says of itself. */
export interface About {
  symbol: string;
  label: string;
  unit?: string;
  source: Source;
}

/** A formula, or a part of one, with the values of its names. */
export interface Term {
  expression: string;
  quantities: Quantities;
}

function step(kind: StepKind, { symbol, label, unit = "", source }: About, value: number, formula: string): Step {
  const sources = [source].flat();
  return {
    symbol,
    label,
    value,
    unit,
    formula,
    substituted: "",
    source: sources.map((each) => (typeof each === "string" ? each : each.text)).join("; "),
    kind,
    references: sources.flatMap((each) => (typeof each === "string" ? [] : [each.work])),
  };
}

export interface AboutFormula extends About {
  /** It follows the formula. Without one, the definitions do. */
  remark?: string;
  where?: Definitions;
  atLeast?: number;
}

/** "with S = Σx_i and …". */
export function spelledOut(where: Definitions): string {
  const clauses = Object.entries(where).map(([name, formula]) => `${name} = ${formula}`);
  return `with ${clauses.join(" and ")}`;
}

/**
 * A step whose value, formula and substituted numbers all come from one expression.
 * @example derived({ symbol: "U_d", label: "Design speed", unit: "m/s", source }, "E_1 × U_10", { E_1: 1.09, U_10: 30 });
 */
export function derived(about: AboutFormula, text: string, known: Quantities): Step {
  const { where, remark = where && spelledOut(where), atLeast } = about;
  const expression = atLeast === undefined ? text : `max(${atLeast}, ${text})`;
  const value = evaluate(expression, known);
  const quantities: Record<string, number> = {};
  const figures = replaceNames(text, (name) => {
    const amount = known[name]!;
    quantities[name] = amount;
    return amount < 0 ? `(${significant(amount)})` : significant(amount);
  });
  const formula = [text, remark, atLeast !== undefined && `at least ${atLeast}`].filter(Boolean).join(", ");
  const substituted = value === atLeast ? "" : figures;
  return { ...step("formula", about, value, formula), substituted, expression, quantities, ...(where && { where }) };
}

/** A value that the user stated. */
export function givenStep(symbol: string, label: string, value: number, unit = ""): Step {
  return step("given", { symbol, label, unit, source: "Project" }, value, "given");
}

/** The stated value if there is one, and else the estimate. */
export function givenOr(given: number | undefined, estimate: Step): Step {
  return given === undefined ? estimate : givenStep(estimate.symbol, estimate.label, given, estimate.unit);
}

/** A constant, or an entry of a table; `entry` says which. */
export function lookedUp(about: About, value: number, entry: string): Step {
  return step("look-up", about, value, entry);
}

/** A value that was found by iteration; `condition` is what it satisfies. */
export function solved(about: About, value: number, condition: string): Step {
  return step("root", about, value, condition);
}

/** A value that is summed or counted from data, as `definition` says. */
export function tallied(about: About, value: number, definition: string): Step {
  return step("statistic", about, value, definition);
}

/** The same, where the definition is a formula over the sample, such as Σw_i × q_i. */
export function summed(about: About & { where?: Definitions }, value: number, formula: string): Step {
  return { ...tallied(about, value, formula), where: { [about.symbol]: formula, ...about.where } };
}

/** Earlier steps as the quantities of a later one, each under its own symbol. */
export function valuesOf(...steps: readonly Step[]): Quantities {
  return Object.fromEntries(steps.map(({ symbol, value }) => [symbol, value]));
}

/** A formula with some of its names changed, as when one law is taken at two return periods. */
export function renamed(expression: string, names: Readonly<Record<string, string>>): string {
  return replaceNames(expression, (name) => names[name] ?? name);
}

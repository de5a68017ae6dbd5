import { memoise } from "../memoise.js";
import { evaluatorOf } from "./evaluate.js";
import { type Expression, type FunctionName, type Operator, parseExpression } from "./parse.js";

/** A part of a spreadsheet's formula, with the value that it has when the file is written. */
export interface Operand {
  text: string;
  value: number;
}

/** A range of cells, one for each member of a sample. */
export interface Column {
  text: string;
  values: readonly number[];
}

/** What a name stands for. Its text must need no brackets: a reference, a call, or in brackets already. */
export type Lookup = (name: string) => Operand | Column;

const FUNCTIONS: Record<FunctionName, string> = { "√": "SQRT", ln: "LN", exp: "EXP", max: "MAX", min: "MIN" };

const OPERATORS: Record<Operator, { sign: string; binding: number }> = {
  "+": { sign: "+", binding: 1 },
  "−": { sign: "-", binding: 1 },
  "×": { sign: "*", binding: 2 },
  "/": { sign: "/", binding: 2 },
  "^": { sign: "^", binding: 3 },
};

/** A spreadsheet reads -a^2 as (−a)² and a^b^c as (a^b)^c, unlike our notation, so both always get their brackets. */
function written(expression: Expression, lookup: Lookup): string {
  const side = (operand: Expression, loosest: number): string => {
    const isLoose =
      operand.kind === "negative" || (operand.kind === "operation" && OPERATORS[operand.operator].binding < loosest);
    return isLoose ? `(${written(operand, lookup)})` : written(operand, lookup);
  };
  switch (expression.kind) {
    case "number":
      return expression.value === Math.PI ? "PI()" : String(expression.value);
    case "name":
      return lookup(expression.name).text;
    case "negative":
      return `-${side(expression.operand, Infinity)}`;
    case "sum":
      return `${expression.operand.kind === "name" ? "SUM" : "SUMPRODUCT"}(${written(expression.operand, lookup)})`;
    case "call":
      return `${FUNCTIONS[expression.name]}(${expression.operands.map((each) => written(each, lookup)).join(",")})`;
    case "operation": {
      const { sign, binding } = OPERATORS[expression.operator];
      const left = side(expression.left, expression.operator === "^" ? binding + 1 : binding);
      return `${left}${sign}${side(expression.right, binding + 1)}`;
    }
  }
}

/** The expression with each sum replaced by its value. */
function withSums(expression: Expression, total: (term: Expression) => number): Expression {
  const inner = (operand: Expression): Expression => withSums(operand, total);
  switch (expression.kind) {
    case "sum":
      return { kind: "number", value: total(expression.operand) };
    case "negative":
      return { ...expression, operand: inner(expression.operand) };
    case "operation":
      return { ...expression, left: inner(expression.left), right: inner(expression.right) };
    case "call":
      return { ...expression, operands: expression.operands.map(inner) };
    default:
      return expression;
  }
}

const parsed = memoise(parseExpression, 1000);

/**
 * A formula as a spreadsheet writes it, without the leading =, and its value. It uses only functions that Excel 2010
 * and LibreOffice share.
 * @example forSpreadsheet("−x^2", () => ({ text: "B2", value: 3 })); // { text: "-(B2^2)", value: -9 }
 */
export function forSpreadsheet(formula: string, lookup: Lookup): Operand {
  const [expression, known, columns] = [parsed(formula), {} as Record<string, number>, new Map<string, Column>()];
  const text = written(expression, (name) => {
    const found = lookup(name);
    if ("values" in found) columns.set(name, found);
    else known[name] = found.value;
    return found;
  });
  const total = (term: Expression): number => {
    const [termAt, [first]] = [evaluatorOf(term), columns.values()];
    if (!first) return Number.NaN;
    return first.values.reduce((sum, _, i) => {
      for (const [name, { values }] of columns) known[name] = values[i]!;
      return sum + termAt(known);
    }, 0);
  };
  return { text, value: evaluatorOf(formula.includes("Σ") ? withSums(expression, total) : expression)(known) };
}

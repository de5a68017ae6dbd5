import { memoise } from "../memoise.js";
import { type Expression, type FunctionName, type Operator, parseExpression } from "./parse.js";

/** Values by the names that a formula gives them. */
export type Quantities = Readonly<Record<string, number>>;

type Evaluator = (quantities: Quantities) => number;

const OPERATIONS: Record<Operator, (left: Evaluator, right: Evaluator) => Evaluator> = {
  "+": (left, right) => (known) => left(known) + right(known),
  "−": (left, right) => (known) => left(known) - right(known),
  "×": (left, right) => (known) => left(known) * right(known),
  "/": (left, right) => (known) => left(known) / right(known),
  "^": (left, right) => (known) => left(known) ** right(known),
};

const FUNCTIONS: Record<FunctionName, (...operands: number[]) => number> = {
  "√": Math.sqrt,
  ln: Math.log,
  exp: Math.exp,
  max: Math.max,
  min: Math.min,
};

function applied(apply: (value: number) => number, operand: Expression): Evaluator {
  const inner = evaluatorOf(operand);
  return (known) => apply(inner(known));
}

function isOne(expression: Expression): boolean {
  return expression.kind === "number" && expression.value === 1;
}

function operandOf(name: FunctionName, expression: Expression): Expression | undefined {
  return expression.kind === "call" && expression.name === name ? expression.operands[0] : undefined;
}

/** exp(x) − 1, 1 − exp(x) and ln(1 − x) lose their digits for a small x, which rare speeds and light tails have. */
function withoutCancellation(expression: Expression): Evaluator | undefined {
  const logged = operandOf("ln", expression);
  const difference = logged ?? expression;
  if (difference.kind !== "operation" || difference.operator !== "−") return undefined;
  const { left, right } = difference;
  if (logged) return isOne(left) ? applied((x) => Math.log1p(-x), right) : undefined;
  const [before, after] = [operandOf("exp", left), operandOf("exp", right)];
  if (before && isOne(right)) return applied(Math.expm1, before);
  return after && isOne(left) ? applied((x) => -Math.expm1(x), after) : undefined;
}

function quantity(name: string): Evaluator {
  return (known) => {
    const value = known[name];
    if (value === undefined) throw new Error(`A formula's ${name} has no value.`);
    return value;
  };
}

/** A sum whose value is already known, under a name such as Σx_i. */
function knownSum(operand: Expression): Evaluator {
  if (operand.kind !== "name") throw new Error("A formula's sum needs the sample's values.");
  return quantity(`Σ${operand.name}`);
}

export function evaluatorOf(expression: Expression): Evaluator {
  const careful = withoutCancellation(expression);
  if (careful) return careful;
  switch (expression.kind) {
    case "number":
      return () => expression.value;
    case "name":
      return quantity(expression.name);
    case "negative":
      return applied((x) => -x, expression.operand);
    case "sum":
      return knownSum(expression.operand);
    case "operation":
      return OPERATIONS[expression.operator](evaluatorOf(expression.left), evaluatorOf(expression.right));
    case "call": {
      const apply = FUNCTIONS[expression.name];
      if (expression.operands.length === 1) return applied(apply, expression.operands[0]!);
      const operands = expression.operands.map(evaluatorOf);
      return (known) => apply(...operands.map((operand) => operand(known)));
    }
  }
}

const compiled = memoise((text: string) => evaluatorOf(parseExpression(text)), 1000);

/**
 * A formula's value.
 * @example evaluate("1 + 3 × I_u", { I_u: 0.2 }); // 1.6
 */
export function evaluate(text: string, quantities: Quantities): number {
  return compiled(text)(quantities);
}

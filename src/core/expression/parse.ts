/**
 * The notation of a formula, as the memo prints it: numbers, π, names such as U_10 or z′, the operators + − × / ^,
 * brackets, and functions with their arguments in brackets. Every product has its ×. Σ sums the product that follows
 * it over a sample, in which a name such as x_i has a value for each member.
 */
export type Expression =
  | { kind: "number"; value: number }
  | { kind: "name"; name: string }
  | { kind: "negative"; operand: Expression }
  | { kind: "sum"; operand: Expression }
  | { kind: "operation"; operator: Operator; left: Expression; right: Expression }
  | { kind: "call"; name: FunctionName; operands: Expression[] };

export type Operator = "+" | "−" | "×" | "/" | "^";

const FUNCTION_NAMES = ["√", "ln", "exp", "max", "min"] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

const TOKEN = /\d+(?:\.\d+)?|\p{L}[\p{L}\d_′]*|\S/gu;

function isFunction(token: string): token is FunctionName {
  return FUNCTION_NAMES.some((name) => name === token);
}

function isName(token: string): boolean {
  return /^\p{L}/u.test(token) && token !== "π" && !isFunction(token);
}

/** The formula with each quantity's name replaced. All else stays as written, so that 0.10 keeps its zero. */
export function replaceNames(text: string, replacement: (name: string) => string): string {
  return text.replace(TOKEN, (token) => (isName(token) ? replacement(token) : token));
}

/** Formulas are written by programmers, so one that cannot be read is a fault and not a refusal. */
export function parseExpression(text: string): Expression {
  const tokens: string[] = text.replaceAll("Σ", "Σ ").match(TOKEN) ?? [];
  const fault = (): Error => new Error(`The formula "${text}" cannot be read at "${tokens.join(" ")}".`);
  const take = <Token extends string>(...wanted: Token[]): Token | undefined =>
    wanted.includes(tokens[0] as Token) ? (tokens.shift() as Token) : undefined;

  const chain = (operand: () => Expression, ...operators: Operator[]): Expression => {
    let left = operand();
    for (let operator = take(...operators); operator; operator = take(...operators))
      left = { kind: "operation", operator, left, right: operand() };
    return left;
  };
  const sum = (): Expression => chain(product, "+", "−");
  const product = (): Expression => chain(signed, "×", "/");
  const signed = (): Expression => {
    if (take("Σ")) return { kind: "sum", operand: chain(signed, "×") };
    return take("−") ? { kind: "negative", operand: signed() } : power();
  };
  const power = (): Expression => {
    const left = atom();
    return take("^") ? { kind: "operation", operator: "^", left, right: signed() } : left;
  };
  const bracketed = (): Expression[] => {
    if (!take("(")) throw fault();
    const operands = [sum()];
    while (take(",")) operands.push(sum());
    if (!take(")")) throw fault();
    return operands;
  };
  const atom = (): Expression => {
    if (tokens[0] === "(") {
      const [inner, ...others] = bracketed();
      if (others.length > 0) throw fault();
      return inner!;
    }
    const token = tokens.shift() ?? "";
    if (isFunction(token)) return { kind: "call", name: token, operands: bracketed() };
    if (isName(token)) return { kind: "name", name: token };
    if (token === "π" || /^\d/.test(token)) return { kind: "number", value: token === "π" ? Math.PI : Number(token) };
    throw fault();
  };

  const whole = sum();
  if (tokens.length > 0) throw fault();
  return whole;
}

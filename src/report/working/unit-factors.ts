import { replaceNames } from "../../core/expression/parse.js";
import { derived, type Step } from "../../core/step.js";

/** The corrections that change nothing when they are 1. A size or a duration that happens to be 1 stays in its formula. */
const CORRECTIONS = new Set(["k_m", "k_r", "k_u", "k_S", "k_site", "c_o", "S", "E_s", "G", "c", "k"]);

export function isUnity(value: number): boolean {
  return Math.abs(value - 1) < 1e-12;
}

/** The formula without `name` as a factor or a divisor. Where it stands in another way, as under a power, it stays. */
function withoutFactor(formula: string, name: string): string {
  const alone = `${name}(?![\\p{L}\\d_′^])`;
  return formula
    .replace(new RegExp(` [×/] (?:${alone}|\\(${name}\\)(?!\\^))`, "gu"), "")
    .replace(new RegExp(`(?<=^|\\()${alone} × `, "gu"), "")
    .replace(/ \/ \((\p{L}[\p{L}\d_]*)\)/gu, " / $1");
}

function simplified(step: Step): Step {
  const { expression, quantities = {}, formula } = step;
  if (expression === undefined || !formula.startsWith(expression)) return step;
  const idle = Object.keys(quantities).filter((name) => CORRECTIONS.has(name) && isUnity(quantities[name]!));
  const shorter = idle.reduce(withoutFactor, expression);
  if (shorter === expression) return step;
  const { substituted, quantities: left } = derived(step, shorter, quantities);
  const remark = formula.slice(expression.length);
  return { ...step, substituted, quantities: left, expression: shorter, formula: shorter + remark };
}

/** The one name to which a step came down when its factors of 1 went. */
function aliasOf(step: Step, original: Step): string | undefined {
  return step !== original && step.expression! in step.quantities! ? step.expression : undefined;
}

/**
 * A working without its multiplications by 1. A correction of 1 loses its row once no formula names it, and a step that
 * then only repeats another gives way to that one, unless it is the result.
 */
export function withoutUnitFactors(steps: readonly Step[]): Step[] {
  const shorter = steps.map(simplified);
  const aliases = new Map(
    shorter.slice(0, -1).flatMap((step, i) => {
      const alias = aliasOf(step, steps[i]!);
      const isNeeded = shorter.some(({ quantities = {} }) => step.symbol in quantities);
      return alias && !isNeeded ? [[step.symbol, alias] as const] : [];
    }),
  );
  const named = new Set(shorter.flatMap(({ quantities = {} }) => Object.keys(quantities)));
  const wasNamed = new Set(steps.flatMap(({ quantities = {} }) => Object.keys(quantities)));
  const isIdle = ({ symbol, value }: Step): boolean => isUnity(value) && wasNamed.has(symbol) && !named.has(symbol);
  const isMentioned = ({ symbol }: Step): boolean => shorter.some(({ formula }) => formula.includes(symbol));
  const dropped = new Set(shorter.filter((step) => isIdle(step) || (aliases.has(step.symbol) && isMentioned(step))));
  const renamed = (formula: string): string => replaceNames(formula, (name) => aliases.get(name) ?? name);
  return shorter.filter((step) => !dropped.has(step)).map((step) => ({ ...step, formula: renamed(step.formula) }));
}

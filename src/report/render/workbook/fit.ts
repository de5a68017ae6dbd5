import { forSpreadsheet, type Lookup, type Operand } from "../../../core/expression/spreadsheet.js";
import type { Step } from "../../../core/step.js";
import type { FittedSample } from "../../../study/fitted-samples.js";
import type { Cell, Guard } from "./checks.js";
import type { Ranks } from "./ranks.js";
import { inputOn, type Meanings, type Scope } from "./scope.js";
import type { WorkingSheet } from "./working-sheet.js";

/** The names that steps define in passing. */
const LABELS: Record<string, string> = {
  S: "Sum of the speeds, weighted by rank",
  S_xx: "Sum of squares of the speeds about their mean",
  S_yy: "Sum of squares of the variates about their mean",
  S_xy: "Sum of products of speeds and variates",
  S_qq: "Weighted sum of squares",
  S_qy: "Weighted sum of products",
  S_wx: "Weighted sum of the speeds",
  λ_3: "Third L-moment",
};

/** The names in estimators' formulas that no step defines. `guards` hold while the record is the program's. */
export function fitNames(sheet: WorkingSheet, ranks: Ranks | undefined, guards: readonly Guard[]): Meanings {
  const counted =
    (label: string): Meanings[string] =>
    (symbol, value) =>
      sheet.taken({ label, symbol, value }, guards);
  const γ = inputOn(sheet, { label: "Euler's constant", formula: "a constant" });
  if (!ranks) return { n: counted("Readings that are not calm"), N_r: counted("Readings") };
  const { text, values } = ranks.columns.get("i")!;
  const size: Meanings[string] = (symbol) => {
    const line = { label: "Number of speeds fitted", symbol, value: values.length, formula: "counted" };
    return sheet.calculated(line, { text: `COUNT(${text})`, value: values.length });
  };
  return { N: size, M: size, γ };
}

/** Finds a step's names: among the earlier steps, in its own definitions, or in the ranked sample. */
function lookupFor(
  step: Step,
  scope: Scope,
  { worksheet }: FittedSample,
  ranks: Ranks,
  guards: readonly Guard[],
): Lookup {
  const { sheet } = scope;
  const lookup: Lookup = (name) => {
    const [value, definition] = [step.quantities?.[name], step.where?.[name]];
    if (scope.knows(name)) return scope.find(name, value);
    if (ranks.columns.has(name)) return ranks.columns.get(name)!;
    // An equation that holds its own result is shown at its root.
    if (name === step.symbol) return scope.bind(name, sheet.taken({ ...step, formula: "found by iteration" }, guards));
    if (definition !== undefined && name.endsWith("_i")) return ranks.calculated(name, definition, lookup);
    if (definition !== undefined) {
      const operand = forSpreadsheet(definition, lookup);
      const line = {
        label: LABELS[name] ?? `${step.label}, one term`,
        symbol: name,
        formula: definition,
        source: step.source,
      };
      return scope.bind(name, sheet.calculated({ ...line, value: value ?? operand.value }, operand));
    }
    const [rank, place] = [/^x_(\d+)$/.exec(name)?.[1], worksheet?.columns.indexOf(name) ?? -1];
    if (rank) return ranks.member("x_i", Number(rank) - 1);
    if (place >= 0)
      return ranks.tabulated(
        name,
        worksheet!.rows.map((row) => row[place]!),
      );
    return name === "g" ? scope.bind(name, gammaOfShape(scope, value!)) : scope.find(name);
  };
  return lookup;
}

function gammaOfShape(scope: Scope, value: number): Cell {
  const operand: Operand = { text: `EXP(GAMMALN(1-${scope.find("ξ").text}))`, value };
  return scope.sheet.calculated(
    { label: "Gamma function of the shape", symbol: "g", formula: "Γ(1 − ξ)", value },
    operand,
  );
}

/** The rows of a fit's parameters. Those without a closed form are the program's, under the guards. */
export function addFit(scope: Scope, sample: FittedSample, ranks: Ranks | undefined, restsOn: readonly Guard[]): void {
  const guards = [...restsOn];
  for (const step of sample.steps) {
    const formula = step.expression ?? step.where?.[step.symbol];
    if (scope.knows(step.symbol)) scope.find(step.symbol, step.value);
    else if (step.kind === "given") {
      const { difference } = scope.step(step);
      guards.push({ test: `${difference}=0`, reason: `${step.symbol} is unchanged` });
    } else if (formula === undefined) scope.bind(step.symbol, scope.sheet.taken(step, guards));
    else if (!ranks) scope.step(step);
    else {
      const operand = forSpreadsheet(formula, lookupFor(step, scope, sample, ranks, guards));
      scope.bind(step.symbol, scope.sheet.calculated({ ...step, formula }, operand));
    }
  }
}

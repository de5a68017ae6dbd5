import type { Operand } from "../../../core/expression/spreadsheet.js";
import { renamed, type Step } from "../../../core/step.js";
import type { Cell } from "./checks.js";
import { bracketed, calculate, type Scope } from "./scope.js";
import { type Entry, type Header, Sheet } from "./sheet.js";

const TRIALS = 8;
/** The step over which the slope is taken, m/s. */
const NUDGE = "0.0001";

export function trialsSheet(): Sheet {
  const sheet = new Sheet("Trials", "The speeds of several fitted lines together, found by Newton's method.");
  sheet.say("title", "Speeds found by trial");
  sheet.say(
    "note",
    sheet.purpose,
    "Each trial moves the speed towards the one at which the lines' rates of exceedance add up to the rate allowed.",
  );
  const trials = Array.from(
    { length: TRIALS },
    (_, i): Header => ({ text: `Trial ${i + 1}, m/s`, look: "headerRight", width: 12 }),
  );
  sheet.headerRow = sheet.header([
    { text: "For the speed on", look: "header", width: 26 },
    { text: "First guess, m/s", look: "headerRight", width: 12 },
    ...trials,
  ]);
  return sheet;
}

/**
 * The speed at which the rates of several lines add up. `steps` are the rate allowed, each line's rate, and the root.
 * The logarithm of the sum is nearly straight in the speed, so a few trials settle it from any sensible guess.
 */
export function addRoot(scope: Scope, steps: readonly Step[], trials: Sheet): Cell {
  const [allowed, rates, root] = [steps[0]!, steps.slice(1, -1), steps.at(-1)!];
  const totalAt = (x: string): string =>
    `(${rates.map(({ expression }) => renamed(expression!, { [root.symbol]: x })).join(" + ")})`;
  const expression = `x − ${NUDGE} × ln(${totalAt("x")} / ${allowed.symbol}) / ln(${totalAt("x′")} / ${totalAt("x")})`;
  scope.step(allowed);

  const row = trials.nextRow;
  const guess = Math.ceil(root.value);
  const tried: Operand[] = [{ text: trials.at(1, row), value: guess }];
  const entries = Array.from({ length: TRIALS }, (_, i): Entry => {
    const x = tried.at(-1)!;
    const { text, value } = scope
      .inner({ x, "x′": bracketed(calculate(`x + ${NUDGE}`, { x })) })
      .operand({ expression });
    tried.push({ text: trials.at(i + 2, row), value });
    return { value, formula: text, look: "formula", format: "small" };
  });
  trials.add(
    { value: `${scope.sheet.name}, row ${scope.sheet.nextRow}`, look: "text" },
    { value: guess, look: "formula" },
    ...entries,
  );

  const [before, last] = tried.slice(-2) as [Operand, Operand];
  const settled = {
    test: `${last.text}>0,ABS(${last.text}-${before.text})<1E-7`,
    reason: `the trials on the sheet ${trials.name} settle`,
  };
  const cell = scope.bind(root.symbol, scope.sheet.calculated(root, last, [settled]));
  scope.steps(rates);
  return cell;
}

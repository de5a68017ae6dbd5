import { RANGES } from "../../../core/ranges.js";
import { variateStep } from "../../../core/risk.js";
import type { Workings } from "../../../study/workings.js";
import type { Cell } from "./checks.js";
import { addReduction } from "./reduction.js";
import { inputOn, Scope } from "./scope.js";
import type { WorkingSheet } from "./working-sheet.js";

/** The rows from a speed in another definition to x_T, at the design's reduced `variate`. */
export function addGiven(
  sheet: WorkingSheet,
  { steps, returnPeriod }: NonNullable<Workings["given"]>,
  variate: Cell,
): Cell {
  const ownPeriod = inputOn(sheet, { label: "Return period of the given speed", unit: "years" }, RANGES.returnPeriod);
  const scope = new Scope(sheet, {
    V_given: inputOn(sheet, { label: "Given speed, in its own unit" }, RANGES.positive),
    k_u: inputOn(sheet, { label: "Size of that unit", unit: "m/s" }, RANGES.positive),
    y_T: variate,
  });
  const speed = scope.step({ ...steps[0]!, label: "Given speed" });
  scope.bind("k", addReduction(sheet, steps.slice(1, -1), speed)[0]!.cell);
  scope.bind("y_given", scope.inner({ T: ownPeriod }).step(variateStep(returnPeriod, "y_given")));
  return scope.step(steps.at(-1)!);
}

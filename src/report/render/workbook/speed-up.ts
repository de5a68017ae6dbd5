import type { Operand } from "../../../core/expression/spreadsheet.js";
import type { Step } from "../../../core/step.js";
import { bothWays, type Hill, orographySteps } from "../../../site/topography/hill.js";
import { POWER_LAW_START } from "../../../study/topography.js";
import type { Workings } from "../../../study/workings.js";
import { type Cell, type Guard, unchanged } from "./checks.js";
import { bracketed, calculate, constant, Scope } from "./scope.js";
import type { WorkingSheet } from "./working-sheet.js";

/** Writes the rows of the topographic factor, which is the last of the program's `steps`. */
export type SpeedUp = (steps: readonly Step[], element: { height: Cell; statesE1: boolean }) => Cell;

/** EN 1991-1-4's hill has no effect above this many effective lengths. */
const HILL_REACH = 2;

/** The hill's sizes choose among the code's formulas, so those are valid for these sizes only. The height is free. */
function onHill(sheet: WorkingSheet, hill: Hill): (step: Step, z: Operand) => Cell {
  const size = (label: string, symbol: string, value: number): Cell => sheet.input({ label, symbol, value, unit: "m" });
  const [H, L_u] = [
    size("Height of the hill", "H", hill.height),
    size("Length of its upwind slope", "L_u", hill.upwindLength),
  ];
  const L_d =
    hill.downwindLength === undefined ? undefined : size("Length of its downwind slope", "L_d", hill.downwindLength);
  const x = size("Distance of the site from the crest", "x", hill.distance);
  const same = unchanged("this hill", L_d ? [H, L_u, L_d, x] : [H, L_u, x]);
  const ways = [
    { names: { H, L_u, L_d, x }, suffix: "" },
    { names: { H, L_u: L_d, L_d: L_u, x: bracketed(calculate("−x", { x })) }, suffix: ", opposite wind" },
  ];
  return (step, z) => {
    const factors = bothWays(hill).map((way, i) => {
      const scope = new Scope(sheet, { ...ways[i]!.names, z });
      const steps = orographySteps(way, z.value).map((each) => ({ ...each, label: each.label + ways[i]!.suffix }));
      const guards: Guard[] = [same];
      const cells = steps.map((each) => {
        if (each.expression === undefined) return scope.bind(each.symbol, sheet.taken(each, guards));
        const cell = scope.step(each, each.symbol === "s" || each.symbol === "c_o" ? guards : []);
        const [sign, side] = cell.value > HILL_REACH ? [">", "above"] : ["<=", "at most"];
        if (each.symbol === "r")
          guards.push({ test: `${cell.text}${sign}${HILL_REACH}`, reason: `r is ${side} ${HILL_REACH}` });
        return cell;
      });
      return cells.at(-1)!;
    });
    const [stated, opposite] = factors as [Cell, Cell?];
    if (!opposite) return new Scope(sheet, { c_o: stated }).step(step);
    return sheet.calculated(
      { ...step, formula: "the higher c_o of the two winds" },
      calculate("max(a, b)", { a: stated, b: opposite }),
    );
  };
}

/** Writes the rows that all elements share. `sameWind` holds while the record and its fit are the program's. */
export function speedUpOf(
  sheet: WorkingSheet,
  { hill, bySector, inExponent }: NonNullable<Workings["topography"]>,
  sameWind: Guard,
): SpeedUp {
  const byHill = hill && onHill(sheet, hill);
  const site = new Scope(sheet);
  return (steps, { height, statesE1 }) => {
    const [last, isFixed] = [steps.at(-1)!, inExponent && !statesE1];
    if (last.kind === "given") return site.knows(last.symbol) ? (site.find(last.symbol) as Cell) : site.step(last);
    if (last.kind === "look-up") return sheet.input(last);
    if (byHill) return byHill(last, isFixed ? constant(POWER_LAW_START) : height);
    const refitted = bySector && steps.some(({ kind }) => kind === "root");
    return new Scope(sheet).found(steps, [
      ...(isFixed ? [] : [unchanged("this height", [height])]),
      ...(refitted ? [sameWind] : []),
    ]);
  };
}

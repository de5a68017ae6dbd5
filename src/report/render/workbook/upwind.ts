import type { Step } from "../../../core/step.js";
import { roughnessRank } from "../../../site/terrain.js";
import { sidesOf, type UpwindStretch } from "../../../site/upwind.js";
import type { Workings } from "../../../study/workings.js";
import type { Cell, Guard } from "./checks.js";
import { calculate, Scope } from "./scope.js";
import type { WorkingSheet } from "./working-sheet.js";

/** A side's mean category at any distance D, as far as its ground is described. */
function addMean(sheet: WorkingSheet, stretches: readonly UpwindStretch[], D: Cell, step: Step): Cell {
  let end = 0;
  const terms = stretches.map(({ terrain, length = Infinity }) => {
    const beyond = end === 0 ? "D" : `max(D − ${end}, 0)`;
    end += length;
    return `${roughnessRank(terrain)} × ${length === Infinity ? beyond : `min(${beyond}, ${length})`}`;
  });
  const formula = `(${terms.join(" + ")}) / D`;
  const described = { test: `${D.text}<=${end}+1E-6`, reason: `D is at most the ${end} m that are described` };
  return sheet.calculated({ ...step, formula }, calculate(formula, { D }), end === Infinity ? [] : [described]);
}

/**
 * Repeats the choice of the terrain from the ground upwind, which reaches further for a higher deck. The profile and
 * its tables are those of one terrain, so the guard withdraws the speeds when the choice would be another.
 */
export function addUpwind(
  sheet: WorkingSheet,
  { ground, choice, smootherByRiver }: NonNullable<Workings["upwind"]>,
  heights: readonly Cell[],
): Guard {
  sheet.heading("The terrain, from the ground upwind");
  const least = (cells: readonly Cell[]): ReturnType<typeof calculate> => {
    const known = Object.fromEntries(cells.map((cell, i) => [`x_${i}`, cell]));
    return cells.length === 1 ? cells[0]! : calculate(`min(${Object.keys(known).join(", ")})`, known);
  };
  const [reach, ...means] = choice.steps as [Step, ...Step[]];
  const formula = `${reach.formula}, where z is the height of ${heights.length > 1 ? "the lowest part" : "the deck"}`;
  const D = new Scope(sheet, { z: least(heights) }).step({ ...reach, formula });
  const smoothest = least(sidesOf(ground).map(({ stretches }, i) => addMean(sheet, stretches, D, means[i]!)));
  // As in the program, halfway goes to the smoother category.
  const land = { text: `ROUNDUP(${smoothest.text}-0.5-1E-9,0)`, value: Math.ceil(smoothest.value - 0.5 - 1e-9) };
  const category = sheet.calculated(
    {
      label: "Terrain category, where 1 is I and 4 is IV",
      symbol: "",
      value: roughnessRank(choice.terrain),
      formula: `the nearest to the lowest n${smootherByRiver ? ", less 1 for the wide river" : ""}`,
      source: reach.source,
    },
    smootherByRiver ? calculate("max(1, n − 1)", { n: land }) : land,
  );
  return { test: `${category.difference}=0`, reason: `the ground upwind gives terrain ${choice.terrain}` };
}

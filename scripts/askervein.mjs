// Scores the speed-up against the masts of the Askervein Hill campaign of 1983. The data are not ours to ship.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { linearRegression, mean, rootMeanSquare } from "simple-statistics";
import { inLee } from "../dist/site/topography/landform.js";
import { linearFlow, speedUpFrom } from "../dist/site/topography/linear-flow.js";
import { readGround } from "../dist/site/topography/read-ground.js";
import { figuresTable } from "./markdown.mjs";
import { percent } from "./measure/scores.mjs";

const Z0 = 0.03;
const [REFERENCE, SUMMIT, SUMMIT_FROM] = ["RS", ["HT", "CP"], 8];
export const GROUPS = ["Summit masts, 8 m and up", "Other masts, not in the lee", "In the lee"];

function readings(folder) {
  const [, ...lines] = readFileSync(join(folder, "askervein-runs.csv"), "utf8").trim().split(/\r?\n/);
  return lines.map((line) => {
    const [run, mast, ...numbers] = line.split(",");
    const [x, y, z, speed, direction] = numbers.map(Number.parseFloat);
    return { run, mast, xy: [x, y], z, speed, direction };
  });
}

/** A run's undisturbed wind: the logarithmic profile through the reference mast's readings, and their mean direction. */
function approach(atReference) {
  const { m, b } = linearRegression(atReference.map(({ z, speed }) => [Math.log(z), speed]));
  const directions = atReference.map(({ direction }) => direction).filter(Number.isFinite);
  return { speedAt: (z) => b + m * Math.log(z), direction: mean(directions) };
}

/** Each reading's measured speed-up and the model's. `masts` limits the work to some of them. */
export async function askerveinReadings(folder, masts) {
  const all = readings(folder);
  const grid = { name: "askervein_20m.asc", content: readFileSync(join(folder, "askervein_20m.asc")) };
  const scored = all.filter(
    ({ mast, z }) =>
      mast !== REFERENCE && (masts?.includes(mast) ?? true) && (!SUMMIT.includes(mast) || z >= SUMMIT_FROM),
  );
  const places = new Map();
  for (const { xy } of scored) {
    if (places.has(String(xy))) continue;
    const { ground } = await readGround(grid, { xy });
    places.set(String(xy), { ground, flow: linearFlow(ground, Z0), heights: new Map() });
  }
  return scored.map(({ run, mast, xy, z, speed }) => {
    const { speedAt, direction } = approach(all.filter((each) => each.run === run && each.mast === REFERENCE));
    const { ground, flow, heights } = places.get(String(xy));
    if (!heights.has(z)) heights.set(z, flow(z));
    const group = SUMMIT.includes(mast) ? GROUPS[0] : GROUPS[inLee(ground, direction) ? 2 : 1];
    return { group, measured: speed / speedAt(z), modelled: speedUpFrom(heights.get(z), direction) };
  });
}

/** Bias and root-mean-square error, as shares of what was measured. */
export function score(group, estimate) {
  const errors = group.map((reading) => estimate(reading) / reading.measured - 1);
  return { bias: mean(errors), rms: rootMeanSquare(errors), lowest: Math.min(...errors) };
}

export async function askerveinTable(folder) {
  const all = await askerveinReadings(folder);
  const groups = GROUPS.map((name) => all.filter(({ group }) => group === name));
  const cells = (estimate) =>
    groups
      .map((group) => score(group, estimate))
      .map(({ bias, rms }) => `${bias > 0 ? "+" : ""}${percent(bias)} / ${percent(rms)}`);
  return figuresTable(
    ["Bias / rms error, %", ...GROUPS],
    [
      ["Readings", ...groups.map(({ length }) => length)],
      ["No correction", ...cells(() => 1)],
      ["The linear model", ...cells(({ modelled }) => modelled)],
      ["The same, never under 1, as in a design", ...cells(({ modelled }) => Math.max(1, modelled))],
      ["The model's lowest error", ...groups.map((group) => percent(score(group, ({ modelled }) => modelled).lowest))],
    ],
  );
}

// The dynamics command's jobs, on a synthetic bridge.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { BRIDGE, derivativeTable, modeTables } from "../synthetic-bridge.mjs";
import { windbasis } from "./measure.mjs";

const SIZES = { modes12: { modes: 12, nodes: 71 }, modes60: { modes: 60, nodes: 300 } };

const TITLES = {
  flutter12: "`dynamics`, flutter of 12 modes at 71 nodes",
  modes12: "The same with buffeting",
  modes60: "`dynamics`, flutter and buffeting of 60 modes at 300 nodes",
};

function writeBridges(folder) {
  writeFileSync(join(folder, "derivatives.csv"), derivativeTable());
  for (const [id, size] of Object.entries(SIZES)) {
    // Over a part of the span the waves are not orthogonal, so that the wind couples every mode with every other.
    const { modes, shapes } = modeTables({ ...size, from: 0.02, to: 0.9 });
    writeFileSync(join(folder, `${id}.csv`), modes);
    writeFileSync(join(folder, `${id}-shapes.csv`), shapes);
    const project = `version: 1
basicSpeed: { adopt: 32 }
site: { terrain: I }
elements: [{ name: deck, height: 55 }]
dynamics:
  modes: ${id}.csv
  shapes: ${id}-shapes.csv
  width: ${BRIDGE.width}
  depth: 3.2
  damping: 0.003
  coefficients: { on: width, drag: 0.09, lift: -0.12, moment: 0.02, liftSlope: 4.6, momentSlope: 1.35 }
  derivatives: { file: derivatives.csv, convention: scanlan }
  sway: quasi-steady
  admittance: davenport-sears
`;
    writeFileSync(join(folder, `${id}.yaml`), project);
    // Without coefficients there is no buffeting.
    writeFileSync(join(folder, `flutter${size.modes}.yaml`), project.replace(/^ {2}(coefficients|sway):.*\n/gm, ""));
  }
}

/** The lowest modes flutter, so the 48 above them may change little. */
function checkDynamics(results) {
  const [few, many] = Object.keys(SIZES).map((id) => JSON.parse(results[id].stdout).flutter.speed);
  if (!(Math.abs(many / few - 1) < 0.01)) throw new Error(`12 modes flutter at ${few} m/s, and 60 at ${many}.`);
}

export function dynamics(folder) {
  writeBridges(folder);
  const jobs = Object.entries(TITLES).map(([id, title]) => ({
    id,
    title,
    command: windbasis(`dynamics ${id}.yaml --json`),
  }));
  return { jobs, report: checkDynamics };
}

// The typhoon command's job: one site's simulation, with its interval.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "../../dist/core/random.js";
import { jmaText, syntheticStorms } from "../synthetic-tracks.mjs";
import { windbasis } from "./measure.mjs";

const NAHA = [26.207, 127.685];

/** About as many fixes as JMA's file has, and as many storms at the site as pass Naha. */
function syntheticFile(folder) {
  const [random, years] = [seededRandom(1), { from: 1951, to: 2018 }];
  const far = syntheticStorms(random, { ...years, site: [20, 155], perYear: 68 });
  const near = syntheticStorms(random, { ...years, site: NAHA, perYear: 7 });
  const path = join(folder, "tracks.txt");
  writeFileSync(path, jmaText([...near, ...far.map((storm) => ({ ...storm, number: storm.number + 7 }))]));
  return path;
}

export function typhoon(folder, { tracks }) {
  if (!tracks) console.error("The tracks are synthetic. For the real ones, set JMA_TRACKS to the path of bst_all.zip.");
  const command = windbasis(["typhoon", tracks ?? syntheticFile(folder), "--location", `${NAHA}`, "--json"]);
  const report = (results) => {
    const { hindcast, returnLevels } = JSON.parse(results.typhoon.stdout);
    const { speed, lower, upper } = returnLevels.find(({ returnPeriod }) => returnPeriod === 100);
    if (!(lower < speed && speed < upper)) throw new Error("The simulation gave no interval.");
    return `\`typhoon\` finds ${hindcast.length} storms at Naha, and a 100-year speed of ${speed.toFixed(1)} m/s (${lower.toFixed(1)} to ${upper.toFixed(1)}).`;
  };
  const title = `\`typhoon\` at Naha, on ${tracks ? "JMA's" : "synthetic"} tracks`;
  return { jobs: [{ id: "typhoon", title, command }], report };
}

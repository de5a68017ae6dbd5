// Prints the figures of docs/evidence/speed.md: npm run bench [-- [--rounds N] [MET_EIREANN_DAILY_FILE]]

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { count } from "../../dist/core/text.js";
import { annualMaxima, dublinProject, LAYOUTS, writeReadings } from "./data.mjs";
import { checkDynamics, DYNAMICS_JOBS, dynamicsRows, writeBridges } from "./dynamics.mjs";
import { measure } from "./measure.mjs";
import { checkTerrain, TERRAIN_JOBS, TERRAIN_ROWS, writeGrids } from "./terrain.mjs";
import { benchTyphoon } from "./typhoon.mjs";

const SHARE_OF_R = 0.5;
const MOST_MEGABYTES = 200;
/** R's optimiser stops about this near the maximum, in m/s. */
const AGREEMENT = 0.002;

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "7" } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error("--rounds takes a whole number from 1.");
const dublin = positionals[0] && resolve(process.env.INIT_CWD ?? ".", positionals[0]);
const versions =
  "library(data.table); library(evd); cat(paste0('R ', getRversion(), ', data.table ', packageVersion('data.table')))";
const rProbe = spawnSync("Rscript", ["-e", versions], { encoding: "utf8" });
const hasR = rProbe.status === 0;

const folder = mkdtempSync(join(tmpdir(), "windbasis-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
for (const [id, layout] of Object.entries(LAYOUTS)) writeReadings(join(folder, `${id}.txt`), 50, layout);
writeReadings(join(folder, "long.txt"), 500, LAYOUTS.iso);
writeFileSync(join(folder, "maxima.csv"), annualMaxima(50));
writeGrids(folder);
writeBridges(folder);
if (dublin) writeFileSync(join(folder, "dublin.yaml"), dublinProject(dublin));

const windbasis = (args) => [process.execPath, resolve("dist/cli/main.js"), ...args.split(" ")];
const fit = (file) => windbasis(`fit ${file} --method gumbel-mle --return-periods 100 --json`);
const inR = (id, ...mode) => ["Rscript", resolve("scripts/bench/reference.R"), id, `${id}.txt`, ...mode];
const commands = {};
for (const id of Object.keys(LAYOUTS)) {
  commands[id] = fit(`${id}.txt`);
  if (hasR) Object.assign(commands, { [`${id} in R`]: inR(id), [`${id} in bare R`]: inR(id, "bare") });
}
Object.assign(commands, {
  long: fit("long.txt"),
  empty: [process.execPath, "-e", "0"],
  help: windbasis("--help"),
  speeds: windbasis("speeds --u10 30 --terrain II --height 17.645"),
  methods: windbasis("fit maxima.csv --method all"),
  ...Object.fromEntries(
    Object.entries({ ...TERRAIN_JOBS, ...DYNAMICS_JOBS }).map(([id, args]) => [id, windbasis(args)]),
  ),
  ...(dublin && { design: windbasis("design dublin.yaml --out report") }),
});
const results = measure(commands, rounds, folder);

const time = ({ seconds }) => seconds.toFixed(seconds < 0.2 ? 3 : 2);
const memory = ({ megabytes }) => megabytes?.toFixed(0) ?? "needs GNU time";
const verdict = (met) => (met ? "Yes" : "**No**");
const printTable = (headings, alignment, rows) =>
  console.log(`${[headings, alignment, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);

function layoutRow([id, { title }]) {
  const [ours, r, bare] = [results[id], results[`${id} in R`], results[`${id} in bare R`]];
  const own = [title, (statSync(join(folder, `${id}.txt`)).size / 1e6).toFixed(0), time(ours), memory(ours)];
  if (!hasR) return [...own, ...Array(6).fill("")];
  const share = ours.seconds / r.seconds;
  const met = ours.megabytes === undefined ? "" : verdict(share <= SHARE_OF_R && ours.megabytes <= MOST_MEGABYTES);
  return [...own, time(r), memory(r), share.toFixed(2), met, time(bare), (ours.seconds / bare.seconds).toFixed(2)];
}

function jobRow([id, title, target = "", seconds]) {
  return [title, time(results[id]), memory(results[id]), target, target && verdict(results[id].seconds <= seconds)];
}

const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}, with Node ${process.versions.node}`;
console.log(`Medians of ${count(rounds, "run")} on ${machine}${hasR ? ` and ${rProbe.stdout}` : ""}.\n`);
printTable(
  [
    "Layout",
    "File (MB)",
    "Time (s)",
    "Memory (MB)",
    "R (s)",
    "R (MB)",
    "Share of R",
    "Met",
    "Bare R (s)",
    "Share of bare R",
  ],
  ["---", "--:", "--:", "--:", "--:", "--:", "--:", "---", "--:", "--:"],
  Object.entries(LAYOUTS).map(layoutRow),
);
printTable(
  ["Job", "Time (s)", "Memory (MB)", "Target", "Met"],
  ["---", "--:", "--:", "---", "---"],
  [
    ["long", "500 years, plain ISO", "Eleven times 50 years", 11 * results.iso.seconds],
    ["empty", "An empty Node process"],
    ["help", "`--help`", "Twice an empty process", 2 * results.empty.seconds],
    ["speeds", "`speeds`", "Twice an empty process", 2 * results.empty.seconds],
    ["methods", "`fit --method all`, 50 maxima", "1 s", 1],
    ...TERRAIN_ROWS,
    ...dynamicsRows(results),
    ["design", "`design`, Dublin, every output", "2.5 s", 2.5],
  ]
    .filter(([id]) => id in results)
    .map(jobRow),
);

// A time counts only if the answer is right.
checkTerrain(results);
checkDynamics(results);
const answers = Object.keys(LAYOUTS).flatMap((id) => [
  JSON.parse(results[id].stdout).fits[0].returnLevels[0].speed,
  ...(hasR ? [`${id} in R`, `${id} in bare R`].map((name) => Number.parseFloat(results[name].stdout)) : []),
]);
if (!(Math.max(...answers) - Math.min(...answers) <= AGREEMENT))
  throw new Error(`The 100-year speeds differ: ${answers.join(", ")}.`);
console.log(`The 100-year speed is ${answers[0].toFixed(2)} m/s in every layout${hasR ? ", and in R" : ""}.`);
if (!hasR) console.error("R was not run. On Debian: apt-get install r-base-core r-cran-data.table r-cran-evd");
if (!dublin) console.error("design was not run: give the path of Met Éireann's dly532.csv.");

benchTyphoon(rounds);

// Prints the figures of docs/evidence/speed.md: npm run bench [-- [--rounds N] [--only GROUP,…] [MET_EIREANN_DAILY_FILE]]
//
// A group writes its data into the folder, and returns
//   jobs     rows of the table of jobs: { id, title, command, beside: [id of another job, what to call it] }
//   others   commands that are timed but have no row there, by id
//   report   throws if an answer is wrong, for a time counts only if it is right; may return more to print
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { count } from "../../dist/core/text.js";
import { workbench } from "./browser.mjs";
import { design, elements, limits } from "./design.mjs";
import { dynamics } from "./dynamics.mjs";
import { layouts, long, methods } from "./fit.mjs";
import { measure, windbasis } from "./measure.mjs";
import { memory, table, time } from "./table.mjs";
import { terrain } from "./terrain.mjs";
import { typhoon } from "./typhoon.mjs";

const start = () => ({
  jobs: [
    { id: "help", title: "`--help`", command: windbasis("--help") },
    { id: "speeds", title: "`speeds`", command: windbasis("speeds --u10 30 --terrain II --height 17.645") },
  ],
});
const GROUPS = { start, design, elements, limits, methods, layouts, long, terrain, typhoon, dynamics, workbench };
const EMPTY = { id: "empty", title: "An empty Node process", command: [process.execPath, "-e", "0"] };

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "7" }, only: { type: "string" } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error("--rounds takes a whole number from 1.");
const names = Object.keys(GROUPS);
const chosen = values.only?.split(",") ?? names;
if (!chosen.every((name) => names.includes(name))) throw new Error(`--only takes some of: ${names.join(",")}.`);

const typedPath = (path) => path && resolve(process.env.INIT_CWD ?? ".", path);
const given = { dublin: typedPath(positionals[0]), tracks: typedPath(process.env.JMA_TRACKS) };
const folder = mkdtempSync(join(tmpdir(), "windbasis-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

const groups = names.filter((name) => chosen.includes(name)).map((name) => GROUPS[name](folder, given));
const jobs = [EMPTY, ...groups.flatMap((group) => group.jobs)];
const commands = Object.assign(
  Object.fromEntries(jobs.map(({ id, command }) => [id, command])),
  ...groups.map(({ others }) => others),
);
const results = measure(commands, rounds, folder);

function row({ id, title, beside }) {
  const times = (other) => (results[id].seconds / results[other].seconds).toFixed(1);
  const compared = beside ? `${times(beside[0])} × ${beside[1]}` : "";
  return [title, time(results[id]), memory(results[id]), times("empty"), compared];
}

const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}, with Node ${process.versions.node}`;
const parts = [
  `Medians of ${count(rounds, "run")} on ${machine}.`,
  table(["Job", "Time (s)", "Memory (MB)", "Times an empty process", "Beside another job"], jobs.map(row), [0, 4]),
  ...groups.flatMap(({ report }) => report?.(results) ?? []),
];
console.log(parts.join("\n\n"));

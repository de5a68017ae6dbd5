// The fit command's jobs: long records in several layouts, beside R, and every method on annual maxima.
import { spawnSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { annualMaxima, fiftyYears, LAYOUTS, writeReadings } from "./data.mjs";
import { windbasis } from "./measure.mjs";
import { memory, table, time } from "./table.mjs";

/** R's optimiser stops about this near the maximum, in m/s. */
const AGREEMENT = 0.002;
const VERSIONS_OF_R =
  "library(data.table); library(evd); cat(paste0('R ', getRversion(), ' with data.table ', packageVersion('data.table')))";

export const fit = (file) => windbasis(`fit ${file} --method gumbel-mle --return-periods 100 --json`);

export function methods(folder) {
  writeFileSync(join(folder, "maxima.csv"), annualMaxima(50));
  const command = windbasis("fit maxima.csv --method all");
  return { jobs: [{ id: "methods", title: "`fit --method all`, 50 maxima", command }] };
}

export function long(folder) {
  writeReadings(join(folder, "long.txt"), 500, LAYOUTS.iso);
  const title = "`fit`, 500 years of 10-minute readings";
  return {
    jobs: [{ id: "long", title, command: fit("long.txt"), beside: ["iso", "50 years"] }],
    others: { iso: fit(fiftyYears(folder, "iso")) },
  };
}

export function layouts(folder) {
  const probe = spawnSync("Rscript", ["-e", VERSIONS_OF_R], { encoding: "utf8" });
  const modesOfR = probe.status === 0 ? ["full", "bare"] : [];
  if (modesOfR.length === 0)
    console.error("R is not run. On Debian: apt-get install r-base-core r-cran-data.table r-cran-evd");
  const files = Object.fromEntries(Object.keys(LAYOUTS).map((id) => [id, fiftyYears(folder, id)]));
  const others = {};
  for (const [id, file] of Object.entries(files)) {
    others[id] = fit(file);
    for (const mode of modesOfR)
      others[`${id} ${mode}`] = ["Rscript", resolve("scripts/bench/reference.R"), id, file, mode];
  }

  const report = (results) => {
    const answers = Object.keys(files).flatMap((id) => [
      JSON.parse(results[id].stdout).fits[0].returnLevels[0].speed,
      ...modesOfR.map((mode) => Number.parseFloat(results[`${id} ${mode}`].stdout)),
    ]);
    if (!(Math.max(...answers) - Math.min(...answers) <= AGREEMENT))
      throw new Error(`The 100-year speeds differ: ${answers.join(", ")}.`);
    const rows = Object.entries(files).map(([id, file]) => {
      const [ours, r, bare] = [id, `${id} full`, `${id} bare`].map((name) => results[name]);
      const share = (of) => (ours.seconds / of.seconds).toFixed(2);
      const inR = r ? [time(r), memory(r), share(r), time(bare), share(bare)] : [];
      return [
        LAYOUTS[id].title,
        (statSync(join(folder, file)).size / 1e6).toFixed(0),
        time(ours),
        memory(ours),
        ...inR,
      ];
    });
    const ofR = modesOfR.length > 0 ? ["R (s)", "R (MB)", "Share of R", "Bare R (s)", "Share of bare R"] : [];
    return [
      table(["`fit`, 50 years in the layout", "File (MB)", "Time (s)", "Memory (MB)", ...ofR], rows),
      `The 100-year speed is ${answers[0].toFixed(2)} m/s in every layout${ofR.length > 0 ? `, and in ${probe.stdout}` : ""}.`,
    ];
  };
  return { jobs: [], others, report };
}

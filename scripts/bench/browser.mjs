// The workbench's jobs. workbench.mjs times them inside Chromium, and prints its own table.
import { spawnSync } from "node:child_process";

export function workbench(_, { dublin }) {
  const report = () => {
    if (!dublin) return console.error("The workbench is not run: give the path of Met Éireann's dly532.csv.");
    const timed = spawnSync(process.execPath, ["scripts/bench/workbench.mjs", dublin], { encoding: "utf8" });
    // The other figures took minutes, and are not to be lost for want of a browser.
    if (timed.status === 0) return timed.stdout.trim();
    console.error(`The workbench was not timed: ${timed.stderr}`);
    process.exitCode = 1;
  };
  return { jobs: [], report };
}

// Times whole processes.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { median } from "simple-statistics";

const GNU_TIME = process.platform === "linux" && existsSync("/usr/bin/time");
// Loading certificates would slow every Node process alike, and flatter the ratios to an empty one.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

/** The built command with some arguments: a list, or words with spaces between. */
export function windbasis(args) {
  return [process.execPath, resolve("dist/cli/main.js"), ...(Array.isArray(args) ? args : args.split(" "))];
}

function runOnce(command, cwd) {
  const [program, ...args] = GNU_TIME ? ["/usr/bin/time", "-f", "%M", ...command] : command;
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: Infinity });
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
  const kibibytes = Number(stderr.trim().split("\n").at(-1));
  return { seconds: (performance.now() - start) / 1000, megabytes: (1024 * kibibytes) / 1e6, stdout };
}

/**
 * For each named command, its median seconds and megabytes, and what it printed. Without GNU time the megabytes are
 * undefined. The commands take turns, so that a busy moment hits all alike.
 */
export function measure(commands, rounds, cwd) {
  const runs = Array.from({ length: rounds }, (_, round) => {
    process.stderr.write(`Round ${round + 1} of ${rounds}\n`);
    return Object.values(commands).map((command) => runOnce(command, cwd));
  });
  const medianOf = (i, key) => median(runs.map((run) => run[i][key]));
  return Object.fromEntries(
    Object.keys(commands).map((name, i) => [
      name,
      {
        seconds: medianOf(i, "seconds"),
        megabytes: GNU_TIME ? medianOf(i, "megabytes") : undefined,
        stdout: runs[0][i].stdout,
      },
    ]),
  );
}

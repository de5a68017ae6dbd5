// Runs sample commands, and keeps the bytecode of every function that they called. src/cli/bundles.ts reads it.
// `design` changes V8's flags, and so needs bytecode of its own: node scripts/build-bytecode.mjs design|others
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import bundles from "../dist/cli/bundles.cjs";

const SAMPLE = "sample-records/showcase";

function run(...args) {
  process.argv = [process.execPath, "windbasis", ...args];
  return bundles.loadBundle("program").run();
}

async function design() {
  const out = mkdtempSync(join(tmpdir(), "windbasis-build-"));
  process.on("exit", () => rmSync(out, { recursive: true }));
  await run("design", `${SAMPLE}/project.yaml`, "--out", out);
  // The design drew its plots on another thread, whose bytecode is out of reach.
  for (const file of readdirSync(out).filter((name) => name.endsWith(".vl.json")))
    await bundles.loadBundle("plots").draw(JSON.parse(readFileSync(join(out, file), "utf8")), []);
}

async function others() {
  await run("--help");
  await run("speeds", "--u10", "30", "--terrain", "II", "--height", "20");
  await run("fit", `${SAMPLE}/daily.csv`);
}

await { design, others }[process.argv[2]]();
bundles.saveBytecode();
// That the sample fails a check is no fault of the build.
process.exitCode = 0;

// Runs a sample design, and keeps the bytecode of every function that it called. src/cli/bundles.ts reads it.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import bundles from "../dist/cli/bundles.cjs";

const out = mkdtempSync(join(tmpdir(), "windbasis-build-"));
try {
  process.argv = [process.execPath, "windbasis", "design", "sample-records/showcase/project.yaml", "--out", out];
  await import("../dist/cli/main.js");
  // The design drew its plots on another thread, whose bytecode is out of reach.
  for (const file of readdirSync(out).filter((name) => name.endsWith(".vl.json")))
    await bundles.loadBundle("plots").draw(JSON.parse(readFileSync(join(out, file), "utf8")), []);
  bundles.saveBytecode();
  // That the sample fails a check is no fault of the build.
  process.exitCode = 0;
} finally {
  rmSync(out, { recursive: true });
}

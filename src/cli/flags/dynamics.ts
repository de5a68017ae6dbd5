import type { Command } from "commander";
import { withExamples, withJson } from "./common.js";

export function addDynamics(program: Command): void {
  const dynamics = program
    .command("dynamics")
    .description("analyse a project's flutter, divergence and buffeting from its modes; exits 3 if that check fails")
    .argument("<project>", "the project file (YAML), with a section dynamics")
    .option("--out <folder>", "write the plots there, and their curves as CSV");
  withExamples(withJson(dynamics), "dynamics project.yaml --out dynamics").action(async (path, flags) =>
    (await import("../commands/dynamics.js")).run(path, flags),
  );
}

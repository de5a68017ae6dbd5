import type { Command } from "commander";
import { withExamples, withJson } from "./common.js";

export function addCheck(program: Command): void {
  const check = program
    .command("check")
    .description("screen a project's deck, towers and stays, and give their static loads; exits 3 if a check fails")
    .argument("<project>", "the project file (YAML)");
  withExamples(withJson(check), "check project.yaml").action(async (path, flags) =>
    (await import("../commands/check.js")).run(path, flags),
  );
}

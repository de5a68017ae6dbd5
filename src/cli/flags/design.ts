import type { Command } from "commander";
import { withAlsoIn, withExamples, withJson } from "./common.js";

export function addDesign(program: Command): void {
  const design = program
    .command("design")
    .description("write a project's memo, plots and speeds.json")
    .argument("<project>", "the project file (YAML)")
    .option(
      "--out <folder>",
      "where to write them (default: PROJECT-report beside the project file; with --json, nowhere)",
    );
  withExamples(withJson(withAlsoIn(design)), "design project.yaml --out report").action(async (path, flags) =>
    (await import("../commands/design.js")).run(path, flags),
  );
}

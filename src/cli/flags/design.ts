import type { Command } from "commander";
import { withAlsoIn, withExamples, withJson } from "./common.js";

export function addDesign(program: Command): void {
  const design = program
    .command("design")
    .description("write a project's memo, plots and speeds.json")
    .argument("<project>", "the project file (YAML)")
    .option(
      "--out <folder>",
      "where to write them (default: PROJECT-report beside the project file; with --json alone, nowhere)",
    )
    .option("--pdf", "also print the memo to memo.pdf, with this machine's Chrome, Edge or Chromium");
  withExamples(withJson(withAlsoIn(design)), "design project.yaml --out report", "design project.yaml --pdf").action(
    async (path, flags) => (await import("../commands/design.js")).run(path, flags),
  );
}

import type { Command } from "commander";
import { withExamples } from "./common.js";

export function addUi(program: Command): void {
  const ui = program
    .command("ui")
    .description("open the workbench in a browser, and print the path of its one file")
    .option("--path", "only print the path");
  withExamples(ui, "ui").action(async (flags) => (await import("../commands/ui.js")).run(flags));
}

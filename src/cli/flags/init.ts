import type { Command } from "commander";
import { withExamples } from "./common.js";
import { withRecordOptions } from "./record-options.js";

export function addInit(program: Command): void {
  const init = program
    .command("init")
    .description("print a commented project file, filled in from the record")
    .argument("[record...]", "the station's files")
    .option("--out <file>", "write the project to this new file, and do not print it");
  withExamples(withRecordOptions(init), "init station.csv --out project.yaml").action(async (paths, flags) =>
    (await import("../commands/init.js")).run(paths, flags),
  );
}

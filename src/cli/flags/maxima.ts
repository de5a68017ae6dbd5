import type { Command } from "commander";
import { RECORDS, withAlsoIn, withExamples, withJson } from "./common.js";
import { withRecordOptions } from "./record-options.js";

export function addMaxima(program: Command): void {
  const maxima = program
    .command("maxima")
    .description("show what was read, what was left out, and the annual maxima")
    .argument("<record...>", RECORDS);
  withExamples(
    withJson(withAlsoIn(withRecordOptions(maxima))),
    "maxima station.csv",
    "maxima station.csv --column 2 --unit kn --year-start 7",
  ).action(async (paths, flags) => (await import("../commands/maxima.js")).run(paths, flags));
}

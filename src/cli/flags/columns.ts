import type { Command } from "commander";
import { RECORDS, withExamples, withJson } from "./common.js";
import { withReadOptions } from "./record-options.js";

export function addColumns(program: Command): void {
  const columns = program
    .command("columns")
    .description("show each column's role, the evidence for it, and its first values")
    .argument("<record...>", RECORDS);
  withExamples(
    withJson(withReadOptions(columns).optionsGroup("Options:")),
    "columns station.csv",
    "columns station.csv --role 2=gust --time-columns date",
  ).action(async (paths, flags) => (await import("../commands/columns.js")).run(paths, flags));
}

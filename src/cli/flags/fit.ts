import type { Command } from "commander";
import { SHORT_RECORD_METHOD } from "../../extremes/estimators/index.js";
import { RECORDS, withAlsoIn, withExamples, withJson } from "./common.js";
import { withFitOptions } from "./fit-options.js";
import { numberList } from "./parsers.js";

export function addFit(program: Command): void {
  const fit = program
    .command("fit")
    .description("fit the record, and give return-period speeds as measured")
    .argument("<record...>", RECORDS)
    .option(
      "--return-periods <years>",
      "the return periods, separated by commas (default: 5,10,20,50,100,150,200)",
      numberList,
    )
    .option("--out <folder>", "write the plots there");
  withExamples(
    withJson(withAlsoIn(withFitOptions(fit))),
    "fit station.csv --method all --return-periods 50,100 --out plots",
    `fit two-years.csv --method ${SHORT_RECORD_METHOD}`,
  ).action(async (paths, flags) => (await import("../commands/fit.js")).run(paths, flags));
}

import type { Command } from "commander";
import { RECORDS, withExamples, withJson } from "./common.js";
import { withFitOptions } from "./fit-options.js";
import { numberList } from "./parsers.js";

export function addRisk(program: Command): void {
  const risk = program
    .command("risk")
    .description("give the return period of a speed, and the chance of exceeding it in so many years")
    .argument("[record...]", `${RECORDS}; needed for --speed`)
    .option("--speed <m/s>", "speeds as the record measures them, separated by commas", numberList)
    .option("--return-period <years>", "return periods, separated by commas", numberList)
    .option(
      "--years <n>",
      "the durations in which the speed may be exceeded, separated by commas (default: 1)",
      numberList,
    );
  withExamples(
    withJson(withFitOptions(risk)),
    "risk --return-period 50 --years 2",
    "risk station.csv --speed 30 --years 2,50",
  ).action(async (paths, flags) => {
    const bySpeed = flags.speed !== undefined && paths.length > 0 && !flags.returnPeriod;
    if (!bySpeed && (!flags.returnPeriod || flags.speed || paths.length > 0))
      risk.error("error: give either a record with --speed, or --return-period alone");
    await (await import("../commands/risk.js")).run(paths, flags);
  });
}

import type { Command } from "commander";
import { AGENCIES } from "../../cyclones/track.js";
import { RADIUS_LAW_IDS } from "../../cyclones/wind-field.js";
import { choice, withExamples, withJson } from "./common.js";
import { number, numberList, parseLocation } from "./parsers.js";

export function addTyphoon(program: Command): void {
  const command = program
    .command("typhoon")
    .description("simulate tropical cyclones from best tracks, and give U10 by return period, direction and month")
    .argument("<tracks...>", "JMA, HURDAT2 or IBTrACS files, zipped or not; - is standard input")
    .requiredOption("--location <lat,lon>", "the site, in degrees; south and west are negative", parseLocation)
    .option("--from <year>", "the first year to use (default: the first with reliable intensities)", number)
    .option("--to <year>", "the last year to use (default: the last whole one)", number)
    .option(
      "--return-periods <years>",
      "the return periods, separated by commas (default: 5,10,20,50,100,150,200)",
      numberList,
    )
    .option("--confidence <level>", "the confidence level of the intervals (default: 0.95)", number)
    .option("--surface-ratio <k>", "U10 divided by the gradient wind (default: 0.65)", number)
    .option("--model-error <scatter>", "the scatter of ln(true peak / modelled peak) (default: 0.1)", number)
    .addOption(
      choice(
        "--radius-law <law>",
        "the formula for the radius of the strongest wind (default: by the file's basin)",
        RADIUS_LAW_IDS,
      ),
    )
    .addOption(
      choice("--agency <agency>", "the agency whose intensities are read from IBTrACS (default: usa)", AGENCIES),
    )
    .option("--seed <n>", "the seed of the random numbers (default: 1)", number)
    .option("--out <folder>", "write the plots there");
  withExamples(
    withJson(command),
    "typhoon bst_all.txt --location 26.2,127.7 --return-periods 50,100 --out plots",
  ).action(async (paths, flags) => (await import("../commands/typhoon.js")).run(paths, flags));
}

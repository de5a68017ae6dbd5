import type { Command } from "commander";
import { RECORDS, withExamples, withJson } from "./common.js";
import { mastLevel, number, numberList, unit, wordList } from "./parsers.js";
import { withRecordOptions } from "./record-options.js";

export function addClimate(program: Command): void {
  const climate = program
    .command("climate")
    .description("describe everyday wind, and extremes by direction and season, as measured")
    .argument("<record...>", RECORDS)
    .option(
      "--sectors <n>",
      "the number of sectors: 8, 12 or 16 (default: 16; 12 for directions in tens of degrees)",
      number,
    )
    .option("--azimuth <degrees>", "the bearing of the bridge's axis", number)
    .option("--above <m/s>", "give the time above these speeds (default: 10,15,20)", numberList)
    .option("--calm <m/s>", "speeds at or under this are calms (default: 0)", number)
    .option(
      "--strong-from <m/s>",
      "winds count as strong from this speed (default: 10 for masts and ratios, the top 2 % for the rose)",
      number,
    )
    .option("--return-period <years>", "the return period of the extremes (default: 100)", number)
    .option("--works-months <months>", "the months of the works, such as Nov,Dec,Jan", wordList)
    .option("--works-from <day>", "the first day of the works, such as 2030-11-15")
    .option("--works-to <day>", "the last day of the works")
    .option("--duration-months <n>", "the duration of the works in the table by starting month (default: 3)", number)
    .option("--non-exceedance <q>", "the chance that the speed is not exceeded during the works (default: 0.6)", number)
    .option(
      "--level <height:column[:deviation]>",
      "a mast's level; repeat it (default: from headings such as speed_40m)",
      mastLevel,
    )
    .option("--site-record <file>", "a record from the site, to measure its ratios to this one")
    .option("--site-column <name>", "the speed column of the site's record")
    .option("--site-unit <unit>", "the unit of the site's record", unit)
    .option("--shift-hours <h>", "hours added to the site's times, to match the station's clock", number)
    .option("--out <folder>", "write the plots there");
  withExamples(
    withJson(withRecordOptions(climate)),
    "climate station.csv --azimuth 45 --works-months Nov,Dec,Jan --out plots",
  ).action(async (paths, flags) => (await import("../commands/climate.js")).run(paths, flags));
}

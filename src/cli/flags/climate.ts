import type { Command } from "commander";
import { RECORDS, withExamples, withJson } from "./common.js";
import { mastLevel, number, numberList, unit, wordList } from "./parsers.js";
import { withRecordOptions } from "./record-options.js";

export function addClimate(program: Command): void {
  const climate = program
    .command("climate")
    .description("describe everyday wind, and extremes by direction and season, as measured")
    .argument("<record...>", RECORDS)
    .option("--sectors <n>", "8, 12 or 16 (default: 16; 12 for directions in tens of degrees)", number)
    .option("--azimuth <degrees>", "the bearing of the bridge's axis", number)
    .option("--above <m/s>", "give the time above these speeds (default: 10,15,20)", numberList)
    .option("--calm <m/s>", "speeds at or under this are calms (default: 0)", number)
    .option("--strong-from <m/s>", "strong winds (default: 10 for masts and ratios, the top 2 % for the rose)", number)
    .option("--return-period <years>", "of the extremes (default: 100)", number)
    .option("--works-months <months>", "works in these months, such as Nov,Dec,Jan", wordList)
    .option("--works-from <day>", "works from this day, such as 2030-11-15")
    .option("--works-to <day>", "to this day")
    .option("--duration-months <n>", "of the works in the table by starting month (default: 3)", number)
    .option("--non-exceedance <q>", "through the works (default: 0.6)", number)
    .option(
      "--level <height:column[:deviation]>",
      "a mast's level; repeat it (default: from headings such as speed_40m)",
      mastLevel,
    )
    .option("--site-record <file>", "a record from the site, to measure its ratios to this one")
    .option("--site-column <name>", "its speed column")
    .option("--site-unit <unit>", "its unit", unit)
    .option("--shift-hours <h>", "added to its times, to put them on the station's clock", number)
    .option("--out <folder>", "write the plots there");
  withExamples(
    withJson(withRecordOptions(climate)),
    "climate station.csv --azimuth 45 --works-months Nov,Dec,Jan --out plots",
  ).action(async (paths, flags) => (await import("../commands/climate.js")).run(paths, flags));
}

import type { Command } from "commander";
import { CODE_DEFINITIONS } from "../../codes/given-speed.js";
import { CODE_IDS } from "../../codes/index.js";
import { ERECTION_RULES } from "../../hazard/erection-rules.js";
import { PROFILES, U10_TERRAINS } from "../../site/profile.js";
import { PROFILED_TERRAINS, TERRAIN_CATEGORIES } from "../../site/terrain.js";
import { choice, withAlsoIn, withExamples, withJson } from "./common.js";
import { number, unit, wordsAmong } from "./parsers.js";

export function addSpeeds(program: Command): void {
  const speeds = program
    .command("speeds")
    .description("carry a known U10 to the design and reference speeds at one height")
    .option("--u10 <m/s>", "the basic wind speed: 10-minute mean at 10 m", number)
    .addOption(choice("--terrain <category>", "the site's terrain", TERRAIN_CATEGORIES).makeOptionMandatory())
    .requiredOption("--height <m>", "the reference height above ground or water", number)
    .addOption(
      choice(
        "--profile <profile>",
        "the height profile (default: table up to 100 m, formula above; power-law with --alpha)",
        PROFILES,
      ),
    )
    .option("--alpha <exponent>", "the exponent of the power law, such as 0.16 or 1/7", number)
    .addOption(
      choice(
        "--u10-over <terrain>",
        "the terrain to which U10 refers, for the power law (default: site)",
        U10_TERRAINS,
      ),
    )
    .option("--gradient-height <m>", "the gradient height z_G of terrain 0, for --u10-over II", number)
    .option("--e1 <factor>", "your own factor E1, in place of the profile's", number)
    .option("--iu <intensity>", "your own turbulence intensity, in place of the profile's", number)
    .option("--mu-f <factor>", "the gust allowance μ_F, for flutter in place of E_r1, and for galloping", number)
    .option("--full-model", "flutter is verified on a full model in turbulent flow: Urf = 1.2 Ud")
    .option("--return-period <years>", "the return period of U10 (default: 100)", number)
    .option("--erection-years <n>", "the duration of the works", number)
    .option("--non-exceedance <q>", "the chance that the erection speed is not exceeded (default: 0.6)", number)
    .addOption(choice("--erection-rule <rule>", "the rule that governs (default: manual)", ERECTION_RULES))
    .option(
      "--codes [ids]",
      `show the same wind in other codes' terms: the first three of ${CODE_IDS.join(", ")}, or those named`,
      wordsAmong(CODE_IDS),
    )
    .option("--orography <c_o>", "the factor for hills in EN 1991-1-4 (default: 1)", number)
    .optionsGroup("In place of --u10, a basic speed in another definition:")
    .option("--given <speed>", "the speed, as the other code gives it", number)
    .option("--given-unit <unit>", "the unit of that speed (default: m/s)", unit)
    .addOption(
      choice("--given-code <code>", "the code that defines it, in place of the next four options", CODE_DEFINITIONS),
    )
    .option("--given-averaging <time>", "its averaging time, such as 3s")
    .option("--given-height <m>", "its height above the ground, such as 10", number)
    .addOption(choice("--given-terrain <category>", "its terrain; II is open country", PROFILED_TERRAINS))
    .option("--given-return-period <years>", "its return period, such as 50", number)
    .optionsGroup("Options:");
  withExamples(
    withJson(withAlsoIn(speeds)),
    "speeds --u10 30 --terrain II --height 17.645 --erection-years 3",
    "speeds --given 115 --given-unit mph --given-code asce7-II --terrain II --height 30 --codes",
  ).action(async (flags) => {
    const definitionAlone = flags.given === undefined && Object.keys(flags).some((key) => key.startsWith("given"));
    if ((flags.u10 === undefined) === (flags.given === undefined) || definitionAlone)
      speeds.error("error: give either --u10, or --given with its definition");
    (await import("../commands/speeds.js")).run(flags);
  });
}

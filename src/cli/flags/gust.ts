import type { Command } from "commander";
import { withExamples, withJson } from "./common.js";
import { number } from "./parsers.js";

export function addGust(program: Command): void {
  const gust = program
    .command("gust")
    .description("give the along-wind gust response of a structure with one mode, in SI")
    .requiredOption("--speed <m/s>", "the 10-minute mean at the structure", number)
    .requiredOption("--iu <intensity>", "turbulence intensity", number)
    .requiredOption("--length-scale <m>", "the integral length scale of the turbulence", number)
    .requiredOption("--mass <kg>", "the mode's mass", number)
    .requiredOption("--stiffness <N/m>", "the mode's stiffness", number)
    .requiredOption("--area <m2>", "the area facing the wind", number)
    .requiredOption("--drag <C_D>", "the drag coefficient", number)
    .requiredOption("--damping <ratio>", "the structure's damping ratio", number)
    .option("--air-density <kg/m3>", "the density of the air (default: 1.23)", number)
    .option("--size <m>", "the size of a large body, for Davenport's admittance (default: a point)", number);
  withExamples(
    withJson(gust),
    "gust --speed 50 --iu 0.1 --length-scale 100 --mass 10000 --stiffness 98066.5 --area 1 --drag 1.5 --damping 0.01",
  ).action(async (flags) => (await import("../commands/gust.js")).run(flags));
}

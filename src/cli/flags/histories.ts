import type { Command } from "commander";
import { choice, OPTIONAL_PROJECT, withExamples, withJson } from "./common.js";
import { number, numberList } from "./parsers.js";

export function addHistories(program: Command): void {
  const histories = program
    .command("histories")
    .description("simulate correlated gusts u and w at points along the deck, as CSV for a finite-element program")
    .argument("[project]", OPTIONAL_PROJECT)
    .option("--at <m>", "the points' positions, separated by commas", numberList)
    .option("--span <m>", "in place of --at: space the points evenly from 0 to this length", number)
    .option("--points <n>", "the number of points on that span (default: 11)", number)
    .option("--duration <s>", "the length of each history (default: 600)", number)
    .option("--step <s>", "the time step (default: 0.1)", number)
    .option("--seed <n>", "the seed of the random numbers; another seed gives other histories (default: 1)", number)
    .option("--with-mean", "add the mean speed to u in the CSV")
    .option("--stage <name>", "an erection stage of the project (default: the completed bridge)")
    .option("--out <folder>", "write histories.csv and the plot of its spectra there (default: the CSV is printed)");
  withJson(histories)
    .optionsGroup("The wind:")
    .option("--speed <m/s>", "the 10-minute mean at the deck", number)
    .option("--iu <intensity>", "the turbulence intensity along the wind", number)
    .option("--iw <intensity>", "the upward turbulence intensity (default: half of --iu)", number)
    .option("--length-u <m>", "the integral length scale of u", number)
    .option("--length-w <m>", "the integral length scale of w (default: a tenth of --length-u)", number)
    .option("--decay <k>", "the decay k of the coherence exp(−k·f·Δx/U) (default: 8)", number)
    .option("--decay-w <k>", "the decay for w, if it differs", number)
    .addOption(choice("--spectrum <kind>", "the spectrum of the gusts (default: von-karman)", ["von-karman", "n400"]));
  withExamples(
    histories,
    "histories --speed 50 --iu 0.15 --length-u 115 --span 550 --points 23 --seed 7 --out histories",
    "histories project.yaml --at 0,20,40 --out histories",
  ).action(async (path, flags, command) => (await import("../commands/histories.js")).run(path, flags, command));
}

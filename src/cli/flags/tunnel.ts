import type { Command } from "commander";
import { choice, OPTIONAL_PROJECT, withExamples, withJson } from "./common.js";
import { number } from "./parsers.js";

/** 60, 1/60 and 1:60 all mean a model sixty times smaller than the bridge. */
function scale(text: string): number {
  return number(text.replace(/^\s*1\s*[/:]/, ""));
}

export function addTunnel(program: Command): void {
  const tunnel = program
    .command("tunnel")
    .description("size a section model, check it as built, and carry its results to full scale")
    .argument("[project]", OPTIONAL_PROJECT)
    .requiredOption("--scale <n>", "60 or 1/60", scale)
    .option("--stage <name>", "an erection stage of the project (default: the completed bridge)");
  withJson(tunnel)
    .optionsGroup("The bridge:")
    .option("--width <m>", "the deck's full width", number)
    .option("--depth <m>", "its depth, for the blockage", number)
    .option("--mass <kg/m>", "the equivalent mass", number)
    .option("--inertia <kg·m²/m>", "the equivalent polar inertia", number)
    .option("--vertical-frequency <Hz>", "of the first vertical mode", number)
    .option("--torsional-frequency <Hz>", "of the first torsional mode", number)
    .option("--log-decrement <δ>", "2π times the damping ratio", number)
    .option("--air-density <kg/m3>", "(default: 1.23)", number)
    .option("--design-speed <m/s>", "U_d; the test goes to 1.2 times it", number)
    .option("--reference-speed <m/s>", "U_rf; the test reaches it too", number)
    .optionsGroup("The model as built, and the tunnel:")
    .option("--model-mass <kg/m>", "per metre of its length", number)
    .option("--model-inertia <kg·m²/m>", "likewise", number)
    .option("--model-vertical-frequency <Hz>", "(default: to suit --top-speed, or else by Froude's number)", number)
    .option("--model-torsional-frequency <Hz>", "(default: in the bridge's ratio)", number)
    .option("--model-log-decrement <δ>", "in heave, or in both motions", number)
    .option("--model-torsional-log-decrement <δ>", "in twist, where it differs", number)
    .option("--model-length <m>", "across the tunnel", number)
    .option("--tunnel-height <m>", "of the test section", number)
    .addOption(choice("--test-section <kind>", "(default: closed)", ["closed", "open"]))
    .option("--top-speed <m/s>", "the most that the tunnel gives", number)
    .option("--tunnel-air-density <kg/m3>", "(default: as at the bridge)", number)
    .optionsGroup("Results, as read in the tunnel:")
    .option("--flutter <m/s>", "the speed at which flutter began", number)
    .addOption(
      choice("--flutter-kind <kind>", "(default: coupled, with Selberg's correction)", ["coupled", "torsional"]),
    )
    .option("--galloping <m/s>", "the speed at which galloping began", number)
    .option("--vertical-onset <m/s>", "of vortex shedding in heave", number)
    .option("--vertical-amplitude <m>", "the model's own", number)
    .option("--torsional-onset <m/s>", "of vortex shedding in twist", number)
    .option("--torsional-amplitude <degrees>", "the same in model and bridge", number);
  const bridge =
    "--scale 60 --width 26 --mass 33110 --inertia 2231200 --vertical-frequency 0.395 --torsional-frequency 1.23 --log-decrement 0.02";
  withExamples(
    tunnel,
    `tunnel ${bridge} --design-speed 50`,
    `tunnel ${bridge} --model-vertical-frequency 1.66 --model-torsional-frequency 4.59 --flutter 21.7`,
  ).action(async (path, flags, command) => (await import("../commands/tunnel.js")).run(path, flags, command));
}

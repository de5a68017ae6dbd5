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
    .requiredOption("--scale <n>", "the model's scale, such as 60 or 1/60", scale)
    .option("--stage <name>", "an erection stage of the project (default: the completed bridge)");
  withJson(tunnel)
    .optionsGroup("The bridge:")
    .option("--width <m>", "the deck's full width", number)
    .option("--depth <m>", "the deck's depth, for the blockage", number)
    .option("--mass <kg/m>", "the equivalent mass", number)
    .option("--inertia <kg·m²/m>", "the equivalent polar inertia", number)
    .option("--vertical-frequency <Hz>", "the frequency of the first vertical mode", number)
    .option("--torsional-frequency <Hz>", "the frequency of the first torsional mode", number)
    .option("--log-decrement <δ>", "the logarithmic decrement: 2π times the damping ratio", number)
    .option("--air-density <kg/m3>", "the density of the air at the bridge (default: 1.23)", number)
    .option("--design-speed <m/s>", "the design speed U_d; the test goes up to 1.2 times this", number)
    .option("--reference-speed <m/s>", "the reference speed U_rf; the test reaches this too", number)
    .optionsGroup("The model as built, and the tunnel:")
    .option("--model-mass <kg/m>", "the model's mass, per metre of its length", number)
    .option("--model-inertia <kg·m²/m>", "the model's inertia, per metre of its length", number)
    .option(
      "--model-vertical-frequency <Hz>",
      "the model's frequency in heave (default: to suit --top-speed, or else by Froude's number)",
      number,
    )
    .option(
      "--model-torsional-frequency <Hz>",
      "the model's frequency in twist (default: in the bridge's ratio)",
      number,
    )
    .option("--model-log-decrement <δ>", "the model's decrement in heave, or in both motions", number)
    .option("--model-torsional-log-decrement <δ>", "the model's decrement in twist, if it differs", number)
    .option("--model-length <m>", "the model's length across the tunnel", number)
    .option("--tunnel-height <m>", "the height of the test section", number)
    .addOption(choice("--test-section <kind>", "the kind of test section (default: closed)", ["closed", "open"]))
    .option("--top-speed <m/s>", "the highest speed of the tunnel", number)
    .option("--tunnel-air-density <kg/m3>", "the density of the air in the tunnel (default: as at the bridge)", number)
    .optionsGroup("Results, as read in the tunnel:")
    .option("--flutter <m/s>", "the speed at which flutter began", number)
    .addOption(
      choice("--flutter-kind <kind>", "the kind of flutter (default: coupled, with Selberg's correction)", [
        "coupled",
        "torsional",
      ]),
    )
    .option("--galloping <m/s>", "the speed at which galloping began", number)
    .option("--vertical-onset <m/s>", "the speed at which vortex shedding in heave began", number)
    .option("--vertical-amplitude <m>", "the model's own amplitude in heave", number)
    .option("--torsional-onset <m/s>", "the speed at which vortex shedding in twist began", number)
    .option("--torsional-amplitude <degrees>", "the amplitude in twist, which is the same in model and bridge", number);
  const bridge =
    "--scale 60 --width 26 --mass 33110 --inertia 2231200 --vertical-frequency 0.395 --torsional-frequency 1.23 --log-decrement 0.02";
  withExamples(
    tunnel,
    `tunnel ${bridge} --design-speed 50`,
    `tunnel ${bridge} --model-vertical-frequency 1.66 --model-torsional-frequency 4.59 --flutter 21.7`,
  ).action(async (path, flags, command) => (await import("../commands/tunnel.js")).run(path, flags, command));
}

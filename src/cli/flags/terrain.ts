import { type Command, InvalidArgumentError, Option } from "commander";
import { ASCE_EXPOSURES } from "../../codes/asce7-topography.js";
import { type OptionTable, optionsIn } from "../../core/options.js";
import { PROFILED_TERRAINS } from "../../site/terrain.js";
import { GRID_READING } from "../../site/topography/grid-options.js";
import { HILL_OPTIONS } from "../../site/topography/hill.js";
import type { UpwindStretch } from "../../site/upwind.js";
import { choice, flagFor, withExamples, withJson } from "./common.js";
import { number, parseLocation, parseXy } from "./parsers.js";

/** `I:400,III` is one side, which is added to those before it. */
function upwindSide(text: string, earlier: UpwindStretch[][] = []): UpwindStretch[][] {
  const stretches = text.split(",").map((stretch) => {
    const [category = "", length, more] = stretch.split(":");
    const terrain = PROFILED_TERRAINS.find((each) => each === category.trim().toUpperCase());
    if (!terrain || more !== undefined)
      throw new InvalidArgumentError(
        "Give categories from I to IV with their lengths in metres, such as I:400,III:2000.",
      );
    return { terrain, length: length === undefined ? undefined : number(length) };
  });
  return [...earlier, stretches];
}

function flagsOf(table: OptionTable<object>, renamed: Record<string, string> = {}): Option[] {
  return optionsIn(table).map(([key, option]) => {
    const description = option.description.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
    return flagFor(renamed[key] ?? key, option, description);
  });
}

function gridFlags(): Option[] {
  return [
    new Option("--xy <x,y>", "the point, in the grid's own coordinates").argParser(parseXy),
    new Option("--location <lat,lon>", "the point, in decimal degrees").argParser(parseLocation),
    new Option("--z0 <m>", "the roughness length (default: 0.05, as terrain II)").argParser(number),
    new Option("--sectors <n>", "the number of directions (default: 16)").argParser(number),
    new Option("--crs <system>", "the grid's reference system: an EPSG code, a PROJ string or WKT"),
    ...flagsOf(GRID_READING),
    new Option("--azimuth <degrees>", "the bearing of the bridge's axis, for the plots").argParser(number),
    new Option("--out <folder>", "write the plots there"),
  ];
}

function hillFlags(): Option[] {
  return [
    ...flagsOf(HILL_OPTIONS, { height: "hillHeight" }),
    choice("--exposure <category>", "the exposure for ASCE's K_zt (default: C)", ASCE_EXPOSURES),
  ];
}

function upwindFlags(): Option[] {
  return [
    new Option(
      "--upwind <stretches>",
      "the ground outward from the bridge, as category:metres; repeat it for each side",
    ).argParser(upwindSide),
    new Option(
      "--river-width <m>",
      "the width of a river that the bridge crosses; leave it out of the stretches",
    ).argParser(number),
  ];
}

type Job = "grid" | "hill" | "upwind";

/** Ends with a usage error unless the flags are those of one job, and enough for it. */
function jobAskedFor(command: Command, path: string | undefined, flags: Record<Job, Option[]>): Job {
  const has = (key: string): boolean => key in command.opts();
  const need = (met: boolean, what: string): void => {
    if (!met) command.error(`error: ${what}`);
  };
  const jobs = (["grid", "hill", "upwind"] as const).filter(
    (job) => (job === "grid" && path !== undefined) || flags[job].some((option) => has(option.attributeName())),
  );
  need(jobs.length === 1, "give one of three: a grid, a hill's size, or --upwind");
  const job = jobs[0]!;
  if (job === "hill")
    need(
      ["shape", "hillHeight", "upwindLength", "distance"].every(has),
      "a hill needs --shape, --hill-height, --upwind-length and --distance",
    );
  if (job === "upwind") need(has("upwind") && has("height"), "the category needs --upwind, and the deck's --height");
  if (job === "grid")
    need(path !== undefined && has("xy") !== has("location"), "give a grid, and either --xy or --location");
  return job;
}

export function addTerrain(program: Command): void {
  const flags = { grid: gridFlags(), hill: hillFlags(), upwind: upwindFlags() };
  const terrain = program
    .command("terrain")
    .description(
      "give the speed-up over hills, from an elevation grid or a hill's size; or choose the terrain category",
    )
    .argument("[grid]", "a GeoTIFF, ESRI ASCII grid or SRTM .hgt tile of up to 500 MB")
    .option("--height <m>", "the height above the ground or water (default: 10; --upwind needs the deck's)", number);
  const groups = {
    "With a grid:": flags.grid,
    "For a hill of stated size:": flags.hill,
    "For the terrain category:": flags.upwind,
  };
  for (const [heading, options] of Object.entries(groups))
    for (const option of options) terrain.addOption(option.helpGroup(heading));
  withExamples(
    withJson(terrain),
    "terrain N34E135.hgt --location 34.62,135.02 --height 40 --out plots",
    "terrain --shape ridge --hill-height 30 --upwind-length 200 --downwind-length 400 --distance 100",
    "terrain --upwind II:1500,III --river-width 250 --height 20",
  ).action(async (path, given) => {
    const job = jobAskedFor(terrain, path, flags);
    const commands = await import("../commands/terrain.js");
    if (job === "grid") return commands.runGrid(path, given);
    return job === "hill" ? commands.runHill(given) : commands.runUpwind(given);
  });
}

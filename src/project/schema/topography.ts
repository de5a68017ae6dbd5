import * as z from "zod";
import { RANGES } from "../../core/ranges.js";
import { PROFILED_TERRAINS } from "../../site/terrain.js";
import { GRID_READING, ROUGHNESS } from "../../site/topography/grid-options.js";
import { HILL_OPTIONS } from "../../site/topography/hill.js";
import { APPLICATIONS } from "../../site/topography/site-topography.js";
import { STRETCH_LENGTH } from "../../site/upwind.js";
import { optionKeys } from "./options.js";
import { choice, flag, list, number, section, text } from "./parts.js";

const XY = { error: "Give [x, y] in the grid's own coordinates, east first." };

const onGrid = {
  xy: z.tuple([z.number(XY), z.number(XY)], XY).optional(),
  crs: text.optional(),
  z0: number(ROUGHNESS).optional(),
  ...optionKeys(GRID_READING),
};

export const GRID_KEYS = [...Object.keys(onGrid), "apply"];

const hillKeys = optionKeys(HILL_OPTIONS);
const hill = section({
  ...hillKeys,
  shape: hillKeys.shape.unwrap(),
  height: hillKeys.height.unwrap(),
  upwindLength: hillKeys.upwindLength.unwrap(),
  distance: hillKeys.distance.unwrap(),
});

/** The keys of `site` that describe its ground. */
export const siteGround = {
  topography: section({
    grid: text.optional(),
    ...onGrid,
    apply: choice(APPLICATIONS).optional(),
    hill: hill.optional(),
    speedUp: number({ ...RANGES.factor, min: 1, hint: "Shelter is never credited at the site." }).optional(),
    inE1: flag.optional(),
  }).optional(),
  upwind: list(
    section({
      terrain: choice(PROFILED_TERRAINS),
      length: number(STRETCH_LENGTH).optional(),
      side: text.optional(),
    }),
    "[{ terrain: II, length: 1500 }, { terrain: III }]",
  ).optional(),
  riverWidth: number(STRETCH_LENGTH).optional(),
};

export const stationTopography = section({
  grid: text,
  ...onGrid,
  lower: flag.optional(),
});

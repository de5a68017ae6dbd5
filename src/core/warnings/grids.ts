import { settings } from "../remedy.js";
import { fixed, percent } from "../text.js";
import { wording } from "../warning.js";

// Doubts about an elevation grid.

function share(fraction: number): string {
  return fraction < 0.001 ? "under 0.1 %" : percent(fraction, 1);
}

export const degreesAssumed = wording("grid-assumed", ({ file, cell }: { file: string; cell: string }) => ({
  finding: `${file} names no reference system. Its cells of ${cell} are taken as degrees of longitude and latitude.`,
  action: `Confirm that the coordinates of ${file} are longitude and latitude.`,
  advice: "State crs as EPSG:4326 to confirm it.",
  remedies: settings("site.topography.crs"),
}));

export const metresAssumed = wording("grid-assumed", ({ file }: { file: string }) => ({
  finding: `${file} names no reference system. Its coordinates are taken as metres, with north up.`,
  action: `Confirm that the coordinates of ${file} are in metres, with north up.`,
  advice: "State their unit (--xy-unit; xyUnit in a project), or give crs.",
  remedies: settings("site.topography.xyUnit", "site.topography.crs"),
}));

export const projectionUnknown = wording("grid-assumed", ({ file, system }: { file: string; system: string }) => ({
  finding: `The reference system of ${file}, ${system}, is not known, so its lengths and its north are taken as true. On a national grid they nearly are. But Mercator's projection stretches a hill, which lowers its speed-up, and a polar or continental one turns the directions.`,
  action: `State the map projection of ${file} in full.`,
  advice: "Give crs: a PROJ string, or the text of its .prj file.",
  remedies: settings("site.topography.crs"),
}));

export const datumNotShifted = wording("grid-assumed", ({ file, datum }: { file: string; datum: string }) => ({
  finding: `${file} is on ${datum}, whose shift from WGS 84 is not known, so the latitude and longitude are used as they are. A point from GPS or a web map may then lie 500 m from its place, and miss a hill.`,
  action: `Confirm that the point lies at its true place in ${file}.`,
  advice: "Give crs as a PROJ string with +towgs84, or the point as xy.",
  remedies: settings("site.topography.crs", "site.topography.xy"),
}));

export const voidsFilled = wording("grid-voids", (figures: { file: string; share: number }) => ({
  finding: `${figures.file} has no height for ${share(figures.share)} of the ground about the point. Those cells are filled from their neighbours.`,
  action: `Check whether the cells without a height in ${figures.file} are the sea.`,
  advice: "If they are the sea, say so (--voids sea; voids: sea in a project).",
  remedies: settings("site.topography.voids"),
}));

export const seaBedCovered = wording("grid-sea", (figures: { file: string; share: number; lowest: number }) => ({
  finding: `In ${figures.file}, ${share(figures.share)} of the ground about the point lies below 0, down to ${fixed(figures.lowest)} m. It is taken as the sea bed, and the wind meets water at 0.`,
  action: `Confirm that the ground below sea level in ${figures.file} is under water.`,
  advice: "If it is dry land, give a lower level (--sea-level; seaLevel in a project).",
  remedies: settings("site.topography.seaLevel"),
}));

export const pointAtSeaLevel = wording("grid-sea", ({ file }: { file: string }) => ({
  finding: `In ${file} the point is at sea level, so heights count from the water.`,
  action: `Confirm that the point is meant to lie over water in ${file}.`,
  advice: "If it should be on land, check its coordinates.",
  remedies: settings("site.topography.xy"),
}));

export const nearRim = wording(
  "grid-rim",
  ({ file, distance, reach }: { file: string; distance: number; reach: number }) => ({
    finding: `The point is ${fixed(distance, 0)} m from the rim of ${file}, and the model uses ${reach} m on every side. The ground beyond is taken as level with the rim, which may hide a part of a hill.`,
    action: `Use an elevation grid that reaches ${reach} m on every side of the point.`,
    remedies: settings("site.topography.grid"),
  }),
);

export const coarseGrid = wording(
  "grid-coarse",
  ({ file, cell, tried }: { file: string; cell: number; tried: number }) => ({
    finding: `The cells of ${file} are ${fixed(cell, 0)} m wide, and the model was tried on none over ${tried} m. Coarse cells flatten a crest, and understate its speed-up.`,
    action: `Use an elevation grid with cells of ${tried} m or less.`,
    remedies: settings("site.topography.grid"),
  }),
);

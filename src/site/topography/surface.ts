import { settingError } from "../../core/errors.js";
import { percent, significant } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/grids.js";
import { type GridReading, SEA_LEVEL } from "./grid-options.js";
import { type LengthUnit, METRES } from "./grids/raster.js";

// From a window's cells to the surface that the wind meets: in metres, without voids, and with water over the sea bed.

/** Heights row by row. */
export interface Cells {
  columns: number;
  rows: number;
  heights: Float32Array;
}

/** No land is higher, in metres. */
const HIGHEST_LAND = 8900;
/** Marks for "no data" that files use without declaring them. */
const VOID_MARKS = [-9999, -32767, -32768, 9999, 32767];
const BEYOND_ANY_UNIT = 40_000;

/** The largest share of voids that is filled, by the distance from the point in metres. Our own choice. */
const FILLED = [
  { within: 150, share: 0 },
  { within: 2000, share: 0.05 },
  { within: 6000, share: 0.25 },
];

/** Means over squares of `side` cells, in metres. A square is void if most of it is. */
export function coarsened({ columns, rows, heights }: Cells, side: number, unit: LengthUnit): Cells {
  const size = { columns: Math.floor(columns / side), rows: Math.floor(rows / side) };
  const means = new Float32Array(size.columns * size.rows).map((_, at) => {
    const corner = side * (Math.floor(at / size.columns) * columns + (at % size.columns));
    let sum = 0;
    let known = 0;
    for (let j = 0; j < side; j++)
      for (let i = 0; i < side; i++) {
        const height = heights[corner + j * columns + i]!;
        if (!(Math.abs(height) < BEYOND_ANY_UNIT) || (Math.abs(height) > HIGHEST_LAND && VOID_MARKS.includes(height)))
          continue;
        sum += height;
        known++;
      }
    return 2 * known >= side ** 2 ? (METRES[unit] * sum) / known : Number.NaN;
  });
  return { ...size, heights: means };
}

/** Fills voids from their edges inwards, each by the mean of its known neighbours. */
function fill({ columns, heights }: Cells, voids: readonly number[]): void {
  const around = (at: number): number[] =>
    [
      at - columns,
      at + columns,
      ...(at % columns > 0 ? [at - 1] : []),
      ...((at + 1) % columns > 0 ? [at + 1] : []),
    ].filter((each) => each >= 0 && each < heights.length);
  const isVoid = (at: number): boolean => Number.isNaN(heights[at]);
  let edge = voids.filter((at) => !around(at).every(isVoid));
  while (edge.length > 0) {
    const means = edge.map((at) => {
      const known = around(at).filter((each) => !isVoid(each));
      return known.reduce((sum, each) => sum + heights[each]!, 0) / known.length;
    });
    for (const [i, at] of edge.entries()) heights[at] = means[i]!;
    edge = [...new Set(edge.flatMap(around).filter(isVoid))];
  }
}

function refuseLargeVoids({ heights }: Cells, distanceOf: (at: number) => number, cell: number, file: string): void {
  const distances = heights.map((_, at) => distanceOf(at));
  for (const { within, share } of FILLED) {
    const near = heights.filter((_, at) => distances[at]! <= Math.max(within, cell));
    const found = near.filter(Number.isNaN).length / near.length;
    if (found > share)
      throw settingError(
        "voids",
        `${file} has no height for ${percent(found, 1)} of the ground within ${within} m of the point, which is too much to fill.`,
        "If those cells are the sea, say so (--voids sea; voids: sea in a project). Otherwise use a void-filled grid.",
      );
  }
}

/** Changes `cells` in place. `distanceOf` gives a cell's distance from the point, and `cell` its size, in metres. */
export function makeSurface(
  cells: Cells,
  { voids: meaning, seaLevel }: GridReading,
  { file, cell, distanceOf }: { file: string; cell: number; distanceOf(at: number): number },
): Warning[] {
  const { heights } = cells;
  const level = seaLevel ?? SEA_LEVEL;
  const voids: number[] = [];
  let [lowest, highest, submerged] = [Infinity, -Infinity, 0];
  for (let at = 0; at < heights.length; at++) {
    const height = heights[at]!;
    if (Number.isNaN(height)) voids.push(at);
    if (height < lowest) lowest = height;
    if (height > highest) highest = height;
    if (height < level) submerged++;
  }
  if (highest > HIGHEST_LAND)
    throw settingError(
      "elevationUnit",
      `${file} rises to ${significant(highest)} m, above any mountain, so its heights are not in metres.`,
      "If they are in feet, say so (--elevation-unit ft; elevationUnit: ft in a project).",
    );
  if (meaning === "sea") for (const at of voids) heights[at] = level;
  else if (voids.length > 0) {
    refuseLargeVoids(cells, distanceOf, cell, file);
    fill(cells, voids);
  }
  if (highest < level)
    throw settingError(
      "seaLevel",
      `All of ${file} about the point lies below the water level of ${level} m, from ${significant(lowest)} to ${significant(highest)} m.`,
      "Over open sea no topography applies. For dry land give a lower level (--sea-level; seaLevel in a project).",
    );
  for (let at = 0; at < heights.length; at++) heights[at] = Math.max(heights[at]!, level);
  const filled = meaning === undefined && voids.length > 0;
  return [
    ...(filled ? [warn.voidsFilled({ file, share: voids.length / heights.length })] : []),
    ...(submerged > 0 && seaLevel === undefined
      ? [warn.seaBedCovered({ file, share: submerged / heights.length, lowest })]
      : []),
  ];
}

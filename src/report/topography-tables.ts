import { sectorName } from "../core/compass.js";
import { fixed, significant } from "../core/text.js";
import type { GridSite, SpeedUpsAtHeight } from "../site/topography/grid-flow.js";
import { numeric, type Table, table } from "./document.js";

export function describeGrid({ grid, z0, steepestSlope }: GridSite): string {
  const { file, format, system, cell, xy, elevation, elevationUnit } = grid;
  return `The elevation grid ${file} (${format}; ${system}) has cells of ${significant(cell, 3)} m and heights in ${elevationUnit}. At ${significant(xy[0], 8)} east and ${significant(xy[1], 8)} north in its coordinates, the ground or water is at ${fixed(elevation)} m; check that against a map. The steepest slope nearby is ${fixed(steepestSlope, 2)}, and the roughness length is ${z0} m.`;
}

export function speedUpTable(levels: readonly SpeedUpsAtHeight[]): Table {
  const distinct = [...new Map(levels.map((level) => [level.height, level])).values()].toSorted(
    (a, b) => a.height - b.height,
  );
  const { sectors } = distinct[0]!;
  const anyLee = sectors.some(({ lee }) => lee);
  const rows = sectors.map(({ direction, lee }, i) => [
    sectorName(Number(direction.toFixed(2)), sectors.length),
    ...distinct.map((level) => fixed(level.sectors[i]!.speedUp, 3)),
    ...(anyLee ? [lee ? "in a lee" : ""] : []),
  ]);
  const heights = distinct.map(({ height }) => numeric(`${significant(height)} m`));
  return table(["Wind from", ...heights, ...(anyLee ? ["Doubt"] : [])], rows, "dense");
}

import { sectorDirections, sectorName } from "../../core/compass.js";
import { memoise } from "../../core/memoise.js";
import { checkRange, RANGES } from "../../core/ranges.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/topography.js";
import type { RecordSource } from "../../records/record.js";
import { type GridPoint, ROUGHNESS } from "./grid-options.js";
import type { Ground } from "./ground.js";
import { dropAtEdge, inLee, LEE, SLOPE, STEEP, steepestSlope, valleyDepth } from "./landform.js";
import { linearFlow, reverses, speedUpFrom } from "./linear-flow.js";
import { type GridInfo, REACH, readGround } from "./read-ground.js";

export const TOPOGRAPHY_SECTORS = 16;

export interface SectorSpeedUp {
  /** Where the wind comes from, in degrees clockwise from north. */
  direction: number;
  /** The mean speed over that at the same height above level ground. As computed, even under 1. */
  speedUp: number;
  /** Higher ground lies close upwind, and the model is not to be trusted. */
  lee: boolean;
}

/** The ground about a point, and what the model makes of it. */
export interface GridSite {
  grid: GridInfo;
  /** The roughness length, m. */
  z0: number;
  steepestSlope: number;
  /** The height of a valley's lower side above the point, m; null outside a valley. */
  valleyDepth: number | null;
}

export interface SpeedUpsAtHeight {
  height: number;
  sectors: SectorSpeedUp[];
}

/** The ground about a station, and the factors by which its readings were taken to level ground. */
export interface StationGround extends GridSite {
  station: string | null;
  /** Whether speeds were lowered where the station is exposed. */
  lower: boolean;
  /** For each period with readings. `applied` is clockwise from north. */
  periods: (SpeedUpsAtHeight & { period: string; applied: number[] })[];
}

export interface GridFlow {
  site: GridSite;
  ground: Ground;
  sectorsAt(height: number): SectorSpeedUp[];
  /** Whether the model has broken down at a height. */
  failsAt(height: number): boolean;
  warnings: Warning[];
}

/** Of equal sectors, as opposite ones always are, one that is not in a lee. */
export function highestSector(sectors: readonly SectorSpeedUp[]): SectorSpeedUp {
  return sectors.toSorted((a, b) => b.speedUp - a.speedUp || Number(a.lee) - Number(b.lee))[0]!;
}

export async function gridFlow(
  source: RecordSource,
  point: GridPoint & { z0: number },
  sectors = TOPOGRAPHY_SECTORS,
): Promise<GridFlow> {
  checkRange("z0", point.z0, ROUGHNESS);
  return flowOver(await readGround(source, point), point.z0, sectors);
}

/** The flow over ground that has been read. `z0` is its roughness length, m. */
export function flowOver(
  { ground, grid, warnings }: Awaited<ReturnType<typeof readGround>>,
  z0: number,
  sectors = TOPOGRAPHY_SECTORS,
): GridFlow {
  const disturbanceAt = memoise(linearFlow(ground, z0), 100);
  const directions = sectorDirections(sectors).map((direction) => ({ direction, lee: inLee(ground, direction) }));
  const [slope, depth, drop] = [steepestSlope(ground), valleyDepth(ground), dropAtEdge(ground)];
  const sheltered = directions.filter(({ lee }) => lee).map(({ direction }) => sectorName(direction, sectors));
  return {
    site: { grid, z0, steepestSlope: slope, valleyDepth: depth },
    ground,
    sectorsAt: (height) => {
      checkRange("height", height, RANGES.height);
      const disturbance = disturbanceAt(height);
      return directions.map(({ direction, lee }) => ({ direction, speedUp: speedUpFrom(disturbance, direction), lee }));
    },
    failsAt: (height) => reverses(disturbanceAt(height)),
    warnings: [
      ...warnings,
      ...(slope > STEEP ? [warn.steepGround({ slope, limit: STEEP, ...SLOPE, ...grid })] : []),
      ...(sheltered.length > 0 ? [warn.inLee({ sectors: sheltered, ...LEE })] : []),
      ...(depth === null ? [] : [warn.inValley({ depth })]),
      ...(drop === null ? [] : [warn.wideHill({ drop, reach: REACH })]),
    ],
  };
}

import { checkRange, type Range } from "../../core/ranges.js";
import { type AppliedDefault, settle } from "../../core/settings.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/topography.js";
import type { RecordSource } from "../../records/record.js";
import { TERRAIN_PROFILES } from "../terrain.js";
import {
  type GridSite,
  gridFlow,
  highestSector,
  type SectorSpeedUp,
  type SpeedUpsAtHeight,
  TOPOGRAPHY_SECTORS,
} from "./grid-flow.js";
import type { GridPoint } from "./grid-options.js";
import { type GroundView, groundView } from "./ground-view.js";

const SECTORS: Range = { name: "number of sectors", min: 4, max: 72, whole: true };
const PROFILE_HEIGHTS = [10, 20, 50, 100, 200];

export interface TerrainOptions extends GridPoint {
  /** Above the ground or water at the point, m; 10 if not given. */
  height?: number;
  /** The roughness length, m; 0.05, that of terrain II, if not given. */
  z0?: number;
  /** 16 if not given. */
  sectors?: number;
}

export interface TerrainSpeedUp extends GridSite, SpeedUpsAtHeight {
  highest: SectorSpeedUp;
  /** The same at some usual heights and at `height`, from the lowest. */
  profile: SpeedUpsAtHeight[];
  defaults: AppliedDefault[];
  warnings: Warning[];
}

export async function analyseTerrain(
  grid: RecordSource,
  options: TerrainOptions,
): Promise<{ result: TerrainSpeedUp; view: GroundView }> {
  const usual = { height: 10, z0: TERRAIN_PROFILES.II.roughnessLength, sectors: TOPOGRAPHY_SECTORS };
  const { values, defaults } = settle({ stated: options, default: usual });
  const { height } = values;
  checkRange("sectors", values.sectors, SECTORS);
  const flow = await gridFlow(grid, values, values.sectors);
  const sectors = flow.sectorsAt(height);
  const highest = highestSector(sectors);
  const heights = [...new Set([...PROFILE_HEIGHTS, height])].toSorted((a, b) => a - b);
  const { elevation, elevationUnit, unitAssumed } = flow.site.grid;
  const result = {
    ...flow.site,
    height,
    sectors,
    highest,
    profile: heights.map((each) => ({ height: each, sectors: flow.sectorsAt(each) })),
    defaults: [...defaults, ...(unitAssumed ? [{ setting: "elevationUnit", value: elevationUnit }] : [])],
    warnings: [...flow.warnings, ...(flow.failsAt(height) ? [warn.modelFails({ heights: [height] })] : [])],
  };
  return { result, view: groundView(flow.ground, elevation, highest.direction) };
}

/**
 * The speed-up of the mean wind by direction and height, at a point of an elevation grid.
 *
 * Units: heights in m; directions in degrees from north; a speed-up is a ratio to the speed over level ground.
 * @throws {WindbasisError} `unreadable-file` or `limit-exceeded` for a grid that cannot be read or is too large;
 * `invalid-setting` for a point outside it, or an option outside its range.
 * @example
 * const row = Array.from({ length: 81 }, (_, i) => 50 / (1 + ((100 * i - 4000) / 500) ** 2)).join(" ");
 * const content = `ncols 81\nnrows 81\nxllcorner -4050\nyllcorner -4050\ncellsize 100\n${`${row}\n`.repeat(81)}`;
 * const { highest, sectors } = await terrainSpeedUp({ name: "ridge.asc", content }, { xy: [0, 0], sectors: 4 });
 * highest.direction % 180; // 90, from the ridge running north and south
 * sectors[0].speedUp; // 1.0, from a north wind blowing along it
 */
export async function terrainSpeedUp(grid: RecordSource, options: TerrainOptions): Promise<TerrainSpeedUp> {
  return (await analyseTerrain(grid, options)).result;
}

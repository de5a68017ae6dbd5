import type { MastEstimate, MastProfile } from "../climate/mast.js";
import { type MastOptions, type MastReading, mastProfile, readMastLevels } from "../climate/mast-reading.js";
import { settingError } from "../core/errors.js";
import { fixed } from "../core/text.js";
import { concerning, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/climate.js";
import type { RecordSource } from "../records/record.js";
import { type Site, turbulenceStep } from "./profile.js";
import { PROFILED_TERRAINS, type ProfiledTerrain, TERRAIN_PROFILES } from "./terrain.js";

type Classified = { nearestTerrain: ProfiledTerrain | null };

export interface MastAnalysis extends MastProfile, Classified {
  sectors: (MastProfile["sectors"][number] & Classified)[];
  /** Each category's exponent, and its Iu at the highest level. */
  terrains: { terrain: ProfiledTerrain; alpha: number; iu: number }[];
}

/**
 * The exponent and the turbulence that a mast with several heights measures, and the terrain category nearest to them.
 *
 * Units: heights in m; speeds in m/s; turbulence intensity from 0 to 1.
 * @throws {WindbasisError} `invalid-setting` with fewer than two heights; `insufficient-data` with too few readings
 * of strong wind; and what `readRecord` does.
 * @example
 * const time = (hour) => new Date(Date.UTC(2020, 0, 1, hour)).toISOString();
 * const rows = Array.from({ length: 48 }, (_, i) => `${time(i)},${10 + (i % 5)},${1.2 * (10 + (i % 5))}`);
 * const content = ["time,speed_10m (m/s),speed_40m (m/s)", ...rows].join("\n");
 * (await readMast([{ name: "mast.csv", content }])).alpha; // 0.1315, from ln 1.2 / ln (40 / 10)
 */
export async function readMast(sources: readonly RecordSource[], options: MastOptions = {}): Promise<MastAnalysis> {
  return mastAnalysis(await readMastLevels(sources, options), options);
}

export function mastAnalysis(reading: MastReading, options: Pick<MastOptions, "sectors" | "strongFrom">): MastAnalysis {
  const profile = mastProfile(reading, options);
  const terrains = PROFILED_TERRAINS.map((terrain) => ({
    terrain,
    alpha: TERRAIN_PROFILES[terrain].alpha,
    iu: turbulenceStep({ terrain, profile: "formula" }, profile.levels.at(-1)!.height).value,
  }));
  const classified = ({ alpha, iu }: MastEstimate): Classified => {
    if (alpha === null) return { nearestTerrain: null };
    // The categories lie about equally far apart in both, so the two distances weigh alike.
    const distance = (category: (typeof terrains)[number]): number =>
      Math.hypot(category.alpha - alpha, category.iu - (iu ?? category.iu));
    return { nearestTerrain: terrains.toSorted((a, b) => distance(a) - distance(b))[0]!.terrain };
  };
  const sectors = profile.sectors.map((sector) => ({ ...sector, ...classified(sector) }));
  return { ...profile, ...classified(profile), sectors, terrains };
}

/** What a site takes from its mast, and the doubts that the mast raises about the site's terrain. */
export function adoptedFromMast(
  mast: MastAnalysis,
  site: Site,
  adopt: readonly ("alpha" | "iu")[],
): { adopted: Partial<Site>; warnings: Warning[] } {
  const [from, to] = [mast.levels[0]!.height, mast.levels.at(-1)!.height];
  const twice = adopt.find((key) => site[key] !== undefined);
  if (twice) throw settingError("adopt", `${twice} is both given and adopted from the mast.`, "Remove one.");
  if (adopt.includes("iu") && mast.iu === null)
    throw settingError(
      "adopt",
      `The mast has no standard deviations at ${to} m, so it measures no Iu.`,
      "Name that level's deviation column.",
    );
  if (adopt.includes("alpha") && !(mast.alpha > 0))
    throw settingError(
      "adopt",
      `The mast's exponent of ${fixed(mast.alpha, 3)} has the wind falling with height.`,
      "Check the levels' heights; such a profile cannot be adopted.",
    );

  const { terrain } = site;
  const warnings = mast.warnings.map((warning) => concerning("Mast", warning));
  if (mast.nearestTerrain !== terrain)
    warnings.push(warn.mastTerrain({ ...mast, nearest: mast.nearestTerrain, terrain }));
  if (adopt.includes("alpha") && terrain !== "0" && mast.alpha < TERRAIN_PROFILES[terrain].alpha)
    warnings.push(warn.lowMastExponent({ terrain, from, to }));
  const adopted = {
    ...(adopt.includes("alpha") && { alpha: mast.alpha }),
    ...(adopt.includes("iu") && { iu: mast.iu!, iuHeight: to }),
  };
  return { adopted, warnings };
}

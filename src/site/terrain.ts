import { cite } from "../core/references.js";
import { type About, derived, type Step } from "../core/step.js";

export const PROFILED_TERRAINS = ["I", "II", "III", "IV"] as const;
export const TERRAIN_CATEGORIES = ["0", ...PROFILED_TERRAINS] as const;

export type Terrain = (typeof TERRAIN_CATEGORIES)[number];

/** Higher for rougher ground. */
export function roughnessRank(terrain: Terrain): number {
  return TERRAIN_CATEGORIES.indexOf(terrain);
}

/** The categories for which the sources give a profile. Terrain 0 has only its E_r1. */
export type ProfiledTerrain = Exclude<Terrain, "0">;

export interface TerrainProfile {
  /** z_b, m: the speed is taken as constant below it. */
  baseHeight: number;
  alpha: number;
  /** z_G, m. */
  gradientHeight: number;
  /** z_0, m. */
  roughnessLength: number;
}

/** Fujino, Kimura and Tanaka (2012), Table 4.7. */
export const TERRAIN_PROFILES: Record<ProfiledTerrain, TerrainProfile> = {
  I: { baseHeight: 5, alpha: 0.12, gradientHeight: 500, roughnessLength: 0.01 },
  II: { baseHeight: 10, alpha: 0.16, gradientHeight: 600, roughnessLength: 0.05 },
  III: { baseHeight: 15, alpha: 0.22, gradientHeight: 700, roughnessLength: 0.3 },
  IV: { baseHeight: 30, alpha: 0.29, gradientHeight: 700, roughnessLength: 1 },
};

/** E_r1: FKT Table 2.10, and Tanaka's seminar 2 for terrain 0. */
export const FLUTTER_FACTORS: Record<Terrain, number> = { "0": 1.1, I: 1.1, II: 1.15, III: 1.2, IV: 1.25 };

/** After FKT Table 2.6. */
export const TERRAIN_DESCRIPTIONS: Record<Terrain, string> = {
  "0": "smoother than I, with its own exponent",
  I: "open sea or coast",
  II: "farmland or open country with scattered trees and low buildings",
  III: "dense trees or low buildings, scattered mid-rise buildings, or gentle hills",
  IV: "scattered high-rise buildings, or rugged hills",
};

/** The speed at a height over a terrain, relative to U10, without the floor at z_b. `z` is the height's symbol. */
export function speedRatioStep(
  about: Pick<About, "symbol" | "label">,
  z: string,
  height: number,
  { alpha, gradientHeight }: Pick<TerrainProfile, "alpha" | "gradientHeight">,
): Step {
  const source = cite("FKT", "eq. 4.34–35");
  return derived({ ...about, source }, `60^0.16 × (${z} / z_G)^α`, { [z]: height, z_G: gradientHeight, α: alpha });
}

/** The 10 m speed over a terrain, relative to that over terrain II. */
export function terrainRatioStep(terrain: Terrain, profile: Pick<TerrainProfile, "alpha" | "gradientHeight">): Step {
  return speedRatioStep(
    { symbol: "k_site", label: `Speed ratio of terrain ${terrain} to terrain II at 10 m` },
    "10",
    10,
    profile,
  );
}

/** z′: the height held between z_b and z_G. */
export function heldHeight(height: number, terrain: TerrainProfile): number {
  return Math.min(Math.max(height, terrain.baseHeight), terrain.gradientHeight);
}

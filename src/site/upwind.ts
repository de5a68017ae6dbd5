import { settingError } from "../core/errors.js";
import { checkRange, RANGES, type Range, requireChoice, requireInRange } from "../core/ranges.js";
import { cite } from "../core/references.js";
import { derived, type Step } from "../core/step.js";
import { fixed, significant } from "../core/text.js";
import type { Warning } from "../core/warning.js";
import { smootherNearby } from "../core/warnings/topography.js";
import { PROFILED_TERRAINS, type ProfiledTerrain, roughnessRank, type Terrain } from "./terrain.js";

// FKT §2.2.2.1(b). It says to average the ground, but not how: we average the categories' numbers, by length.

const source = cite("FKT", "§2.2.2.1");
/** Metres. */
export const WIDE_RIVER = 100;
/** Over this many times a deck's height, the wind at the deck has begun to follow a new ground. Our own choice. */
const ADJUSTING = 25;

export const STRETCH_LENGTH: Range = { name: "length", min: 1, max: 1e6, unit: "m" };

/** A stretch of ground. Those of one side follow each other outward from the bridge. */
export interface UpwindStretch {
  terrain: ProfiledTerrain;
  /** Metres. The last of a side may leave it out, and then goes on for ever. */
  length?: number;
  /** Any name, where the ground differs between the sides of the bridge. */
  side?: string;
}

export interface UpwindGround {
  /** Of the deck, m. */
  height: number;
  /** The land, as if there were no river. */
  upwind: readonly UpwindStretch[];
  /** Of a river that the bridge crosses, m. */
  riverWidth?: number;
}

export interface TerrainChoice {
  terrain: ProfiledTerrain;
  reason: string;
  steps: Step[];
}

export function sidesOf(upwind: readonly UpwindStretch[]): { side?: string; stretches: UpwindStretch[] }[] {
  const names = [...new Set(upwind.map(({ side }) => side))];
  return names.map((side) => ({ side, stretches: upwind.filter((each) => each.side === side) }));
}

function meanCategory(stretches: readonly UpwindStretch[], reach: number, side: string | undefined): Step {
  const where = side === undefined ? "" : ` on the side "${side}"`;
  if (stretches.slice(0, -1).some(({ length }) => length === undefined))
    throw settingError("upwind", `A stretch${where} has no length, and others follow it.`, "Give its length.");
  const known: Record<string, number> = { D: reach };
  const terms: string[] = [];
  let left = reach;
  for (const { terrain, length = Infinity } of stretches) {
    if (left <= 0) break;
    const name = `l_${terms.length + 1}`;
    known[name] = Math.min(length, left);
    terms.push(`${roughnessRank(terrain)} × ${name}`);
    left -= length;
  }
  if (left > 1e-6)
    throw settingError(
      "upwind",
      `The stretches${where} cover ${significant(reach - left)} m, and the rule averages over ${significant(reach)} m.`,
      "Describe the ground further out, or leave out the last stretch's length if it goes on.",
    );
  return derived({ symbol: "n", label: `Mean terrain category${where}`, source }, `(${terms.join(" + ")}) / D`, known);
}

/** The mean weighs far ground like near ground, and so can hide a smoother one next to the bridge. */
export function nearGroundWarnings({ height, upwind }: UpwindGround, taken: Terrain): Warning[] {
  return sidesOf(upwind).flatMap(({ side, stretches }) => {
    const end = stretches.findIndex(({ terrain }) => roughnessRank(terrain) >= roughnessRank(taken));
    const length = stretches.slice(0, Math.max(end, 0)).reduce((sum, each) => sum + each.length!, 0);
    return length >= ADJUSTING * height ? smootherNearby({ length, taken, side }) : [];
  });
}

/** The category nearest to a mean of categories. Halfway goes to the smoother one, which has the higher speed. */
function nearestCategory(mean: number): { terrain: ProfiledTerrain; words: string } {
  const terrain = PROFILED_TERRAINS[Math.ceil(mean - 0.5 - 1e-9) - 1]!;
  const isHalfway = Math.abs((mean % 1) - 0.5) < 1e-9;
  return { terrain, words: `nearest to ${terrain}${isHalfway ? ", the smoother of two as near" : ""}` };
}

/** A wide river makes the land's category one smoother. */
function withRiver(land: ProfiledTerrain, width: number): { terrain: ProfiledTerrain; sentence: string } {
  const river = `The river of ${significant(width)} m is`;
  if (width <= WIDE_RIVER)
    return { terrain: land, sentence: `${river} no wider than ${WIDE_RIVER} m, and changes nothing.` };
  const smoother = PROFILED_TERRAINS[PROFILED_TERRAINS.indexOf(land) - 1];
  const outcome = smoother ? `which makes it one smoother: ${smoother}` : "but no category is smoother";
  return { terrain: smoother ?? land, sentence: `${river} wider than ${WIDE_RIVER} m, ${outcome}.` };
}

/**
 * The terrain category that the road bridge manual's rule gives, and why. The smoothest side governs.
 *
 * Units: heights, lengths and widths in m.
 * @throws {WindbasisError} `invalid-setting` for an unknown category, a length outside its range, or stretches that
 * do not reach far enough.
 * @example
 * const ground = { height: 20, upwind: [{ terrain: "III" }], riverWidth: 300 };
 * chooseTerrain(ground).terrain; // "II", from the rule that a wide river makes it one category smoother
 */
export function chooseTerrain({ height, upwind, riverWidth }: UpwindGround): TerrainChoice {
  requireInRange("height", height, RANGES.height);
  checkRange("riverWidth", riverWidth, STRETCH_LENGTH);
  if (!upwind?.length) throw settingError("upwind", "No stretch of ground is given.", "Give at least one.");
  for (const { terrain, length } of upwind) {
    requireChoice("terrain", terrain, PROFILED_TERRAINS);
    checkRange("upwind", length, STRETCH_LENGTH);
  }
  const about = { symbol: "D", label: "Distance over which the ground is averaged", unit: "m", source, atLeast: 500 };
  const reach = derived(about, "100 × z", { z: height });
  const sides = sidesOf(upwind).map(({ side, stretches }) => ({
    side,
    mean: meanCategory(stretches, reach.value, side),
  }));
  const { side, mean } = sides.toSorted((a, b) => a.mean.value - b.mean.value)[0]!;
  const land = nearestCategory(mean.value);
  const river = riverWidth === undefined ? undefined : withRiver(land.terrain, riverWidth);
  const where = sides.length > 1 ? ` on the smoothest side, ${side ?? "the unnamed one"}` : "";
  const reason = [
    `For a deck at ${significant(height)} m the ground counts for ${significant(reach.value)} m upwind (${source.text}).`,
    `Its categories average ${fixed(mean.value, 2)} by length${where}, which is ${land.words}.`,
    ...(river ? [river.sentence] : []),
  ].join(" ");
  return { terrain: (river ?? land).terrain, reason, steps: [reach, ...sides.map((each) => each.mean)] };
}

import jStat from "jstat";
import { MINUTE } from "../core/calendar.js";
import { sectorOf } from "../core/compass.js";
import { type Random, seededRandom, standardNormal } from "../core/random.js";
import { type Passage, type StormModel, TIME_STEP, vorticesOf } from "./passage.js";
import { gradientWind, type Variation, type Vortex, windCeiling, windDirection } from "./wind-field.js";

export const SECTORS = 16;

/** How the copies of a storm are made. A user sets the first two; the rest vary only to show how much they matter. */
export interface CopySettings {
  seed: number;
  /** The standard deviation of ln(true peak / modelled peak). */
  modelError: number;
  copies: number;
  /** The standard deviation of the shift across the track, km. */
  shift: number;
  radiusFactor: number;
  shapeChange: number;
  depthChange: number;
}

export const USUAL_COPY_SETTINGS: CopySettings = {
  seed: 1,
  modelError: 0.1,
  copies: 150,
  shift: 100,
  radiusFactor: 1,
  shapeChange: 0,
  depthChange: 0,
};

/** The wind changes little while the centre moves this share of its distance, or for this many steps. */
const STRIDE = { share: 0.15, steps: 12 };
const KM_A_STEP = TIME_STEP / 1e6;

function strideAt({ x, y, u, v }: Vortex, { east, north }: Variation): number {
  const steps = Math.sqrt(((x + east) ** 2 + (y + north) ** 2) / (u * u + v * v)) / KM_A_STEP;
  return Math.max(1, Math.min(STRIDE.steps, Math.floor(STRIDE.share * steps) || 1));
}

/**
 * The highest gradient wind along a track. It strides where the storm is far or slow, and then looks at every step
 * around the best: a tenth of the work. `bySector` gets the highest from each direction.
 */
export function peakAlong(vortices: readonly Vortex[], variation: Variation, bySector?: Float64Array): number {
  let highest = 0;
  let best = 0;
  // Both passes are one loop: in a function of its own, each of the millions of winds would be boxed.
  let striding = true;
  let [i, end] = [0, vortices.length - 1];
  while (i <= end) {
    const vortex = vortices[i]!;
    const wind = gradientWind(vortex, variation);
    if (bySector) {
      const sector = sectorOf(windDirection(vortex, variation), SECTORS);
      if (wind > bySector[sector]!) bySector[sector] = wind;
    }
    if (wind > highest) {
      highest = wind;
      best = i;
    }
    if (!striding) i++;
    else if (i < end) i = Math.min(end, i + strideAt(vortex, variation));
    else {
      const around = strideAt(vortices[best]!, variation) - 1;
      striding = false;
      i = Math.max(0, best - around);
      end = Math.min(end, best + around);
    }
  }
  return highest;
}

/** A storm's draws depend on its time alone, so that other years or another site leave them as they are. */
function randomFor({ track }: Passage, seed: number, stream: number): Random {
  return seededRandom(track.fixes[0]!.time / MINUTE + 0x3c6ef35f * (2 * seed + stream));
}

/** The standard normal numbers behind the model errors of a storm's copies. */
export function errorDeviates(passage: Passage, { seed, copies }: CopySettings): Float64Array {
  const random = randomFor(passage, seed, 1);
  return new Float64Array(copies).map(() => standardNormal(random));
}

export interface CopyOptions {
  /** Gets each copy's peaks by direction. */
  bySector?(peaks: Float64Array): void;
  /** The storm's, if they are kept from an earlier simulation. */
  vortices?: readonly Vortex[];
  /** A copy that cannot reach this gradient wind is not run, and has 0. */
  least?: number;
}

/** The peak gradient winds of a storm's copies, each slid across the track, with a radius and a model error of its own. */
export function copyPeaks(
  passage: Passage,
  model: StormModel,
  copySettings: CopySettings,
  { bySector, vortices = vorticesOf(passage, model), least }: CopyOptions,
): Float64Array {
  const { copies, shapeChange, depthChange } = copySettings;
  const [random, deviates] = [randomFor(passage, copySettings.seed, 0), errorDeviates(passage, copySettings)];
  const heading = Math.atan2(passage.closest.u, passage.closest.v);
  const sectors = bySector && new Float64Array(SECTORS);
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  const variation = { east: 0, north: 0, radiusFactor: 1, shapeChange, depthChange };
  const ceiling = least === undefined ? undefined : windCeiling(vortices);
  const peaks = new Float64Array(copies);
  for (let copy = 0; copy < copies; copy++) {
    const stratum = (copy + random()) / copies;
    variation.radiusFactor = copySettings.radiusFactor * Math.exp(model.radiusLaw.scatter * standardNormal(random));
    const error = Math.exp(copySettings.modelError * deviates[copy]!);
    if (ceiling && ceiling(variation) * error < least!) continue;
    // Mirrored in the south, so that a mirrored storm has mirrored copies.
    const aside = vortices[0]!.turning * jStat.normal.inv(stratum, 0, copySettings.shift);
    variation.east = aside * cos;
    variation.north = -aside * sin;
    peaks[copy] = peakAlong(vortices, variation, sectors?.fill(0)) * error;
    if (sectors) {
      for (let sector = 0; sector < SECTORS; sector++) sectors[sector]! *= error;
      bySector(sectors);
    }
  }
  return peaks;
}

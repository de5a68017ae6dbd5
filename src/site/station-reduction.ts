import { type Averaging, SAMPLINGS, type Sampling, TEN_MINUTES } from "../core/averaging.js";
import { settingError } from "../core/errors.js";
import { memoise } from "../core/memoise.js";
import { checkChoice, checkRange, RANGES, requireChoice, requireInRange } from "../core/ranges.js";
import { cite } from "../core/references.js";
import { derived, givenStep, type Step, valuesOf } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/site.js";
import {
  averagingSteps,
  DEFAULT_GUST_FACTOR,
  GUST_FACTOR_RULES,
  type GustFactor,
  isNoPeak,
} from "./averaging-factor.js";
import { turbulenceStep } from "./profile.js";
import { type ProfiledTerrain, speedRatioStep, TERRAIN_PROFILES } from "./terrain.js";

/** How a station measured. It needs a `terrain`, or its own `alpha`. */
export interface Anemometer {
  /** Above the ground, m. */
  height: number;
  averaging: Averaging;
  /** `peak` if not given. A mean shorter than 10 minutes that is read at a `fixed-time` takes no factor from Durst's curve. */
  sampling?: Sampling;
  terrain?: ProfiledTerrain;
  /** The station's own exponent. It replaces the terrain table, and leaves the speed over the station's terrain. */
  alpha?: number;
  /** Durst's curve if not given. */
  gustFactor?: GustFactor;
  /** A correction by which every speed is multiplied. */
  factor?: number;
}

export interface Reduction {
  /** A measured speed as a 10-minute mean at 10 m over terrain II, both in m/s. */
  reduce(speed: number): number;
  /** The working for one measured speed. The last step is the whole factor k. */
  steps(speed: number): Step[];
  warnings: Warning[];
}

/** z is not floored at z_b here: the floor is safe for loads, but would understate U10 from a low anemometer. */
export function heightStep({ height, terrain, alpha }: Pick<Anemometer, "height" | "terrain" | "alpha">): Step {
  const about = { symbol: "E_s", label: "Factor for the height and terrain of the measurement" };
  if (alpha !== undefined)
    return derived({ ...about, source: cite("FKT", "eq. 4.28") }, "(z_s / 10)^α", { z_s: height, α: alpha });
  requireChoice("terrain", terrain, Object.keys(TERRAIN_PROFILES));
  const constants = TERRAIN_PROFILES[terrain!];
  return speedRatioStep(about, "z_s", Math.min(height, constants.gradientHeight), constants);
}

/**
 * The reduction of one anemometer's speeds to the standard of U10: a 10-minute mean at 10 m.
 *
 * Units: height in m; averaging time in seconds; speeds in m/s.
 * @throws {WindbasisError} `invalid-setting` for a value that is missing or outside its range.
 * @example
 * stationReduction({ height: 20, averaging: 600, alpha: 1 / 7 }).reduce(30); // 27.17, from 30 / 2^(1/7)
 */
export function stationReduction(anemometer: Anemometer): Reduction {
  const { height, averaging, terrain, gustFactor = DEFAULT_GUST_FACTOR, factor } = anemometer;
  requireInRange("height", height, RANGES.height);
  checkRange("alpha", anemometer.alpha, RANGES.alpha);
  checkRange("factor", factor, RANGES.factor);
  checkChoice("sampling", anemometer.sampling, SAMPLINGS);
  if (typeof gustFactor === "number") checkRange("gustFactor", gustFactor, RANGES.factor);
  else checkChoice("gustFactor", gustFactor, GUST_FACTOR_RULES);
  if (averaging !== "fastest-mile" && !(typeof averaging === "number" && averaging > 0 && averaging <= 3600)) {
    throw settingError(
      "averaging",
      `The averaging time cannot be ${averaging}.`,
      'Give seconds up to 3600, or "fastest-mile".',
    );
  }

  const exposure = heightStep(anemometer);
  const turbulence = (): Step => {
    if (terrain) return turbulenceStep({ terrain, profile: "formula" }, height);
    throw settingError("gustFactor", "The rule turbulence takes Iu from the station's terrain.", "Give the terrain.");
  };
  const steps = (speed: number): Step[] => {
    const averagingWork = averagingSteps(anemometer, gustFactor, speed, turbulence);
    const correction = factor === undefined ? [] : [givenStep("c", "Correction factor", factor)];
    const working = [exposure, ...averagingWork, ...correction];
    const about = { symbol: "k", label: "Reduction factor", source: cite("FKT", "§4.4.1") };
    return [...working, derived(about, `${factor === undefined ? "1" : "c"} / (E_s × G)`, valuesOf(...working))];
  };

  // Only a fastest mile's factor depends on the speed, and a record holds few distinct speeds.
  const factorAt = memoise((speed: number) => steps(speed).at(-1)!.value, 1000);
  const constant = factorAt(1);
  const reduce =
    averaging === "fastest-mile"
      ? (speed: number): number => (speed > 0 ? speed * factorAt(speed) : speed)
      : (speed: number): number => speed * constant;
  return { reduce, steps, warnings: reductionWarnings(anemometer) };
}

function reductionWarnings({
  height,
  terrain,
  alpha,
  averaging,
  sampling,
  gustFactor = DEFAULT_GUST_FACTOR,
}: Anemometer): Warning[] {
  const warnings: Warning[] = [];
  if (terrain && alpha === undefined && height < TERRAIN_PROFILES[terrain].baseHeight) {
    warnings.push(warn.lowAnemometer({ height, terrain, baseHeight: TERRAIN_PROFILES[terrain].baseHeight }));
  }
  if (height > 100) {
    warnings.push(warn.highAnemometer({ height }));
  }
  if (isNoPeak({ averaging, sampling })) {
    if (typeof gustFactor === "number" && gustFactor > 1) warnings.push(warn.factorOnNoPeak({ gustFactor }));
  } else if (averaging !== TEN_MINUTES && gustFactor === "durst" && terrain !== "II") {
    warnings.push(warn.durstBeyondOpenCountry());
  }
  return warnings;
}

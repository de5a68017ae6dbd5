import { checkChoice, checkRange, RANGES } from "../core/ranges.js";
import { type AppliedDefault, Rule, settle } from "../core/settings.js";
import type { Step } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import { bothWays, checkHill, type Hill, hillWarnings, orographySteps } from "../site/topography/hill.js";
import { ASCE_EXPOSURES, type AsceExposure, topographicSteps } from "./asce7-topography.js";

export interface HillOptions {
  /** Above the ground at the site, m; 10 if not given. */
  height?: number;
  /** For ASCE 7; C if not given. */
  exposure?: AsceExposure;
}

export interface HillWind {
  wind: "as stated" | "opposite";
  /** EN 1991-1-4's c_o, on the mean speed. */
  speedUp: number;
  /** ASCE 7's K_zt, on gust pressure. */
  kzt: number;
  steps: Step[];
}

export interface HillSpeedUp {
  height: number;
  /** The higher of the winds'. */
  speedUp: number;
  kzt: number;
  /** The opposite wind is there if the hill's other slope is stated. */
  winds: HillWind[];
  defaults: AppliedDefault[];
  warnings: Warning[];
}

/**
 * The speed-up on a hill of stated size, by EN 1991-1-4 A.3 and by ASCE 7.
 *
 * Units: lengths and heights in m; `speedUp` multiplies the mean speed, and `kzt` the gust pressure.
 * @throws {WindbasisError} `invalid-setting` for a size that is missing or outside its range.
 * @example
 * const hill = { shape: "escarpment", height: 30, upwindLength: 200, distance: 0 };
 * hillSpeedUp(hill, { height: 10 }).speedUp; // 1.276, from EN's 1 + 2·s·Φ with s = 0.921 and Φ = 30 / 200
 */
export function hillSpeedUp(hill: Hill, options: HillOptions = {}): HillSpeedUp {
  checkHill(hill);
  const { values, defaults } = settle({
    stated: { ...options, halfLength: hill.halfLength },
    default: { height: 10, exposure: "C" as AsceExposure, halfLength: new Rule("half the upwind length") },
  });
  const { height, exposure } = values;
  checkRange("height", height, RANGES.height);
  checkChoice("exposure", exposure, ASCE_EXPOSURES);
  const winds = bothWays(hill).map((each, i): HillWind => {
    const [european, american] = [orographySteps(each, height), topographicSteps(each, height, exposure)];
    return {
      wind: i === 0 ? "as stated" : "opposite",
      speedUp: european.at(-1)!.value,
      kzt: american.at(-1)!.value,
      steps: [...european, ...american],
    };
  });
  const highest = (key: "speedUp" | "kzt"): number => Math.max(...winds.map((wind) => wind[key]));
  return { height, speedUp: highest("speedUp"), kzt: highest("kzt"), winds, defaults, warnings: hillWarnings(hill) };
}

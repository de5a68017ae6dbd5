import { cite } from "../core/references.js";
import { derived } from "../core/step.js";
import { significant } from "../core/text.js";
import { MANUAL_GROWTH } from "../hazard/growth-law.js";
import { DURST } from "../site/averaging-factor.js";
import type { Terrain } from "../site/terrain.js";
import { METRES } from "../site/topography/grids/raster.js";
import { worseWay } from "../site/topography/hill.js";
import { ASCE_EXPOSURES, type AsceExposure, K_ZT, topographicSteps } from "./asce7-topography.js";
import {
  atEachHeight,
  basicSpeedAt,
  type Code,
  type CodeHeight,
  type CodeValue,
  defined,
  OPEN_COUNTRY,
  TO_GUST,
} from "./code.js";

const SOURCE = cite("ASCE", "7-22†");

/** Years, by risk category. */
const RISK_CATEGORIES = { I: 300, II: 700, III: 1700, IV: 3000 } as const;

/** α, and z_g in feet. */
const EXPOSURES = { B: [7.5, 3280], C: [9.8, 2460], D: [11.5, 1935] } as const;
export const NEAREST_EXPOSURE: Record<Terrain, AsceExposure> = { "0": "D", I: "D", II: "C", III: "B", IV: "B" };

export interface Asce7Options {
  exposure?: AsceExposure;
}

function exposureCoefficient(exposure: AsceExposure, height: number): CodeValue {
  const [alpha, gradient] = EXPOSURES[exposure];
  const feet = Math.min(Math.max(height / METRES.ft, 15), gradient);
  const about = { symbol: "K_z", label: "Velocity pressure exposure coefficient", source: SOURCE, remark: "in feet" };
  return defined(
    `on gust pressure, at ${significant(feet, 4)} ft in exposure ${exposure}`,
    derived(about, "2.41 × (z / z_g)^(2/α)", { z: feet, z_g: gradient, α: alpha }),
  );
}

function topographicFactor(exposure: AsceExposure, { height, topography }: CodeHeight): CodeValue[] {
  if (!topography) return [];
  const { hill, speedUp } = topography;
  if (!hill) {
    const step = derived({ ...K_ZT, source: "The site's topography" }, "S^2", { S: speedUp });
    return [defined("on gust pressure, from the mean speed's speed-up, which is more than a gust's", step)];
  }
  return worseWay(hill, (each) => topographicSteps(each, height, exposure)).map((step, i, all) =>
    defined(i === all.length - 1 ? "on gust pressure, by the code's own rule†" : step.label.toLowerCase(), step),
  );
}

/** Exposure C is taken as terrain II. */
export const asce7: Code<"asce7", Asce7Options, Required<Asce7Options>> = {
  id: "asce7",
  name: "ASCE 7-22",
  options: { exposure: { description: "That nearest to the site's terrain if not given", choices: ASCE_EXPOSURES } },
  defaults: (terrain) => ({ exposure: NEAREST_EXPOSURE[terrain] }),
  definitions: Object.fromEntries(
    Object.entries(RISK_CATEGORIES).map(([category, returnPeriod]) => [
      `asce7-${category}`,
      { ...OPEN_COUNTRY, averaging: "3s", returnPeriod, law: MANUAL_GROWTH },
    ]),
  ),
  speeds: (input, { exposure }) => {
    const speeds = Object.entries(RISK_CATEGORIES).map(([category, years]) => {
      const about = {
        symbol: `V_${category}`,
        label: `Basic wind speed, risk category ${category}`,
        unit: "m/s",
        source: [SOURCE, DURST],
        definition: `3-second gust at 10 m in exposure C, ${years} years`,
      };
      return basicSpeedAt(input, years, MANUAL_GROWTH, about, TO_GUST);
    });
    return {
      terrain: exposure,
      basic: speeds.map(({ value }) => value),
      steps: speeds.flatMap(({ steps }) => steps),
      heights: atEachHeight(input, (element) => [
        exposureCoefficient(exposure, element.height),
        ...topographicFactor(exposure, element),
      ]),
      warnings: speeds.flatMap(({ warnings }) => warnings),
    };
  },
};

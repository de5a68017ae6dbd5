import { TEN_MINUTES } from "../core/averaging.js";
import { evaluate } from "../core/expression/evaluate.js";
import { RANGES } from "../core/ranges.js";
import { cite } from "../core/references.js";
import { findRoot } from "../core/solve.js";
import { derived, givenStep, type Step, valuesOf } from "../core/step.js";
import { significant } from "../core/text.js";
import { toMetresPerSecond } from "../core/units.js";
import { MANUAL_GROWTH } from "../hazard/growth-law.js";
import { DURST, durstRatio, fastestMileSeconds } from "../site/averaging-factor.js";
import type { Terrain } from "../site/terrain.js";
import {
  atEachHeight,
  type Code,
  type CodeHeight,
  type CodeInput,
  type CodeValue,
  defined,
  OPEN_COUNTRY,
  onHill,
} from "./code.js";

/** V_0 in km/h, z_0 in m, and how well the pair could be checked. */
const TERRAINS = { open: [13.2, 0.07, ""], suburban: [17.6, 1, "‡"], city: [19.3, 2.5, "†"] } as const;
const NEAREST_TERRAIN: Record<Terrain, keyof typeof TERRAINS> = {
  "0": "open",
  I: "open",
  II: "open",
  III: "suburban",
  IV: "city",
};

export interface AashtoOptions {
  terrain?: keyof typeof TERRAINS;
  /** km/h, in place of the one derived from U10. The code's base value is 160. */
  v10?: number;
}

const V10 = { symbol: "V_10", label: "Wind velocity at 10 m", unit: "km/h" };

/** The code takes V_10 from maps of the fastest mile, whose duration depends on the speed sought. */
function fastestMile({ u10, hazard: { returnPeriod, station } }: CodeInput): CodeValue {
  const forDuration = (t: number): Step =>
    derived(
      { ...V10, source: [cite("AASHTO", "†"), DURST], remark: `with t = ${significant(t, 4)} s` },
      "3.6 × U_10 × D_t / D_600",
      { U_10: u10, D_t: durstRatio(t), D_600: durstRatio(TEN_MINUTES) },
    );
  const surplus = (speed: number): number =>
    speed - toMetresPerSecond(forDuration(fastestMileSeconds(speed)).value, "km/h");
  const step = forDuration(fastestMileSeconds(findRoot(surplus, u10 / 2, 2 * u10)));
  const definition = `fastest mile at 10 m in open country, ${significant(returnPeriod, 4)} years`;
  return { ...defined(definition, step), ...(station !== null && { station }) };
}

/** The code's profile begins here, in metres. */
const LOWEST_HEIGHT = 10;
const PROFILE = "2.5 × V_0 × (V_10 / 160) × ln(z / z_0)";

function atHeight(basic: CodeValue, terrain: keyof typeof TERRAINS, element: CodeHeight): CodeValue[] {
  const { height, isTower } = element;
  const [v0, z0, mark] = TERRAINS[terrain];
  const source = cite("Can Tho", `§2.4.2${mark}`);
  const z = Math.max(height, LOWEST_HEIGHT);
  const about = { symbol: "V_DZ", label: "Design wind velocity", unit: "km/h", source };
  const known = { ...valuesOf(basic), V_0: v0, z, z_0: z0 };
  const hill = onHill(element, "speed");
  const reduces = evaluate(PROFILE, known) < basic.value;
  const unreduced = { ...about, source: cite("AASHTO", "§3.8.1.1†"), remark: "not reduced at 10 m or below" };
  const [stated, formula] = reduces && z === LOWEST_HEIGHT ? [unreduced, "V_10"] : [about, PROFILE];
  const speed = derived(stated, formula + hill.expression, { ...known, ...hill.quantities });
  const pressure = derived(
    { symbol: "P_D", label: "Design wind pressure", unit: "MPa", source },
    `${isTower ? "1.5 × " : ""}0.0024 × (V_DZ / 160)^2`,
    valuesOf(speed),
  );
  const where = `at ${significant(z)} m, ${terrain} terrain`;
  const caution = speed.value < basic.value ? "; under V10, which holds at 10 m and below" : "";
  return [
    defined(`${where}; averaging and return period as V10${caution}${hill.words}`, speed),
    defined(`on ${isTower ? "towers" : "beams"}, ${where}`, pressure),
  ];
}

export const aashto: Code<"aashto", AashtoOptions, { terrain: keyof typeof TERRAINS }> = {
  id: "aashto",
  name: "AASHTO LRFD 1998",
  options: {
    terrain: { description: "That nearest to the site's if not given", choices: ["open", "suburban", "city"] },
    v10: { description: "km/h, in place of the one derived from U10", range: RANGES.positive, placeholder: "km/h" },
  },
  defaults: (terrain) => ({ terrain: NEAREST_TERRAIN[terrain] }),
  definitions: { aashto: { ...OPEN_COUNTRY, averaging: "fastest-mile", law: MANUAL_GROWTH } },
  speeds: (input, { terrain, v10 }) => {
    const basic =
      v10 === undefined
        ? fastestMile(input)
        : defined("at 10 m, as the project gives it", givenStep(V10.symbol, V10.label, v10, V10.unit));
    const heights = atEachHeight(input, (element) => atHeight(basic, terrain, element));
    return { terrain, basic: [basic], steps: [], heights, warnings: [] };
  },
};

import { cite } from "../core/references.js";
import { derived, valuesOf } from "../core/step.js";
import { significant } from "../core/text.js";
import { MANUAL_GROWTH } from "../hazard/growth-law.js";
import { DURST } from "../site/averaging-factor.js";
import type { Terrain } from "../site/terrain.js";
import {
  basicSpeedAt,
  type Code,
  type CodeHeight,
  type CodeValue,
  defined,
  OPEN_COUNTRY,
  onHill,
  speedsFrom,
  TO_GUST,
} from "./code.js";

const [CHECKED, UNCHECKED] = [cite("TCVN", "2737:2023†"), cite("TCVN", "2737:2023‡")];
const RETURN_PERIOD = 20;
/** The code's own least heights could not be read. They are under this, so holding k here errs on the safe side. */
const LOWEST = 10;

/** z_g in metres, and α. */
const TERRAINS = { A: [213.36, 11.5], B: [274.32, 9.5], C: [365.76, 7] } as const;
type Category = keyof typeof TERRAINS;
const NEAREST_TERRAIN: Record<Terrain, Category> = { "0": "A", I: "A", II: "B", III: "C", IV: "C" };

export interface Tcvn2737Options {
  terrain?: Category;
}

function pressures(speed: CodeValue): [CodeValue, CodeValue] {
  const about = { symbol: "W_0", label: "Basic wind pressure", unit: "Pa", source: UNCHECKED };
  const basic = derived(about, "0.613 × V_0^2", valuesOf(speed));
  const tenYears = derived(
    { symbol: "W_10", label: "Gust pressure at 10 years", unit: "Pa", source: CHECKED },
    "0.852 × W_0",
    valuesOf(basic),
  );
  return [
    defined(`pressure of that gust‡, in air of 1.226 kg/m³; 10 Pa are 1 daN/m²`, basic),
    defined("gust pressure at 10 years, by the code's own factor†", tenYears),
  ];
}

function atHeight(pressure: CodeValue, terrain: Category, element: CodeHeight): CodeValue[] {
  const [gradient, alpha] = TERRAINS[terrain];
  const z = Math.min(Math.max(element.height, LOWEST), gradient);
  const profile = derived(
    { symbol: "k", label: "Height and terrain factor", source: UNCHECKED },
    "2.01 × (z / z_g)^(2/α)",
    { z, z_g: gradient, α: alpha },
  );
  const hill = onHill(element, "pressure");
  const local = derived(
    { symbol: "W_z", label: "Gust pressure at the height", unit: "Pa", source: CHECKED },
    `W_10 × k${hill.expression}`,
    { ...valuesOf(pressure, profile), ...hill.quantities },
  );
  return [
    defined(`on pressure†, at ${significant(z)} m in terrain ${terrain}‡`, profile),
    defined(`10 years, before the shape, gust effect and load factors${hill.words}`, local),
  ];
}

/** Its terrain B is taken as terrain II. */
export const tcvn2737: Code<"tcvn2737", Tcvn2737Options, Required<Tcvn2737Options>> = {
  id: "tcvn2737",
  name: "TCVN 2737:2023",
  onRequest: true,
  options: { terrain: { description: "That nearest to the site's terrain if not given", choices: ["A", "B", "C"] } },
  defaults: (terrain) => ({ terrain: NEAREST_TERRAIN[terrain] }),
  definitions: {
    tcvn2737: {
      ...OPEN_COUNTRY,
      averaging: "3s",
      returnPeriod: RETURN_PERIOD,
      law: MANUAL_GROWTH,
      doubt: "a 3-second gust of 20 years‡",
    },
  },
  speeds: (input, { terrain }) => {
    const about = {
      symbol: "V_0",
      label: "Basic wind speed",
      unit: "m/s",
      source: [UNCHECKED, DURST],
      definition: `3-second gust at 10 m in terrain B, ${RETURN_PERIOD} years‡`,
    };
    const basic = basicSpeedAt(input, RETURN_PERIOD, MANUAL_GROWTH, about, TO_GUST);
    const [own, tenYears] = pressures(basic.value);
    const speeds = speedsFrom(input, terrain, basic, (element) => atHeight(tenYears, terrain, element));
    return { ...speeds, basic: [basic.value, own, tenYears] };
  },
};

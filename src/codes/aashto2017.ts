import { cite } from "../core/references.js";
import { derived, valuesOf } from "../core/step.js";
import { significant } from "../core/text.js";
import { METRES_PER_SECOND } from "../core/units.js";
import { MANUAL_GROWTH } from "../hazard/growth-law.js";
import { DURST } from "../site/averaging-factor.js";
import { METRES } from "../site/topography/grids/raster.js";
import { NEAREST_EXPOSURE } from "./asce7.js";
import { ASCE_EXPOSURES, type AsceExposure } from "./asce7-topography.js";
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

const source = cite("AASHTO 2017", "§3.8†");
const RETURN_PERIOD = 700;
const LOWEST_FEET = 33;

/** a in feet, b and c. The exposures are those of ASCE 7. */
const EXPOSURES = { B: [0.9834, 6.87, 345.6], C: [0.0984, 7.35, 478.4], D: [0.0164, 7.65, 616.1] } as const;

export interface Aashto2017Options {
  exposure?: AsceExposure;
}

function atHeight(basic: CodeValue, exposure: AsceExposure, element: CodeHeight): CodeValue[] {
  const [a, b, c] = EXPOSURES[exposure];
  const Z = Math.max(element.height / METRES.ft, LOWEST_FEET);
  const coefficient = derived(
    { symbol: "K_z", label: "Pressure exposure and elevation coefficient", source, remark: "in feet" },
    "(2.5 × ln(Z / a) + b)^2 / c",
    { Z, a, b, c },
  );
  const hill = onHill(element, "pressure");
  const pressure = derived(
    { symbol: "P_Z", label: "Design wind pressure, before G and C_D", unit: "ksf", source },
    `2.56 × 10^(−6) × (V / mph)^2 × K_z${hill.expression}`,
    { ...valuesOf(basic, coefficient), mph: METRES_PER_SECOND.mph, ...hill.quantities },
  );
  return [
    defined(`on gust pressure, at ${significant(Z, 4)} ft in exposure ${exposure}†`, coefficient),
    defined(`for Strength III, to be multiplied by G and the drag coefficient†${hill.words}`, pressure),
  ];
}

/** Exposure C is taken as terrain II. */
export const aashto2017: Code<"aashto2017", Aashto2017Options, Required<Aashto2017Options>> = {
  id: "aashto2017",
  name: "AASHTO LRFD, from 2017",
  onRequest: true,
  options: { exposure: { description: "That nearest to the site's terrain if not given", choices: ASCE_EXPOSURES } },
  defaults: (terrain) => ({ exposure: NEAREST_EXPOSURE[terrain] }),
  definitions: {
    aashto2017: {
      ...OPEN_COUNTRY,
      averaging: "3s",
      returnPeriod: RETURN_PERIOD,
      law: MANUAL_GROWTH,
      doubt: "a 3-second gust† of about 700 years‡",
    },
  },
  speeds: (input, { exposure }) => {
    const about = {
      symbol: "V",
      label: "Design 3-second gust wind speed",
      unit: "m/s",
      source: [cite("AASHTO 2017", "§3.8‡"), DURST],
      definition: `3-second gust† at 10 m in exposure C, about ${RETURN_PERIOD} years‡`,
    };
    const basic = basicSpeedAt(input, RETURN_PERIOD, MANUAL_GROWTH, about, TO_GUST);
    return speedsFrom(input, exposure, basic, (element) => atHeight(basic.value, exposure, element));
  },
};

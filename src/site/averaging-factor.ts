import { type Averaging, formatAveraging, isShort, type Sampling, TEN_MINUTES } from "../core/averaging.js";
import { settingError } from "../core/errors.js";
import { evaluate } from "../core/expression/evaluate.js";
import { cite } from "../core/references.js";
import { derived, givenStep, lookedUp, type Step, valuesOf } from "../core/step.js";
import { fromMetresPerSecond } from "../core/units.js";

/** 3-second gust over 10-minute mean in tropical cyclones; Harper, Kepert and Ginger (2010). */
const WMO_FACTORS = { "wmo-inland": 1.66, "wmo-off-land": 1.52, "wmo-off-sea": 1.38, "wmo-at-sea": 1.23 } as const;

export const GUST_FACTOR_RULES = [
  "durst",
  "turbulence",
  ...(Object.keys(WMO_FACTORS) as (keyof typeof WMO_FACTORS)[]),
] as const;

/** How a measured speed relates to the 10-minute mean: a rule, or the ratio itself. */
export type GustFactor = (typeof GUST_FACTOR_RULES)[number] | number;

export const DEFAULT_GUST_FACTOR = "durst";

export const DURST = cite("Durst", "†");

/** The highest mean over t seconds, over the hourly mean, in open terrain: a fit to Durst's (1960) curve. */
const DURST_RATIO = "0.977 + 0.64 / (1 + (t / 38.14)^0.685)";
const MILE_DURATION = "3600 / V_mph";

export function durstRatio(seconds: number): number {
  return evaluate(DURST_RATIO, { t: seconds });
}

/** The time in which a mile of wind passes. */
export function fastestMileSeconds(speed: number): number {
  return evaluate(MILE_DURATION, { V_mph: fromMetresPerSecond(speed, "mph") });
}

const WMO_EXPOSURES: Record<keyof typeof WMO_FACTORS, string> = {
  "wmo-inland": "inland",
  "wmo-off-land": "at the coast in a wind from the land",
  "wmo-off-sea": "at the coast in a wind from the sea",
  "wmo-at-sea": "at sea",
};

const G = { symbol: "G", label: "Ratio of the measured speed to the 10-minute mean" };

function durstSteps(averaging: Averaging, speed: number): Step[] {
  const mile = { symbol: "t", label: "Duration of the fastest mile", unit: "s", source: "Definition" };
  const duration = derived(mile, MILE_DURATION, { V_mph: fromMetresPerSecond(speed, "mph") });
  const ratio = (symbol: string, label: string, t: number): Step =>
    derived({ symbol, label, source: DURST }, DURST_RATIO, { t });
  const ratios = [
    ratio(
      "D_t",
      "Ratio of the measured speed to the hourly mean",
      averaging === "fastest-mile" ? duration.value : averaging,
    ),
    ratio("D_600", "Ratio of the 10-minute mean to the hourly mean", TEN_MINUTES),
  ];
  return [
    ...(averaging === "fastest-mile" ? [duration] : []),
    ...ratios,
    derived({ ...G, source: DURST }, "D_t / D_600", valuesOf(...ratios)),
  ];
}

/** How a speed was averaged and read. */
export interface Sampled {
  averaging: Averaging;
  /** `peak` if not given. */
  sampling?: Sampling;
}

/** A short mean that is read at a fixed time lies as often under the 10-minute mean as over it. */
export function isNoPeak({ averaging, sampling }: Sampled): boolean {
  return sampling === "fixed-time" && isShort(averaging);
}

/**
 * The steps to G, by which a measured speed is divided to give the 10-minute mean. The last is G.
 * `speed` matters only to a fastest mile, and `turbulence` only to the rule of that name.
 */
export function averagingSteps(sampled: Sampled, rule: GustFactor, speed: number, turbulence: () => Step): Step[] {
  const { averaging } = sampled;
  if (isNoPeak(sampled) && rule === "durst")
    return [lookedUp({ ...G, source: "Definition" }, 1, "read at a fixed time, and so no peak")];
  if (isNoPeak(sampled) && typeof rule !== "number") {
    throw settingError(
      "gustFactor",
      `The rule ${rule} is for the highest gust, but these speeds are read at fixed times.`,
      "Remove gustFactor, or state sampling: peak.",
    );
  }
  if (averaging === TEN_MINUTES) {
    if (rule === "durst" || rule === 1)
      return [lookedUp({ ...G, source: "Definition" }, 1, "measured over 10 minutes")];
    throw settingError(
      "gustFactor",
      "The speeds are 10-minute means already, so no gust factor applies.",
      "Remove gustFactor, or correct averaging. For an instrument's correction use factor.",
    );
  }
  if (rule === "durst") return durstSteps(averaging, speed);
  if (typeof rule === "number") {
    const longerThanStandard = averaging !== "fastest-mile" && averaging > TEN_MINUTES;
    if (longerThanStandard ? rule <= 1 : rule >= 1) return [givenStep(G.symbol, G.label, rule)];
    throw settingError(
      "gustFactor",
      `A gust factor of ${rule} is on the wrong side of 1 for speeds averaged over ${formatAveraging(averaging)}.`,
      "Give the measured speed divided by the 10-minute mean: above 1 for gusts, below 1 for hourly means.",
    );
  }
  if (averaging === "fastest-mile" || averaging > 5) {
    throw settingError(
      "gustFactor",
      `The rule ${rule} is for gusts of a few seconds, not for ${formatAveraging(averaging)}.`,
      "Use durst, or give the factor as a number.",
    );
  }
  if (rule !== "turbulence")
    return [
      lookedUp({ ...G, source: cite("WMO", "†") }, WMO_FACTORS[rule], `tropical cyclone, ${WMO_EXPOSURES[rule]}`),
    ];
  const iu = turbulence();
  return [iu, derived({ ...G, source: cite("Bago", ", gust factor") }, "1 + 3 × I_u", valuesOf(iu))];
}

/** Ten-minute means need no rule, nor do shorter ones that are no peaks, and so they take no default. */
export function gustFactorDefault(averaging: Averaging, sampling?: Sampling): { gustFactor?: GustFactor } {
  return {
    gustFactor: averaging === TEN_MINUTES || isNoPeak({ averaging, sampling }) ? undefined : DEFAULT_GUST_FACTOR,
  };
}

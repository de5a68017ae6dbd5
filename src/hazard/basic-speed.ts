import { cite } from "../core/references.js";
import { derived, givenStep, type Step } from "../core/step.js";
import { roundedTo } from "../core/text.js";
import type { Interval } from "../extremes/model.js";

export const FACTOR_DEFAULTS = { margin: 1, siteRatio: 1 };

export interface BasicSpeedFactors {
  /** An allowance for statistical uncertainty. */
  margin: number;
  /** Speed at the site over speed at the station. */
  siteRatio: number;
  roundUpTo?: number;
  /** The engineer's value, which governs. */
  adopt?: number;
}

/** How U10 came about. Speeds are in m/s; those that need a record are null without one. */
export interface BasicSpeed {
  returnPeriod: number;
  method: string | null;
  /** x_T of the governing fit, reduced to 10 minutes and 10 m. */
  fitted: number | null;
  margin: number;
  siteRatio: number;
  /** `fitted` times margin and site ratio, with its interval; an open end is null. */
  derived: number | null;
  lower: number | null;
  upper: number | null;
  confidence: number | null;
  adopted: number | null;
  /**
   * The years in which the derived curve, with margin and site ratio, reaches an adopted U10; null beyond its reach.
   * Absent without a curve or an adoption.
   */
  adoptedReturnPeriod?: number | null;
  steps: Step[];
}

export interface BasicSpeedChain {
  u10: number;
  /** Margin times site ratio. */
  factor: number;
  /** From the record, before rounding and adoption. */
  derived: number;
  steps: Step[];
}

export function adoptedStep(speed: number): Step {
  return givenStep("U_10", "Basic wind speed, adopted", speed, "m/s");
}

/** From the fitted return-period speed to the U10 that the design uses; FKT §4.3.2.1. */
export function basicSpeedChain(
  fitted: number,
  { margin, siteRatio, roundUpTo, adopt }: BasicSpeedFactors,
): BasicSpeedChain {
  const isFinal = roundUpTo === undefined && adopt === undefined;
  const product = derived(
    {
      symbol: isFinal ? "U_10" : "U_derived",
      label: "Basic wind speed, derived",
      unit: "m/s",
      source: cite("FKT", "eq. 4.27–28"),
    },
    "x_T × k_m × k_r",
    { x_T: fitted, k_m: margin, k_r: siteRatio },
  );
  const steps = [product];
  if (roundUpTo !== undefined) {
    // Without the allowance, 30 × 1.1 = 33.000000000000004 would round up to 34.
    const multiples = Math.ceil(product.value / roundUpTo - 1e-9);
    const rounded = derived(
      {
        symbol: adopt === undefined ? "U_10" : "U_rounded",
        label: "Basic wind speed, rounded up",
        unit: "m/s",
        source: "Project",
        remark: "the least such multiple that reaches U_derived",
      },
      "n × ΔU",
      { n: multiples, ΔU: roundUpTo },
    );
    steps.push({ ...rounded, value: roundedTo(rounded.value, 12) });
  }
  if (adopt !== undefined) steps.push(adoptedStep(adopt));
  return { u10: steps.at(-1)!.value, factor: margin * siteRatio, derived: product.value, steps };
}

/** The basic speed that rests on a fitted or simulated x_T. `interval` is that of the derived speed. */
export function basicSpeedOfFit(
  fit: { returnPeriod: number; method: string; fitted: number; interval: Interval; confidence: number },
  factors: BasicSpeedFactors,
  chain: BasicSpeedChain,
): BasicSpeed & { derived: number } {
  const { returnPeriod, method, fitted, interval, confidence } = fit;
  return {
    returnPeriod,
    method,
    fitted,
    margin: factors.margin,
    siteRatio: factors.siteRatio,
    derived: chain.derived,
    ...interval,
    confidence,
    adopted: factors.adopt ?? null,
    steps: chain.steps,
  };
}

/** The basic speed of a design without a record. `derived` is null for one that is adopted outright. */
export function basicSpeedAlone(
  period: Step,
  factors: BasicSpeedFactors,
  working: Step[],
  speed: number | null,
): BasicSpeed {
  return {
    returnPeriod: period.value,
    method: null,
    fitted: null,
    margin: factors.margin,
    siteRatio: factors.siteRatio,
    derived: speed,
    lower: null,
    upper: null,
    confidence: null,
    adopted: factors.adopt ?? null,
    steps: [period, ...working],
  };
}

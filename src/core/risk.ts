import { evaluate } from "./expression/evaluate.js";
import { RANGES, requireInRange } from "./ranges.js";
import { cite } from "./references.js";
import { derived, type Step } from "./step.js";

/** The road bridge manual's values. The Honshu-Shikoku standard takes 150 years, and 0.8 through the works. */
export const DEFAULT_RETURN_PERIOD = 100;
export const DEFAULT_NON_EXCEEDANCE = 0.6;

const VARIATE_OF_PERIOD = "−ln(−ln(1 − 1/T))";
const PERIOD_OF_RISK = "1 / (1 − q^(1/n))";
const VARIATE = { label: "Reduced variate", source: cite("Bago", "eq. 7.12–13") };

/** Gumbel's reduced variate of an annual non-exceedance probability: y = −ln(−ln F). */
export function reducedVariate(nonExceedance: number): number {
  return -Math.log(-Math.log(nonExceedance));
}

export function variateOfReturnPeriod(returnPeriod: number): number {
  return evaluate(VARIATE_OF_PERIOD, { T: returnPeriod });
}

export function variateStep(returnPeriod: number, symbol = "y_T", label = VARIATE.label): Step {
  return derived({ ...VARIATE, symbol, label }, VARIATE_OF_PERIOD, { T: returnPeriod });
}

/** T = 1 / (1 − exp(−exp(−y))). */
export function returnPeriodOfVariate(variate: number): number {
  return -1 / Math.expm1(-Math.exp(-variate));
}

/**
 * The return period whose speed stays unexceeded through `years` with probability `nonExceedance`.
 * T = 1 / (1 − q^(1/n)); Fujino, Kimura and Tanaka (2012), §4.4.6.
 *
 * Units: years; the probability is from 0 to 1.
 * @throws {WindbasisError} `invalid-setting` for a duration that is not above 0, or a probability that is not
 * between 0 and 1.
 * @example
 * returnPeriodFor(2, 0.64); // 5, from 1 / (1 − √0.64)
 */
export function returnPeriodFor(years: number, nonExceedance: number): number {
  return riskPeriodStep(years, nonExceedance, "T").value;
}

export function riskPeriodStep(years: number, nonExceedance: number, symbol: string): Step {
  requireInRange("years", years, RANGES.years);
  requireInRange("nonExceedance", nonExceedance, RANGES.probability);
  const about = { symbol, label: "Return period", unit: "years", source: cite("FKT", "§4.4.6") };
  return derived(about, PERIOD_OF_RISK, { q: nonExceedance, n: years });
}

/** Taken from q and n directly: for a few days' work T rounds to 1, whose variate is −∞. */
export function riskVariateStep(years: number, nonExceedance: number, symbol: string, label = VARIATE.label): Step {
  return derived({ ...VARIATE, symbol, label }, "−ln(−ln(q) / n)", { q: nonExceedance, n: years });
}

/**
 * The chance that the speed of a return period is exceeded at least once in `years`: 1 − (1 − 1/T)^n.
 *
 * Units: years; the chance is from 0 to 1.
 * @throws {WindbasisError} `invalid-setting` for a return period of 1 year or less, or a duration that is not above
 * 0.
 * @example
 * exceedanceChance(50, 2); // 0.0396, from 1 − 0.98²
 */
export function exceedanceChance(returnPeriod: number, years: number): number {
  requireInRange("returnPeriod", returnPeriod, RANGES.returnPeriod);
  requireInRange("years", years, RANGES.years);
  return 1 - (1 - 1 / returnPeriod) ** years;
}

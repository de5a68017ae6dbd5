import { returnPeriodOfVariate } from "../core/risk.js";
import { findRoot } from "../core/solve.js";
import type { Model } from "./model.js";

/** The variates between which a speed is sought: from one exceeded every year to one of ten million years. */
const LOWEST = -3.5;
const HIGHEST = Math.log(1e7);

/** The variate at which an increasing curve reaches `speed`; null if it does not within ten million years. */
export function variateOf(curve: (variate: number) => number, speed: number, halvings = 52): number | null {
  if (curve(HIGHEST) < speed) return null;
  return curve(LOWEST) >= speed ? LOWEST : findRoot((variate) => curve(variate) - speed, LOWEST, HIGHEST, halvings);
}

/** How many times a speed is exceeded in a year, or in one season, by a fit; 0 if less than once in ten million. */
export function exceedanceRate({ speedAt }: Pick<Model, "speedAt">, speed: number, halvings?: number): number {
  const variate = variateOf(speedAt, speed, halvings);
  return variate === null ? 0 : Math.exp(-variate);
}

export interface SpeedRisk {
  /** m/s. */
  speed: number;
  /** Years; null beyond ten million, or beyond the end of a bounded tail. */
  returnPeriod: number | null;
  /** The return periods at which the ends of the speeds' interval reach this speed; null if open. */
  lower: number | null;
  upper: number | null;
  /** The chance that the speed is exceeded at least once in `years`; null where the fit cannot say. */
  chances: { years: number; chance: number | null }[];
}

/** The reverse question: how rare is this speed? */
export function riskOfSpeed(model: Model, speed: number, durations: readonly number[], confidence: number): SpeedRisk {
  const period = (variate: number | null): number | null => (variate === null ? null : returnPeriodOfVariate(variate));
  const variate = variateOf(model.speedAt, speed);
  const bounded = model.intervalMethod !== "none";
  return {
    speed,
    returnPeriod: period(variate),
    lower: bounded ? period(variateOf((y) => model.interval(y, confidence).upper ?? Infinity, speed, 16)) : null,
    upper: bounded ? period(variateOf((y) => model.interval(y, confidence).lower ?? 0, speed, 16)) : null,
    chances: durations.map((years) => ({
      years,
      chance: variate === null ? null : -Math.expm1(-years * Math.exp(-variate)),
    })),
  };
}

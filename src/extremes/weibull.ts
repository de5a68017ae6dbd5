import { findRoot } from "../core/solve.js";
import { fitFailure } from "./refusals.js";

/** P(X > x) = exp(−(x/scale)^shape). */
export interface Weibull {
  shape: number;
  /** In the unit of the values. */
  scale: number;
}

/** How often each value occurs. */
export type Tally = ReadonlyMap<number, number>;

export function addTo(tally: Map<number, number>, value: number): void {
  tally.set(value, (tally.get(value) ?? 0) + 1);
}

export function tallyAbove(values: ArrayLike<number>, limit: number): Tally {
  const tally = new Map<number, number>();
  for (let i = 0; i < values.length; i++) if (values[i]! > limit) addTo(tally, values[i]!);
  return tally;
}

const LEAST_SHAPE = 0.2;

/**
 * Maximum likelihood for positive values, with a shape of at most `greatestShape`. Values that hardly spread get that
 * shape, and `isProper` is then false.
 */
export function likeliestWeibull(tally: Tally, greatestShape: number): { weibull: Weibull; isProper: boolean } {
  // Dividing by the largest value keeps its powers from overflowing.
  const largest = [...tally.keys()].reduce((a, b) => Math.max(a, b), 0);
  const logs = Float64Array.from(tally.keys(), (value) => Math.log(value / largest));
  const times = Float64Array.from(tally.values());
  const readings = times.reduce((total, each) => total + each, 0);
  /** The means of x^k and of x^k × ln(x). */
  const means = (k: number): { power: number; weightedLog: number } => {
    let [powers, weightedLogs] = [0, 0];
    for (let i = 0; i < logs.length; i++) {
      const power = Math.exp(k * logs[i]!);
      powers += times[i]! * power;
      weightedLogs += times[i]! * (logs[i]! * power);
    }
    return { power: powers / readings, weightedLog: weightedLogs / readings };
  };
  const meanLog = means(0).weightedLog;
  const score = (k: number): number => {
    const { power, weightedLog } = means(k);
    return weightedLog / power - 1 / k - meanLog;
  };
  const shape = findRoot(score, LEAST_SHAPE, greatestShape, 40);
  return {
    weibull: { shape, scale: largest * means(shape).power ** (1 / shape) },
    isProper: score(LEAST_SHAPE) < 0 && score(greatestShape) > 0,
  };
}

/** The shapes of real winds lie near 2. */
const GREATEST_OF_WIND = 30;

/** The distribution of positive wind speeds. Throws `fit-failed` if they do not spread as one can. */
export function fitWeibull(tally: Tally): Weibull {
  const { weibull, isProper } = likeliestWeibull(tally, GREATEST_OF_WIND);
  if (isProper) return weibull;
  throw fitFailure("The fit is degenerate: the speeds do not spread as a Weibull distribution can.");
}

import jStat from "jstat";
import { quantileSorted, quickselect, sum, sumNthPowerDeviations } from "simple-statistics";
import { memoise } from "../core/memoise.js";
import type { Source } from "../core/references.js";
import { reducedVariate } from "../core/risk.js";
import { type Definitions, derived, type Step } from "../core/step.js";
import type { PaperPoint } from "./model.js";

export const EULER_GAMMA = 0.5772156649015329;

/** The constant a of the plotting position F_i = (i − a)/(N + 1 − 2a). */
export const POSITIONS = { gringorten: 0.44, hazen: 0.5, meanRank: 0, cunnane: 0.4 } as const;

export function plottingPositions(size: number, a: number): number[] {
  return Array.from({ length: size }, (_, i) => (i + 1 - a) / (size + 1 - 2 * a));
}

export function plottingVariates(size: number, a: number): number[] {
  return plottingPositions(size, a).map(reducedVariate);
}

export function paperPoints(ascending: readonly number[], a: number = POSITIONS.gringorten, shift = 0): PaperPoint[] {
  return plottingVariates(ascending.length, a).map((variate, i) => ({
    variate: variate - shift,
    speed: ascending[i]!,
  }));
}

/** Weights that give the unbiased L-moments from ascending values (Hosking 1990). */
export const lMomentWeights = memoise((size: number) => {
  const b1 = Array.from({ length: size }, (_, i) => i / (size - 1));
  const b2 = b1.map((weight, i) => (weight * (i - 1)) / (size - 2));
  return {
    second: b1.map((weight) => (2 * weight - 1) / size),
    third: b1.map((weight, i) => (6 * b2[i]! - 6 * weight + 1) / size),
  };
});

/**
 * Mean and variance of each order statistic of a standard Gumbel sample, ascending.
 * The closed forms cancel catastrophically above about 20 values, so the densities are integrated;
 * the trapezoid rule converges geometrically on them.
 */
export const orderStatisticMoments = memoise((size: number) =>
  Array.from({ length: size }, (_, below) => {
    const above = size - 1 - below;
    const logConstant = jStat.gammaln(size + 1) - jStat.gammaln(below + 1) - jStat.gammaln(above + 1);
    let [mass, first, second] = [0, 0, 0];
    for (let y = -4; y < 36; y += 0.025) {
      const e = Math.exp(-y);
      const density = Math.exp(logConstant - y - (below + 1) * e + above * Math.log(-Math.expm1(-e)));
      mass += density;
      first += density * y;
      second += density * y * y;
    }
    return { mean: first / mass, variance: second / mass - (first / mass) ** 2 };
  }),
);

/** The ends of the central `confidence` share of `values`, which are reordered in place. */
export function centralRange(values: Float64Array, confidence: number): [number, number] {
  const [list, last] = [values as unknown as number[], values.length - 1];
  const ends = [(1 - confidence) / 2, (1 + confidence) / 2];
  // Only the values on either side of each end need be in their sorted places, and a whole sort is far slower.
  let from = 0;
  for (const rank of ends.flatMap((end) => [Math.floor(end * last), Math.ceil(end * last)])) {
    if (rank < from) continue;
    quickselect(list, rank, from, last);
    from = rank + 1;
  }
  return [quantileSorted(list, ends[0]!), quantileSorted(list, ends[1]!)];
}

export function meanStep(values: readonly number[], of: "x" | "y", source: Source, where?: Definitions): Step {
  const about = of === "x" ? { label: "Mean of the maxima", unit: "m/s" } : { label: "Mean of the reduced variates" };
  const total = `Σ${of}_i`;
  return derived({ symbol: `${of}_mean`, ...about, source, where }, `${total} / N`, {
    [total]: sum(values as number[]),
    N: values.length,
  });
}

/** With divisor N. */
export function deviationStep(values: readonly number[], of: "x" | "y", source: Source): Step {
  const about =
    of === "x"
      ? { label: "Standard deviation of the maxima", unit: "m/s" }
      : { label: "Standard deviation of the variates" };
  const squares = `S_${of}${of}`;
  return derived(
    { symbol: `σ_${of}`, ...about, source, where: { [squares]: `Σ(${of}_i − ${of}_mean)^2` } },
    `√(${squares} / N)`,
    { [squares]: sumNthPowerDeviations(values as number[], 2), N: values.length },
  );
}

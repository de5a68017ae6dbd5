import { sum } from "simple-statistics";
import { dot } from "../../core/arrays.js";
import { evaluate } from "../../core/expression/evaluate.js";
import { cite } from "../../core/references.js";
import { derived, type Step, valuesOf } from "../../core/step.js";
import { aboutScale } from "../fit-steps.js";
import { gumbelEstimator, locationByMean, locationByMeanStep } from "../gumbel.js";
import { lMomentWeights, meanStep } from "../statistics.js";

export const HOSKING = cite("Hosking", "†");
const SCALE = "λ_2 / ln(2)";

export function secondLMomentStep(ascending: readonly number[]): Step {
  const size = ascending.length;
  const weighted = sum(ascending.map((value, i) => (2 * (i + 1) - size - 1) * value));
  const about = { symbol: "λ_2", label: "Second L-moment", unit: "m/s", source: HOSKING };
  return derived({ ...about, where: { S: "Σ(2 × i − N − 1) × x_i" } }, "S / (N × (N − 1))", { S: weighted, N: size });
}

export const gumbelLMoments = gumbelEstimator({
  id: "gumbel-lmoments",
  name: "Gumbel, L-moments",
  shortName: "Gumbel (L-moments)",
  inWords: "a Gumbel distribution by L-moments",
  prepare: (size) => {
    const { second } = lMomentWeights(size);
    return (values) => {
      const scale = evaluate(SCALE, { λ_2: dot(second, values) });
      return { location: locationByMean(values, scale), scale };
    };
  },
  steps: (values) => {
    const [average, second] = [meanStep(values, "x", HOSKING), secondLMomentStep(values)];
    const scale = derived(aboutScale(HOSKING), SCALE, valuesOf(second));
    return [average, second, scale, locationByMeanStep(average, scale, HOSKING)];
  },
});

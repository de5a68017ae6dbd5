import jStat from "jstat";
import { mean } from "simple-statistics";
import { dot } from "../../core/arrays.js";
import { evaluate, type Quantities } from "../../core/expression/evaluate.js";
import { sortedGumbelSample } from "../../core/random.js";
import { findRoot } from "../../core/solve.js";
import { derived, solved, valuesOf } from "../../core/step.js";
import { fixed } from "../../core/text.js";
import { fiducialInterval, lMomentSummaries, matchingMembers, memberAt } from "../fiducial.js";
import { aboutLocation, aboutScale } from "../fit-steps.js";
import { type Gev, gevModel, isGumbelShape, stretched } from "../gev.js";
import type { Estimator } from "../model.js";
import { fitFailure } from "../refusals.js";
import { EULER_GAMMA, lMomentWeights, meanStep } from "../statistics.js";
import { HOSKING, secondLMomentStep } from "./gumbel-lmoments.js";

/** At 1 the distribution has no mean, and the fit no meaning. */
const HEAVIEST_SHAPE = 0.95;

const THIRD_L_MOMENT = { λ_3: "Σ(6 × (i − 1) × (i − N) / ((N − 1) × (N − 2)) + 1) × x_i / N" };

/** The formulas of the scale and the location, in which g = Γ(1 − ξ). Near ξ = 0 they give way to their limits. */
function formulasFor(shape: number): { scale: string; location: string; known: Quantities } {
  const known = { ξ: shape, g: Math.exp(jStat.gammaln(1 - shape)), γ: EULER_GAMMA };
  return {
    scale: isGumbelShape(shape) ? "λ_2 / ln(2)" : "λ_2 × ξ / ((2^ξ − 1) × g)",
    location: Math.abs(shape) < 1e-5 ? "x_mean − γ × β" : "x_mean − β × (g − 1) / ξ",
    known,
  };
}

function skewnessOf(shape: number): number {
  return (2 * stretched(Math.log(3), shape)) / stretched(Math.LN2, shape) - 3;
}

function sampleSkewness(ascending: readonly number[]): number {
  const { second, third } = lMomentWeights(ascending.length);
  return dot(third, ascending) / dot(second, ascending);
}

/** Hosking (1990), solving for the shape exactly rather than by his approximation. */
function fitByLMoments(ascending: readonly number[]): Gev {
  const skewness = sampleSkewness(ascending);
  if (!(skewness > skewnessOf(-5) && skewness < skewnessOf(HEAVIEST_SHAPE))) {
    throw fitFailure(
      `The fit is degenerate: the maxima are too lopsided for this distribution (L-skewness ${fixed(skewness, 2)}).`,
    );
  }
  const shape = findRoot((trial) => skewnessOf(trial) - skewness, -5, HEAVIEST_SHAPE, 44);
  const formulas = formulasFor(shape);
  const scale = evaluate(formulas.scale, {
    ...formulas.known,
    λ_2: dot(lMomentWeights(ascending.length).second, ascending),
  });
  return {
    location: evaluate(formulas.location, { ...formulas.known, x_mean: mean(ascending as number[]), β: scale }),
    scale,
    shape,
  };
}

const matchingGevs = matchingMembers({ sample: sortedGumbelSample, summaries: lMomentSummaries });

export const gevLMoments: Estimator = {
  id: "gev-lmoments",
  name: "Generalised extreme value, L-moments",
  shortName: "Generalised extreme value (L-moments)",
  inWords: "a generalised extreme value distribution by L-moments",
  uses: "annual",
  fit: ({ maxima }) => {
    const gev = fitByLMoments(maxima);
    const { location, scale, shape } = gev;
    if (shape < 0 && location - scale / shape < maxima.at(-1)!) {
      throw fitFailure(
        `The fit is impossible: it ends at ${fixed(location - scale / shape)} m/s, below the observed ${fixed(maxima.at(-1)!)} m/s.`,
      );
    }
    const model = gevModel(gev, HOSKING);
    return {
      ...model,
      basis: `${maxima.length} annual maxima`,
      intervalMethod: "fiducial",
      interval: fiducialInterval(
        model.speedAt,
        () => matchingGevs(maxima),
        (variate) => (member) => memberAt(member, variate),
      ),
      steps: () => {
        const [average, second] = [meanStep(maxima, "x", HOSKING), secondLMomentStep(maxima)];
        const formulas = formulasFor(shape);
        const known = {
          ...formulas.known,
          ...valuesOf(average, second),
          β: scale,
          λ_3: dot(lMomentWeights(maxima.length).third, maxima),
        };
        return [
          average,
          second,
          derived({ symbol: "τ_3", label: "L-skewness", source: HOSKING, where: THIRD_L_MOMENT }, "λ_3 / λ_2", known),
          solved(
            { symbol: "ξ", label: "Shape of the distribution", source: HOSKING },
            shape,
            "root of τ_3 = 2 × (3^ξ − 1) / (2^ξ − 1) − 3",
          ),
          derived({ ...aboutScale(HOSKING), remark: "with g = Γ(1 − ξ)" }, formulas.scale, known),
          derived(aboutLocation(HOSKING), formulas.location, known),
        ];
      },
    };
  },
};

import { minimise } from "../../core/solve.js";
import { type Gev, gevNegativeLogLikelihood } from "../gev.js";
import { fitFailure } from "../refusals.js";
import { gumbelMaximumLikelihood } from "./gumbel-mle.js";

/** Below −1 the likelihood has no maximum, and above 1 the distribution has no mean. */
export const SHAPE_LIMIT = 1;
const NEAR_LIMIT = 0.98;

export interface Likelihood {
  /** The maxima in units of the Gumbel fit, so that the search is the same at any scale. */
  standard: number[];
  toSpeed(value: number): number;
  /** The best GEV for `standard`. */
  best: Gev;
  /** Negative log-likelihoods of that GEV and of the Gumbel fit. */
  gev: number;
  gumbel: number;
}

/** The negative log-likelihood, which is infinite beyond the limits of the shape. */
export function cost(values: readonly number[], gev: Gev): number {
  return Math.abs(gev.shape) >= SHAPE_LIMIT ? Infinity : gevNegativeLogLikelihood(values, gev);
}

export function maximiseGevLikelihood(ascending: readonly number[]): Likelihood {
  const line = gumbelMaximumLikelihood(ascending);
  const standard = ascending.map((value) => (value - line.location) / line.scale);
  const asGev = ([location, logScale, shape]: number[]): Gev => ({
    location: location!,
    scale: Math.exp(logScale!),
    shape: shape!,
  });
  const objective = (point: number[]): number => cost(standard, asGev(point));
  // A simplex can collapse before it arrives, so it is started again from where it stopped.
  const found = minimise(objective, minimise(objective, [0, 0, 0]).point, 0.02, 1e-13);
  const best = asGev(found.point);
  if (Math.abs(best.shape) > NEAR_LIMIT || best.scale < 0.01) {
    const cause =
      best.shape < 0
        ? "presses the upper end onto the largest value"
        : "collapses onto the smallest values, as happens with ties";
    throw fitFailure(`The fit is degenerate: the likelihood has no proper maximum, and ${cause}.`);
  }
  if (!found.converged) throw fitFailure("The search for the greatest likelihood did not converge.");
  return {
    standard,
    toSpeed: (value) => line.location + line.scale * value,
    best,
    gev: found.value,
    gumbel: objective([0, 0, 0]),
  };
}

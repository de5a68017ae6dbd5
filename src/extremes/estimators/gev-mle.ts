import jStat from "jstat";
import { findRoot, minimise } from "../../core/solve.js";
import { solved, tallied } from "../../core/step.js";
import { aboutLocation, aboutScale } from "../fit-steps.js";
import { type Gev, gevModel, gevNegativeLogLikelihood, gevSpeed, stretched } from "../gev.js";
import type { Estimator, Interval } from "../model.js";
import { fitFailure } from "../refusals.js";
import { gumbelMaximumLikelihood } from "./gumbel-mle.js";

const SOURCE = "Maximum likelihood†";

/** Below −1 the likelihood has no maximum, and above 1 the distribution has no mean. */
const SHAPE_LIMIT = 1;
const NEAR_LIMIT = 0.98;

interface Likelihood {
  /** The maxima in units of the Gumbel fit, so that the search is the same at any scale. */
  standard: number[];
  toSpeed(value: number): number;
  /** The best GEV for `standard`. */
  best: Gev;
  /** Negative log-likelihoods of that GEV and of the Gumbel fit. */
  gev: number;
  gumbel: number;
}

function cost(values: readonly number[], gev: Gev): number {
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

/** Speeds whose best likelihood is within χ²/2 of the greatest. An end that is not reached below `ceiling` is open. */
function profileInterval(
  { standard, toSpeed, best, gev }: Likelihood,
  variate: number,
  confidence: number,
  ceiling: number,
): Interval {
  const allowed = gev + jStat.chisquare.inv(confidence, 1) / 2;
  const end = (direction: 1 | -1): number | null => {
    // Far out on the axis the search holds the location and derives the scale: the other way round is a narrow ridge.
    const far = Math.abs(variate) > 1;
    const withLevel = (level: number, [free, shape]: number[]): Gev => {
      const reach = stretched(variate, shape!);
      return far
        ? { location: free!, scale: (level - free!) / reach, shape: shape! }
        : { location: level - Math.exp(free!) * reach, scale: Math.exp(free!), shape: shape! };
    };
    let start = [far ? best.location : Math.log(best.scale), best.shape];
    const excess = (level: number): number => {
      const objective = (point: number[]): number => cost(standard, withLevel(level, point));
      const starts = [start, [far ? level - variate : 0, 0], [far ? best.location : 0, 0]].sort(
        (a, b) => objective(a) - objective(b) || 0,
      );
      const found = minimise(objective, starts[0]!, 0.05, 1e-7);
      if (found.value <= allowed) start = found.point;
      return found.value - allowed;
    };
    let inside = gevSpeed(best, variate);
    for (let stride = 0.1; ; stride *= 1.4) {
      const outside = inside + direction * stride;
      if (excess(outside) > 0) return toSpeed(findRoot(excess, inside, outside, 14));
      if (toSpeed(outside) > ceiling || toSpeed(outside) < 0) return null;
      inside = outside;
    }
  };
  return { lower: end(-1), upper: end(1) };
}

export const gevMle: Estimator = {
  id: "gev-mle",
  name: "Generalised extreme value, maximum likelihood",
  shortName: "Generalised extreme value (likelihood)",
  inWords: "a generalised extreme value distribution by maximum likelihood",
  uses: "annual",
  fit: ({ maxima }) => {
    const likelihood = maximiseGevLikelihood(maxima);
    const { best, toSpeed } = likelihood;
    const gev = { location: toSpeed(best.location), scale: best.scale * (toSpeed(1) - toSpeed(0)), shape: best.shape };
    const found = "at the greatest likelihood";
    return {
      ...gevModel(gev, SOURCE),
      basis: `${maxima.length} annual maxima`,
      intervalMethod: "profile-likelihood",
      interval: (variate, confidence) => profileInterval(likelihood, variate, confidence, 10 * maxima.at(-1)!),
      steps: () => [
        solved(aboutLocation(SOURCE), gev.location, found),
        solved(aboutScale(SOURCE), gev.scale, found),
        solved({ symbol: "ξ", label: "Shape of the distribution", source: SOURCE }, gev.shape, found),
        tallied(
          { symbol: "ℓ", label: "Greatest log-likelihood", source: SOURCE },
          -gevNegativeLogLikelihood(maxima, gev),
          "−Σ(ln(β) + (1 + ξ) × t_i + exp(−t_i)), with t_i = ln(1 + ξ × (x_i − u) / β) / ξ",
        ),
      ],
    };
  },
};

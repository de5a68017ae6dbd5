import { solved, tallied } from "../../core/step.js";
import { aboutLocation, aboutScale } from "../fit-steps.js";
import { gevModel, gevNegativeLogLikelihood } from "../gev.js";
import type { Estimator } from "../model.js";
import { maximiseGevLikelihood } from "./gev-likelihood.js";
import { profileInterval } from "./gev-profile.js";

const SOURCE = "Maximum likelihood†";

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
      interval: profileInterval(likelihood, 10 * maxima.at(-1)!),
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

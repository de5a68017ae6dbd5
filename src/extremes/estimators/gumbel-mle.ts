import { mean } from "simple-statistics";
import { evaluate } from "../../core/expression/evaluate.js";
import { derived, spelledOut, valuesOf } from "../../core/step.js";
import { aboutLocation, aboutScale } from "../fit-steps.js";
import { gumbelEstimator } from "../gumbel.js";
import type { Line } from "../intervals.js";
import { fitFailure } from "../refusals.js";
import { meanStep } from "../statistics.js";

const SOURCE = "Maximum likelihood†";
const LOCATION = "x_1 − β × ln(Σw_i / N)";

/** The sums of w = exp(−(x − x_1)/β), and the mean and variance of x − x_1 weighted by w. From x_1, w cannot overflow. */
function weighted(ascending: readonly number[], scale: number): { total: number; average: number; variance: number } {
  let total = 0;
  let first = 0;
  let second = 0;
  for (let i = 0; i < ascending.length; i++) {
    const excess = ascending[i]! - ascending[0]!;
    const weight = Math.exp(-excess / scale);
    total += weight;
    first += weight * excess;
    second += weight * excess * excess;
  }
  return { total, average: first / total, variance: second / total - (first / total) ** 2 };
}

/** Solves β = x̄ − Σx·w/Σw by Newton's method, kept inside a bracket; the equation has one root. */
export function gumbelMaximumLikelihood(ascending: readonly number[]): Line {
  const meanExcess = mean(ascending as number[]) - ascending[0]!;
  // The lowest of N Gumbel values lies about 0.7 + ln ln N scales under their mean.
  let scale = meanExcess / Math.max(1.2, 0.7 + Math.log(Math.log(ascending.length)));
  let low = 0;
  let high = meanExcess;
  for (let iteration = 0; iteration < 200; iteration++) {
    const { total, average, variance } = weighted(ascending, scale);
    const residual = scale - meanExcess + average;
    if (Math.abs(residual) <= 1e-10 * scale)
      return {
        location: evaluate(LOCATION, { x_1: ascending[0]!, β: scale, Σw_i: total, N: ascending.length }),
        scale,
      };
    if (residual > 0) high = scale;
    else low = scale;
    const next = scale - residual / (1 + variance / scale ** 2);
    scale = next > low && next < high ? next : (low + high) / 2;
  }
  throw fitFailure("The likelihood equation did not converge.", "Use gumbel-gringorten.");
}

export const gumbelMle = gumbelEstimator({
  id: "gumbel-mle",
  name: "Gumbel, maximum likelihood",
  shortName: "Gumbel (likelihood)",
  inWords: "a Gumbel distribution by maximum likelihood",
  prepare: () => gumbelMaximumLikelihood,
  steps: (values, { scale }) => {
    const average = meanStep(values, "x", SOURCE);
    const { total, average: excess } = weighted(values, scale);
    const known = { ...valuesOf(average), x_1: values[0]!, β: scale, Σw_i: total, N: values.length };
    // The equation is shown at its root, where a checker finds that it gives β back.
    const where = { S_wx: "Σw_i × x_i", w_i: "exp(−(x_i − x_1) / β)" };
    return [
      average,
      derived({ ...aboutScale(SOURCE), where, remark: `iterated, ${spelledOut(where)}` }, "x_mean − S_wx / Σw_i", {
        ...known,
        S_wx: (excess + values[0]!) * total,
      }),
      derived(aboutLocation(SOURCE), LOCATION, known),
    ];
  },
});

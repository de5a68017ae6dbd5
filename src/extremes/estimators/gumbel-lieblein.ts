import jStat from "jstat";
import { dot } from "../../core/arrays.js";
import { memoise } from "../../core/memoise.js";
import { cite } from "../../core/references.js";
import { summed } from "../../core/step.js";
import { aboutLocation, aboutScale } from "../fit-steps.js";
import { gumbelEstimator } from "../gumbel.js";
import { LIEBLEIN_TABLE } from "./lieblein-table.js";

const SOURCE = cite("Lieblein", "†");
const LARGEST_TABULATED = 16;

/**
 * Weights of the best linear unbiased estimator (Lieblein 1974). Above 16 values it is averaged over all
 * subsamples of 16: a′_i = Σ_t a_t (t/i) C(i,t) C(N−i,16−t) / C(N,16), and likewise b′.
 */
export const liebleinWeights = memoise((size: number): { location: readonly number[]; scale: readonly number[] } => {
  if (size <= LARGEST_TABULATED) return LIEBLEIN_TABLE[size]!;
  const choose = (n: number, k: number): number => (k > n ? 0 : jStat.combination(n, k));
  const share = (i: number, t: number): number =>
    ((t / i) * choose(i, t) * choose(size - i, LARGEST_TABULATED - t)) / choose(size, LARGEST_TABULATED);
  const extend = (weights: readonly number[]): number[] =>
    Array.from({ length: size }, (_, i) =>
      weights.reduce((total, weight, t) => total + weight * share(i + 1, t + 1), 0),
    );
  const { location, scale } = LIEBLEIN_TABLE[LARGEST_TABULATED]!;
  return { location: extend(location), scale: extend(scale) };
});

export const gumbelLieblein = gumbelEstimator({
  id: "gumbel-lieblein",
  name: "Gumbel, Lieblein's best linear unbiased",
  shortName: "Gumbel (Lieblein)",
  inWords: "a Gumbel distribution by Lieblein's weights",
  prepare: (size) => {
    const weights = liebleinWeights(size);
    return (values) => ({ location: dot(weights.location, values), scale: dot(weights.scale, values) });
  },
  steps: (_, { location, scale }) => [
    summed(aboutLocation(SOURCE), location, "Σa_i × x_i"),
    summed(aboutScale(SOURCE), scale, "Σb_i × x_i"),
  ],
  worksheet: (values) => {
    const { location, scale } = liebleinWeights(values.length);
    return {
      columns: ["i", "x_i", "a_i", "b_i"],
      rows: values.map((value, i) => [i + 1, value, location[i]!, scale[i]!]),
    };
  },
});

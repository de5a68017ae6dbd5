import { standardDeviation } from "simple-statistics";
import { evaluate } from "../../core/expression/evaluate.js";
import { cite } from "../../core/references.js";
import { derived, valuesOf } from "../../core/step.js";
import { aboutScale } from "../fit-steps.js";
import { gumbelEstimator, locationByMean, locationByMeanStep } from "../gumbel.js";
import { deviationStep, meanStep } from "../statistics.js";

const SOURCE = cite("Bago", "eq. 7.10–11");
const SCALE = "σ_x × √(6) / π";

/** σ is over N rather than N − 1, as Bago's worked example has it. */
export const gumbelMoments = gumbelEstimator({
  id: "gumbel-moments",
  name: "Gumbel, method of moments",
  shortName: "Gumbel (moments)",
  inWords: "a Gumbel distribution by the method of moments",
  prepare: () => (values) => {
    const scale = evaluate(SCALE, { σ_x: standardDeviation(values as number[]) });
    return { location: locationByMean(values, scale), scale };
  },
  steps: (values) => {
    const [average, deviation] = [meanStep(values, "x", SOURCE), deviationStep(values, "x", SOURCE)];
    const scale = derived(aboutScale(SOURCE), SCALE, valuesOf(deviation));
    return [average, deviation, scale, locationByMeanStep(average, scale, SOURCE)];
  },
});

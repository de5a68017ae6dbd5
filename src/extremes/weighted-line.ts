import { sum } from "simple-statistics";
import { dot } from "../core/arrays.js";
import { evaluate } from "../core/expression/evaluate.js";
import type { Source } from "../core/references.js";
import { derived, type Step, summed, valuesOf } from "../core/step.js";
import { aboutLocation, aboutScale } from "./fit-steps.js";
import type { Line } from "./intervals.js";
import type { Worksheet } from "./model.js";

/** Where a ranked value is expected on the axis of the reduced variate, and how surely. */
export interface RankMoments {
  mean: number;
  variance: number;
}

export interface WeightedLine {
  fit(squares: readonly number[]): Line;
  steps(squares: readonly number[], source: Source): Step[];
  worksheet(squares: readonly number[]): Worksheet;
}

const SCALE = "S_qq / S_qy";
const LOCATION = "q_mean − β × y_mean";

/** Harris's regression of each rank's mean reduced variate on q = V², weighted by 1/variance. */
export function weightedLine(ranks: readonly RankMoments[]): WeightedLine {
  const total = sum(ranks.map(({ variance }) => 1 / variance));
  const weights = ranks.map(({ variance }) => 1 / variance / total);
  const variates = ranks.map(({ mean }) => mean);
  const meanVariate = dot(weights, variates);
  const sums = (squares: readonly number[]): Record<"q_mean" | "y_mean" | "S_qq" | "S_qy", number> => {
    const meanSquare = dot(weights, squares);
    let qq = 0;
    let qy = 0;
    for (let i = 0; i < squares.length; i++) {
      const departure = squares[i]! - meanSquare;
      qq += weights[i]! * departure * departure;
      qy += weights[i]! * departure * (variates[i]! - meanVariate);
    }
    return { q_mean: meanSquare, y_mean: meanVariate, S_qq: qq, S_qy: qy };
  };
  const fit = (squares: readonly number[]): Line => {
    const known = sums(squares);
    const scale = evaluate(SCALE, known);
    return { location: evaluate(LOCATION, { q_mean: known.q_mean, y_mean: meanVariate, β: scale }), scale };
  };
  const steps = (squares: readonly number[], source: Source): Step[] => {
    const [known, unit] = [sums(squares), "m²/s²"];
    const where = { S_qq: "Σw_i × (q_i − q_mean)^2", S_qy: "Σw_i × (q_i − q_mean) × (y_i − y_mean)" };
    const scale = derived({ ...aboutScale(source, unit), where }, SCALE, known);
    return [
      summed(
        { symbol: "q_mean", label: "Weighted mean of the squared speeds", unit, source, where: { q_i: "x_i^2" } },
        known.q_mean,
        "Σw_i × q_i",
      ),
      summed({ symbol: "y_mean", label: "Weighted mean of the variates", source }, meanVariate, "Σw_i × y_i"),
      scale,
      derived(aboutLocation(source, unit), LOCATION, { ...known, ...valuesOf(scale) }),
    ];
  };
  const worksheet = (squares: readonly number[]): Worksheet => ({
    columns: ["i", "x_i", "q_i", "y_i", "w_i"],
    rows: squares.map((square, i) => [i + 1, Math.sqrt(square), square, variates[i]!, weights[i]!]),
  });
  return { fit, steps, worksheet };
}

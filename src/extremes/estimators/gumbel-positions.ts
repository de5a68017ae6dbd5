import { mean, standardDeviation } from "simple-statistics";
import { dot } from "../../core/arrays.js";
import { evaluate } from "../../core/expression/evaluate.js";
import { cite, type Source } from "../../core/references.js";
import { derived, type Step, valuesOf } from "../../core/step.js";
import { aboutLocation, aboutScale } from "../fit-steps.js";
import { type GumbelMethod, gumbelEstimator } from "../gumbel.js";
import type { Line } from "../intervals.js";
import { deviationStep, meanStep, POSITIONS, plottingPositions, plottingVariates } from "../statistics.js";

/** A way to find the slope of the line through the ranked values and their reduced variates. */
interface Slope {
  prepare(variates: number[]): (values: readonly number[]) => number;
  steps(values: readonly number[], variates: number[], source: Source): Step[];
}

const LEAST_SQUARES = "S_xy / S_yy";
const MATCHED_MOMENTS = "σ_x / σ_y";
const LOCATION = "x_mean − β × y_mean";

function centred(values: number[]): number[] {
  const average = mean(values);
  return values.map((value) => value - average);
}

/** Least squares of x on y. */
const leastSquares: Slope = {
  prepare: (variates) => {
    const departures = centred(variates);
    const squares = dot(departures, departures);
    return (values) => evaluate(LEAST_SQUARES, { S_xy: dot(departures, values), S_yy: squares });
  },
  steps: (values, variates, source) => {
    const departures = centred(variates);
    const where = { S_xy: "Σ(x_i − x_mean) × (y_i − y_mean)", S_yy: "Σ(y_i − y_mean)^2" };
    return [
      derived({ ...aboutScale(source), where }, LEAST_SQUARES, {
        S_xy: dot(departures, values),
        S_yy: dot(departures, departures),
      }),
    ];
  },
};

/** Gumbel's own way: the ratio of the two standard deviations. */
const matchedMoments: Slope = {
  prepare: (variates) => {
    const spread = standardDeviation(variates);
    return (values) => evaluate(MATCHED_MOMENTS, { σ_x: standardDeviation(values as number[]), σ_y: spread });
  },
  steps: (values, variates, source) => {
    const [x, y] = [deviationStep(values, "x", source), deviationStep(variates, "y", source)];
    return [x, y, derived(aboutScale(source), MATCHED_MOMENTS, valuesOf(x, y))];
  },
};

function positionFormula(position: number): string {
  const extra = Number((1 - 2 * position).toFixed(2));
  return `${position === 0 ? "i" : `(i − ${position})`} / ${extra === 0 ? "N" : `(N + ${extra})`}`;
}

/** A line through the means of the ranked values and of the variates at F_i = (i − a)/(N + 1 − 2a). */
function positionMethod(
  names: Pick<GumbelMethod, "id" | "name" | "shortName" | "inWords">,
  position: number,
  slope: Slope,
  source: Source,
): GumbelMethod {
  return {
    ...names,
    position,
    prepare: (size) => {
      const variates = plottingVariates(size, position);
      const [meanVariate, slopeOf] = [mean(variates), slope.prepare(variates)];
      return (values): Line => {
        const scale = slopeOf(values);
        return {
          location: evaluate(LOCATION, { x_mean: mean(values as number[]), β: scale, y_mean: meanVariate }),
          scale,
        };
      };
    },
    steps: (values) => {
      const variates = plottingVariates(values.length, position);
      const positions = positionFormula(position);
      const x = meanStep(values, "x", source);
      const y = meanStep(variates, "y", source, { y_i: "−ln(−ln(F_i))", F_i: positions });
      const toScale = slope.steps(values, variates, source);
      return [x, y, ...toScale, derived(aboutLocation(source), LOCATION, valuesOf(x, y, ...toScale))];
    },
    worksheet: (values) => {
      const [positions, variates] = [
        plottingPositions(values.length, position),
        plottingVariates(values.length, position),
      ];
      return {
        columns: ["i", "x_i", "F_i", "y_i"],
        rows: values.map((value, i) => [i + 1, value, positions[i]!, variates[i]!]),
      };
    },
  };
}

const LECTURE = cite("Bago", ", plotting positions");

export const gringortenMethod = positionMethod(
  {
    id: "gumbel-gringorten",
    name: "Gumbel, least squares on Gringorten positions",
    shortName: "Gumbel (Gringorten)",
    inWords: "a Gumbel distribution by least squares on Gringorten's plotting positions",
  },
  POSITIONS.gringorten,
  leastSquares,
  LECTURE,
);

export const hazenMethod = positionMethod(
  {
    id: "gumbel-hazen",
    name: "Gumbel, least squares on Hazen positions",
    shortName: "Gumbel (Hazen)",
    inWords: "a Gumbel distribution by least squares on Hazen's plotting positions",
  },
  POSITIONS.hazen,
  leastSquares,
  LECTURE,
);

export const positionEstimators = [
  gringortenMethod,
  hazenMethod,
  positionMethod(
    {
      id: "gumbel-mean-rank",
      name: "Gumbel, least squares on mean-rank positions",
      shortName: "Gumbel (mean rank)",
      inWords: "a Gumbel distribution by least squares on the mean ranks",
    },
    POSITIONS.meanRank,
    leastSquares,
    LECTURE,
  ),
  positionMethod(
    {
      id: "gumbel-finite-sample",
      name: "Gumbel, moments corrected for sample size",
      shortName: "Gumbel (corrected moments)",
      inWords: "a Gumbel distribution by moments corrected for the length of the record",
    },
    POSITIONS.meanRank,
    matchedMoments,
    cite("Gumbel", "†"),
  ),
  positionMethod(
    {
      id: "gumbel-gringorten-moments",
      name: "Gumbel, moments on Gringorten positions",
      shortName: "Gumbel (Gringorten moments)",
      inWords: "a Gumbel distribution by moments on Gringorten's plotting positions",
    },
    POSITIONS.gringorten,
    matchedMoments,
    cite("FKT", "§4.4.1‡"),
  ),
].map(gumbelEstimator);

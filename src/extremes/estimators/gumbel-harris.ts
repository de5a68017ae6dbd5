import { cite } from "../../core/references.js";
import { gumbelEstimator } from "../gumbel.js";
import { orderStatisticMoments } from "../statistics.js";
import { type WeightedLine, weightedLine } from "../weighted-line.js";

function lineFor(size: number): WeightedLine {
  return weightedLine(orderStatisticMoments(size));
}

/** Harris (1996): squared speeds approach the Gumbel distribution sooner than speeds do. */
export const gumbelHarris = gumbelEstimator({
  id: "gumbel-harris",
  name: "Gumbel on squared speeds, Harris's weighted fit",
  shortName: "Gumbel (Harris)",
  inWords: "a Gumbel distribution to the squared speeds by Harris's weighted least squares",
  squared: true,
  prepare: (size) => lineFor(size).fit,
  steps: (squares) => lineFor(squares.length).steps(squares, cite("Harris 1996", "†")),
  worksheet: (squares) => lineFor(squares.length).worksheet(squares),
});

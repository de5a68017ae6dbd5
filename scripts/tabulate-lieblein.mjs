// Computes Lieblein's best linear unbiased weights from the moments of Gumbel order statistics, and writes
// src/extremes/estimators/lieblein-table.ts. Printed tables of these weights have misprints.
import { writeFileSync } from "node:fs";
import { Matrix, solve } from "ml-matrix";
import { sumSimple as sum } from "simple-statistics";

const STEP = 0.08;
// The trapezoid rule in the logarithm converges geometrically on these densities.
const grid = Array.from({ length: Math.round(42 / STEP) }, (_, i) => Math.exp(-38 + i * STEP));

const dot = (a, b) => sum(a.map((value, i) => value * b[i]));

/** Probabilities on the grid of the rank-th smallest of `size` standard exponential values. */
function exponentialOrderStatistic(rank, size) {
  const density = grid.map((e) => e * (-Math.expm1(-e)) ** (rank - 1) * Math.exp(-e * (size - rank + 1)));
  const total = sum(density);
  return density.map((value) => value / total);
}

/** A Gumbel value is −ln of an exponential one, and the gap above an exponential order statistic is independent of it. */
function moments(size) {
  const marginals = Array.from({ length: size }, (_, r) => exponentialOrderStatistic(r + 1, size));
  const logs = grid.map(Math.log);
  const means = marginals.map((marginal) => -dot(marginal, logs));
  const covariance = means.map(() => []);
  for (let r = 0; r < size; r++) {
    for (let s = r; s < size; s++) {
      const gap = s > r && exponentialOrderStatistic(s - r, size - r - 1);
      const later = gap
        ? grid.map((e) =>
            dot(
              gap,
              grid.map((g) => Math.log(e + g)),
            ),
          )
        : logs;
      covariance[r][s] =
        dot(
          marginals[r],
          logs.map((log, i) => log * later[i]),
        ) -
        means[r] * means[s];
      covariance[s][r] = covariance[r][s];
    }
  }
  return { means: means.toReversed(), covariance: covariance.map((row) => row.toReversed()).toReversed() };
}

/** Generalised least squares of the order statistics on 1 and their means. */
function weights(size) {
  const { means, covariance } = moments(size);
  const [p, q] = [means.map(() => 1), means].map((vector) =>
    solve(covariance, Matrix.columnVector(vector)).to1DArray(),
  );
  const [a, b, c] = [sum(p), sum(q), dot(q, means)];
  const row = (x, y) => p.map((value, i) => Number(((x * value + y * q[i]) / (a * c - b * b)).toFixed(10))).join(", ");
  return `  ${size}: {\n    location: [${row(c, -b)}],\n    scale: [${row(-b, a)}],\n  },`;
}

writeFileSync(
  new URL("../src/extremes/estimators/lieblein-table.ts", import.meta.url),
  `// Written by scripts/tabulate-lieblein.mjs. The weights apply to ascending values, by sample size.
// biome-ignore format: a table
export const LIEBLEIN_TABLE: Record<number, { location: readonly number[]; scale: readonly number[] }> = {
${Array.from({ length: 14 }, (_, i) => weights(i + 3)).join("\n")}
};
`,
);

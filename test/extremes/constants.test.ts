// The constants that come from a source. Expected values are that source's formulas, written out again.

import { describe, expect, test } from "vitest";
import { liebleinWeights } from "../../src/extremes/estimators/gumbel-lieblein.js";
import { ESTIMATORS } from "../../src/extremes/estimators/index.js";
import { fitStorms, XIMIS_DEFAULTS } from "../../src/extremes/estimators/ximis.js";
import { assessFit } from "../../src/extremes/fit-quality.js";
import { leansOnOneStorm } from "../../src/extremes/sensitivity.js";
import { exactly } from "../support/numbers.js";
import { LECTURE, LISBON } from "../support/records.js";

const EULER = 0.57721566490153;
const ascending = (values) => values.toSorted((a, b) => a - b);
const X = ascending(LECTURE);
const N = X.length;

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const dot = (a, b) => sum(a.map((value, i) => value * b[i]));
const covariance = (a, b) => dot(a, b) / a.length - mean(a) * mean(b);
const y = (probability) => -Math.log(-Math.log(probability));
const variates = (a) => X.map((_, i) => y((i + 1 - a) / (N + 1 - 2 * a)));
const parametersBy = (method, maxima = X) => ESTIMATORS.find(({ id }) => id === method).fit({ maxima }, {}).parameters;

const leastSquares = (ys) => covariance(X, ys) / covariance(ys, ys);
const moments = (ys) => Math.sqrt(covariance(X, X) / covariance(ys, ys));

test.each([
  ["gumbel-gringorten", 0.44, leastSquares],
  ["gumbel-hazen", 0.5, leastSquares],
  ["gumbel-mean-rank", 0, leastSquares],
  ["gumbel-finite-sample", 0, moments],
  ["gumbel-gringorten-moments", 0.44, moments],
])("%s plots at (i − a) / (N + 1 − 2a) with a = %d", (method, a, slope) => {
  const scale = slope(variates(a));
  expect(parametersBy(method)).toEqual({
    scale: exactly(scale),
    location: exactly(mean(X) - scale * mean(variates(a))),
  });
});

test.each([
  ["gumbel-moments", "σ √6 / π", Math.sqrt(6 * covariance(X, X)) / Math.PI],
  // The second L-moment is half the mean difference between two values.
  ["gumbel-lmoments", "λ2 / ln 2", sum(X.flatMap((a) => X.map((b) => Math.abs(a - b)))) / (2 * N * (N - 1)) / Math.LN2],
])("%s has the scale %s, and Euler's constant in its location", (method, _, scale) => {
  expect(parametersBy(method)).toEqual({ scale: exactly(scale), location: exactly(mean(X) - EULER * scale) });
});

test("SLSC takes Cunnane's a = 0.4, and the variates of 0.01 and 0.99", () => {
  const departures = variates(0.4).map((variate, i) => (X[i] - 8.5) / 1.1 - variate);
  expect(assessFit(X, { location: 8.5, scale: 1.1 }).slsc).toEqual(
    exactly(Math.sqrt(dot(departures, departures) / N) / (y(0.99) - y(0.01))),
  );
});

test.each([
  [4, 1],
  [14, 1],
  [15, 2],
])("Iwai's shift from %d maxima is the mean over %d outer pairs", (size, pairs) => {
  const maxima = ascending(LISBON.slice(-size));
  const g = Math.exp(mean(maxima.map(Math.log)));
  const shift = (low, high) => (high * low - g * g) / (2 * g - high - low);
  const b = mean(maxima.slice(0, pairs).map((low, i) => shift(low, maxima.at(-1 - i))));
  expect(parametersBy("iwai", maxima).b).toBeCloseTo(b, 6);
});

test("Harris (2009): storms are 48 h apart, ten a year; the m-th has the variate ln R − ψ(m) and weight 1 / ψ′(m)", () => {
  expect(XIMIS_DEFAULTS).toEqual({ separation: 48, stormsPerYear: 10 });
  // Abramowitz and Stegun, Table 6.3 and eq. 6.4.3.
  const digamma = [-0.5772156649, 0.4227843351, 0.9227843351, 1.2561176684, 1.5061176684];
  const trigamma = [1.6449340668, 0.6449340668, 0.3949340668, 0.2838229557, 0.2213229557];
  const speeds = [31, 26, 25, 22, 21.5];
  const weights = trigamma.map((variance) => 1 / variance);
  const average = (values) => dot(weights, values) / sum(weights);
  const [qs, ys] = [speeds.map((speed) => speed ** 2), digamma.map((value) => Math.log(3) - value)];
  const together = (a, b) => average(a.map((value, i) => value * b[i])) - average(a) * average(b);
  const scale = together(qs, qs) / together(qs, ys);
  const storms = speeds.map((speed) => ({ speed }));
  expect(fitStorms(storms, 5, { observedYears: 3, separation: 48 }).line).toEqual({
    scale: expect.closeTo(scale, 6),
    location: expect.closeTo(average(qs) - scale * average(ys), 6),
  });
});

describe("Lieblein's weights", () => {
  const STEP = 0.1;
  const grid = (from, to) => Array.from({ length: (to - from) / STEP }, (_, i) => from + i * STEP);
  const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
  const [below, density] = [(x) => Math.exp(-Math.exp(-x)), (x) => Math.exp(-x - Math.exp(-x))];
  const above = (x) => -Math.expm1(-Math.exp(-x));

  /** The mean of the standard Gumbel order statistic that has i values below it, by the trapezium rule. */
  const meanOf = (size, i) => {
    const ways = factorial(size) / (factorial(i) * factorial(size - 1 - i));
    return STEP * ways * sum(grid(-4, 32).map((x) => x * below(x) ** i * above(x) ** (size - 1 - i) * density(x)));
  };

  test.each(Array.from({ length: 14 }, (_, i) => i + 3))("for %d values are unbiased", (size) => {
    const { location, scale } = liebleinWeights(size);
    const means = location.map((_, i) => meanOf(size, i));
    expect([sum(location), dot(location, means), sum(scale), dot(scale, means)]).toEqual(
      [1, 0, 0, 1].map((value) => expect.closeTo(value, 7)),
    );
  });

  test("for three values are the published ones", () => {
    const { location, scale } = liebleinWeights(3);
    expect([...location, ...scale]).toEqual(
      [0.65632, 0.255714, 0.087966, -0.630541, 0.255816, 0.374725].map((weight) => expect.closeTo(weight, 6)),
    );
  });

  test("above 16 values are the mean over every 16 of them", () => {
    const values = X.slice(0, 17);
    const estimates = values.map((_, left) => dot(liebleinWeights(16).scale, values.toSpliced(left, 1)));
    expect(dot(liebleinWeights(17).scale, values)).toEqual(exactly(mean(estimates)));
  });
});

test("a result leans on one storm from a change of 5 %, either way", () => {
  expect([-0.0501, -0.0499, 0.0499, 0.0501, undefined].map(leansOnOneStorm)).toEqual([true, false, false, true, true]);
});

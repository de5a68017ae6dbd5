import jStat from "jstat";
import { rootMeanSquare, sampleCorrelation } from "simple-statistics";
import { unlessRefused } from "../core/errors.js";
import { memoise } from "../core/memoise.js";
import { seededRandom, sortedGumbelSample } from "../core/random.js";
import { reducedVariate } from "../core/risk.js";
import { formatPValue } from "../core/text.js";
import { maximiseGevLikelihood } from "./estimators/gev-likelihood.js";
import { gumbelMaximumLikelihood } from "./estimators/gumbel-mle.js";
import { gringortenMethod } from "./estimators/gumbel-positions.js";
import type { Line } from "./intervals.js";
import { POSITIONS, plottingVariates } from "./statistics.js";

const SIMULATIONS = 2000;
const SEED = 1954;
const LEVEL = 0.05;

export interface TestResult {
  statistic: number;
  /** The share of true Gumbel samples that fit as badly or worse. */
  pValue: number;
}

/** How well the Gumbel distribution suits the annual maxima. */
export interface FitQuality {
  /** Of the probability plot on Gringorten positions. */
  correlation: TestResult;
  /** With parameters by maximum likelihood. */
  andersonDarling: TestResult;
  /** Against the GEV, whose `shape` is given; null if that cannot be fitted. */
  likelihoodRatio: (TestResult & { shape: number }) | null;
  /** Standard least-squares criterion. Reported only: half of true Gumbel samples of 20 exceed its customary 0.04. */
  slsc: number;
  suitsGumbel: boolean;
  verdict: string;
}

function correlation(ascending: readonly number[], variates: number[]): number {
  return sampleCorrelation(ascending as number[], variates);
}

/** A² = −N − Σ(2i − 1)(ln F_i + ln(1 − F_(N+1−i)))/N. */
function andersonDarling(ascending: readonly number[]): number {
  const { location, scale } = gumbelMaximumLikelihood(ascending);
  const rates = ascending.map((value) => Math.exp(-(value - location) / scale));
  const total = rates.reduce(
    (sum, rate, i) => sum + (2 * i + 1) * (Math.log(Math.max(-Math.expm1(-rates.at(-1 - i)!), 1e-300)) - rate),
    0,
  );
  return -rates.length - total / rates.length;
}

/** Both statistics of true Gumbel samples, each fitted anew: the printed tables assume known parameters. */
const nullSamples = memoise((size: number) => {
  const [random, variates] = [seededRandom(SEED), plottingVariates(size, POSITIONS.gringorten)];
  return Array.from({ length: SIMULATIONS }, () => {
    const sample = sortedGumbelSample(size, random);
    return { correlation: correlation(sample, variates), andersonDarling: andersonDarling(sample) };
  });
});

function likelihoodRatio(ascending: readonly number[]): FitQuality["likelihoodRatio"] {
  const likelihood = unlessRefused(() => maximiseGevLikelihood(ascending));
  if (!likelihood) return null;
  const { gumbel, gev, best } = likelihood;
  const statistic = Math.max(0, 2 * (gumbel - gev));
  return { statistic, pValue: 1 - jStat.chisquare.cdf(statistic, 1), shape: best.shape };
}

/** rms(s_i − s*_i) / |s(0.99) − s(0.01)|, over Cunnane positions. */
function slsc(ascending: readonly number[], { location, scale }: Line): number {
  const departures = plottingVariates(ascending.length, POSITIONS.cunnane).map(
    (variate, i) => (ascending[i]! - location) / scale - variate,
  );
  return rootMeanSquare(departures) / (reducedVariate(0.99) - reducedVariate(0.01));
}

type Tests = Pick<FitQuality, "correlation" | "andersonDarling" | "likelihoodRatio">;

const TEST_NAMES: [keyof Tests, string][] = [
  ["correlation", "probability-plot correlation"],
  ["andersonDarling", "Anderson-Darling"],
  ["likelihoodRatio", "likelihood ratio"],
];

function tailRemark(ratio: Tests["likelihoodRatio"]): string {
  if (!ratio || ratio.pValue >= LEVEL) return "";
  return ratio.shape > 0
    ? " The maxima have a heavier tail, so a Gumbel fit may be too low."
    : " The maxima have a lighter tail, so a Gumbel fit errs on the safe side.";
}

function verdictOf(tests: Tests, years: number): Pick<FitQuality, "suitsGumbel" | "verdict"> {
  const rejections = TEST_NAMES.flatMap(([key, name]) => {
    const test = tests[key];
    return test && test.pValue < LEVEL ? [`${name}, ${formatPValue(test.pValue)}`] : [];
  });
  if (rejections.length > 0) {
    const verdict = `The Gumbel distribution does not suit this record well (${rejections.join("; ")}).`;
    return { suitsGumbel: false, verdict: verdict + tailRemark(tests.likelihoodRatio) };
  }
  const weak = years < 20 ? ", though with so few years the tests can detect little" : "";
  return {
    suitsGumbel: true,
    verdict: `The Gumbel distribution suits this record: no test rejects it at the 5 % level${weak}.`,
  };
}

/** `line` is the Gumbel fit whose SLSC is wanted; without one, least squares on Gringorten positions. */
export function assessFit(
  ascending: readonly number[],
  line = gringortenMethod.prepare(ascending.length)(ascending),
): FitQuality {
  const simulated = nullSamples(ascending.length);
  const share = (asBad: number): number => (asBad + 1) / (SIMULATIONS + 1);
  const r = correlation(ascending, plottingVariates(ascending.length, POSITIONS.gringorten));
  const a2 = andersonDarling(ascending);
  const tests = {
    correlation: { statistic: r, pValue: share(simulated.filter((each) => each.correlation <= r).length) },
    andersonDarling: { statistic: a2, pValue: share(simulated.filter((each) => each.andersonDarling >= a2).length) },
    likelihoodRatio: likelihoodRatio(ascending),
  };
  return { ...tests, slsc: slsc(ascending, line), ...verdictOf(tests, ascending.length) };
}

import { mean } from "simple-statistics";
import { evaluate } from "../core/expression/evaluate.js";
import { memoise } from "../core/memoise.js";
import { type Random, seededRandom, sortedGumbelSample } from "../core/random.js";
import { cite, type Source } from "../core/references.js";
import { derived, renamed, type Step, type Term, valuesOf } from "../core/step.js";
import { percent } from "../core/text.js";
import { aboutLocation, speedsBy } from "./fit-steps.js";
import { type Line, PIVOT_SEED, type Pivot, type PivotLines, pivotFrom, simulatePivotLines } from "./intervals.js";
import type { Estimator, Model, Worksheet } from "./model.js";
import { EULER_GAMMA, paperPoints } from "./statistics.js";

/** Enough to fix an interval's ends to about 0.3 %. */
const SIMULATIONS = 20_000;

/** One way of fitting a Gumbel line. The interval and the working of speeds are common to all. */
export interface GumbelMethod {
  id: string;
  name: string;
  shortName: string;
  inWords: string;
  /** The line is fitted to the squares of the speeds. */
  squared?: boolean;
  /** The plotting-position constant, if the method has its own. */
  position?: number;
  /** Does what depends only on the sample's size, and returns the fit for ascending values. */
  prepare(size: number): (ascending: readonly number[]) => Line;
  steps(ascending: readonly number[], line: Line): Step[];
  worksheet?(ascending: readonly number[]): Worksheet;
}

/** A Gumbel distribution's mean lies Euler's γ scales above its mode. */
const LOCATION_BY_MEAN = "x_mean − γ × β";

export function locationByMean(values: readonly number[], scale: number): number {
  return evaluate(LOCATION_BY_MEAN, { x_mean: mean(values as number[]), γ: EULER_GAMMA, β: scale });
}

export function locationByMeanStep(average: Step, scale: Step, source: Source): Step {
  return derived(aboutLocation(source), LOCATION_BY_MEAN, { ...valuesOf(average, scale), γ: EULER_GAMMA });
}

/** The answers of a fitted Gumbel line. */
export function lineModel(
  { location, scale }: Line,
  pivot: Pivot,
  { squared }: { squared?: boolean },
): Pick<Model, "parameters" | "speedAt" | "straight" | "intervalMethod" | "interval" | "speedSteps" | "intervalSteps"> {
  const termAt = (y: number): Term => ({
    expression: squared ? "√(u + β × y)" : "u + β × y",
    quantities: { u: location, β: scale, y },
  });
  const { speedAt, speedSteps } = speedsBy(termAt, cite("Bago", "eq. 7.12"));
  const endStep = (end: "Lower" | "Upper", y: number, confidence: number): Step => {
    const [name, { expression, quantities }] = [end.toLowerCase(), termAt(y)];
    const label = `${end} end of the ${percent(confidence, Number.isInteger(100 * confidence) ? 0 : 1)} interval`;
    return derived(
      { symbol: `x_${name}`, label, unit: "m/s", source: "Simulated samples" },
      renamed(expression, { y: `y_${name}` }),
      { ...quantities, [`y_${name}`]: y },
    );
  };
  return {
    parameters: squared ? { location, scale, power: 2 } : { location, scale },
    speedAt,
    speedSteps,
    straight: true,
    intervalMethod: "exact",
    interval: (variate, confidence) => {
      const [lower, upper] = pivot(variate, confidence);
      return { lower: speedAt(lower), upper: speedAt(upper) };
    },
    intervalSteps: (variate, confidence) => {
      const [lower, upper] = pivot(variate.value, confidence);
      return [endStep("Lower", lower, confidence), endStep("Upper", upper, confidence)].filter(
        ({ value }) => value > 0,
      );
    },
  };
}

/** The samples of a longer record would take too much memory to keep. */
const LONGEST_KEPT = 150;

/** Filled with a fraction, so that the engine makes it an array of doubles from the start. */
function emptySample(size: number): number[] {
  return new Array<number>(size).fill(0.5);
}

/** Every method's interval rests on the same standard samples, which are drawn once and held end to end. */
const standardSamples = memoise((size: number) => {
  const [random, all] = [seededRandom(PIVOT_SEED), new Float64Array(size * SIMULATIONS)];
  const sample = emptySample(size);
  for (let at = 0; at < all.length; at += size) {
    sortedGumbelSample(size, random, sample);
    for (let i = 0; i < size; i++) all[at + i] = sample[i]!;
  }
  return all;
}, 1);

/** Gives the standard samples of a size in turn, each in the same array. */
function sampler(size: number): (random: Random) => number[] {
  const sample = emptySample(size);
  if (size > LONGEST_KEPT) return (random) => sortedGumbelSample(size, random, sample);
  const all = standardSamples(size);
  let at = 0;
  return () => {
    for (let i = 0; i < size; i++) sample[i] = all[at + i]!;
    at += size;
    return sample;
  };
}

/** The exact interval of `method` for samples of a size. Nothing is drawn until an interval is asked for. */
function pivotOf(method: GumbelMethod): (size: number) => Pivot {
  const simulate = (size: number): PivotLines => {
    const [fit, draw] = [method.prepare(size), sampler(size)];
    return simulatePivotLines((random) => fit(draw(random)), SIMULATIONS);
  };
  return memoise((size: number) => pivotFrom(() => simulate(size)), 4);
}

export function gumbelEstimator(method: GumbelMethod): Estimator {
  const pivot = pivotOf(method);
  return {
    id: method.id,
    name: method.name,
    shortName: method.shortName,
    inWords: method.inWords,
    uses: "annual",
    gumbelLine: true,
    fit: ({ maxima }) => {
      const values = method.squared ? maxima.map((speed) => speed ** 2) : maxima;
      const line = method.prepare(values.length)(values);
      const { worksheet } = method;
      return {
        ...lineModel(line, pivot(values.length), method),
        basis: `${maxima.length} annual maxima`,
        steps: () => method.steps(values, line),
        worksheet: worksheet && (() => worksheet(values)),
        points: paperPoints(maxima, method.position),
      };
    },
  };
}

import { lazy, memoise } from "../../core/memoise.js";
import type { Random } from "../../core/random.js";
import { cite } from "../../core/references.js";
import { settle } from "../../core/settings.js";
import { type Step, tallied } from "../../core/step.js";
import { reaches } from "../dispersion.js";
import { lineModel } from "../gumbel.js";
import { type Line, type PivotLines, pivotFrom, simulatePivotLines } from "../intervals.js";
import { type Estimator, type Model, stormsOf } from "../model.js";
import { lackOfData } from "../refusals.js";
import { EULER_GAMMA } from "../statistics.js";
import { DEFAULT_SEPARATION_HOURS, type Storm } from "../storms.js";
import { type RankMoments, type WeightedLine, weightedLine } from "../weighted-line.js";
import { type YearEffect, yearEffect } from "../year-effect.js";
import {
  describeStorms,
  observedYearsStep,
  peaksOf,
  STORM_OPTIONS,
  type StormOptions,
  type Watch,
} from "./storm-peaks.js";

const SOURCE = cite("Harris 2009", "†");
const SIMULATIONS = 4000;

export const XIMIS_DEFAULTS = { separation: DEFAULT_SEPARATION_HOURS, stormsPerYear: 10 };
const FEWEST_STORMS = 5;

/** For the m-th largest storm of one year: mean variate −ψ(m), variance ψ′(m). R years add ln R to the mean. */
function rankMoments(count: number, years: number): RankMoments[] {
  const ranks = [{ mean: Math.log(years) + EULER_GAMMA, variance: Math.PI ** 2 / 6 }];
  for (let m = 1; m < count; m++)
    ranks.push({ mean: ranks[m - 1]!.mean - 1 / m, variance: ranks[m - 1]!.variance - 1 / m ** 2 });
  return ranks;
}

/** Simulated for one year; the line for R years is the same, moved along by ln R. */
const oneYear = memoise((count: number) => {
  const line = weightedLine(rankMoments(count, 1));
  const fitStandardSample = (random: Random): Line => {
    let arrival = 0;
    const variates = new Array<number>(count).fill(0.5);
    for (let m = 0; m < count; m++) {
      arrival -= Math.log(random());
      variates[m] = -Math.log(arrival);
    }
    return line.fit(variates);
  };
  return simulatePivotLines(fitStandardSample, SIMULATIONS);
}, 64);

/** The pivot of independent storms, which is exact, taken at variates that the years' errors have moved. */
function pivotLines(count: number, years: number, effect: YearEffect): PivotLines {
  const [independent, along] = [oneYear(count), Math.log(years)];
  const [intercepts, slopes] = [new Float64Array(SIMULATIONS), new Float64Array(SIMULATIONS)];
  effect.errors(SIMULATIONS).forEach(({ shift, stretch }, i) => {
    intercepts[i] = along + independent.intercepts[i]! + independent.slopes[i]! * (shift - along);
    slopes[i] = independent.slopes[i]! * stretch;
  });
  return { intercepts, slopes };
}

export interface StormLine {
  model: Model;
  line: Line;
  /** The simulated lines whose range is the interval. */
  simulatedLines(): Line[];
  /** The working of the allowance for stormy and quiet years. */
  yearSteps(variate: Step): Step[];
  bendAt: YearEffect["bendAt"];
}

/** The Gumbel line of the squared annual maximum, from the `count` largest of the peaks, which descend. */
export function fitStorms(peaks: readonly Storm[], count: number, watch: Watch): StormLine {
  const storms = peaks.slice(0, count);
  const speeds = storms.map(({ speed }) => speed);
  if (speeds.length < FEWEST_STORMS || speeds[0] === speeds.at(-1)) {
    throw lackOfData(
      `There are ${speeds.length} storms; at least ${FEWEST_STORMS} that differ are needed.`,
      "Give a longer record, or a shorter --separation.",
    );
  }
  const ranks = rankMoments(speeds.length, watch.observedYears);
  const regression: WeightedLine = weightedLine(ranks);
  const squares = speeds.map((speed) => speed ** 2);
  const line = regression.fit(squares);
  // Of equal storms the earliest are fitted, and without the others the early years would seem the stormy ones.
  const effect = lazy(() =>
    yearEffect(
      peaks.filter((storm) => reaches(storm, speeds.at(-1)!)),
      watch.calendar,
      watch.observedYears,
    ),
  );
  const pivots = lazy(() => pivotLines(speeds.length, watch.observedYears, effect()));
  const pivot = pivotFrom(pivots);
  const answers = lineModel(
    line,
    (variate, confidence) => [pivot(variate, confidence)[0], pivot(variate + effect().bendAt(variate), confidence)[1]],
    { squared: true },
  );
  const yearSteps = (variate: Step): Step[] => [...effect().steps(), ...effect().bendSteps(variate)];
  const model: Model = {
    ...answers,
    intervalMethod: "fiducial-years",
    intervalSteps: (variate, confidence) => [...yearSteps(variate), ...answers.intervalSteps!(variate, confidence)],
    parameters: { ...line, power: 2, storms: speeds.length, observedYears: watch.observedYears },
    basis: `the largest ${describeStorms(speeds.length, watch)}`,
    steps: () => [
      observedYearsStep(watch.observedYears),
      tallied(
        { symbol: "M", label: "Number of storms fitted", source: SOURCE },
        speeds.length,
        "the i-th largest has q_i = x_i^2, y_i = ln(R) − ψ(i) and w_i ∝ 1 / ψ′(i)",
      ),
      ...regression.steps(squares, SOURCE),
    ],
    worksheet: () => regression.worksheet(squares),
    points: speeds.map((speed, i) => ({ variate: ranks[i]!.mean, speed })),
    sample: { kind: "storms", storms },
  };
  const simulatedLines = (): Line[] => {
    const { intercepts, slopes } = pivots();
    return Array.from(slopes, (slope, i) => ({
      location: line.location + line.scale * intercepts[i]!,
      scale: line.scale * slope,
    }));
  };
  return { model, line, simulatedLines, yearSteps, bendAt: (variate) => effect().bendAt(variate) };
}

/** Harris's (2009) method of independent storms. */
export const ximis: Estimator<StormOptions> = {
  id: "ximis",
  name: "Independent storms (XIMIS)",
  shortName: "Independent storms",
  inWords: "a line to the squared speeds of independent storms by Harris's method",
  uses: "record",
  options: STORM_OPTIONS,
  defaults: () => XIMIS_DEFAULTS,
  fit: (input, given) => {
    const { separation, stormsPerYear } = settle({ stated: given, default: XIMIS_DEFAULTS }).values;
    const sample = stormsOf(input);
    const { observedYears } = sample;
    const peaks = peaksOf(sample, separation);
    const { model } = fitStorms(peaks, Math.round(stormsPerYear * observedYears), {
      observedYears,
      separation,
      calendar: sample.series,
    });
    return { ...model, parameters: { ...model.parameters, stormRate: peaks.length / observedYears } };
  },
};

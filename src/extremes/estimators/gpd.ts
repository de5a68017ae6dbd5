import { mean } from "simple-statistics";
import { RANGES } from "../../core/ranges.js";
import { Rule, settle } from "../../core/settings.js";
import { minimise } from "../../core/solve.js";
import { derived, givenOr, solved, type Term, tallied } from "../../core/step.js";
import { fixed } from "../../core/text.js";
import { aboutScale, speedsBy } from "../fit-steps.js";
import { isGumbelShape } from "../gev.js";
import { type Estimator, type Model, stormsOf } from "../model.js";
import { fitFailure, lackOfData } from "../refusals.js";
import { DEFAULT_SEPARATION_HOURS, type Storm } from "../storms.js";
import { scanThresholds, thresholdBelow } from "../threshold-scan.js";
import { intervalOver } from "./gpd-interval.js";
import {
  describeStorms,
  observedYearsStep,
  peaksOf,
  STORM_OPTIONS,
  type StormOptions,
  type Watch,
} from "./storm-peaks.js";

const SOURCE = "Peaks over threshold†";
const PEAKS_PER_YEAR = 4;
/** The default threshold admits at least this many peaks, however short the record. */
const DEFAULT_PEAKS = 25;
const FEWEST_PEAKS = 10;
/** As for the GEV: no maximum below −1, and no mean above 1. */
const NEAR_LIMIT = 0.98;

type Tail = { threshold: number; rate: number; scale: number; shape: number };

export interface GpdOptions extends StormOptions {
  /** m/s; it replaces `stormsPerYear`. */
  threshold?: number;
}

/** From F = exp(−λ(1 − G)). At a shape of 0 the tail is exponential, and the general form is 0/0. */
function speedTerm({ threshold, rate, scale, shape }: Tail, variate: number): Term {
  return {
    expression: isGumbelShape(shape) ? "x_0 + β × (y + ln(λ))" : "x_0 + β × (exp(ξ × (y + ln(λ))) − 1) / ξ",
    quantities: { x_0: threshold, β: scale, λ: rate, ξ: shape, y: variate },
  };
}

/** Maximum likelihood, as a search over the one number θ = ξ/β (Grimshaw 1993). */
function fitExcesses(excesses: readonly number[]): { scale: number; shape: number } {
  const unit = mean(excesses as number[]);
  const at = (theta: number): { scale: number; shape: number } => {
    if (Math.abs(theta) < 1e-9) return { scale: 1, shape: 0 };
    let total = 0;
    for (const excess of excesses) total += Math.log1p((theta * excess) / unit);
    return { scale: total / excesses.length / theta, shape: total / excesses.length };
  };
  const found = minimise(
    ([theta]) => {
      const { scale, shape } = at(theta!);
      return Math.abs(shape) < 1 ? Math.log(scale) + shape : Infinity;
    },
    [0],
    0.0137,
    1e-12,
  );
  const { scale, shape } = at(found.point[0]!);
  if (!found.converged || !(Math.abs(shape) < NEAR_LIMIT)) {
    throw fitFailure(
      "The fit is degenerate: the likelihood has no proper maximum at this threshold.",
      "Try a lower threshold, or ximis.",
    );
  }
  return { scale: scale * unit, shape };
}

function fitOverThreshold(peaks: readonly Storm[], watch: Watch, threshold: number, stated: boolean): Model {
  const storms = peaks.filter(({ speed }) => speed > threshold);
  const speeds = storms.map(({ speed }) => speed);
  if (speeds.length < FEWEST_PEAKS || speeds[0] === speeds.at(-1)) {
    throw lackOfData(
      `${speeds.length} storms exceed ${fixed(threshold)} m/s; at least ${FEWEST_PEAKS} that differ are needed.`,
      "Give a lower --threshold, or a longer record.",
    );
  }
  const years = watch.observedYears;
  const rate = derived(
    { symbol: "λ", label: "Rate of storms over the threshold", unit: "a year", source: SOURCE },
    "M / R",
    {
      M: speeds.length,
      R: years,
    },
  );
  const tail = { threshold, rate: rate.value, ...fitExcesses(speeds.map((speed) => speed - threshold)) };
  const { scale, shape } = tail;
  const answers = speedsBy((variate) => speedTerm(tail, variate), SOURCE);
  return {
    parameters: { ...tail, storms: speeds.length, observedYears: years },
    basis: `${describeStorms(speeds.length, watch)}, each over ${fixed(threshold, 2)} m/s`,
    ...answers,
    ...intervalOver(tail, answers.speedAt, storms, watch),
    steps: () => [
      observedYearsStep(years),
      givenOr(
        stated ? threshold : undefined,
        tallied(
          { symbol: "x_0", label: "Threshold", unit: "m/s", source: SOURCE },
          threshold,
          `just below the ${speeds.length} largest storms`,
        ),
      ),
      rate,
      solved(aboutScale(SOURCE), scale, "at the greatest likelihood"),
      solved(
        { symbol: "ξ", label: "Shape of the distribution", source: SOURCE },
        shape,
        "Σln(1 + ξ × (x_i − x_0) / β) / M, at the greatest likelihood",
      ),
    ],
    sample: { kind: "storms", storms },
    worksheet: () => ({ columns: ["i", "x_i"], rows: speeds.map((speed, i) => [i + 1, speed]) }),
    // ln(i − 0.44) is within 0.02 of ψ(i), the expected place of the i-th largest storm.
    points: speeds.map((speed, i) => ({ variate: Math.log(years / (i + 0.56)), speed })),
  };
}

function defaults({ stormsPerYear }: GpdOptions): { separation: number; threshold?: Rule } {
  const usual = new Rule(`below ${PEAKS_PER_YEAR} storms a year, at least ${DEFAULT_PEAKS}`);
  return { separation: DEFAULT_SEPARATION_HOURS, threshold: stormsPerYear === undefined ? usual : undefined };
}

export const gpd: Estimator<GpdOptions> = {
  id: "gpd",
  name: "Generalised Pareto, peaks over a threshold",
  shortName: "Peaks over a threshold",
  inWords: "a generalised Pareto distribution to the peaks over a threshold",
  uses: "record",
  options: {
    ...STORM_OPTIONS,
    threshold: {
      description: "the speed over which storms are fitted, m/s; reduced to U10 in a design",
      range: RANGES.speed,
      placeholder: "m/s",
    },
  },
  defaults,
  fit: (input, given) => {
    const { separation, stormsPerYear, threshold } = settle({ stated: given, default: defaults(given) }).values;
    const sample = stormsOf(input);
    const { observedYears } = sample;
    const peaks = peaksOf(sample, separation);
    const speeds = peaks.map(({ speed }) => speed);
    const count =
      stormsPerYear === undefined
        ? Math.max(DEFAULT_PEAKS, PEAKS_PER_YEAR * observedYears)
        : stormsPerYear * observedYears;
    const chosen = threshold ?? thresholdBelow(speeds, Math.round(count));
    const fitAt = (level: number): Model =>
      fitOverThreshold(peaks, { observedYears, separation, calendar: sample.series }, level, threshold !== undefined);
    return {
      ...fitAt(chosen),
      thresholds: (variate) => ({ chosen, trials: scanThresholds(speeds, observedYears, chosen, fitAt, variate) }),
    };
  },
};

import type { OptionTable } from "../core/options.js";
import type { Defaults } from "../core/settings.js";
import type { Step } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import { lackOfData } from "./refusals.js";
import type { Storm, StormSample } from "./storms.js";

/**
 * `exact` is simulated from a pivot, and holds its stated level whenever the model is right. `fiducial` is the range
 * of the distributions that turn simulated samples into the observed statistics, and `fiducial-years` allows for
 * stormy and quiet years as well. Only results of version 0.1.0 have `bootstrap`.
 */
export type IntervalMethod = "exact" | "profile-likelihood" | "fiducial" | "fiducial-years" | "bootstrap" | "none";

/** Null is an open end. */
export interface Interval {
  lower: number | null;
  upper: number | null;
}

/** A point on Gumbel probability paper. */
export interface PaperPoint {
  variate: number;
  speed: number;
}

/** The numbers behind a fit's sums, a row to each value. Headings are symbols. */
export interface Worksheet {
  columns: string[];
  rows: number[][];
}

export interface ThresholdTrial {
  threshold: number;
  storms: number;
  meanExcess: number;
  /** Null where the fit fails. */
  shape: number | null;
  speed: number | null;
}

/**
 * A fitted distribution of the annual maximum. It answers at a reduced variate y = −ln(−ln F) of the
 * annual non-exceedance F, so that every method answers in years, whatever it was fitted to.
 */
export interface Model {
  parameters: Record<string, number>;
  /** What it was fitted to, in words. */
  basis: string;
  speedAt(variate: number): number;
  /** It is a straight line on probability paper, which cannot run away as a fitted tail can. */
  straight?: boolean;
  intervalMethod: IntervalMethod;
  interval(variate: number, confidence: number): Interval;
  /** The working of the parameters. A Gumbel line's scale and location come last. */
  steps(): Step[];
  /** The working of one speed, which is the last step. */
  speedSteps(variate: Step, symbol: string): Step[];
  /** The working of the interval, as far as it is not simulation. */
  intervalSteps?(variate: Step, confidence: number): Step[];
  worksheet?(): Worksheet;
  /** The observations, where the model places them on probability paper itself. */
  points?: PaperPoint[];
  /** What those points are, if not the annual maxima. */
  sample?: { kind: "months" } | { kind: "storms"; storms: readonly Storm[] };
  /** The observed years on which it rests, if not all of the record's. */
  years?: number;
  /** For a fit over a threshold: the same fit at others. */
  thresholds?(variate: number): { chosen: number; trials: ThresholdTrial[] };
  /** The storm types of a mixed climate. */
  parts?: { type: string; model: Model }[];
  warnings?: Warning[];
}

export const NO_INTERVAL: Pick<Model, "intervalMethod" | "interval"> = {
  intervalMethod: "none",
  interval: () => ({ lower: null, upper: null }),
};

export interface FitInput {
  /** Annual maxima in ascending order. */
  maxima: readonly number[];
  /** The whole record, where it is finer than annual. */
  storms?: StormSample;
  /** The methods' options, as far as the user gave them. */
  options?: object;
}

/** A method of fitting. The project's keys, the command's flags and the form's choices follow from these fields. */
export interface Estimator<Options extends object = object> {
  id: string;
  name: string;
  /** For a sentence or a narrow column. */
  shortName: string;
  /** What it does, to follow "by fitting". */
  inWords: string;
  /** `annual` methods use the annual maxima alone; `record` methods use the readings between them. */
  uses: "annual" | "record";
  /** It fits a Gumbel line to annual maxima, and so suits the few storms of one sector or season too. */
  gumbelLine?: boolean;
  /** It needs the storms to be labelled by type. */
  byType?: boolean;
  options?: OptionTable<Options>;
  defaults?(given: Options): Defaults<Options>;
  /** Throws `insufficient-data` or `fit-failed`; never answers by another method. */
  fit(input: FitInput, given: Options): Model;
}

export function stormsOf({ storms }: FitInput): StormSample {
  if (storms) return storms;
  throw lackOfData(
    "This method needs a dated record that is finer than annual maxima.",
    "Give the daily or hourly readings, or use a Gumbel method.",
  );
}

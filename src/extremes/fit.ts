import { settingError, WindbasisError } from "../core/errors.js";
import { lazy } from "../core/memoise.js";
import { checkRange, RANGES } from "../core/ranges.js";
import { variateOfReturnPeriod } from "../core/risk.js";
import { count, fixed, nearest, significant } from "../core/text.js";
import { indexOfHighest } from "./annual-maxima.js";
import { DEFAULT_METHOD, ESTIMATORS, idsOf, METHOD_IDS } from "./estimators/index.js";
import type { Estimator, FitInput, Interval, IntervalMethod, Model } from "./model.js";
import { fitFailure, lackOfData } from "./refusals.js";

const DEFAULT_RETURN_PERIODS = [5, 10, 20, 50, 100, 150, 200];
export const DEFAULT_CONFIDENCE = 0.95;
export const FEWEST_MAXIMA = 5;
/** A shorter record may miss the rare storms that govern. */
export const SOUND_YEARS = 20;

/** A fitted speed this many times the largest observed is absurd, and an interval's end that far out is open. */
const ABSURD_SPEED = 3;
const OPEN_END = 5;

/** m/s. An end is null where the interval is open, and both are where the method has no interval. */
export interface ReturnLevel extends Interval {
  returnPeriod: number;
  speed: number;
}

export interface Fit {
  method: string;
  name: string;
  /** Why the method cannot be fitted; there are then no parameters and no return levels. */
  failure?: string;
  /** That reason alone, without the remedy and its flags. */
  cause?: string;
  basis?: string;
  parameters: Record<string, number>;
  intervalMethod: IntervalMethod;
  returnLevels: ReturnLevel[];
  /** The storm types of a mixed climate, each alone. */
  parts?: { type: string; parameters: Record<string, number>; returnLevels: ReturnLevel[] }[];
}

export interface FitOptions {
  /** Ids of the methods, or `all` that the data allow. The first that can be fitted leads. */
  methods?: readonly string[] | "all";
  returnPeriods?: readonly number[];
  confidence?: number;
}

/** A fit with its model, or with the error that stopped it. */
export type Attempt = { estimator: Estimator; fit: Fit } & (
  | { model: Model; error?: undefined }
  | { model?: undefined; error: WindbasisError }
);

export function estimatorNamed(id: string): Estimator {
  const estimator = ESTIMATORS.find((each) => each.id === id);
  if (estimator) return estimator;
  throw settingError(
    "method",
    `There is no method "${id}".`,
    `The nearest is ${nearest(id, METHOD_IDS)}; the methods are: ${METHOD_IDS.join(", ")}.`,
  );
}

/** A method's name for a sentence, such as "Gumbel (Gringorten)". */
export function shortNameOf(id: string): string {
  return estimatorNamed(id).shortName;
}

function chooseEstimators(methods: FitOptions["methods"] = [DEFAULT_METHOD], { storms }: FitInput): Estimator[] {
  if (methods !== "all") return [...new Set(methods)].map(estimatorNamed);
  return ESTIMATORS.filter(({ uses, byType }) => uses === "annual" || (byType ? storms?.labelled : storms));
}

/** Every method on annual maxima that the record allows; and those on storms where the record is short or they govern. */
export function usualComparison(governing: string, { maxima, storms }: FitInput): string[] {
  const onStorms = storms && (maxima.length < SOUND_YEARS || estimatorNamed(governing).uses === "record");
  return idsOf(({ uses, byType }) => {
    if (uses === "annual") return maxima.length >= FEWEST_MAXIMA;
    return byType ? storms?.labelled : onStorms;
  });
}

/** Whether ascending maxima are enough, and differ enough, for a fit. */
export function canBeFitted(maxima: readonly number[]): boolean {
  return maxima.length >= FEWEST_MAXIMA && maxima.at(-1)! - maxima[0]! > 1e-9 * maxima.at(-1)!;
}

function refuseFewMaxima({ maxima, storms }: FitInput): void {
  if (maxima.length < FEWEST_MAXIMA) {
    const shortRecord = idsOf(({ uses, byType }) => uses === "record" && !byType).join(", ");
    throw lackOfData(
      `There ${maxima.length === 1 ? "is" : "are"} ${count(maxima.length, "usable annual maximum", "usable annual maxima")}, and a fit needs at least ${FEWEST_MAXIMA}.`,
      storms
        ? `Add years, or use a method for short records: ${shortRecord}.`
        : `Add years, or give the daily or hourly record to a method for short records: ${shortRecord}.`,
    );
  }
  if (!canBeFitted(maxima)) {
    throw lackOfData(
      `All ${maxima.length} annual maxima equal ${significant(maxima[0]!)} m/s, so they have no spread to fit.`,
      "Check that the column holds speeds, and that the anemometer was not stuck at its limit.",
    );
  }
}

function largestOf({ maxima, storms }: FitInput): number {
  const values = storms?.series.values;
  return values ? values[indexOfHighest(values)]! : maxima.at(-1)!;
}

/** The fitted model, refused if it gives no sensible speed at the return periods asked for. */
export function fitModel(estimator: Estimator, input: FitInput, returnPeriods: readonly number[]): Model {
  if (estimator.uses === "annual") refuseFewMaxima(input);
  const model = estimator.fit(input, input.options ?? {});
  const largest = lazy(() => largestOf(input));
  for (const returnPeriod of returnPeriods) {
    const speed = model.speedAt(variateOfReturnPeriod(returnPeriod));
    if (!(speed > 0 && Number.isFinite(speed)))
      throw fitFailure(
        `The fit gives no speed at ${returnPeriod} years.`,
        "Ask for a longer return period, or use another method.",
      );
    if (!model.straight && speed > ABSURD_SPEED * largest()) {
      throw fitFailure(
        `The fit is absurd: it gives ${fixed(speed, 0)} m/s at ${returnPeriod} years, over ${ABSURD_SPEED} times the largest observed.`,
        "Use a Gumbel method, or ask only for shorter return periods.",
      );
    }
  }
  return {
    ...model,
    interval: (variate, confidence) => {
      const { lower, upper } = model.interval(variate, confidence);
      const bounded = upper !== null && upper > 0 && (model.straight || upper <= OPEN_END * largest());
      return { lower: lower !== null && lower > 0 ? lower : null, upper: bounded ? upper : null };
    },
  };
}

function returnLevel(model: Model, returnPeriod: number, confidence: number): ReturnLevel {
  const variate = variateOfReturnPeriod(returnPeriod);
  return { returnPeriod, speed: model.speedAt(variate), ...model.interval(variate, confidence) };
}

/** Fits each method on its own: one that fails is reported beside the others, and never replaced by another. */
export function attemptFits(input: FitInput, options: FitOptions): Attempt[] {
  const { returnPeriods = DEFAULT_RETURN_PERIODS, confidence = DEFAULT_CONFIDENCE } = options;
  for (const returnPeriod of returnPeriods) checkRange("returnPeriod", returnPeriod, RANGES.returnPeriod);
  checkRange("confidence", confidence, RANGES.confidence);
  const estimators = chooseEstimators(options.methods, input);
  if (estimators.length === 0 || returnPeriods.length === 0)
    throw settingError("method", "There is nothing to fit.", "Name at least one method and one return period.");

  return estimators.map((estimator): Attempt => {
    const { id: method, name } = estimator;
    try {
      const model = fitModel(estimator, input, returnPeriods);
      const levels = (of: Model): ReturnLevel[] =>
        returnPeriods.map((returnPeriod) => returnLevel(of, returnPeriod, confidence));
      const { basis, parameters, intervalMethod } = model;
      const parts = model.parts?.map((part) => ({
        type: part.type,
        parameters: part.model.parameters,
        returnLevels: levels(part.model),
      }));
      return {
        estimator,
        model,
        fit: { method, name, basis, parameters, intervalMethod, returnLevels: levels(model), ...(parts && { parts }) },
      };
    } catch (error) {
      if (!(error instanceof WindbasisError)) throw error;
      return {
        estimator,
        error,
        fit: {
          method,
          name,
          failure: `${error.problem} ${error.remedy}`,
          cause: error.problem,
          parameters: {},
          intervalMethod: "none",
          returnLevels: [],
        },
      };
    }
  });
}

/** The error to raise if the data are too few for every method that was tried. */
export function refusalOf(attempts: readonly Attempt[]): WindbasisError | undefined {
  return attempts.every(({ error }) => error?.code === "insufficient-data") ? attempts[0]!.error : undefined;
}

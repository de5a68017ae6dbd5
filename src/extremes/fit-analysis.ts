import { settingError, WindbasisError } from "../core/errors.js";
import { checkOptions } from "../core/options.js";
import { DEFAULT_RETURN_PERIOD } from "../core/risk.js";
import { distinctWarnings, hasCode, rankedWarnings, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/fits.js";
import type { WindRecord } from "../records/record.js";
import { weighDoubts } from "./doubts.js";
import { METHOD_OPTIONS } from "./estimators/index.js";
import {
  type Attempt,
  attemptFits,
  canBeFitted,
  DEFAULT_CONFIDENCE,
  type Fit,
  type FitOptions,
  refusalOf,
  usualComparison,
} from "./fit.js";
import { fitInputOf, type StormSettings } from "./fit-input.js";
import { assessFit, type FitQuality } from "./fit-quality.js";
import { failureWarnings, fitWarnings, idleSettingWarnings } from "./fit-warnings.js";
import {
  type Examination,
  examineRecord,
  type MaximaOptions,
  type MaximaResult,
  refuseAverages,
} from "./maxima-analysis.js";
import type { FitInput, Model } from "./model.js";
import { type Influence, influenceOf, refit, type Sensitivity, sensitivities } from "./sensitivity.js";

export interface RecordFitOptions extends MaximaOptions, FitOptions, StormSettings {}

export interface FitResult extends MaximaResult {
  confidence: number;
  fits: Fit[];
  /** The first method that could be fitted: `sensitivity` and `influence` are its. Null if none could. */
  leadingMethod: string | null;
  sensitivity: Sensitivity[];
  influence: Influence | null;
  /** Null with under five annual maxima. */
  quality: FitQuality | null;
}

export type Fitted = Attempt & { model: Model };

export interface FitAnalysis {
  examination: Examination;
  result: FitResult;
  input: FitInput;
  attempts: Attempt[];
  lead?: Fitted;
  /** The return period that plots and comparisons are about. */
  focus: number;
}

export function isFitted(attempt: Attempt): attempt is Fitted {
  return attempt.model !== undefined;
}

/** A design's method, and those to show beside it; the usual ones if not given. */
export interface Governing {
  method: string;
  compare?: readonly string[];
}

/**
 * Fits the examined record. With `governing`, its method must succeed, and the others are for comparison
 * only: their doubts are not the design's.
 */
export function analyseFits(
  examination: Examination,
  options: FitOptions & StormSettings,
  governing?: Governing,
): FitAnalysis {
  checkOptions(METHOD_OPTIONS, options);
  refuseAverages(examination.result);
  const input = fitInputOf(examination.series, examination.rules, options, examination.result.maxima);
  const methods = governing
    ? [governing.method, ...(governing.compare ?? usualComparison(governing.method, input))]
    : options.methods;
  const attempts = attemptFits(input, { ...options, methods });
  const file = examination.result.record.files[0]!.name;
  if (governing && attempts[0]!.error)
    throw withScreening(attempts[0]!.error, examination.result).at({ setting: "method" });
  const refusal = refusalOf(attempts);
  if (refusal) throw withScreening(refusal, examination.result).at({ file });

  const fitted = attempts.filter(isFitted);
  const lead = fitted[0];
  const levels = lead?.fit.returnLevels ?? [];
  const focus = levels.find(({ returnPeriod }) => returnPeriod === DEFAULT_RETURN_PERIOD) ?? levels.at(-1);
  const periods = levels.map(({ returnPeriod }) => returnPeriod);
  const sensitivity = lead ? sensitivities(examination, lead.estimator, options, periods) : [];
  const doubts = lead
    ? weighDoubts(examination, sensitivity, {
        usual: levels,
        levelsFrom: (series) =>
          refit(lead.estimator, fitInputOf(series, examination.rules, options), periods).returnLevels,
      })
    : examination.result.warnings;
  const reliedOn = governing || options.methods === "all" ? fitted.slice(0, 1) : fitted;
  const warnings = [
    ...doubts,
    ...reliedOn.flatMap((attempt) => fitWarnings(attempt, input)),
    ...(governing ? [] : failureWarnings(attempts)),
    ...(lead ? idleSettingWarnings(attempts, lead.estimator, options, input) : []),
  ];

  const quality = qualityOf(input, lead);
  if (quality && !quality.suitsGumbel && lead?.estimator.gumbelLine) {
    warnings.push(warn.gumbelRejected(quality));
  }
  const result: FitResult = {
    ...examination.result,
    confidence: options.confidence ?? DEFAULT_CONFIDENCE,
    fits: attempts.map(({ fit }) => fit),
    leadingMethod: lead?.fit.method ?? null,
    sensitivity,
    influence:
      lead && focus ? influenceOf(examination, lead.estimator, input, options, focus.returnPeriod, focus.speed) : null,
    quality,
    warnings: rankedWarnings(warnings),
  };
  return { examination, result, input, attempts, lead, focus: focus?.returnPeriod ?? DEFAULT_RETURN_PERIOD };
}

/** A refusal for want of data also says where the data went. */
function withScreening(error: WindbasisError, { warnings }: MaximaResult): WindbasisError {
  const losses = warnings.filter((warning) =>
    hasCode(warning, "incomplete-year", "impossible-value", "stuck-sensor", "unreadable-row"),
  );
  if (error.code !== "insufficient-data" || losses.length === 0) return error;
  return new WindbasisError(
    error.code,
    error.problem,
    [error.remedy, ...losses.map(({ message }) => `  ${message}`)].join("\n"),
  );
}

function qualityOf({ maxima }: FitInput, lead: Fitted | undefined): FitQuality | null {
  if (!canBeFitted(maxima)) return null;
  const { location, scale, ...others } = lead?.model.parameters ?? {};
  return assessFit(
    maxima,
    location !== undefined && scale !== undefined && Object.keys(others).length === 0 ? { location, scale } : undefined,
  );
}

/**
 * Screens a record and fits it.
 *
 * Units: speeds as measured, in m/s; return periods in years.
 * @throws {WindbasisError} `not-extremes` for a record of daily averages; `no-data` or `insufficient-data` if too
 * few years are left; `fit-failed` if no method fits; `invalid-setting` for an option outside its range.
 * @example
 * const name = "sample-records/lecture/annual-maxima.csv";
 * const record = await readRecord([{ name, content: readFileSync(name) }]);
 * const { fits } = fitRecord(record, { methods: ["gumbel-moments"], returnPeriods: [100] });
 * fits[0].returnLevels[0].speed; // 13.29, from Shirato's lecture for the Bago Bridge
 */
export function fitRecord(record: WindRecord, options: RecordFitOptions = {}): FitResult {
  return analyseFits(examineRecord(record, options), options).result;
}

/**
 * Fits a bare list of annual maxima, without screening them.
 *
 * Units: the speeds come back in the unit of `maxima`; return periods are in years.
 * @throws {WindbasisError} `insufficient-data` for too short a list; `fit-failed` if no method fits;
 * `invalid-setting` for a value that is no speed, or an option outside its range.
 * @example
 * const maxima = [20, 22, 24, 26, 28, 30, 32, 34, 36, 38];
 * const { fits } = fitMaxima(maxima, { methods: ["gumbel-moments"], returnPeriods: [100] });
 * fits[0].returnLevels[0].speed; // 47.02, from 29 + (4.600 − 0.5772) × √33 × √6 / π
 */
export function fitMaxima(maxima: readonly number[], options: FitOptions = {}): { fits: Fit[]; warnings: Warning[] } {
  const bad = maxima.findIndex((speed) => !(Number.isFinite(speed) && speed >= 0));
  if (bad >= 0)
    throw settingError(
      "maxima",
      `Value ${bad + 1} is ${maxima[bad]}, not a speed.`,
      "Leave missing years out of the list.",
    );
  const input = { maxima: maxima.toSorted((a, b) => a - b) };
  const attempts = attemptFits(input, options);
  const refusal = refusalOf(attempts);
  if (refusal) throw refusal;
  const warnings = [...attempts.flatMap((attempt) => fitWarnings(attempt, input)), ...failureWarnings(attempts)];
  return { fits: attempts.map(({ fit }) => fit), warnings: distinctWarnings(warnings) };
}

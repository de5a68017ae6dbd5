import { ALL_TIME, isAnnual, type Span } from "../core/calendar.js";
import { WindbasisError } from "../core/errors.js";
import { checkRange, RANGES } from "../core/ranges.js";
import { settle } from "../core/settings.js";
import { distinctWarnings, hasCode, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/years.js";
import type { FileAccount } from "../quality/account.js";
import { coveredShare } from "../quality/coverage.js";
import { type AppliedDecision, type Decision, periodSpan, timedDecisions } from "../quality/decisions.js";
import type { GustRatios } from "../quality/gust-ratio.js";
import { type Homogeneity, hasStepOrTrend, testHomogeneity } from "../quality/homogeneity.js";
import type { RemovedValue } from "../quality/screen.js";
import type { Series } from "../quality/series.js";
import type { StuckRun } from "../quality/stuck.js";
import type { RecordInfo, WindRecord } from "../records/record.js";
import { type AnnualMaximum, DEFAULT_MIN_COVERAGE, takeAnnualMaxima, type YearRules } from "./annual-maxima.js";
import { FEWEST_MAXIMA } from "./fit.js";
import { unreportedStorms, unreportedYears } from "./lost-years.js";
import { nothingLeft } from "./refusals.js";
import { type RecordPeriod, type ScreenedPeriods, screenPeriods } from "./screened-periods.js";
import { findSuspects, type SuspectGroup, type SuspectValue } from "./suspects.js";
import { yearWarnings } from "./year-warnings.js";

export interface MaximaOptions {
  /** The first and last years to use. */
  from?: number;
  to?: number;
  /** The month in which years begin; 1 if not given. */
  yearStart?: number;
  /** A year less complete than this is left out; 0.8 if not given. */
  minCoverage?: number;
  exclude?: Decision[];
  keep?: Decision[];
}

export const YEAR_DEFAULTS = { yearStart: 1, minCoverage: DEFAULT_MIN_COVERAGE };

export interface MaximaResult {
  record: RecordInfo;
  yearStart: number;
  minCoverage: number;
  maxima: AnnualMaximum[];
  emptyYears: number[];
  /** The observed share of each month, from the year's first. Empty for a table of annual maxima. */
  monthlyCoverage: { year: number; months: number[] }[];
  /** What became of every row of each file. */
  account: FileAccount[];
  removed: RemovedValue[];
  stuck: StuckRun[];
  suspects: SuspectValue[];
  decisions: AppliedDecision[];
  /** Null with under ten years, or without years. */
  homogeneity: Homogeneity | null;
  /** For each time in which the station measured in one way; empty unless the record has both gusts and means. */
  gustRatios: GustRatios[];
  warnings: Warning[];
}

/** The result, with what the fits need beside it. */
export interface Examination {
  result: MaximaResult;
  periods: readonly RecordPeriod[];
  series: Series;
  rules: YearRules;
  /** The series without its suspect values, if it has any. */
  withoutSuspects?: Series;
  // Those of the result's warnings whose effect another fit can show.
  suspectGroups: SuspectGroup[];
  stepWarning?: Warning;
  rejections: Warning[];
}

export function yearsWanted({ from, to, yearStart = YEAR_DEFAULTS.yearStart }: MaximaOptions): Span {
  checkRange("yearStart", yearStart, RANGES.month);
  checkRange("from", from, RANGES.year);
  checkRange("to", to, RANGES.year);
  return periodSpan(from, to, yearStart, "from");
}

/** Whether the way of measuring seems to have changed: by a step or a trend in the maxima, or in the gusts' ratio to the means. */
function changesIn(
  { series, gustRatios }: ScreenedPeriods,
  maxima: readonly AnnualMaximum[],
): { homogeneity: Homogeneity | null; stepWarning?: Warning; warnings: Warning[] } {
  const { yearStart } = series;
  const used = maxima.filter((each) => each.used);
  const canStart = (from: number): boolean => used.filter(({ year }) => year >= from).length >= FEWEST_MAXIMA;
  const homogeneity = series.resolution === "none" ? null : testHomogeneity(used);
  const stepWarning = hasStepOrTrend(homogeneity)
    ? warn.inhomogeneous({ ...homogeneity!, yearStart, canStart: canStart(homogeneity!.step.year) })
    : undefined;
  const ofRatios = gustRatios.flatMap(({ step }) =>
    step?.significant ? [warn.gustRatioChange({ ...step, yearStart, canStart: canStart(step.latest) })] : [],
  );
  return { homogeneity, stepWarning, warnings: [...(stepWarning ? [stepWarning] : []), ...ofRatios] };
}

/** Screens each period, joins them, and takes the annual maxima. The periods are in time order. */
export function examine(periods: readonly RecordPeriod[], options: MaximaOptions): Examination {
  const { yearStart, minCoverage } = settle({ stated: options, default: YEAR_DEFAULTS }).values;
  checkRange("minCoverage", minCoverage, RANGES.coverage);
  const wanted = yearsWanted(options);
  const decisions = timedDecisions(options, yearStart);
  const screened = screenPeriods(periods, wanted, yearStart, decisions);
  const { series, records, info, spikes, held } = screened;

  const reduce = (time: number, speed: number, direction: number): number =>
    periods.find(({ span }) => time < span.end)?.reduce?.(speed, direction) ?? speed;
  const rules = { minCoverage, decisions, reduce };
  const years = takeAnnualMaxima(series, rules);
  if (years.maxima.length === 0) throw nothingLeft(periods[0]!.record, screened.screeningWarnings);

  const suspects = findSuspects(series, years, rules, { unit: info.unit, spikes, held });
  const changes = changesIn(screened, years.maxima);
  const result: MaximaResult = {
    record: info,
    yearStart,
    minCoverage,
    maxima: years.maxima,
    emptyYears: years.emptyYears,
    monthlyCoverage: monthlyCoverage(series, years.maxima),
    account: screened.account,
    removed: screened.removed,
    stuck: screened.stuck,
    suspects: suspects.values,
    decisions: screened.decisions,
    homogeneity: changes.homogeneity,
    gustRatios: screened.gustRatios,
    warnings: distinctWarnings([
      ...screened.readingWarnings,
      ...screened.screeningWarnings,
      ...suspects.groups.map(({ warning }) => warning),
      ...changes.warnings,
      ...yearWarnings(series, years, minCoverage),
      ...unreportedYears(records, series, wanted),
      ...unreportedStorms(records, series, years.maxima, wanted),
    ]),
  };
  return {
    result,
    periods,
    series,
    rules,
    withoutSuspects: suspects.remainder,
    suspectGroups: suspects.groups,
    stepWarning: changes.stepWarning,
    rejections: result.warnings.filter((warning) => hasCode(warning, "provider-rejected")),
  };
}

export function examineRecord(record: WindRecord, options: MaximaOptions): Examination {
  return examine([{ record, span: ALL_TIME }], options);
}

/**
 * Screens a record and takes its annual maxima.
 *
 * Units: speeds as measured, in m/s; coverage from 0 to 1.
 * @throws {WindbasisError} `not-extremes` for a record of daily averages; `no-data` if no value is left;
 * `invalid-setting` for an option outside its range.
 * @example
 * const content = "year,gust (km/h)\n2001,90\n2002,108\n";
 * const { maxima } = annualMaxima(await readRecord([{ name: "wind.csv", content }]));
 * maxima.map(({ year, speed }) => [year, speed]); // [[2001, 25], [2002, 30]], from 90 / 3.6 and 108 / 3.6
 */
export function annualMaxima(record: WindRecord, options: MaximaOptions = {}): MaximaResult {
  const { result } = examineRecord(record, options);
  refuseAverages(result);
  return result;
}

/** For a record that was read with `allowAverages`. */
export function refuseAverages({ record }: MaximaResult): void {
  if (record.statistic !== "average") return;
  throw new WindbasisError(
    "not-extremes",
    `Column "${record.column}" holds averages, which cannot give extremes.`,
    "Read a column of maxima.",
    { file: record.files[0]!.name },
  );
}

function monthlyCoverage(
  { resolution, coverage, yearStart }: Series,
  maxima: readonly AnnualMaximum[],
): MaximaResult["monthlyCoverage"] {
  if (isAnnual(resolution)) return [];
  const first = maxima[0]!.year;
  return Array.from({ length: maxima.at(-1)!.year - first + 1 }, (_, i) => ({
    year: first + i,
    months: Array.from({ length: 12 }, (_, month) => coveredShare(coverage, 12 * (first + i) + yearStart - 1 + month)),
  }));
}

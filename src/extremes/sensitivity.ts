import { HOUR, monthIndex, startOf } from "../core/calendar.js";
import { WindbasisError } from "../core/errors.js";
import { variateOfReturnPeriod } from "../core/risk.js";
import { fixed, percent, significant, yearName } from "../core/text.js";
import { hasStepOrTrend } from "../quality/homogeneity.js";
import { observationAt, type Series, within, without } from "../quality/series.js";
import { indexOfHighest } from "./annual-maxima.js";
import { fitModel } from "./fit.js";
import { fitInputOf, type StormSettings } from "./fit-input.js";
import type { Examination } from "./maxima-analysis.js";
import type { Estimator, FitInput } from "./model.js";
import { DEFAULT_SEPARATION_HOURS } from "./storms.js";

/** The leading method's speeds when part of the record is set aside. */
export interface Sensitivity {
  case: "without-suspects" | "later-part";
  description: string;
  /** Annual maxima that are left. */
  years: number;
  failure?: string;
  returnLevels: { returnPeriod: number; speed: number }[];
}

/** How much one storm decides. Changes are fractions of the speed at `returnPeriod`. */
export interface Influence {
  returnPeriod: number;
  /** Null where the fit fails without it. */
  withoutLargest: { time: string; speed: number; change: number } | null;
  /** The least and greatest change from leaving out one annual maximum; null for methods that use storms. */
  leaveOneOut: { least: number; greatest: number } | null;
  summary: string;
}

export function refit(
  estimator: Estimator,
  input: FitInput,
  returnPeriods: readonly number[],
): Pick<Sensitivity, "returnLevels" | "failure"> {
  try {
    const model = fitModel(estimator, input, returnPeriods);
    return {
      returnLevels: returnPeriods.map((returnPeriod) => ({
        returnPeriod,
        speed: model.speedAt(variateOfReturnPeriod(returnPeriod)),
      })),
    };
  } catch (error) {
    if (error instanceof WindbasisError) return { returnLevels: [], failure: error.problem };
    throw error;
  }
}

export function sensitivities(
  { result, series, rules, withoutSuspects }: Examination,
  estimator: Estimator,
  settings: StormSettings,
  returnPeriods: readonly number[],
): Sensitivity[] {
  const cases: [Sensitivity["case"], string, Series][] = [];
  if (withoutSuspects) cases.push(["without-suspects", "without the suspect values", withoutSuspects]);
  if (hasStepOrTrend(result.homogeneity)) {
    const { step } = result.homogeneity!;
    const start = startOf(step.year, series.yearStart);
    const coverage = new Map([...series.coverage].filter(([month]) => month >= monthIndex(start)));
    cases.push([
      "later-part",
      `from ${yearName(step.year, series.yearStart)} only`,
      { ...without(series, [{ start: -Infinity, end: start }]), coverage },
    ]);
  }
  return cases.map(([id, description, part]) => {
    const input = fitInputOf(part, rules, settings);
    return { case: id, description, years: input.maxima.length, ...refit(estimator, input, returnPeriods) };
  });
}

/** `change` is that of the speed without the largest storm; undefined where no fit is then possible. */
export function leansOnOneStorm(change: number | undefined): boolean {
  return change === undefined || Math.abs(change) >= 0.05;
}

export function influenceOf(
  { series, rules }: Examination,
  estimator: Estimator,
  input: FitInput,
  settings: StormSettings,
  returnPeriod: number,
  speed: number,
): Influence {
  const changeWith = (other: FitInput): number | undefined => {
    const [level] = refit(estimator, other, [returnPeriod]).returnLevels;
    return level && level.speed / speed - 1;
  };
  const largest = indexOfHighest(series.values);
  const reach = (settings.separation ?? DEFAULT_SEPARATION_HOURS) * HOUR;
  const annual = estimator.uses === "annual";
  const changes = annual
    ? input.maxima.map((_, i) => changeWith({ maxima: input.maxima.toSpliced(i, 1), options: input.options }))
    : [changeWith(fitInputOf(without(series, [within(series.times[largest]!, reach)]), rules, settings))];

  const change = changes.at(-1);
  const known = changes.filter((each) => each !== undefined);
  const storm = { time: observationAt(series, largest).time, speed: series.values[largest]! };
  const subject = `the largest storm (${storm.time}, ${fixed(storm.speed)} m/s)`;
  const weight = leansOnOneStorm(change)
    ? "the result leans heavily on that one storm"
    : "no single storm decides the result";
  return {
    returnPeriod,
    withoutLargest: change === undefined ? null : { ...storm, change },
    leaveOneOut: annual && known.length > 0 ? { least: Math.min(...known), greatest: Math.max(...known) } : null,
    summary:
      change === undefined
        ? `Without ${subject} no fit is possible: ${weight}.`
        : `Without ${subject} the ${significant(returnPeriod, 4)}-year speed would be ${percent(Math.abs(change), 1)} ${change < 0 ? "lower" : "higher"}: ${weight}.`,
  };
}

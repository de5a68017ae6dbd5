import jStat from "jstat";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/fits.js";
import { idsOf, METHOD_OPTIONS, methodsTaking } from "./estimators/index.js";
import { MEASURED_COVERAGE } from "./estimators/measured-coverage.js";
import { exceedanceRate } from "./exceedance.js";
import { type Attempt, SOUND_YEARS, shortNameOf } from "./fit.js";
import type { StormSettings } from "./fit-input.js";
import type { Estimator, FitInput, Model } from "./model.js";

const SOUND_COVERAGE_PERCENT = 90;

/** Each of the largest few annual maxima is tried, so the level is a strict one. */
const TAIL_LEVEL = 0.003;

/**
 * A fit to many storms follows the common ones, and can pass far under a rare kind such as typhoons.
 * By the fit, the number of years above a speed is a Poisson count; too many of them show that it is too low.
 */
function outliersWarning(method: string, model: Model, maxima: readonly number[], years: number): Warning[] {
  const trials = maxima
    .slice(-8)
    .reverse()
    .map((speed, i) => {
      const expected = years * exceedanceRate(model, speed);
      return { speed, seen: i + 1, expected, chance: jStat.chisquare.cdf(2 * expected, 2 * (i + 1)) };
    });
  const [worst] = trials.toSorted((a, b) => a.chance - b.chance);
  if (!worst || worst.chance >= TAIL_LEVEL) return [];
  return [warn.underLargestStorms({ method, ...worst })];
}

/** The doubts that go with relying on one fit. */
export function fitWarnings({ estimator, model, fit }: Attempt, { maxima, storms }: FitInput): Warning[] {
  if (!model) return [];
  const { id, uses, shortName: method } = estimator;
  const years = uses === "annual" ? maxima.length : (model.years ?? storms!.observedYears);
  const warnings = [...(model.warnings ?? []), ...(uses === "record" ? storms!.warnings : [])];
  // Twenty calendar years of readings fall a few days short of twenty mean years.
  if (years < SOUND_YEARS - 0.05) {
    warnings.push(warn.shortRecord({ years, annual: uses === "annual", sound: SOUND_YEARS }));
  }
  if (uses === "record") warnings.push(...outliersWarning(method, model, maxima, storms!.observedYears));
  const { shape = 0 } = model.parameters;
  if (shape < 0) {
    const end = model.speedAt(Infinity);
    warnings.push(warn.boundedTail({ method, shape, end }));
  }
  if (
    model.intervalMethod !== "none" &&
    fit.returnLevels.some(({ lower, upper }) => lower === null || upper === null)
  ) {
    warnings.push(warn.openInterval({ method }));
  }

  const measured = Object.entries(MEASURED_COVERAGE[id] ?? {});
  const [nearest] = measured.toSorted(
    ([a], [b]) => Math.abs(Math.log(Number(a) / years)) - Math.abs(Math.log(Number(b) / years)),
  );
  if (nearest && nearest[1] < SOUND_COVERAGE_PERCENT) {
    warnings.push(warn.lowCoverage({ method, years: Number(nearest[0]), share: nearest[1] / 100 }));
  }
  return warnings;
}

/** Settings that the user gave but that do not act on the leading method. */
export function idleSettingWarnings(
  attempts: readonly Attempt[],
  lead: Estimator,
  settings: StormSettings,
  { storms }: FitInput,
): Warning[] {
  const byType = idsOf((estimator) => estimator.byType);
  const takers = [
    ...Object.keys(METHOD_OPTIONS).map((key) => ({ key, section: "basicSpeed", methods: methodsTaking(key) })),
    { key: "stormDates", section: "station", methods: byType },
  ];
  const warnings = takers
    .filter(({ key }) => settings[key as keyof StormSettings] !== undefined)
    .filter(({ methods }) => !attempts.some(({ estimator }) => methods.includes(estimator.id)))
    .map((option) => warn.optionUnused({ ...option, names: option.methods.map(shortNameOf) }));
  if (storms?.labelled && !lead.byType) warnings.push(warn.unmixed({ method: lead.shortName, others: byType }));
  return warnings;
}

export function failureWarnings(attempts: readonly Attempt[]): Warning[] {
  const byProblem = new Map<string, string[]>();
  for (const { estimator, error } of attempts) {
    if (error) byProblem.set(error.problem, [...(byProblem.get(error.problem) ?? []), estimator.shortName]);
  }
  return [...byProblem].map(([problem, methods]) => warn.fitFailed({ methods, problem }));
}

import { firstFrom } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import { addCoverage } from "../quality/coverage.js";
import type { TimedDecision } from "../quality/decisions.js";
import { excludedTime, isExcludedOnly } from "../quality/screen.js";
import { observationAt, type Series } from "../quality/series.js";
import { indexOfHighest } from "./annual-maxima.js";
import { weighed } from "./doubts.js";
import type { FitAnalysis } from "./fit-analysis.js";
import { fitInputOf } from "./fit-input.js";
import { refit } from "./sensitivity.js";

/** The highest reading that one decision of the engineer leaves out, and nothing else does. */
export interface ExcludedValue {
  time: string;
  /** As it would have been fitted, m/s. */
  speed: number;
  reason: string;
  /** Adds to a doubt what the fit would give without that decision. */
  weighed(doubt: Warning): Warning;
}

function indicesOf({ times, speeds, flags }: Series, { start, end }: TimedDecision): number[] {
  const first = firstFrom(times, start);
  const covered = Array.from({ length: firstFrom(times, end) - first }, (_, i) => first + i);
  return covered.filter((i) => isExcludedOnly(flags[i]!) && !Number.isNaN(speeds[i]));
}

/** One for each exclusion, the highest first: a plain fault must not hide a real storm that is excluded too. */
export function excludedValues({ examination: { series, rules }, lead, input }: FitAnalysis): ExcludedValue[] {
  const { times, speeds, directions } = series;
  const valueAt = (i: number): number => rules.reduce?.(times[i]!, speeds[i]!, directions[i]!) ?? speeds[i]!;
  const withEffect = (decision: TimedDecision, doubt: Warning): Warning => {
    const values = series.values.slice();
    for (const i of indicesOf(series, decision)) values[i] = valueAt(i);
    const coverage = addCoverage([series.coverage, excludedTime(series, decision)]);
    const usual = lead!.fit.returnLevels;
    const restored = fitInputOf({ ...series, values, coverage }, rules, input.options ?? {});
    const periods = usual.map(({ returnPeriod }) => returnPeriod);
    return weighed(doubt, "without that exclusion", usual, refit(lead!.estimator, restored, periods).returnLevels);
  };
  return rules.decisions
    .filter(({ action }) => action === "exclude")
    .flatMap((decision): ExcludedValue[] => {
      const indices = indicesOf(series, decision);
      if (indices.length === 0) return [];
      const index = indices[indexOfHighest(Float64Array.from(indices, valueAt))]!;
      const { time } = observationAt(series, index);
      return [
        { time, speed: valueAt(index), reason: decision.reason, weighed: (doubt) => withEffect(decision, doubt) },
      ];
    })
    .sort((a, b) => b.speed - a.speed);
}

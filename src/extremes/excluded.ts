import { firstFrom } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import { addCoverage } from "../quality/coverage.js";
import type { TimedDecision } from "../quality/decisions.js";
import { excludedTime, isExcludedOnly } from "../quality/screen.js";
import { observationAt, type Series } from "../quality/series.js";
import { weighed } from "./doubts.js";
import type { FitAnalysis } from "./fit-analysis.js";
import { fitInputOf } from "./fit-input.js";
import { refit } from "./sensitivity.js";

/** The highest reading that is left out by the engineer's decision alone. */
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

export function highestExcluded({
  examination: { series, rules },
  lead,
  input,
}: FitAnalysis): ExcludedValue | undefined {
  const { times, speeds, directions } = series;
  const valueAt = (i: number): number => rules.reduce?.(times[i]!, speeds[i]!, directions[i]!) ?? speeds[i]!;
  let highest: { decision: TimedDecision; index: number; speed: number } | undefined;
  for (const decision of rules.decisions.filter(({ action }) => action === "exclude"))
    for (const index of indicesOf(series, decision)) {
      const speed = valueAt(index);
      if (!highest || speed > highest.speed) highest = { decision, index, speed };
    }
  if (!highest) return undefined;

  const { decision, index, speed } = highest;
  const withEffect = (doubt: Warning): Warning => {
    const values = series.values.slice();
    for (const i of indicesOf(series, decision)) values[i] = valueAt(i);
    const coverage = addCoverage([series.coverage, excludedTime(series, decision)]);
    const usual = lead!.fit.returnLevels;
    const restored = fitInputOf({ ...series, values, coverage }, rules, input.options ?? {});
    const other = refit(
      lead!.estimator,
      restored,
      usual.map(({ returnPeriod }) => returnPeriod),
    );
    return weighed(doubt, "without that exclusion", usual, other.returnLevels);
  };
  return { time: observationAt(series, index).time, speed, reason: decision.reason, weighed: withEffect };
}

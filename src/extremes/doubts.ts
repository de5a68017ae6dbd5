import { memoise } from "../core/memoise.js";
import { isNegligible, type Warning, withoutHarmlessEffect, withoutSmallEffect } from "../core/warning.js";
import { withEffect } from "../core/warnings/fits.js";
import { withRejected } from "../quality/screen.js";
import type { Series } from "../quality/series.js";
import type { Examination } from "./maxima-analysis.js";
import type { Sensitivity } from "./sensitivity.js";
import { type SuspectGroup, tryWithout } from "./suspects.js";

type Levels = Sensitivity["returnLevels"];

/** The leading method's speeds: as the record stands, and from another series. None where it cannot be fitted. */
export interface Refitting {
  usual: Levels;
  levelsFrom(series: Series): Levels;
}

/** The greatest change at any return period, as a fraction; undefined if either has no fit. */
function greatestChange(from: Levels, to: Levels): number | undefined {
  if (from.length === 0 || to.length === 0) return undefined;
  return greatest(to.map(({ speed }, i) => speed / from[i]!.speed - 1));
}

function greatest(changes: readonly number[]): number {
  return changes.toSorted((a, b) => Math.abs(b) - Math.abs(a))[0]!;
}

/** The doubt, followed by the speeds that would hold on a `condition`. */
function told(doubt: Warning, condition: string, usual: Levels, other: Levels): Warning {
  if (other.length === 0) return withEffect(doubt, condition, null);
  const changes = usual
    .map(({ returnPeriod, speed }, i) => ({ returnPeriod, usual: speed, speed: other[i]!.speed }))
    .filter((level) => !isNegligible(level.speed / level.usual - 1));
  const customary = changes.filter(({ returnPeriod }) => returnPeriod === 50 || returnPeriod === 100);
  return withEffect(doubt, condition, customary.length > 0 ? customary : changes.slice(-1));
}

/** The doubt with its effect, from the speeds as they are and as they would be on a `condition`. */
export function weighed(doubt: Warning, condition: string, usual: Levels, other: Levels): Warning {
  const effect = greatestChange(usual, other);
  return { ...told(doubt, condition, usual, other), ...(effect !== undefined && { effect }) };
}

/**
 * One suspect value can stand behind another in the same year, and then changes nothing until that one goes. So each
 * cause is weighed twice: set aside alone, and after all the others.
 */
function weighSuspects(
  { series, suspectGroups: groups, withoutSuspects }: Examination,
  { description, returnLevels: withoutAll }: Sensitivity,
  { usual, levelsFrom }: Refitting,
): [Warning, Warning][] {
  const levelsWithout = (some: SuspectGroup[]): Levels =>
    tryWithout(some, { series, groups, remainder: withoutSuspects! }, levelsFrom);
  const withoutOne = memoise((group: SuspectGroup) => levelsWithout([group]));
  const weigh = (group: SuspectGroup): Warning => {
    const { warning } = group;
    if (groups.length === 1) return weighed(warning, description, usual, withoutAll);
    const others = groups.filter((other) => other !== group);
    const alone = withoutOne(group);
    const own = weighed(warning, group.spans.length > 1 ? "without them" : "without it", usual, alone);
    const last = greatestChange(others.length === 1 ? withoutOne(others[0]!) : levelsWithout(others), withoutAll) ?? 0;
    if (own.effect === undefined || isNegligible(greatest([own.effect, last]))) return own;
    const together = isNegligible(greatestChange(alone, withoutAll))
      ? own
      : told(own, "without all the suspect values", usual, withoutAll);
    return { ...together, effect: greatest([own.effect, last]) };
  };
  return groups.map((group) => [group.warning, group.mayBeCeiling ? withoutSmallEffect(weigh(group)) : weigh(group)]);
}

/** The record's warnings, each with what it does to the speeds, wherever another fit can show that. */
export function weighDoubts(
  examination: Examination,
  sensitivity: readonly Sensitivity[],
  refitting: Refitting,
): Warning[] {
  const { result, series, rules, stepWarning, rejections } = examination;
  const { usual, levelsFrom } = refitting;
  const restored = rejections.length > 0 ? levelsFrom(withRejected(series, rules.reduce)) : [];
  const amended = new Map([
    ...rejections.map((each): [Warning, Warning] => [each, weighed(each, "with the flagged values", usual, restored)]),
    ...sensitivity.flatMap((other): [Warning, Warning][] =>
      other.case === "without-suspects"
        ? weighSuspects(examination, other, refitting)
        : // The later part may give the same speed by chance, while the earlier part is the true one.
          [[stepWarning!, withoutHarmlessEffect(weighed(stepWarning!, other.description, usual, other.returnLevels))]],
    ),
  ]);
  return result.warnings.map((warning) => amended.get(warning) ?? warning);
}

/** The cases that are worth a row or a column beside the `usual` speeds. */
export function tellingCases(cases: readonly Sensitivity[], usual: Levels): Sensitivity[] {
  return cases.filter(({ returnLevels }) => !isNegligible(greatestChange(usual, returnLevels)));
}

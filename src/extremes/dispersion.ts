import { sum } from "simple-statistics";
import { monthIndex, startOfMonth, yearOf } from "../core/calendar.js";
import type { Coverage } from "../quality/coverage.js";
import type { Storm } from "./storms.js";

// How much a record's own years differ in the number and the strength of their storms.

/** When storms were sought. */
export interface Calendar {
  coverage: Coverage;
  yearStart: number;
}

/** The variance between years over that of independent storms: of their number, and of their strength. */
export interface Dispersion {
  number: number;
  strength: number;
  /** Degrees of freedom: one less than the number of years, a part of a year counting in part. */
  freedom: number;
}

/** Equal readings that were reduced by different factors may differ in their last digit, and are equal still. */
export function reaches(storm: Storm, speed: number): boolean {
  return storm.speed >= speed * (1 - 1e-12);
}

/**
 * Each storm's expected excess over the threshold, in scales, from its rank alone, so that neither the fitted tail
 * nor one freak storm sways it. Equal storms share theirs. The scores average 1.
 */
function rankScores(descending: readonly Storm[]): number[] {
  const scores = descending.map(() => 0);
  for (let i = scores.length - 1; i >= 0; i--) scores[i] = (scores[i + 1] ?? 0) + 1 / (i + 1);
  for (let from = 0, to = 0; from < scores.length; from = to) {
    while (to < scores.length && reaches(descending[to]!, descending[from]!.speed)) to++;
    scores.fill(sum(scores.slice(from, to)) / (to - from), from, to);
  }
  return scores;
}

/** Each year's expected share of the storms. It goes by months, since a year that lacks its winter is not quiet. */
function expectedShares(storms: readonly Storm[], { coverage, yearStart }: Calendar): Map<number, number> {
  const [counts, observed] = [new Float64Array(12), new Float64Array(12)];
  for (const { time } of storms) counts[monthIndex(time) % 12]!++;
  for (const [month, time] of coverage) observed[month % 12]! += time;
  const shares = new Map<number, number>();
  for (const [month, time] of coverage) {
    if (time === 0) continue;
    const year = yearOf(startOfMonth(month), yearStart);
    const share = (counts[month % 12]! / storms.length) * (time / observed[month % 12]!);
    shares.set(year, (shares.get(year) ?? 0) + share);
  }
  return shares;
}

/** What the record alone shows, from the storms over a threshold in descending order. */
export function ownDispersion(descending: readonly Storm[], calendar: Calendar): Dispersion {
  const shares = expectedShares(descending, calendar);
  const concentration = sum([...shares.values()].map((share) => share ** 2));
  if (concentration > 1 - 1e-9) return { number: 1, strength: 1, freedom: 0 };
  const years = new Map(
    [...shares].map(([year, share]) => [year, { number: -share * descending.length, strength: 0 }]),
  );
  for (const [i, score] of rankScores(descending).entries()) {
    const surplus = years.get(yearOf(descending[i]!.time, calendar.yearStart));
    if (!surplus) continue;
    surplus.number += 1;
    surplus.strength += score - 1;
  }
  const ratio = (of: "number" | "strength"): number =>
    sum([...years.values()].map((surplus) => surplus[of] ** 2)) / (descending.length * (1 - concentration));
  return { number: ratio("number"), strength: ratio("strength"), freedom: 1 / concentration - 1 };
}

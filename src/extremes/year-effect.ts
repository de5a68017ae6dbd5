import { sum } from "simple-statistics";
import { monthIndex, startOfMonth, yearOf } from "../core/calendar.js";
import { seededRandom, standardNormal } from "../core/random.js";
import { derived, type Step, tallied, valuesOf } from "../core/step.js";
import type { Coverage } from "../quality/coverage.js";
import type { Storm } from "./storms.js";

// Storms are not independent: a stormy year brings more of them, and stronger ones. A record therefore says less
// about the climate than its number of storms suggests, and the intervals of the fits to storms allow for that.

const SOURCE = "Differences between years‡";
const SEED = 1976;

/**
 * A few years cannot show how years differ, so a record's own scatter is pooled with that of long real records, which
 * counts as `weight` years of `stormsPerYear`. The scatters are relative standard deviations; docs/evidence/accuracy.md has their measurement.
 */
export const USUAL_YEARS = { number: 0.25, strength: 0.2, weight: 10, stormsPerYear: 10 };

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

export interface YearEffect {
  /**
   * Simulated errors of having seen these years and not others. Each takes a reduced variate of the long run to the
   * one at which the observed years have the same speed: `shift` + `stretch`·y.
   */
  errors(draws: number): { shift: number; stretch: number }[];
  steps(): Step[];
  /**
   * Years of differing strength add up to a tail that bends above a straight line, since the rarest storms come from
   * the stormiest years. This is the working of how far along the line that moves a variate; the last step has it.
   */
  bendSteps(variate: Step): Step[];
  bendAt(variate: number): number;
}

/** From the storms over a threshold, in descending order. */
export function yearEffect(descending: readonly Storm[], calendar: Calendar, observedYears: number): YearEffect {
  const own = ownDispersion(descending, calendar);
  const count = descending.length;
  const rate = count / observedYears;
  const freedom = tallied(
    { symbol: "n_Y", label: "Degrees of freedom between years", source: SOURCE },
    own.freedom,
    "1 / Σp_j^2 − 1, with p_j the share of the storms that year j was watched for",
  );
  const pooled = (of: "number" | "strength", symbol: string, surplus: string): [Step, Step] => [
    tallied(
      { symbol: `d_${symbol}`, label: `Dispersion of the storms' ${of} between years`, source: SOURCE },
      own[of],
      own.freedom > 0 ? `Σe_j^2 / (Σn_j × (1 − Σp_j^2)), with e_j ${surplus}` : "1, for want of a second year",
    ),
    derived(
      { symbol: `D_${symbol}`, label: `Dispersion of the storms' ${of}, pooled with long records`, source: SOURCE },
      `(n_Y × d_${symbol} + ${USUAL_YEARS.weight} × (1 + ${USUAL_YEARS[of]}^2 × λ_Y)) / (n_Y + ${USUAL_YEARS.weight})`,
      { n_Y: own.freedom, [`d_${symbol}`]: own[of], λ_Y: rate },
    ),
  ];
  const number = pooled("number", "N", "the surplus of year j's n_j storms over its share");
  const strength = pooled("strength", "S", "the sum of its storms' exponential rank scores, less n_j");
  const threshold = -Math.log(rate);
  // What a year tells of its strength grows as the square of its number of storms.
  const usualWeight = USUAL_YEARS.weight * USUAL_YEARS.stormsPerYear ** 2;
  // It is found too roughly to be trusted when it is low, and too low a value errs on the unsafe side.
  const least = Number((USUAL_YEARS.strength ** 2).toPrecision(3));
  const variance = derived(
    { symbol: "v_S", label: "Relative variance of the years' strength", source: SOURCE, atLeast: least },
    `(n_Y × λ_Y × (d_S − 1) + ${usualWeight} × ${least}) / (n_Y × λ_Y^2 + ${usualWeight})`,
    { n_Y: own.freedom, d_S: own.strength, λ_Y: rate },
  );
  // Such a mixture is a Pareto tail of shape v_S, here to first order and for the same mean excess.
  const bendSteps = (y: string, value: number): [Step, Step] => {
    const reach = derived(
      { symbol: "L_Y", label: "Reduced variate above the weakest storm fitted", source: SOURCE, atLeast: 2 },
      `${y} + ln(λ_Y)`,
      { [y]: value, λ_Y: rate },
    );
    const about = {
      symbol: "y_bend",
      label: "Allowance for the stormiest years at the upper end of the interval",
      source: SOURCE,
    };
    return [reach, derived(about, "v_S × L_Y × (L_Y − 2) / 2", valuesOf(variance, reach))];
  };
  return {
    bendSteps: ({ symbol, value }) => [variance, ...bendSteps(symbol, value)],
    bendAt: (variate) => bendSteps("y", variate)[1].value,
    steps: () => [
      tallied(
        { symbol: "λ_Y", label: "Rate of the storms compared", unit: "a year", source: SOURCE },
        rate,
        "those as strong as the weakest fitted, over R",
      ),
      freedom,
      ...number,
      ...strength,
    ],
    errors: (draws) => {
      const random = seededRandom(SEED);
      const spread = 2 / (9 * (own.freedom + USUAL_YEARS.weight));
      return Array.from({ length: draws }, () => {
        // The dispersions are estimates themselves: χ² over its degrees of freedom, by Wilson and Hilferty.
        const luck = (1 - spread + Math.sqrt(spread) * standardNormal(random)) ** 3;
        // One number serves both, since the years with more storms tend to have the stronger ones.
        const storminess = standardNormal(random);
        const error = ([, { value }]: [Step, Step]): number =>
          storminess * Math.sqrt(Math.max(0, value / luck - 1) / count);
        const stretch = Math.exp(error(strength));
        return { shift: threshold * (1 - stretch) + error(number), stretch };
      });
    },
  };
}

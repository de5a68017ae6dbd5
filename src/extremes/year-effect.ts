import { seededRandom, standardNormal } from "../core/random.js";
import { derived, type Step, tallied, valuesOf } from "../core/step.js";
import { roundedTo } from "../core/text.js";
import { type Calendar, type Dispersion, ownDispersion } from "./dispersion.js";
import type { Storm } from "./storms.js";

// Storms are not independent: a stormy year brings more of them, and stronger ones. A record therefore says less
// about the climate than its number of storms suggests, and the intervals of the fits to storms allow for that.

const SOURCE = "Differences between years‡";
const SEED = 1976;

/**
 * A few years cannot show how years differ, so a record's own scatter is pooled with that of long real records, which
 * counts as `weight` years of `stormsPerYear`. The scatters are relative standard deviations, and
 * docs/evidence/accuracy.md has their measurement.
 */
const USUAL_YEARS = { number: 0.25, strength: 0.2, weight: 10, stormsPerYear: 10 };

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

const DISPERSIONS = {
  number: { symbol: "N", surplus: "the surplus of year j's n_j storms over its share" },
  strength: { symbol: "S", surplus: "the sum of its storms' exponential rank scores, less n_j" },
};

/** The record's own dispersion, and that pooled with the long records'. `rate` is in storms a year. */
function pooledDispersion(of: keyof typeof DISPERSIONS, own: Dispersion, rate: number): [own: Step, pooled: Step] {
  const { symbol, surplus } = DISPERSIONS[of];
  return [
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
}

function strengthVariance(own: Dispersion, rate: number): Step {
  // What a year tells of its strength grows as the square of its number of storms.
  const usualWeight = USUAL_YEARS.weight * USUAL_YEARS.stormsPerYear ** 2;
  // It is found too roughly to be trusted when it is low, and too low a value errs on the unsafe side.
  const least = roundedTo(USUAL_YEARS.strength ** 2, 3);
  return derived(
    { symbol: "v_S", label: "Relative variance of the years' strength", source: SOURCE, atLeast: least },
    `(n_Y × λ_Y × (d_S − 1) + ${usualWeight} × ${least}) / (n_Y × λ_Y^2 + ${usualWeight})`,
    { n_Y: own.freedom, d_S: own.strength, λ_Y: rate },
  );
}

/** Years of differing strength mix into a Pareto tail of shape v_S. This is its bend, to first order and for the same mean excess. */
function bendOf(variance: Step, rate: number, y: Pick<Step, "symbol" | "value">): [reach: Step, bend: Step] {
  const reach = derived(
    { symbol: "L_Y", label: "Reduced variate above the weakest storm fitted", source: SOURCE, atLeast: 2 },
    `${y.symbol} + ln(λ_Y)`,
    { [y.symbol]: y.value, λ_Y: rate },
  );
  const label = "Allowance for the stormiest years at the upper end of the interval";
  return [
    reach,
    derived({ symbol: "y_bend", label, source: SOURCE }, "v_S × L_Y × (L_Y − 2) / 2", valuesOf(variance, reach)),
  ];
}

/** For a record of `storms` storms at `rate` a year, whose years are dispersed as `pooled` says. */
function simulateErrors(
  pooled: Dispersion,
  storms: number,
  rate: number,
  draws: number,
): ReturnType<YearEffect["errors"]> {
  const random = seededRandom(SEED);
  const threshold = -Math.log(rate);
  const spread = 2 / (9 * pooled.freedom);
  return Array.from({ length: draws }, () => {
    // The dispersions are estimates themselves: χ² over its degrees of freedom, by Wilson and Hilferty.
    const luck = (1 - spread + Math.sqrt(spread) * standardNormal(random)) ** 3;
    // One number serves both, since the years with more storms tend to have the stronger ones.
    const storminess = standardNormal(random);
    const error = (dispersion: number): number => storminess * Math.sqrt(Math.max(0, dispersion / luck - 1) / storms);
    const stretch = Math.exp(error(pooled.strength));
    return { shift: threshold * (1 - stretch) + error(pooled.number), stretch };
  });
}

/** From the storms over a threshold, in descending order. */
export function yearEffect(descending: readonly Storm[], calendar: Calendar, observedYears: number): YearEffect {
  const own = ownDispersion(descending, calendar);
  const rate = descending.length / observedYears;
  const [number, strength] = [pooledDispersion("number", own, rate), pooledDispersion("strength", own, rate)];
  const pooled = { number: number[1].value, strength: strength[1].value, freedom: own.freedom + USUAL_YEARS.weight };
  const variance = strengthVariance(own, rate);
  return {
    errors: (draws) => simulateErrors(pooled, descending.length, rate, draws),
    steps: () => [
      tallied(
        { symbol: "λ_Y", label: "Rate of the storms compared", unit: "a year", source: SOURCE },
        rate,
        "those as strong as the weakest fitted, over R",
      ),
      tallied(
        { symbol: "n_Y", label: "Degrees of freedom between years", source: SOURCE },
        own.freedom,
        "1 / Σp_j^2 − 1, with p_j the share of the storms that year j was watched for",
      ),
      ...number,
      ...strength,
    ],
    bendSteps: (variate) => [variance, ...bendOf(variance, rate, variate)],
    bendAt: (value) => bendOf(variance, rate, { symbol: "y", value })[1].value,
  };
}

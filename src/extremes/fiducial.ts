import { dot } from "../core/arrays.js";
import { lazy, memoise } from "../core/memoise.js";
import { type Random, seededRandom } from "../core/random.js";
import { type Gev, stretched } from "./gev.js";
import type { Model } from "./model.js";
import { centralRange, lMomentWeights } from "./statistics.js";

// Intervals for distributions with a fitted shape. A bootstrap draws its samples from the fit, and so takes a tail
// that came out too light for the truth. Here each simulated sample of chance is kept, and the distribution is sought
// that would have turned it into the observed statistics: Fisher's fiducial argument, which inverts their test.

export const FIDUCIAL_DRAWS = 2000;
const SEED = 1930;

/** The shapes at which each sample is tabulated. They straddle 0, where the formula is 0/0. */
const SHAPES = { lowest: -1.45, step: 0.1, count: 30 };

/** Weights on ascending values. The sums give a level and a spread, and `tail` over `spread` rises with the shape. */
interface Summaries {
  level: readonly number[];
  spread: readonly number[];
  tail: readonly number[];
}

/** The distributions of location + scale·(e^(shape·t) − 1)/shape, for some standard variable t. */
interface Family {
  /** Values of t in ascending order. */
  sample(size: number, random: Random): ArrayLike<number>;
  summaries(size: number): Summaries;
}

export function lMomentSummaries(size: number): Summaries {
  const { second, third } = lMomentWeights(size);
  return { level: new Array<number>(size).fill(1 / size), spread: second, tail: third };
}

/** The three sums of every simulated sample at every shape, a sample's shapes lying side by side. */
function tabulate(family: Family, size: number): Record<keyof Summaries, Float64Array> {
  const { lowest, step, count } = SHAPES;
  const [random, weights] = [seededRandom(SEED), family.summaries(size)];
  const column = (): Float64Array => new Float64Array(FIDUCIAL_DRAWS * count);
  const [level, spread, tail] = [column(), column(), column()];
  const [powers, growths] = [new Float64Array(size), new Float64Array(size)];
  for (let draw = 0; draw < FIDUCIAL_DRAWS; draw++) {
    const sample = family.sample(size, random);
    for (let i = 0; i < size; i++) {
      powers[i] = Math.exp(lowest * sample[i]!);
      growths[i] = Math.exp(step * sample[i]!);
    }
    for (let j = 0; j < count; j++) {
      let first = 0;
      let second = 0;
      let third = 0;
      for (let i = 0; i < size; i++) {
        const value = powers[i]! - 1;
        first += weights.level[i]! * value;
        second += weights.spread[i]! * value;
        third += weights.tail[i]! * value;
        powers[i]! *= growths[i]!;
      }
      const shape = lowest + j * step;
      level[draw * count + j] = first / shape;
      spread[draw * count + j] = second / shape;
      tail[draw * count + j] = third / shape;
    }
  }
  return { level, spread, tail };
}

/**
 * For ascending observations, the members of a family that give their three sums, one to each simulated sample.
 * A shape beyond the table is held at its edge.
 */
export function matchingMembers(family: Family): (ascending: readonly number[]) => Gev[] {
  const tableFor = memoise((size: number) => tabulate(family, size), 4);
  return (ascending) => {
    const { level, spread, tail } = tableFor(ascending.length);
    const weights = family.summaries(ascending.length);
    const [ownLevel, ownSpread] = [dot(weights.level, ascending), dot(weights.spread, ascending)];
    const ratio = dot(weights.tail, ascending) / ownSpread;
    const surplus = (at: number): number => tail[at]! - ratio * spread[at]!;
    return Array.from({ length: FIDUCIAL_DRAWS }, (_, draw) => {
      const first = draw * SHAPES.count;
      let at = first;
      while (at < first + SHAPES.count - 2 && surplus(at + 1) < 0) at++;
      const [below, above] = [Math.min(0, surplus(at)), Math.max(0, surplus(at + 1))];
      const share = below < 0 ? below / (below - above) : 0;
      const between = (sums: Float64Array): number => sums[at]! + share * (sums[at + 1]! - sums[at]!);
      const scale = ownSpread / between(spread);
      const shape = SHAPES.lowest + (at - first + share) * SHAPES.step;
      return { location: ownLevel - scale * between(level), scale, shape };
    });
  };
}

export function memberAt({ location, scale, shape }: Gev, standard: number): number {
  return location + scale * stretched(standard, shape);
}

/** The central range of the speeds of simulated distributions, stretched if need be to hold the fit's own speed. */
export function fiducialInterval<Draw>(
  speedAt: Model["speedAt"],
  simulate: () => readonly Draw[],
  speedOf: (variate: number) => (draw: Draw) => number,
): Model["interval"] {
  const draws = lazy(simulate);
  return (variate, confidence) => {
    const [lower, upper] = centralRange(new Float64Array(draws().map(speedOf(variate))), confidence);
    const speed = speedAt(variate);
    return { lower: Math.min(lower, speed), upper: Math.max(upper, speed) };
  };
}

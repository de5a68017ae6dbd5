/** Uniform numbers strictly between 0 and 1. */
export type Random = () => number;

/** The sfc32 generator (Doty-Humphrey). The same seed gives the same numbers on every machine. */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(0x9e3779b9, 0x243f6a88, seed, 1);
  const next = (): number => {
    const a = state[0]!;
    const b = state[1]!;
    const c = state[2]!;
    const counter = state[3]!;
    const sum = (a + b + counter) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + sum;
    state[3] = counter + 1;
    return ((sum >>> 0) + 0.5) / 2 ** 32;
  };
  // The first outputs of neighbouring seeds resemble each other.
  for (let i = 0; i < 16; i++) next();
  return next;
}

/**
 * `size` standard Gumbel values in ascending order, built from exponential spacings (Rényi) to avoid a sort.
 * They are written into `sample` if one is given.
 */
export function sortedGumbelSample(size: number, random: Random, sample = new Array<number>(size).fill(0.5)): number[] {
  let exponential = 0;
  for (let remaining = size; remaining > 0; remaining--) {
    exponential -= Math.log(random()) / remaining;
    sample[remaining - 1] = -Math.log(exponential);
  }
  return sample;
}

/** By Box and Muller's transformation. */
export function standardNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}

import { dot } from "../../core/arrays.js";

// Integrals along the deck, exact for shapes that run straight between nodes. More nodes on those lines change nothing.

type Values = ArrayLike<number>;

/** ∫p·q dx. */
export function productIntegral(x: Values, p: Values, q: Values): number {
  let total = 0;
  for (let n = 1; n < x.length; n++)
    total += (x[n]! - x[n - 1]!) * (p[n - 1]! * (2 * q[n - 1]! + q[n]!) + p[n]! * (q[n - 1]! + 2 * q[n]!));
  return total / 6;
}

/** The share of ∫p² dx that the best sum of some other shapes holds. */
export function shareSpanned(x: Values, p: Values, shapes: readonly number[][]): number {
  const basis: number[][] = [];
  for (const shape of shapes) {
    const rest = basis.reduce((left, unit) => {
      const part = productIntegral(x, left, unit);
      return left.map((value, n) => value - part * unit[n]!);
    }, shape);
    const square = productIntegral(x, rest, rest);
    // What is left of a shape that the others already hold is only its rounding.
    if (square > 1e-4 * productIntegral(x, shape, shape)) basis.push(rest.map((value) => value / Math.sqrt(square)));
  }
  return basis.reduce((sum, unit) => sum + productIntegral(x, p, unit) ** 2, 0) / productIntegral(x, p, p);
}

/** The value at a position within the nodes. */
export function valueAt(x: readonly number[], values: Values, at: number): number {
  const n = Math.max(
    1,
    x.findIndex((node) => node >= at),
  );
  const share = (at - x[n - 1]!) / (x[n]! - x[n - 1]!);
  return (1 - share) * values[n - 1]! + share * values[n]!;
}

/** ∫rᵏ·e^(−s·r) dr from 0 to 1. The closed form cancels itself away for small s, where the series is quick. */
function moment(k: number, s: number): number {
  if (s >= 1) return k === 0 ? -Math.expm1(-s) / s : (k * moment(k - 1, s) - Math.exp(-s)) / s;
  let total = 0;
  for (let n = 0, term = 1; Math.abs(term) > 1e-16; term *= -s / ++n) total += term / (n + k + 1);
  return total;
}

/** The weights of one element's two nodes: towards an end that is `near` or `far`, and on its `own` node or the `other`. */
function elementWeights(length: number, decay: number): Record<"near" | "far" | "own" | "other" | "fading", number> {
  const s = decay * length;
  const [m0, m1, m3] = [moment(0, s), moment(1, s), moment(3, s)];
  const own = m0 / 3 - m1 / 2 + m3 / 6;
  return {
    near: length * (m0 - m1),
    far: length * m1,
    own: length ** 2 * own,
    other: length ** 2 * ((m0 - m1) / 2 - own),
    fading: Math.exp(-s),
  };
}

/**
 * ∬p_i(x1)·p_j(x2)·exp(−decay·|x1 − x2|) for each pair of loads, row by row. The exponential lets all that lies behind
 * a node be carried along as one number, so the cost grows with the nodes and not with their square.
 */
export function coherentIntegrals(x: Values, loads: readonly Float64Array[], decay: number): Float64Array {
  const size = loads.length;
  const elements = Array.from({ length: x.length - 1 }, (_, n) => elementWeights(x[n + 1]! - x[n]!, decay));
  const integrals = new Float64Array(size * size);
  const weights = new Float64Array(x.length);
  for (const [j, p] of loads.entries()) {
    weights.fill(0);
    for (let n = 0, behind = 0; n < elements.length; n++) {
      const { near, far, own, other, fading } = elements[n]!;
      weights[n]! += near * behind + own * p[n]! + other * p[n + 1]!;
      weights[n + 1]! += far * behind + other * p[n]! + own * p[n + 1]!;
      behind = fading * behind + far * p[n]! + near * p[n + 1]!;
    }
    for (let i = 0; i < size; i++) {
      const half = dot(loads[i]!, weights);
      integrals[i * size + j]! += half;
      integrals[j * size + i]! += half;
    }
  }
  return integrals;
}

/** pᵀ·A·p for a real matrix. */
export function quadraticForm(matrix: Float64Array, p: Float64Array): number {
  let total = 0;
  for (let i = 0; i < p.length; i++)
    if (p[i] !== 0) total += p[i]! * dot(matrix.subarray(i * p.length, (i + 1) * p.length), p);
  return total;
}

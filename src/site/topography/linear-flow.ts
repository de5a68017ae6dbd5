import FFT from "fft.js";
import { type Ground, towards } from "./ground.js";

// Potential flow over gentle ground, with the inner and middle layers of Jackson and Hunt (1975); docs/guides/terrain.md has
// the equations. The change in the wind is linear in the wind itself, so three sums serve for every direction.

/** The outer share of each side over which the ground is brought down to the level of its rim. */
const TAPER = 0.15;
/** The transform repeats the ground for ever, so level ground is put between the copies. */
const LEAST_PADDING = 1.25;
/** 2κ², with von Kármán's κ = 0.4. */
const INNER_LAYER = 0.32;

/** The change in the wind at one height, as a share of the undisturbed wind: a symmetric matrix on east and north. */
export interface Disturbance {
  ee: number;
  en: number;
  nn: number;
}

function rimLevel({ size, heights }: Ground): number {
  let sum = 0;
  for (let i = 0; i < size; i++)
    sum += heights[i]! + heights[size * (size - 1) + i]! + heights[size * i]! + heights[size * i + size - 1]!;
  return sum / (4 * size);
}

/** The real part of the transform, with the point as origin. Only that part adds to the wind at the point. */
function transform(ground: Ground, padded: number): Float64Array[] {
  const { size, heights } = ground;
  const fft = new FFT(padded);
  const level = rimLevel(ground);
  const taper = Array.from({ length: size }, (_, i) => {
    const inside = Math.min(i, size - 1 - i) / (TAPER * size);
    return inside < 1 ? (1 - Math.cos(Math.PI * inside)) / 2 : 1;
  });
  const wrapped = (i: number): number => (i - size / 2 + padded) % padded;
  const line = new Float64Array(2 * padded);
  const transformed = (): Float64Array => {
    const out = new Float64Array(2 * padded);
    fft.transform(out, line);
    return out;
  };
  const rows = taper.map((weight, j) => {
    for (let i = 0; i < size; i++) line[2 * wrapped(i)] = (heights[j * size + i]! - level) * weight * taper[i]!;
    return transformed();
  });
  return Array.from({ length: padded / 2 }, (_, east) => {
    for (let j = 0; j < size; j++) {
      line[2 * wrapped(j)] = rows[j]![2 * east]!;
      line[2 * wrapped(j) + 1] = rows[j]![2 * east + 1]!;
    }
    return transformed().filter((_, i) => i % 2 === 0);
  });
}

/** ln(l / z0), where l × ln²(l / z0) = 0.32 × L. `outer` is ln(L / z0). By Newton's method on s + 2 ln s. */
function innerLogarithm(outer: number): number {
  const target = outer + Math.log(INNER_LAYER);
  let s = 1 + target / 2;
  for (let i = 0; i < 4; i++) s -= (s + 2 * Math.log(s) - target) / (1 + 2 / s);
  return s;
}

/** The disturbance at any height above the point. Without a roughness length it is that of potential flow alone. */
export function linearFlow(ground: Ground, z0?: number): (height: number) => Disturbance {
  const padded = 2 ** Math.ceil(Math.log2(LEAST_PADDING * ground.size));
  const spectrum = transform(ground, padded);
  const [half, step] = [padded / 2, (2 * Math.PI) / (padded * ground.spacing)];
  // The four waves (±east, ±north) share their wavenumber K, and are summed as one.
  const table = (): Float64Array => new Float64Array(half ** 2);
  const [wavenumber, outer, inner, ee, en, nn] = [table(), table(), table(), table(), table(), table()];
  for (let at = 1; at < half ** 2; at++) {
    const i = Math.floor(at / half);
    const j = at % half;
    const K = step * Math.sqrt(i * i + j * j);
    const northward = spectrum[i]![j]!;
    const southward = j === 0 ? 0 : spectrum[i]![padded - j]!;
    const weight = ((i === 0 ? 1 : 2) * step ** 2) / (K * padded ** 2);
    wavenumber[at] = K;
    ee[at] = weight * i * i * (northward + southward);
    en[at] = weight * i * j * (northward - southward);
    nn[at] = weight * j * j * (northward + southward);
    outer[at] = z0 === undefined ? 1 : Math.log(Math.max(1 / (K * z0), 10));
    inner[at] = z0 === undefined ? 1 : innerLogarithm(outer[at]!);
  }
  return (height) => {
    const own = z0 === undefined ? 1 : Math.log(height / z0);
    const sum = { ee: 0, en: 0, nn: 0 };
    for (let at = 1; at < half ** 2; at++) {
      const shear = Math.max(outer[at]!, own) / Math.max(inner[at]!, own);
      const weight = Math.exp(-wavenumber[at]! * height) * shear * shear;
      sum.ee += weight * ee[at]!;
      sum.en += weight * en[at]!;
      sum.nn += weight * nn[at]!;
    }
    return sum;
  };
}

/** The speed over that above level ground, for a wind from `direction`. The opposite wind has the same. */
export function speedUpFrom({ ee, en, nn }: Disturbance, direction: number): number {
  const [e, n] = towards(direction % 180, 1);
  return Math.hypot(1 + ee * e * e + 2 * en * e * n + nn * n * n, (ee - nn) * e * n + en * (n * n - e * e));
}

/** Whether some wind would be slowed by more than its own speed, which shows that the ground is too steep for the model. */
export function reverses({ ee, en, nn }: Disturbance): boolean {
  return (ee + nn) / 2 - Math.hypot((ee - nn) / 2, en) < -1;
}

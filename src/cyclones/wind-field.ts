import { evaluate } from "../core/expression/evaluate.js";
import { cite, type Source } from "../core/references.js";
import { type Offset, RADIANS } from "./geography.js";

// Holland's pressure profile with Georgiou's gradient wind, in km, hPa and m/s. The functions here run millions of
// times, so they are plain arithmetic; `storm-steps.ts` has the same as formulas, and a test holds the two together.

export const AMBIENT_PRESSURE = 1010;
export const AIR_DENSITY = 1.15;
export const EARTH_ROTATION = 7.292e-5;
export const RADIUS_LIMITS = { least: 8, most: 250 };
export const SHAPE_LIMITS = { least: 0.7, most: 2.2 };
export const LEAST_DISTANCE = 0.5;
/** The 10-minute mean at 10 m over open country (terrain II), over the gradient wind. */
export const DEFAULT_SURFACE_RATIO = 0.65;
/** Degrees by which friction turns the surface wind toward the centre. It bears on directions only. */
export const INFLOW_ANGLE = 20;

export const RADIUS_LAW_IDS = ["west-pacific", "elsewhere"] as const;
export type RadiusLawId = (typeof RADIUS_LAW_IDS)[number];

export interface RadiusLaw {
  /** The median radius of strongest wind, km, from the depth Δp and the degrees φ from the equator. */
  expression: string;
  /** The standard deviation of its logarithm. */
  scatter: number;
  source: Source;
}

export const RADIUS_LAWS: Record<RadiusLawId, RadiusLaw> = {
  "west-pacific": {
    expression: "exp(3.767 − 0.0015 × Δp + 0.0103 × φ)",
    scatter: 0.31,
    source: "Fitted to JMA's 50-knot radii",
  },
  elsewhere: {
    expression: "exp(3.015 − 0.00006291 × Δp^2 + 0.0337 × φ)",
    scatter: 0.4,
    source: cite("Vickery", "†"),
  },
};

/** A storm's centre as seen from the site. */
export interface Centre extends Offset {
  /** Its motion east and north, m/s. */
  u: number;
  v: number;
  pressure: number;
  latitude: number;
}

/** A storm's centre, with the quantities that are the same in every copy of the storm. */
export interface Vortex extends Offset {
  u: number;
  v: number;
  depth: number;
  /** 1 in the north, −1 in the south. */
  turning: number;
  /** 1000·f, so that times a distance in km it is a speed. */
  coriolis: number;
  medianRadius: number;
}

/** How a copy differs from the storm as it was. */
export interface Variation {
  /** The track's shift, km. */
  east: number;
  north: number;
  radiusFactor: number;
  shapeChange: number;
  depthChange: number;
}

export const AS_IT_WAS: Variation = { east: 0, north: 0, radiusFactor: 1, shapeChange: 0, depthChange: 0 };

export function vortexOf({ x, y, u, v, pressure, latitude }: Centre, law: RadiusLaw): Vortex {
  const depth = Math.max(AMBIENT_PRESSURE - pressure, 1);
  const φ = Math.abs(latitude);
  const coriolis = 2000 * EARTH_ROTATION * Math.sin(φ * RADIANS);
  const medianRadius = evaluate(law.expression, { Δp: depth, φ });
  return { x, y, u, v, depth, turning: latitude < 0 ? -1 : 1, coriolis, medianRadius };
}

export function clamped(value: number, { least, most }: { least: number; most: number }): number {
  return Math.min(most, Math.max(least, value));
}

function shapeOf(coriolis: number, radius: number, { shapeChange }: Variation): number {
  return clamped(1.833 - 0.326 * Math.sqrt(coriolis * radius) + shapeChange, SHAPE_LIMITS);
}

/** A gradient wind that no copy of these vortices passes, wherever it is slid: s·e^(−s) is at most 1/e. */
export function windCeiling(vortices: readonly Vortex[]): (variation: Variation) => number {
  let [deepest, fastest, coriolis, radius] = [0, 0, Infinity, Infinity];
  for (const vortex of vortices) {
    deepest = Math.max(deepest, vortex.depth);
    fastest = Math.max(fastest, Math.sqrt(vortex.u ** 2 + vortex.v ** 2));
    coriolis = Math.min(coriolis, vortex.coriolis);
    radius = Math.min(radius, vortex.medianRadius);
  }
  return (variation) => {
    const shape = shapeOf(coriolis, clamped(radius * variation.radiusFactor, RADIUS_LIMITS), variation);
    const h = fastest / 2;
    return h + Math.sqrt(h * h + (100 * shape * (deepest + variation.depthChange)) / Math.E / AIR_DENSITY);
  };
}

/** The gradient wind at the site, m/s. */
export function gradientWind(vortex: Vortex, variation: Variation): number {
  const x = vortex.x + variation.east;
  const y = vortex.y + variation.north;
  const r = Math.max(LEAST_DISTANCE, Math.sqrt(x * x + y * y));
  const radius = clamped(vortex.medianRadius * variation.radiusFactor, RADIUS_LIMITS);
  const shape = shapeOf(vortex.coriolis, radius, variation);
  const s = Math.exp(shape * Math.log(radius / r));
  const translation = (vortex.turning * (vortex.u * y - vortex.v * x)) / r;
  const h = (translation - vortex.coriolis * r) / 2;
  const depth = vortex.depth + variation.depthChange;
  return h + Math.sqrt(h * h + (100 * shape * depth * s * Math.exp(-s)) / AIR_DENSITY);
}

/** The bearing from which the surface wind blows at the site, from 0 to 360. */
export function windDirection({ x, y, turning }: Vortex, { east, north }: Variation): number {
  const toCentre = Math.atan2(x + east, y + north) / RADIANS;
  const bearing = toCentre + 360 - turning * (90 + INFLOW_ANGLE);
  return bearing < 360 ? bearing : bearing - 360;
}

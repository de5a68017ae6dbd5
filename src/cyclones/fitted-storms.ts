import jStat from "jstat";
import { mean, sampleCorrelation, sampleStandardDeviation } from "simple-statistics";
import { firstFrom } from "../core/calendar.js";
import { seededRandom, standardNormal } from "../core/random.js";
import { likeliestWeibull, tallyAbove } from "../extremes/weibull.js";
import { type Exceedances, exceedancesOf } from "./exceedances.js";
import { distanceOf, RADIANS } from "./geography.js";
import type { CycloneHistory } from "./history.js";
import { REACH } from "./passage.js";
import type { CopySettings } from "./shifted-tracks.js";
import { AMBIENT_PRESSURE, clamped, gradientWind, type Vortex, vortexOf } from "./wind-field.js";

// The simulation of Bago's lecture: distributions fitted at closest approach, and straight steady tracks drawn from them.

export const FITTED_YEARS = 20_000;
const FEWEST_STORMS = 10;
const DEEPEST = 140;
/** Of the depths. Storms that are all alike get it, and are drawn nearly alike. */
const GREATEST_SHAPE = 50;
const FASTEST = 35;
/** A storm that stands still has no logarithm of its speed, m/s. */
const SLOWEST = 0.5;

export interface StormDistributions {
  /** Poisson: storms a year within reach. */
  rate: number;
  /** Weibull, hPa. */
  depth: { shape: number; scale: number };
  /** Log-normal, m/s. */
  speed: { median: number; scatter: number };
  /** Von Mises, degrees. Over level ground the heading turns the wind, and leaves its peak as it is. */
  heading: { mean: number; concentration: number };
  /** The density is (1 + slope·d/500)/1000 a km, where d is positive for a track that passes left of the site. */
  distance: { slope: number };
  /** Of the normal scores. */
  correlations: { depthSpeed: number; depthDistance: number; speedDistance: number };
}

/** The concentration is Banerjee's approximation from the mean resultant length. */
function fitVonMises(angles: readonly number[]): StormDistributions["heading"] {
  const [east, north] = [mean(angles.map(Math.sin)), mean(angles.map(Math.cos))];
  const length = Math.min(0.999, Math.hypot(east, north));
  return {
    mean: (Math.atan2(east, north) / RADIANS + 360) % 360,
    concentration: (length * (2 - length ** 2)) / (1 - length ** 2),
  };
}

function scoreCorrelation(first: readonly number[], second: readonly number[]): number {
  const scores = (values: readonly number[]): number[] => {
    const sorted = values.toSorted((a, b) => a - b);
    const middleRank = (value: number): number => (firstFrom(sorted, value) + sorted.lastIndexOf(value) + 1) / 2;
    return values.map((value) => jStat.normal.inv(middleRank(value) / values.length, 0, 1));
  };
  return clamped(sampleCorrelation(scores(first), scores(second)) || 0, { least: -0.99, most: 0.99 });
}

function fitDistributions({ passages, years }: CycloneHistory): StormDistributions {
  const centres = passages.map(({ closest }) => closest);
  const depths = centres.map(({ pressure }) => Math.max(1, AMBIENT_PRESSURE - pressure));
  const logSpeeds = centres.map(({ u, v }) => Math.log(Math.max(SLOWEST, Math.hypot(u, v))));
  const distances = centres.map((at) => (at.u * at.y - at.v * at.x < 0 ? -1 : 1) * distanceOf(at));
  return {
    rate: passages.length / years.counted.length,
    depth: likeliestWeibull(tallyAbove(depths, 0), GREATEST_SHAPE).weibull,
    speed: { median: Math.exp(mean(logSpeeds)), scatter: sampleStandardDeviation(logSpeeds) },
    heading: fitVonMises(centres.map(({ u, v }) => Math.atan2(u, v))),
    distance: { slope: clamped((3 * mean(distances)) / REACH, { least: -1, most: 1 }) },
    correlations: {
      depthSpeed: scoreCorrelation(depths, logSpeeds),
      depthDistance: scoreCorrelation(depths, distances),
      speedDistance: scoreCorrelation(logSpeeds, distances),
    },
  };
}

/** On a straight steady track the wind depends on the distance alone, so its peak is sought outward from the nearest. */
function steadyPeak(nearest: Vortex, radiusFactor: number): number {
  const variation = { east: 0, north: 0, radiusFactor, shapeChange: 0, depthChange: 0 };
  const aside = Math.abs(nearest.x);
  let highest = 0;
  for (let r = Math.max(aside, 0.6 * nearest.medianRadius * radiusFactor, 1); r <= REACH; r *= 1.08) {
    variation.north = Math.sqrt(r * r - aside * aside);
    const wind = gradientWind(nearest, variation);
    if (wind < highest) break;
    highest = wind;
  }
  return highest;
}

/** Gradient winds by that method; undefined with too few storms to fit. */
export function fittedStorms(
  history: CycloneHistory,
  { seed, modelError }: CopySettings,
): { distributions: StormDistributions; all: Exceedances } | undefined {
  if (history.passages.length < FEWEST_STORMS) return undefined;
  const distributions = fitDistributions(history);
  const { rate, depth, speed, distance, correlations } = distributions;
  // Cholesky's factor of the three correlations, written out since it must also serve where they contradict each other.
  const { depthSpeed, depthDistance, speedDistance } = correlations;
  const ownSpeed = Math.sqrt(1 - depthSpeed ** 2);
  const bySpeed = (speedDistance - depthSpeed * depthDistance) / ownSpeed;
  const ownDistance = Math.sqrt(Math.max(0, 1 - depthDistance ** 2 - bySpeed ** 2));

  const random = seededRandom(seed);
  const { radiusLaw, location } = history;
  const peaks = new Float64Array(Math.round(rate * FITTED_YEARS)).map(() => {
    const a = standardNormal(random);
    const b = standardNormal(random);
    const c = standardNormal(random);
    const fall = depth.scale * (-Math.log(jStat.normal.cdf(-a, 0, 1))) ** (1 / depth.shape);
    const v = Math.min(FASTEST, speed.median * Math.exp(speed.scatter * (depthSpeed * a + ownSpeed * b)));
    const p = jStat.normal.cdf(depthDistance * a + bySpeed * b + ownDistance * c, 0, 1);
    // The inverse of the linear density's distribution, in the form that holds at a slope of 0 too.
    const left = (4 * p - 2 + distance.slope) / (1 + Math.sqrt((1 - distance.slope) ** 2 + 4 * distance.slope * p));
    const pressure = AMBIENT_PRESSURE - Math.min(DEEPEST, fall);
    const nearest = vortexOf({ x: -REACH * left, y: 0, u: 0, v, pressure, latitude: location[0] }, radiusLaw);
    const radiusFactor = Math.exp(radiusLaw.scatter * standardNormal(random));
    return steadyPeak(nearest, radiusFactor) * Math.exp(modelError * standardNormal(random));
  });
  return { distributions, all: exceedancesOf(peaks.sort(), FITTED_YEARS) };
}

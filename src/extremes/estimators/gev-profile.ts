import jStat from "jstat";
import { lazy } from "../../core/memoise.js";
import { findRoot, minimise } from "../../core/solve.js";
import { type Gev, gevSpeed, stretched } from "../gev.js";
import type { Model } from "../model.js";
import { cost, type Likelihood, SHAPE_LIMIT } from "./gev-likelihood.js";

// The interval holds every speed that some GEV gives whose log-likelihood is within χ²/2 of the fit's. Each end is
// found by walking outward from such a GEV. All is in the units of `Likelihood.standard`, where a speed is a "level".

/** By how much the least cost of any GEV that gives a level passes the cost that is allowed. */
type Excess = (level: number) => number;

/** One interval's terms. `allowed` is the greatest cost that is within it. */
interface Search {
  standard: readonly number[];
  variate: number;
  allowed: number;
}

/** Over the GEVs near the `best`. Each search starts where the last one within the interval ended. */
function excessNear(best: Gev, { standard, variate, allowed }: Search): Excess {
  // Far out on the axis the search holds the location and derives the scale: the other way round is a narrow ridge.
  const far = Math.abs(variate) > 1;
  const withLevel = (level: number, [free, shape]: number[]): Gev => {
    const reach = stretched(variate, shape!);
    return far
      ? { location: free!, scale: (level - free!) / reach, shape: shape! }
      : { location: level - Math.exp(free!) * reach, scale: Math.exp(free!), shape: shape! };
  };
  let start = [far ? best.location : Math.log(best.scale), best.shape];
  return (level) => {
    const objective = (point: number[]): number => cost(standard, withLevel(level, point));
    const starts = [start, [far ? level - variate : 0, 0], [far ? best.location : 0, 0]].sort(
      (a, b) => objective(a) - objective(b) || 0,
    );
    const found = minimise(objective, starts[0]!, 0.05, 1e-7);
    if (found.value <= allowed) start = found.point;
    return found.value - allowed;
  };
}

/**
 * The value that is nearest to the distribution's end: the least for a heavy tail, and the greatest for a bounded one.
 * A GEV that is placed by this value's variate has every value within its range.
 */
function anchorOf(standard: readonly number[], shape: number): number {
  return shape > 0 ? standard[0]! : standard.at(-1)!;
}

function anchored(anchor: number, variate: number, scale: number, shape: number): Gev {
  return { location: anchor - scale * stretched(variate, shape), scale, shape };
}

function likeliestWith(shape: number, standard: readonly number[]): Gev {
  const asGev = ([variate, logScale]: number[]): Gev =>
    anchored(anchorOf(standard, shape), variate!, Math.exp(logScale!), shape);
  return asGev(minimise((point) => cost(standard, asGev(point)), [0, 0], 0.5, 1e-4).point);
}

/** Over the GEVs of one shape. All that is free is how far the anchor's variate lies from the level's. */
function excessWith(shape: number, { standard, variate, allowed }: Search): Excess {
  const anchor = anchorOf(standard, shape);
  return (level) => {
    const objective = ([logGap]: number[]): number => {
      const own = variate - Math.sign(level - anchor) * Math.exp(logGap!);
      const scale = (level - anchor) / (stretched(variate, shape) - stretched(own, shape));
      return cost(standard, anchored(anchor, own, scale, shape));
    };
    return minimise(objective, [0], 0.5, 1e-6).value - allowed;
  };
}

/** The level at which a walk leaves the interval; null if it comes to a level that `isOpen` first. */
function walk(from: number, direction: 1 | -1, excess: Excess, isOpen: (level: number) => boolean): number | null {
  let inside = from;
  for (let stride = 0.1; ; stride *= 1.4) {
    const outside = inside + direction * stride;
    if (excess(outside) > 0) return findRoot(excess, inside, outside, 14);
    if (isOpen(outside)) return null;
    inside = outside;
  }
}

/** A walk finds its end more closely than this, so an end that is no further out is the same one. */
const SAME_END = 0.005;

/**
 * The profile-likelihood interval. An end that is not reached between 0 and `ceiling`, in m/s, is open.
 *
 * The likelihood of a short record can rise again towards either limit of the shape, most of all with equal maxima.
 * A walk from the fit misses that second peak, so there is a walk along each limit too, if it is likely enough.
 */
export function profileInterval({ standard, toSpeed, best, gev }: Likelihood, ceiling: number): Model["interval"] {
  const atLimits = lazy(() => [-1, 1].map((side) => likeliestWith(0.999 * side * SHAPE_LIMIT, standard)));
  return (variate, confidence) => {
    if (toSpeed(gevSpeed(best, variate)) > ceiling) return { lower: null, upper: null };
    const search = { standard, variate, allowed: gev + jStat.chisquare.inv(confidence, 1) / 2 };
    const likely = atLimits().filter((each) => cost(standard, each) < search.allowed);
    const end = (direction: 1 | -1): number | null => {
      const isOpen = (level: number): boolean => (direction > 0 ? toSpeed(level) > ceiling : toSpeed(level) < 0);
      let furthest = walk(gevSpeed(best, variate), direction, excessNear(best, search), isOpen);
      for (const origin of likely) {
        if (furthest === null) break;
        const level = walk(gevSpeed(origin, variate), direction, excessWith(origin.shape, search), isOpen);
        if (level === null || direction * (level - furthest) > SAME_END) furthest = level;
      }
      return furthest === null ? null : toSpeed(furthest);
    };
    return { lower: end(-1), upper: end(1) };
  };
}

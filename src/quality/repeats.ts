import jStat from "jstat";
import { median, standardDeviation } from "simple-statistics";
import { firstFrom, isAnnual, startOf, yearOf } from "../core/calendar.js";
import type { Series } from "./series.js";

const FEWEST_YEARS = 3;
/** A tie is suspect if its chance, times the square of its rank among the maxima, is below this. */
const LEVEL = 0.01;
/** So many readings are enough to show the step in which a year's speeds are written, such as whole knots. */
const ENOUGH_READINGS = 9000;
const GUMBEL_SCALE_PER_DEVIATION = Math.sqrt(6) / Math.PI;

function gapsBetween(speeds: Iterable<number>): number[] {
  const distinct = [...new Set(speeds)].filter((speed) => speed >= 0).sort((a, b) => a - b);
  return distinct.slice(1).map((speed, i) => speed - distinct[i]!);
}

/** The step in which the tied maxima were written. It may have changed, so the coarsest of their years counts. */
function writtenStep(series: Series, tied: readonly number[], maxima: readonly number[]): number {
  const { times, speeds, resolution, yearStart } = series;
  const steps = isAnnual(resolution)
    ? []
    : tied.flatMap((i) => {
        const year = yearOf(times[i]!, yearStart);
        const [start, end] = [year, year + 1].map((each) => firstFrom(times, startOf(each, yearStart)));
        const gaps = gapsBetween(speeds.subarray(start, Math.min(end!, start! + ENOUGH_READINGS)));
        return gaps.length > 0 ? [median(gaps)] : [];
      });
  return steps.length > 0 ? Math.max(...steps) : Math.min(...gapsBetween(maxima.map((i) => speeds[i]!)));
}

/** The chance of at least `least` successes in `trials`, which is the incomplete beta function. */
function binomialTail(least: number, trials: number, chance: number): number {
  return jStat.ibeta(chance, least, trials - least + 1);
}

/**
 * The measured speeds that are the maximum of too many years, as from a logger's ceiling or a recurring spike.
 * In a Gumbel tail of scale a, a value that reaches a step of width δ stays within it with chance 1 − exp(−δ/a), so
 * whole knots may tie where tenths may not. `maxima` are indices; only ties in their upper quarter are judged.
 */
export function repeatedHighSpeeds(series: Series, maxima: readonly number[]): number[] {
  const { speeds, values } = series;
  return [...new Set(maxima.map((i) => speeds[i]!))].filter((speed) => {
    const tied = maxima.filter((i) => speeds[i] === speed);
    if (tied.length < FEWEST_YEARS) return false;
    // Periods are compared as reduced, and the scale is then taken back to the anemometer's own.
    const reduced = Math.max(...tied.map((i) => values[i]!));
    const higher = maxima.filter((i) => values[i]! > reduced).length;
    if (higher > maxima.length / 4) return false;
    const scale = (GUMBEL_SCALE_PER_DEVIATION * standardDeviation(maxima.map((i) => values[i]!)) * speed) / reduced;
    const withinStep = -Math.expm1(-writtenStep(series, tied, maxima) / scale);
    return (higher + 1) ** 2 * binomialTail(tied.length - 1, tied.length - 1 + higher, withinStep) < LEVEL;
  });
}

import { max, sum } from "simple-statistics";
import { sectorDirections } from "../core/compass.js";
import type { Tally } from "../extremes/weibull.js";
import type { Series } from "../quality/series.js";
import { readingsIn } from "./everyday.js";
import type { Sectored } from "./sectored.js";

/** Without a stated speed, the strong-wind rose shows this share of the readings. */
export const STRONG_SHARE = 0.02;

export interface Rose {
  /** The lower edge of each class of speed, m/s. */
  classes: number[];
  /** Shares of the readings counted, by sector from north and then by class. With the calms they add up to 1. */
  sectors: { direction: number; frequency: number; byClass: number[] }[];
  calmShare: number;
  readings: number;
}

function classOf(speed: number, lowerEdges: readonly number[]): number {
  let index = lowerEdges.length - 1;
  while (index > 0 && speed < lowerEdges[index]!) index--;
  return index;
}

/** A rose of the readings from `least` up. A calm belongs to no sector, whatever its vane said. */
function windRose({ count, values, sectors }: Sectored, classes: number[], calm: number, least = 0): Rose {
  const counts = sectorDirections(count).map(() => classes.map(() => 0));
  let [readings, calms] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (!(value >= least) || (value > calm && Number.isNaN(sectors[i]))) continue;
    readings++;
    if (value <= calm) calms++;
    else counts[sectors[i]!]![classOf(value, classes)]!++;
  }
  const share = (times: number): number => times / (readings || 1);
  return {
    classes,
    sectors: sectorDirections(count).map((direction, i) => ({
      direction,
      frequency: share(sum(counts[i]!)),
      byClass: counts[i]!.map(share),
    })),
    calmShare: share(calms),
    readings,
  };
}

/** The speed at a share of the way up the ranked readings, of which there is at least one. */
function speedAtShare(tally: Tally, share: number): number {
  let rank = Math.floor(share * readingsIn(tally));
  return Float64Array.from(tally.keys())
    .sort()
    .find((speed) => {
      rank -= tally.get(speed)!;
      return rank < 0;
    })!;
}

/** The roses of all winds and of the strong ones. `tally` holds the speeds above `calm`. */
export function roses(
  readings: Sectored,
  tally: Tally,
  calm: number,
  strongFrom: number | undefined,
): { rose: Rose; strongRose: Rose } {
  const strong = strongFrom ?? Math.max(1, Math.floor(speedAtShare(tally, 1 - STRONG_SHARE)));
  const highest = max([...tally.keys()]);
  const stride = (range: number): number => [1, 2, 5, 10].find((size) => 4.5 * size >= range) ?? 20;
  const classes = (from: number, to: number): number[] => [0, 1, 2, 3].map((i) => from + i * stride(to - from));
  return {
    rose: windRose(readings, classes(0, strong), calm),
    strongRose: windRose(readings, classes(strong, strong + (highest - strong) / 2), calm, strong),
  };
}

/** The step in which directions are reported, if it is 10° or a compass point. */
export function directionStep({ directions }: Series): 10 | 22.5 | undefined {
  const seen = new Set<number>();
  for (let i = 0; i < directions.length && seen.size <= 36; i++) if (directions[i]! >= 0) seen.add(directions[i]!);
  const allOn = (step: number): boolean => [...seen].every((direction) => direction % step === 0);
  if (seen.size >= 24 && allOn(10)) return 10;
  return seen.size >= 12 && allOn(22.5) ? 22.5 : undefined;
}

import { sum } from "simple-statistics";
import { DAY, firstFrom, HOUR, MONTH_NAMES, startOfMonth, YEAR } from "../core/calendar.js";
import { unlessRefused } from "../core/errors.js";
import { addTo, fitWeibull, type Tally, type Weibull } from "../extremes/weibull.js";
import type { Series } from "../quality/series.js";
import type { Sectored } from "./sectored.js";

const FEWEST_READINGS = 30;

export function readingsIn(tally: Tally): number {
  return sum([...tally.values()]);
}

/** Null with too few speeds, or speeds that do not spread. */
function weibullOf(tally: Tally): Weibull | null {
  return readingsIn(tally) < FEWEST_READINGS ? null : unlessRefused(() => fitWeibull(tally));
}

export function sectorWeibulls({ count, values, sectors }: Sectored, calm: number): (Weibull | null)[] {
  const tallies = Array.from({ length: count }, () => new Map<number, number>());
  for (let i = 0; i < values.length; i++)
    if (values[i]! > calm && sectors[i]! >= 0) addTo(tallies[sectors[i]!]!, values[i]!);
  return tallies.map(weibullOf);
}

export interface HistogramBin {
  from: number;
  to: number;
  /** The share of all readings, calms included. */
  frequency: number;
}

export interface Everyday {
  readings: number;
  calmShare: number;
  meanSpeed: number;
  /** Of the readings that are not calm, in m/s. */
  weibull: Weibull | null;
  histogram: HistogramBin[];
}

/** `tally` holds the speeds that are not calms. */
export function everydayWind({ values }: Series, tally: Tally): Everyday {
  let [readings, total] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    readings++;
    total += values[i]!;
  }
  return {
    readings,
    calmShare: (readings - readingsIn(tally)) / readings,
    meanSpeed: total / readings,
    weibull: weibullOf(tally),
    histogram: histogramOf(tally, readings),
  };
}

/** Bins hold a whole number of the record's own steps: whole knots in bins of 1 m/s would make a comb. */
function histogramOf(tally: Tally, readings: number): HistogramBin[] {
  const speeds = [...tally.keys()].sort((a, b) => a - b);
  if (speeds.length === 0) return [];
  const finest = speeds.slice(1).reduce((least, speed, i) => Math.min(least, speed - speeds[i]!), Infinity);
  const wanted = speeds.at(-1)! > 40 ? 2 : 1;
  const grain = finest > 0.05 && finest < 2 ? finest : 0;
  const width = grain ? grain * Math.max(1, Math.round(wanted / grain)) : wanted;
  const binOf = (speed: number): number => Math.max(0, Math.ceil((speed - grain / 2) / width) - 1);
  const bins = Array.from({ length: binOf(speeds.at(-1)!) + 1 }, (_, i) => ({
    from: i * width + grain / 2,
    to: (i + 1) * width + grain / 2,
    frequency: 0,
  }));
  for (const [speed, times] of tally) bins[binOf(speed)]!.frequency += times / readings;
  return bins;
}

export interface TimeAbove {
  /** m/s. */
  speed: number;
  unit: "hours" | "days";
  perYear: number;
  /** From January; null for a month that was never observed. */
  byMonth: (number | null)[];
}

/** How long the wind is above a speed: in hours, or in days if the record has one value a day. */
export function timeAbove({ times, values, coverage, resolution }: Series, speed: number): TimeAbove {
  const counts = MONTH_NAMES.map(() => ({ above: 0, observed: 0 }));
  for (const [month, observed] of coverage) {
    let [above, readings] = [0, 0];
    const end = firstFrom(times, startOfMonth(month + 1));
    for (let i = firstFrom(times, startOfMonth(month)); i < end; i++) {
      if (values[i]! >= 0) readings++;
      if (values[i]! > speed) above++;
    }
    // Weighted by time, so that years of frequent readings do not outvote the others.
    if (readings > 0)
      counts[month % 12] = {
        above: counts[month % 12]!.above + (observed * above) / readings,
        observed: counts[month % 12]!.observed + observed,
      };
  }
  const [unit, size] = resolution === "day" ? (["days", DAY] as const) : (["hours", HOUR] as const);
  const monthLength = (month: number): number =>
    month === 1 ? 28.25 * DAY : startOfMonth(month + 1) - startOfMonth(month);
  const byMonth = counts.map(({ above, observed }, month) =>
    observed > 0 ? ((above / observed) * monthLength(month)) / size : null,
  );
  const seenLength = byMonth.reduce(
    (total: number, each, month) => total + (each === null ? 0 : monthLength(month)),
    0,
  );
  return {
    speed,
    unit,
    perYear: (byMonth.reduce((total: number, each) => total + (each ?? 0), 0) * YEAR) / seenLength,
    byMonth,
  };
}

import { HOUR, MONTH_NAMES, monthIndex, YEAR } from "../core/calendar.js";
import { lazy, memoise } from "../core/memoise.js";
import { fixed } from "../core/text.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/fits.js";
import { coveredShare } from "../quality/coverage.js";
import type { Series } from "../quality/series.js";
import type { StormDates } from "../records/storm-dates.js";
import { indexOfHighest, monthlyPeaks } from "./annual-maxima.js";
import { lackOfData } from "./refusals.js";
import { isLabelled, type StormLabels, typeAt } from "./storm-labels.js";

export const DEFAULT_SEPARATION_HOURS = 48;

export interface Storm {
  time: number;
  speed: number;
  type: string;
}

/** What the methods for short records draw from a series. */
export interface StormSample {
  series: Series;
  /** R: gaps do not count. */
  observedYears: number;
  /** Whether the storms have types, by a list of passages or by a column. */
  labelled: boolean;
  passages: readonly StormDates[];
  /** Peaks at least `separation` hours apart, largest first. */
  peaks(separation: number): Storm[];
  /** The maxima of the months that are complete enough. `month` is 0 for January. */
  monthlyMaxima(): { month: number; time: number; speed: number }[];
  warnings: Warning[];
}

/** The indices of values that are the highest within `separation` on either side; of equal ones, the first. */
export function peakIndices(times: Float64Array, values: Float64Array, separation: number): number[] {
  // Candidates not yet outdone by a later value, in descending order of value.
  const standing: { index: number; peak: boolean }[] = [];
  const peaks: number[] = [];
  const settleUntil = (time: number): void => {
    while (standing.length > 0 && time - times[standing[0]!.index]! >= separation) {
      const { index, peak } = standing.shift()!;
      if (peak) peaks.push(index);
    }
  };
  for (let i = 0; i < times.length; i++) {
    if (Number.isNaN(values[i])) continue;
    settleUntil(times[i]!);
    while (standing.length > 0 && values[standing.at(-1)!.index]! < values[i]!) standing.pop();
    standing.push({ index: i, peak: standing.length === 0 });
  }
  settleUntil(Infinity);
  return peaks;
}

export function stormSample(series: Series, labels: StormLabels, minCoverage: number): StormSample {
  const { times, values, coverage } = series;
  const byMonth = MONTH_NAMES.map(() => 0);
  for (const [month, observed] of coverage) byMonth[month % 12]! += observed / YEAR;
  const observedYears = byMonth.reduce((total, years) => total + years, 0);
  const refuseUnseenMonths = (): void => {
    const unseen = MONTH_NAMES.filter((_, month) => byMonth[month]! < 1 / 24);
    if (unseen.length === 0) return;
    throw lackOfData(
      `The record's ${fixed(observedYears)} observed years hardly cover ${unseen.join(", ")}, and no method can speak for a season it has not seen.`,
      "Give at least a whole year of readings.",
    );
  };

  const passages = labels.stormDates ?? [];
  const peaks = memoise((separation: number) => {
    refuseUnseenMonths();
    return peakIndices(times, values, separation * HOUR)
      .filter((i) => values[i]! > 0)
      .map((i) => ({ time: times[i]!, speed: values[i]!, type: typeAt(series, i, passages) }))
      .sort((a, b) => b.speed - a.speed);
  });
  const monthlyMaxima = lazy(() => {
    refuseUnseenMonths();
    const highest = monthIndex(times[indexOfHighest(values)]!);
    return monthlyPeaks(series)
      .filter(({ month }) => month === highest || coveredShare(coverage, month) >= minCoverage)
      .map(({ month, index }) => ({ month: month % 12, time: times[index]!, speed: values[index]! }));
  });

  const [least, most] = [Math.min(...byMonth), Math.max(...byMonth)];
  const uneven = warn.unevenSeasons({
    longest: MONTH_NAMES[byMonth.indexOf(most)]!,
    shortest: MONTH_NAMES[byMonth.indexOf(least)]!,
    ratio: most / least,
  });
  return {
    series,
    labelled: isLabelled(labels, series.stormTypes),
    passages,
    observedYears,
    peaks,
    monthlyMaxima,
    warnings: least > 0 && most > 1.6 * least ? [uneven] : [],
  };
}

import { sampleCorrelation, sampleStandardDeviation, sum } from "simple-statistics";
import { DAY, firstFrom, HOUR, isDailyOrFiner } from "../core/calendar.js";
import { sectorDirections, sectorOf } from "../core/compass.js";
import { WindbasisError } from "../core/errors.js";
import { count } from "../core/text.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/climate.js";
import { indexOfHighest } from "../extremes/annual-maxima.js";
import type { Series } from "../quality/series.js";
import { usualInterval } from "../records/spacing.js";

const FEWEST_PAIRS = 10;
const SOUND_CORRELATION = 0.7;

export interface RatioEstimate {
  /** Σsite / Σstation; null with under ten pairs. */
  ratio: number | null;
  /** The standard deviation of the pairs' own ratios. */
  scatter: number | null;
  pairs: number;
}

export interface SiteRatios {
  /** Pairs are taken where the station's speed is at least this, m/s. */
  strongFrom: number;
  pairedBy: "time" | "day";
  /** Over all simultaneous readings, strong or not. */
  correlation: number;
  overall: RatioEstimate & { ratio: number };
  /** By the station's direction. `applied` is the overall ratio where a sector has too few pairs. */
  sectors: (RatioEstimate & { direction: number; applied: number })[];
}

interface Pair {
  station: number;
  site: number;
  direction: number;
}

/** The index of each day's highest value, for the days that are at least 80 % observed. */
function dailyPeaks({ times, values, resolution }: Series, shift: number): Map<number, number> {
  const needed = resolution === "day" ? 1 : (0.8 * DAY) / usualInterval(times);
  const peaks = new Map<number, number>();
  for (let start = 0, end = 0; start < times.length; start = end) {
    const day = Math.floor((times[start]! + shift) / DAY);
    end = firstFrom(times, (day + 1) * DAY - shift);
    if (values.subarray(start, end).filter((value) => value >= 0).length >= needed)
      peaks.set(day, indexOfHighest(values, start, end));
  }
  return peaks;
}

function pairsOf(station: Series, site: Series, shift: number, byDay: boolean): Pair[] {
  const pair = (i: number, j: number): Pair => ({
    station: station.values[i]!,
    site: site.values[j]!,
    direction: station.directions[i]!,
  });
  if (byDay) {
    const stationDays = dailyPeaks(station, 0);
    return [...dailyPeaks(site, shift)].flatMap(([day, j]) =>
      stationDays.has(day) ? [pair(stationDays.get(day)!, j)] : [],
    );
  }
  // Two readings pair if they lie within half the denser record's interval, so none is used twice.
  const reach = Math.min(usualInterval(station.times), usualInterval(site.times)) / 2;
  return [...site.times].flatMap((time, j) => {
    const i = firstFrom(station.times, time + shift - reach);
    return station.times[i]! < time + shift + reach && station.values[i]! >= 0 && site.values[j]! >= 0
      ? [pair(i, j)]
      : [];
  });
}

function estimate(pairs: readonly Pair[]): RatioEstimate {
  if (pairs.length < FEWEST_PAIRS) return { ratio: null, scatter: null, pairs: pairs.length };
  const ratio = sum(pairs.map(({ site }) => site)) / sum(pairs.map(({ station }) => station));
  return {
    ratio,
    scatter: sampleStandardDeviation(pairs.map(({ site, station }) => site / station)),
    pairs: pairs.length,
  };
}

/** The site's speed over the station's in strong winds, where their records overlap; FKT §4.5. */
export function measureSiteRatios(
  station: Series,
  site: Series,
  options: { sectors: number; strongFrom: number; shiftHours?: number },
): { ratios: SiteRatios; warnings: Warning[] } {
  const { sectors, strongFrom, shiftHours = 0 } = options;
  if (![station, site].every(({ resolution }) => isDailyOrFiner(resolution))) {
    throw new WindbasisError(
      "insufficient-data",
      "Site ratios need daily or finer records at both the station and the site.",
      "Give such records.",
    );
  }
  const byDay = station.resolution === "day" || site.resolution === "day";
  const all = pairsOf(station, site, shiftHours * HOUR, byDay);
  const strong = all.filter((pair) => pair.station >= strongFrom);
  const overall = estimate(strong);
  if (overall.ratio === null) {
    throw new WindbasisError(
      "insufficient-data",
      `The two records share ${count(all.length, byDay ? "day" : "reading")}, of which ${strong.length} reach ${strongFrom} m/s at the station; ${FEWEST_PAIRS} are needed.`,
      "Check that they overlap, or lower the speed from which winds count as strong.",
    );
  }
  const bySector = sectorDirections(sectors).map((direction, sector) => {
    const own = estimate(strong.filter((pair) => sectorOf(pair.direction, sectors) === sector));
    return { direction, ...own, applied: own.ratio ?? overall.ratio! };
  });
  const correlation =
    sampleCorrelation(
      all.map((pair) => pair.station),
      all.map((pair) => pair.site),
    ) || 0;

  const warnings: Warning[] = [];
  const unmeasured = bySector.filter(({ ratio }) => ratio === null).length;
  if (unmeasured > 0) {
    warnings.push(warn.unmeasuredSectors({ unmeasured, sectors, fewest: FEWEST_PAIRS, ratio: overall.ratio }));
  }
  if (correlation < SOUND_CORRELATION) {
    warnings.push(warn.poorCorrelation({ correlation }));
  }
  return {
    ratios: {
      strongFrom,
      pairedBy: byDay ? "day" : "time",
      correlation,
      overall: { ...overall, ratio: overall.ratio },
      sectors: bySector,
    },
    warnings,
  };
}

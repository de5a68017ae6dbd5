import { concatenated } from "../core/arrays.js";
import { firstFrom } from "../core/calendar.js";
import { lazy, memoise } from "../core/memoise.js";
import { seededRandom } from "../core/random.js";
import { checkRange, RANGES } from "../core/ranges.js";
import { centralRange } from "../extremes/statistics.js";
import { type Exceedances, exceedancesOf, LAST_RANK_READ } from "./exceedances.js";
import type { CycloneHistory } from "./history.js";
import type { Passage } from "./passage.js";
import { type CopySettings, copyPeaks, SECTORS, USUAL_COPY_SETTINGS } from "./shifted-tracks.js";

export interface SimulationOptions {
  /** The standard deviation of ln(true peak / modelled peak); 0.1 if not given. */
  modelError?: number;
  /** Of the random numbers; 1 if not given. */
  seed?: number;
  /** Is told the share of the storms that are done. */
  onProgress?(share: number): void;
}

/** Many years of cyclones at a site. Its speeds are gradient winds, which a surface ratio turns into U10. */
export interface Simulation {
  history: CycloneHistory;
  copySettings: CopySettings;
  /** The simulated years. */
  years: number;
  /** The peaks of each storm's copies, in the order of the history's passages. */
  peaks: Float64Array[];
  all: Exceedances;
  /** Of the storms that pass a test, such as those of one season. */
  among(chosen: (passage: Passage) => boolean): Exceedances;
  /** Of the wind from each direction, clockwise from north. A storm counts in every sector through which it turns. */
  bySector(): Exceedances[];
  /** The ends of the interval at a rate, as multiples of the speed there. It holds the sampling error alone. */
  spreadAt(rate: number, confidence: number): [number, number];
}

const RESAMPLES = 1000;

export function sortedTogether(parts: readonly Float64Array[]): Float64Array {
  return concatenated(parts).sort();
}

/** The speed of a given rank in each of many resamples of whole historical years, each with its storms' copies. */
function yearResampler(
  history: CycloneHistory,
  peaks: readonly Float64Array[],
  seed: number,
): (rank: number) => Float64Array {
  const { counted } = history.years;
  const speeds = sortedTogether(peaks);
  const years = new Uint16Array(speeds.length);
  const equalsPlaced = new Uint32Array(speeds.length);
  for (const [i, own] of peaks.entries()) {
    const year = counted.indexOf(history.passages[i]!.year);
    for (const speed of own) {
      const place = firstFrom(speeds, speed);
      years[place + equalsPlaced[place]!++] = year;
    }
  }
  const random = seededRandom(seed);
  const resamples = Array.from({ length: RESAMPLES }, () => {
    const times = new Uint16Array(counted.length);
    for (const _ of counted) times[Math.floor(random() * counted.length)]!++;
    return times;
  });
  return (rank) =>
    Float64Array.from(resamples, (times) => {
      for (let i = years.length - 1, seen = 0; i >= 0; i--) {
        seen += times[years[i]!]!;
        if (seen >= rank) return speeds[i]!;
      }
      return 0;
    });
}

/** Copies every historical storm many times. */
export function simulate(history: CycloneHistory, options: SimulationOptions): Simulation {
  const { modelError = USUAL_COPY_SETTINGS.modelError, seed = USUAL_COPY_SETTINGS.seed, onProgress } = options;
  checkRange("modelError", modelError, RANGES.modelError);
  checkRange("seed", seed, RANGES.seed);
  const copySettings = { ...USUAL_COPY_SETTINGS, modelError, seed };
  const { passages } = history;
  const years = copySettings.copies * history.years.counted.length;
  const sectors = Array.from({ length: SECTORS }, () => new Float64Array(copySettings.copies * passages.length));
  const filled = new Uint32Array(SECTORS);
  const bySector = (ofCopy: Float64Array): void => {
    // A copy whose wind never came from a sector has 0 there.
    for (let sector = 0; sector < SECTORS; sector++)
      if (ofCopy[sector]! > 0) sectors[sector]![filled[sector]!++] = ofCopy[sector]!;
  };
  const peaks = passages.map((passage, i) => {
    const own = copyPeaks(passage, history, copySettings, { bySector });
    onProgress?.((i + 1) / passages.length);
    return own;
  });

  const all = exceedancesOf(sortedTogether(peaks), years);
  const resampler = lazy(() => yearResampler(history, peaks, seed));
  const resampled = memoise((rank: number) => resampler()(rank), 64);
  return {
    history,
    copySettings,
    years,
    peaks,
    all,
    among: (chosen) => exceedancesOf(sortedTogether(peaks.filter((_, i) => chosen(passages[i]!))), years),
    bySector: () => sectors.map((speeds, i) => exceedancesOf(speeds.subarray(0, filled[i]).sort(), years)),
    spreadAt: (rate, confidence) => {
      const rank = Math.max(LAST_RANK_READ, Math.round(rate * years + 0.5));
      const speed = all.speedAt((rank - 0.5) / years);
      if (speed === 0) return [1, 1];
      const [lower, upper] = centralRange(resampled(rank).slice(), confidence);
      return [Math.min(1, lower / speed), Math.max(1, upper / speed)];
    },
  };
}

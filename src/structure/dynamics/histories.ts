import { settingError } from "../../core/errors.js";
import { seededRandom } from "../../core/random.js";
import { checkRange, type Range, requireInRange } from "../../core/ranges.js";
import { type AppliedDefault, settle } from "../../core/settings.js";
import { count } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/wind-tunnel.js";
import { checkWind, type Gust, type GustyWind, gustField } from "./gusts.js";
import { zeros } from "./linear/complex.js";
import { fourierSum } from "./linear/fourier.js";
import { type OnProgress, POSITION } from "./model.js";

export interface HistoryOptions {
  /** Positions along the deck, m, in any order. */
  at: number[];
  /** s; 600 if not given. The histories repeat after it. */
  duration?: number;
  /** s; 0.1 if not given. */
  step?: number;
  /** 1 if not given. */
  seed?: number;
  onProgress?: OnProgress;
}

export interface WindHistories {
  wind: GustyWind;
  duration: number;
  step: number;
  seed: number;
  /** The gusts about the mean, m/s, at the times 0, step, 2·step and so on. */
  points: ({ x: number } & Record<Gust, number[]>)[];
  /** The share of each variance that lies at the frequencies which the histories hold; null without turbulence. */
  varianceShare: Record<Gust, number | null>;
  defaults: AppliedDefault[];
  warnings: Warning[];
}

const HISTORY_RANGES = {
  duration: { name: "duration", min: 1, max: 86_400, unit: "s" },
  step: { name: "time step", min: 0.001, max: 10, unit: "s" },
  seed: { name: "seed", min: 0, max: 2 ** 31 - 1, whole: true },
} satisfies Record<string, Range>;

const MOST_VALUES = 1e7;
/** A history that holds less than this share of the variance is doubted. */
const ENOUGH_VARIANCE = 0.9;

function stepsIn(duration: number, step: number, points: number): number {
  const steps = Math.round(duration / step);
  if (Math.abs(steps - duration / step) > 1e-6 || steps < 16)
    throw settingError(
      "step",
      `${duration} s is not a whole number of 16 or more steps of ${step} s.`,
      "Change one of them.",
    );
  if (steps * Math.max(points, 10) > MOST_VALUES)
    throw settingError(
      "step",
      `${count(steps, "step")} at ${count(points, "point")} are too many.`,
      "Take fewer points, a longer step or a shorter duration.",
    );
  return steps;
}

/**
 * Correlated gusts along a deck, as sums of harmonics with random phases. Each point's phase is the one before it,
 * faded by the coherence, plus a new part: on a line, that is the Cholesky factor of an exponential coherence.
 *
 * Units: positions and length scales in m; times in seconds; gusts about the mean in m/s.
 * @throws {WindbasisError} `invalid-setting` for a value outside its range, or too many values in all.
 * @example
 * const wind = { speed: 50, iu: 0.15, iw: 0.075, lengthU: 115, lengthW: 11.5, decay: 8 };
 * const { points } = windHistories(wind, { at: [0, 20], duration: 60, step: 0.25 });
 * points.map(({ x, u }) => [x, u.length]); // [[0, 240], [20, 240]], from 60 s / 0.25 s
 */
export function windHistories(wind: GustyWind, { at, onProgress, ...stated }: HistoryOptions): WindHistories {
  checkWind(wind);
  const { values, defaults } = settle({ stated, default: { duration: 600, step: 0.1, seed: 1 } });
  const { duration, step, seed } = values;
  for (const key of ["duration", "step", "seed"] as const) checkRange(key, values[key], HISTORY_RANGES[key]);
  if (!(at?.length > 0)) throw settingError("at", "No position along the deck is given.", "Give at least one, in m.");
  for (const place of at) requireInRange("at", place, POSITION);
  const steps = stepsIn(duration, step, at.length);
  const frequencies = Array.from({ length: Math.ceil(steps / 2) - 1 }, (_, k) => (k + 1) / duration);
  const places = [...new Set(at)].sort((a, b) => a - b);
  const [random, sum] = [seededRandom(seed), fourierSum(steps)];

  const simulate = (gust: Gust): { series: number[][]; share: number | null; slow: boolean } => {
    const field = gustField(wind, gust);
    const variances = frequencies.map((frequency) => field.density(frequency) / duration);
    const phases = zeros(steps);
    const series = places.map((place, j) => {
      onProgress?.(`Simulating ${gust}`, j / places.length);
      const harmonics = zeros(steps);
      for (const [i, frequency] of frequencies.entries()) {
        const kept = j === 0 ? 0 : Math.exp(-field.fading(frequency) * (place - places[j - 1]!));
        const [fresh, angle, k] = [Math.sqrt(1 - kept * kept), 2 * Math.PI * random(), i + 1];
        phases.re[k] = kept * phases.re[k]! + fresh * Math.cos(angle);
        phases.im[k] = kept * phases.im[k]! + fresh * Math.sin(angle);
        harmonics.re[k] = Math.sqrt(2 * variances[i]!) * phases.re[k]!;
        harmonics.im[k] = Math.sqrt(2 * variances[i]!) * phases.im[k]!;
      }
      return Array.from(sum(harmonics).re);
    });
    if (field.sigma === 0) return { series, share: null, slow: false };
    const share = variances.reduce((total, each) => total + each, 0) / field.sigma ** 2;
    // The tail falls as f^(−5/3), so what lies above a frequency is 1.5·f·S there.
    const quick = (1.5 * frequencies.at(-1)! * field.density(frequencies.at(-1)!)) / field.sigma ** 2;
    return { series, share, slow: quick < (1 - share) / 2 };
  };
  const gusts = { u: simulate("u"), w: simulate("w") };
  return {
    wind,
    duration,
    step,
    seed,
    points: at.map((x) => ({ x, u: gusts.u.series[places.indexOf(x)]!, w: gusts.w.series[places.indexOf(x)]! })),
    varianceShare: { u: gusts.u.share, w: gusts.w.share },
    defaults,
    warnings: Object.entries(gusts).flatMap(([gust, { share, slow }]) =>
      share !== null && share < ENOUGH_VARIANCE ? warn.varianceLacking({ gust, share, slow }) : [],
    ),
  };
}

/** A history's one-sided spectrum per Hz, at the harmonics 1/T, 2/T and so on. */
export function periodogram(series: readonly number[], step: number): number[] {
  const { length } = series;
  const { re, im } = fourierSum(length)({ re: Float64Array.from(series), im: new Float64Array(length) });
  return Array.from(
    { length: Math.ceil(length / 2) - 1 },
    (_, k) => (2 * step * (re[k + 1]! ** 2 + im[k + 1]! ** 2)) / length,
  );
}

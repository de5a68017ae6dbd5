import { TEN_MINUTES } from "../../../core/averaging.js";

/** One motion at one place, in m or rad. */
export interface ResponseStatistics {
  mean: number;
  rms: number;
  /** Null where the deck does not move. */
  peakFactor: number | null;
  /** The expected extremes in ten minutes: the mean plus and minus the peak factor times the rms. */
  max: number;
  min: number;
  /** The peak over the mean; null where the mean is under half the rms, and the ratio would mean nothing. */
  gustFactor: number | null;
  /** The rate of upward crossings of the mean, Hz. */
  crossingRate: number | null;
  /** Per s². */
  rmsAcceleration: number;
  peakAcceleration: number;
}

/** The gust factor of the highway specification's static load. */
export const CODE_GUST_FACTOR = 1.9;

/** Davenport's. The formula turns upward again under about three swings, where it no longer holds. */
function peakFactorAt(rate: number): number {
  const root = Math.sqrt(2 * Math.log(Math.max(3, rate * TEN_MINUTES)));
  return root + 0.5772 / root;
}

/** From the moments ∫S df, ∫f²·S df and ∫f⁴·S df of the motion's spectrum. */
export function statisticsOf(mean: number, [m0 = 0, m2 = 0, m4 = 0]: readonly number[]): ResponseStatistics {
  if (!(m0 > 0 && m2 > 0 && m4 > 0)) {
    const still = { peakFactor: null, gustFactor: null, crossingRate: null, rmsAcceleration: 0, peakAcceleration: 0 };
    return { mean, rms: 0, max: mean, min: mean, ...still };
  }
  const [rms, crossingRate] = [Math.sqrt(m0), Math.sqrt(m2 / m0)];
  const peakFactor = peakFactorAt(crossingRate);
  const rmsAcceleration = (2 * Math.PI) ** 2 * Math.sqrt(m4);
  return {
    mean,
    rms,
    peakFactor,
    max: mean + peakFactor * rms,
    min: mean - peakFactor * rms,
    gustFactor: Math.abs(mean) < rms / 2 ? null : 1 + (peakFactor * rms) / Math.abs(mean),
    crossingRate,
    rmsAcceleration,
    // The acceleration's own crossing rate has no limit under these spectra, so the velocity's stands for it.
    peakAcceleration: peakFactorAt(Math.sqrt(m4 / m2)) * rmsAcceleration,
  };
}

export function peakOf({ max, min }: ResponseStatistics): number {
  return Math.max(max, -min);
}

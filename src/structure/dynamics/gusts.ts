import { checkChoice, checkRange, RANGES, type Range, requireInRange } from "../../core/ranges.js";
import { settle } from "../../core/settings.js";
import type { CompletedSpeeds, LocalSpeeds } from "../../site/element-speeds.js";
import { karmanAcross, karmanAlong } from "../../site/spectra.js";

export const GUSTS = ["u", "w"] as const;
export type Gust = (typeof GUSTS)[number];

function n400(constant: number): (n: number) => number {
  return (n) => (constant * n) / (1 + 1.5 * constant * n) ** (5 / 3);
}

/** f·S/σ² at n = f·L/U. N400 is the Norwegian bridge handbook. */
const SHAPES = {
  "von-karman": { u: karmanAlong, w: karmanAcross },
  n400: { u: n400(6.8), w: n400(9.4) },
};

export const GUST_SPECTRA = ["von-karman", "n400"] as const;

/** The wind at the deck, the same all along it. u is along the wind, and w upward. */
export interface GustyWind {
  /** The 10-minute mean, m/s. */
  speed: number;
  iu: number;
  iw: number;
  /** Integral length scales, m. */
  lengthU: number;
  lengthW: number;
  /** k of the coherence exp(−k·f·Δx/U). */
  decay: number;
  /** That of w, where it differs. */
  decayW?: number;
  /** Von Kármán's if not given. */
  spectrum?: (typeof GUST_SPECTRA)[number];
}

export const INTENSITY: Range = { ...RANGES.iu, max: 0.9, open: false };
export const DECAY: Range = { name: "decay of the coherence", min: 0, max: 100 };

export function checkWind(wind: GustyWind): void {
  const ranges = { speed: RANGES.speed, iu: INTENSITY, iw: INTENSITY, lengthU: RANGES.size, lengthW: RANGES.size };
  for (const [key, range] of Object.entries({ ...ranges, decay: DECAY }))
    requireInRange(key, wind[key as keyof typeof ranges], range);
  checkRange("decayW", wind.decayW, DECAY);
  checkChoice("spectrum", wind.spectrum, GUST_SPECTRA);
}

export interface GustField {
  /** m/s. */
  sigma: number;
  /** One-sided, (m/s)²/Hz. */
  density(frequency: number): number;
  /** The coherence is exp(−this·Δx). */
  fading(frequency: number): number;
}

export function gustField(wind: GustyWind, gust: Gust): GustField {
  const { speed, spectrum = "von-karman" } = wind;
  const [intensity, length, decay] =
    gust === "u" ? [wind.iu, wind.lengthU, wind.decay] : [wind.iw, wind.lengthW, wind.decayW ?? wind.decay];
  const [sigma, shape] = [intensity * speed, SHAPES[spectrum][gust]];
  return {
    sigma,
    density: (frequency) => (sigma ** 2 * shape((frequency * length) / speed)) / frequency,
    fading: (frequency) => (decay * frequency) / speed,
  };
}

/** What is stated, and else the element's own wind, completed or in the stage whose `speeds` these are. */
export function windAtDeck(stated: Partial<GustyWind>, speeds: LocalSpeeds, element: CompletedSpeeds): GustyWind {
  const { iw, lengthU, lengthW, decay } = element.turbulence;
  const { iu = speeds.iu } = stated;
  const own = { speed: speeds.ud, iu, iw: (iu * iw) / element.iu, lengthU, lengthW, decay };
  return settle({ stated, default: own }).values;
}

import { cite } from "../core/references.js";
import { type Completed, Rule } from "../core/settings.js";
import { type About, derived, givenOr, type Step, valuesOf } from "../core/step.js";
import { roundedTo } from "../core/text.js";
import { buschPanofsky, coherence, davenport, hino, karmanAcross, karmanAlong } from "./spectra.js";

export interface TurbulenceOptions {
  /** The integral length scales along the wind, m, for von Kármán's spectra. */
  lengthU?: number;
  lengthV?: number;
  lengthW?: number;
  /** K_r, for Davenport's and Hino's spectra. If not given, the one that makes Davenport's variance σ_u². */
  roughness?: number;
  /** Hino's m. With it the peak frequency follows FKT eq. 4.12; without, the Honshu-Shikoku standard's eq. 3.3. */
  hinoM?: number;
  /** k of the coherence; 8 if not given. */
  decay?: number;
}

/** The turbulence at one element of the completed structure, at its design speed. */
export interface Turbulence {
  iv: number;
  iw: number;
  lengthU: number;
  lengthV: number;
  lengthW: number;
  roughness: number;
  /** Hz. */
  hinoPeak: number;
  decay: number;
  steps: Step[];
}

export interface Wind {
  u10: number;
  ud: number;
  iu: number;
  height: number;
}

const GUSTS: Record<string, string> = { u: "along-wind", v: "lateral", w: "vertical" };

const CUSTOMARY = new Rule("customary");

export const TURBULENCE_DEFAULTS = {
  lengthU: CUSTOMARY,
  lengthV: CUSTOMARY,
  lengthW: CUSTOMARY,
  roughness: new Rule("from Iu"),
  decay: 8,
};

export type TurbulenceSettings = Completed<TurbulenceOptions, typeof TURBULENCE_DEFAULTS>;

/** `alpha` is the site's exponent, for Hino's eq. 4.12. */
export function turbulenceOf({ u10, ud, iu, height }: Wind, alpha: number, options: TurbulenceSettings): Turbulence {
  const wind = { U_10: u10, U_d: ud, I_u: iu, z: height, α: alpha };
  const source = cite("FKT", "Table 4.8");
  const iv = derived({ symbol: "I_v", label: "Lateral turbulence intensity", source }, "0.88 × I_u", wind);
  const iw = derived({ symbol: "I_w", label: "Vertical turbulence intensity", source }, "0.5 × I_u", wind);
  // The sources give no length scales, so these are customary values for the engineer to replace.
  const length = (of: string): About => ({
    symbol: `L_${of}`,
    label: `Length scale of the ${GUSTS[of]} gusts`,
    unit: "m",
    source: "Assumed‡",
  });
  const lengthU = givenOr(options.lengthU, derived({ ...length("u"), atLeast: 100 }, "100 × √(z / 30)", wind));
  const lengthV = givenOr(options.lengthV, derived(length("v"), "0.25 × L_u", valuesOf(lengthU)));
  const lengthW = givenOr(options.lengthW, derived(length("w"), "0.1 × L_u", valuesOf(lengthU)));
  const friction = {
    symbol: "K_r",
    label: "Surface friction coefficient",
    source: cite("Bago", ", Davenport's spectrum"),
  };
  const roughness = givenOr(options.roughness, derived(friction, "(I_u × U_d / U_10)^2 / 6", wind));
  const { hinoM, decay } = options;
  const hinoPeak = { symbol: "f′", label: "Hino's peak frequency", unit: "Hz" };
  const peak =
    hinoM === undefined
      ? derived({ ...hinoPeak, source: cite("FKT", "eq. 3.3") }, "0.635 / z^0.75", wind)
      : derived(
          { ...hinoPeak, source: cite("FKT", "eq. 4.12") },
          "0.017181 × α × K_r × U_10 / I_u^3 × (z / 10)^(2 × m × α − 3 × α − 1)",
          { ...wind, ...valuesOf(roughness), m: hinoM },
        );
  return {
    iv: iv.value,
    iw: iw.value,
    lengthU: lengthU.value,
    lengthV: lengthV.value,
    lengthW: lengthW.value,
    roughness: roughness.value,
    hinoPeak: peak.value,
    decay,
    steps: [iv, iw, lengthU, lengthV, lengthW, roughness, peak],
  };
}

export interface Spectrum {
  name: string;
  /** m²/s². */
  variance: number;
  /** f·S(f)/σ². */
  shape(frequency: number): number;
}

export function spectraOf({ u10, ud, iu, height }: Wind, turbulence: Turbulence): Spectrum[] {
  const { iv, iw, lengthU, lengthV, lengthW, hinoPeak, roughness } = turbulence;
  return [
    { name: "u, Hino", variance: (iu * ud) ** 2, shape: (f) => hino(f, hinoPeak) },
    { name: "u, von Kármán", variance: (iu * ud) ** 2, shape: (f) => karmanAlong((f * lengthU) / ud) },
    { name: "u, Davenport", variance: 6 * roughness * u10 ** 2, shape: (f) => davenport((1200 * f) / u10) },
    { name: "v, von Kármán", variance: (iv * ud) ** 2, shape: (f) => karmanAcross((f * lengthV) / ud) },
    { name: "w, von Kármán", variance: (iw * ud) ** 2, shape: (f) => karmanAcross((f * lengthW) / ud) },
    { name: "w, Busch-Panofsky", variance: (iw * ud) ** 2, shape: (f) => buschPanofsky((f * height) / ud) },
  ];
}

/** The separations, in metres, at which coherence is tabulated. */
export const SEPARATIONS = [10, 50];

export function coherencesOf({ ud }: Wind, { decay }: Turbulence, frequency: number): number[] {
  return SEPARATIONS.map((separation) => coherence(frequency, separation, ud, decay));
}

/** From 0.001 to 10 Hz, evenly on a logarithmic axis. */
export function frequencies(perDecade: number): number[] {
  return Array.from({ length: 4 * perDecade + 1 }, (_, i) => roundedTo(10 ** (i / perDecade - 3), 6));
}

import { TEN_MINUTES } from "../core/averaging.js";
import { settingError } from "../core/errors.js";
import { evaluate } from "../core/expression/evaluate.js";
import { cite } from "../core/references.js";
import { type AppliedDefault, Rule, settle } from "../core/settings.js";
import { type About, derived, lookedUp, type Step, tallied, valuesOf } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/structure.js";
import { karmanAlong } from "../site/spectra.js";
import { AIR_DENSITY } from "./air.js";
import { davenportAdmittance } from "./davenport-admittance.js";
import { checkGustInput, type GustInput } from "./gust-input.js";

export interface GustResponse {
  /** N. */
  meanForce: number;
  /** m. */
  meanDeflection: number;
  /** Hz. */
  frequency: number;
  dampingRatio: number;
  kb: number;
  kr: number;
  peakFactor: number;
  gustFactor: number;
  peakDeflection: number;
  /** The same from the whole response spectrum. `variance` stands for kb + kr. */
  integrated: { variance: number; peakFactor: number; gustFactor: number; peakDeflection: number };
  steps: Step[];
  defaults: AppliedDefault[];
  warnings: Warning[];
}

/** ∫g(f) d(ln f), in steps that shrink towards a resonance of the given relative width. */
function integrate(g: (frequency: number) => number, centre: number, width: number): number {
  // ln(f/centre) = width·sinh(t) spreads even steps of t from the peak's own width out to e^±30.
  const [reach, stride] = [Math.asinh(30 / width), 0.005];
  let total = 0;
  for (let t = -reach; t < reach; t += stride)
    total += g(centre * Math.exp(width * Math.sinh(t))) * width * Math.cosh(t) * stride;
  return total;
}

const PEAK_FACTOR = "√(2 × ln(f_e × T)) + 0.577 / √(2 × ln(f_e × T))";
const GUST_FACTOR = "1 + k_p × 2 × I_u × √(k_b + k_r)";

function refuseSlow(crossings: number): void {
  if (crossings * TEN_MINUTES < 3) {
    throw settingError(
      "stiffness",
      "The structure swings fewer than three times in ten minutes, too slowly for a peak factor.",
      "Check that the stiffness is in N/m and the mass in kg.",
    );
  }
}

function about(symbol: string, label: string, equation: string, unit?: string): About {
  return { symbol, label, unit, source: cite("Tanaka", `, seminar 5, eq. ${equation}`) };
}

/** The structure in the mean wind alone. */
interface Oscillator {
  force: Step;
  deflection: Step;
  frequency: Step;
  damping: Step;
}

function oscillatorOf(input: GustInput & { airDensity: number }): Oscillator {
  const { airDensity, speed, drag, area, stiffness, mass, damping } = input;
  const known = { ρ: airDensity, U: speed, C_D: drag, A: area, k: stiffness, m: mass, ζ_s: damping };
  const force = derived(about("F", "Mean force", "5.2.5", "N"), "0.5 × ρ × U^2 × C_D × A", known);
  return {
    force,
    deflection: derived(about("μ", "Mean deflection", "5.2.10", "m"), "F / k", { ...known, ...valuesOf(force) }),
    frequency: derived(about("f_e", "Natural frequency", "5.2.17", "Hz"), "√(k / m) / (2 × π)", known),
    damping: derived(
      about("ζ", "Damping ratio, with the air's", "5.2.17"),
      "ζ_s + C_D × A × ρ × U / (2 × √(m × k))",
      known,
    ),
  };
}

/** The gusts as the body feels them, at a frequency in Hz. */
interface Loading {
  iu: number;
  isPoint: boolean;
  /** χ². */
  admittance(frequency: number): number;
  /** f·S/σ². */
  spectrum(frequency: number): number;
}

function loadingOf({ speed, iu, lengthScale, size }: GustInput): Loading {
  return {
    iu,
    isPoint: size === undefined,
    admittance: (f) => (size === undefined ? 1 : davenportAdmittance((f * size) / speed)),
    spectrum: (f) => karmanAlong((f * lengthScale) / speed),
  };
}

/** The seminar's closed form, in which the variance is a background part plus a resonant part. */
function closedForm(
  { frequency, damping }: Oscillator,
  { iu, isPoint, admittance, spectrum }: Loading,
): Record<"kb" | "kr" | "peakFactor" | "gustFactor", Step> {
  const background = about("k_b", "Background part", "5.3.1");
  const felt = (f: number): number => admittance(f) * spectrum(f);
  const kb = isPoint
    ? lookedUp(background, 1, "a point-like body")
    : tallied(background, integrate(felt, frequency.value, 1), "∫χ^2 × S_u / σ_u^2 df");
  // The seminar divides its normalised spectrum by σ² a second time, and so finds 0.156 for 7.8.
  const kr = derived(about("k_r", "Resonant part", "5.3.2"), "χ^2 × R_N × π / (4 × ζ)", {
    χ: Math.sqrt(admittance(frequency.value)),
    R_N: spectrum(frequency.value),
    ...valuesOf(damping),
  });
  // Eq. 5.4.6 diverges under this spectrum; like the seminar, the closed form takes the crossing rate as f_e.
  const peakFactor = derived(about("k_p", "Peak factor", "5.4.4"), PEAK_FACTOR, {
    ...valuesOf(frequency),
    T: TEN_MINUTES,
  });
  const gustFactor = derived(about("φ", "Gust factor", "5.4.3"), GUST_FACTOR, {
    ...valuesOf(kb, kr, peakFactor),
    I_u: iu,
  });
  return { kb, kr, peakFactor, gustFactor };
}

/** The same from the whole response spectrum, as a check on the closed form. */
function byIntegration(oscillator: Oscillator, { iu, admittance, spectrum }: Loading): GustResponse["integrated"] {
  const [frequency, zeta] = [oscillator.frequency.value, oscillator.damping.value];
  const response = (f: number): number =>
    (admittance(f) * spectrum(f)) / ((1 - (f / frequency) ** 2) ** 2 + ((2 * zeta * f) / frequency) ** 2);
  const variance = integrate(response, frequency, zeta);
  const crossings = Math.sqrt(integrate((f) => f * f * response(f), frequency, zeta) / variance);
  refuseSlow(crossings);
  const peakFactor = evaluate(PEAK_FACTOR, { f_e: crossings, T: TEN_MINUTES });
  const gustFactor = evaluate(GUST_FACTOR, { k_p: peakFactor, I_u: iu, k_b: variance, k_r: 0 });
  return { variance, peakFactor, gustFactor, peakDeflection: gustFactor * oscillator.deflection.value };
}

/**
 * Along-wind response by Tanaka's seminar 5, eq. 5.2.5 to 5.4.6, under von Kármán's spectrum.
 *
 * Units: m, m², kg, N, N/m, Hz, m/s and kg/m³; damping as a share of critical.
 * @throws {WindbasisError} `invalid-setting` for a value that is missing or outside its range, or a structure too
 * slow for a peak factor.
 * @example
 * const wind = { speed: 50, iu: 0.1, lengthScale: 100, airDensity: 1.206 };
 * const response = gustResponse({ ...wind, mass: 10_000, stiffness: 98_066.5, area: 1, drag: 1.5, damping: 0.01 });
 * response.meanForce; // 2261.25, from ½ρU²·C_D·A
 * response.gustFactor; // 3.1, from the seminar's example
 */
export function gustResponse(input: GustInput): GustResponse {
  const { values, defaults } = settle({
    stated: input,
    default: { airDensity: AIR_DENSITY, size: new Rule("none, a point-like body") },
  });
  checkGustInput(values);
  const [oscillator, loading] = [oscillatorOf(values), loadingOf(values)];
  const { force, deflection, frequency, damping } = oscillator;
  refuseSlow(frequency.value);
  const { kb, kr, peakFactor, gustFactor } = closedForm(oscillator, loading);
  const integrated = byIntegration(oscillator, loading);
  const difference = gustFactor.value / integrated.gustFactor - 1;
  return {
    meanForce: force.value,
    meanDeflection: deflection.value,
    frequency: frequency.value,
    dampingRatio: damping.value,
    kb: kb.value,
    kr: kr.value,
    peakFactor: peakFactor.value,
    gustFactor: gustFactor.value,
    peakDeflection: gustFactor.value * deflection.value,
    integrated,
    steps: [force, deflection, frequency, damping, kb, kr, peakFactor, gustFactor],
    defaults,
    warnings: Math.abs(difference) > 0.05 ? [warn.closedFormDiffers({ difference })] : [],
  };
}

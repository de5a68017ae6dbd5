import { settingError } from "../core/errors.js";
import { evaluate, type Quantities } from "../core/expression/evaluate.js";
import { checkRange, RANGES } from "../core/ranges.js";
import { cite, type Source } from "../core/references.js";
import { type AppliedDefault, Rule, settle } from "../core/settings.js";
import { type About, derived, lookedUp, type Step, tallied, valuesOf } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/structure.js";
import { karmanAlong } from "../site/spectra.js";
import { AIR_DENSITY } from "./air.js";

/** A structure with one mode, in SI. */
export interface GustInput {
  /** The 10-minute mean at the structure. */
  speed: number;
  iu: number;
  lengthScale: number;
  mass: number;
  stiffness: number;
  area: number;
  drag: number;
  /** The structure's damping ratio; the air's is added. */
  damping: number;
  /** 1.23 if not given. */
  airDensity?: number;
  /** The body's size across the wind. With it Davenport's admittance applies; without, the body is a point. */
  size?: number;
}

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

const DURATION = 600;
const ADMITTANCE_DECAY = 7;

/** Davenport's aerodynamic admittance, 2(kξ − 1 + e^(−kξ))/(kξ)² with ξ = f·D/U (Bago). */
export function admittance(reducedFrequency: number): number {
  const x = ADMITTANCE_DECAY * reducedFrequency;
  return x < 1e-5 ? 1 : (2 * (x + Math.expm1(-x))) / x ** 2;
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
  if (crossings * DURATION < 3) {
    throw settingError(
      "stiffness",
      "The structure swings fewer than three times in ten minutes, too slowly for a peak factor.",
      "Check that the stiffness is in N/m and the mass in kg.",
    );
  }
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
  const { speed, iu, lengthScale, mass, stiffness, area, drag, damping, airDensity, size = 0 } = values;
  checkRange("speed", speed ?? Number.NaN, RANGES.speed);
  checkRange("iu", iu ?? Number.NaN, RANGES.iu);
  checkRange("damping", damping ?? Number.NaN, RANGES.damping);
  checkRange("airDensity", airDensity, RANGES.density);
  for (const [name, value] of Object.entries({
    "length scale": lengthScale,
    mass,
    stiffness,
    area,
    drag,
    size: input.size ?? 1,
  }))
    checkRange(name, value ?? Number.NaN, { ...RANGES.positive, name });

  const steps: Step[] = [];
  const given = {
    ρ: airDensity,
    U: speed,
    C_D: drag,
    A: area,
    k: stiffness,
    m: mass,
    ζ_s: damping,
    I_u: iu,
    T: DURATION,
  };
  const seminar = (equation: string): Source => cite("Tanaka", `, seminar 5, eq. ${equation}`);
  const shown = (about: About, formula: string, more: Quantities = {}): number => {
    steps.push(derived(about, formula, { ...given, ...valuesOf(...steps), ...more }));
    return steps.at(-1)!.value;
  };
  const meanForce = shown(
    { symbol: "F", label: "Mean force", unit: "N", source: seminar("5.2.5") },
    "0.5 × ρ × U^2 × C_D × A",
  );
  const meanDeflection = shown(
    { symbol: "μ", label: "Mean deflection", unit: "m", source: seminar("5.2.10") },
    "F / k",
  );
  const frequency = shown(
    { symbol: "f_e", label: "Natural frequency", unit: "Hz", source: seminar("5.2.17") },
    "√(k / m) / (2 × π)",
  );
  const zeta = shown(
    { symbol: "ζ", label: "Damping ratio, with the air's", source: seminar("5.2.17") },
    "ζ_s + C_D × A × ρ × U / (2 × √(m × k))",
  );
  refuseSlow(frequency);

  const chi = (f: number): number => admittance((f * size) / speed);
  const spectrum = (f: number): number => karmanAlong((f * lengthScale) / speed);
  const background = { symbol: "k_b", label: "Background part", source: seminar("5.3.1") };
  const kb = size === 0 ? 1 : integrate((f) => chi(f) * spectrum(f), frequency, 1);
  steps.push(
    size === 0 ? lookedUp(background, kb, "a point-like body") : tallied(background, kb, "∫χ^2 × S_u / σ_u^2 df"),
  );
  // The seminar divides its normalised spectrum by σ² a second time, and so finds 0.156 for 7.8.
  const kr = shown({ symbol: "k_r", label: "Resonant part", source: seminar("5.3.2") }, "χ^2 × R_N × π / (4 × ζ)", {
    χ: Math.sqrt(chi(frequency)),
    R_N: spectrum(frequency),
  });
  // Eq. 5.4.6 diverges under this spectrum; like the seminar, the closed form takes the crossing rate as f_e.
  const peakFactor = shown({ symbol: "k_p", label: "Peak factor", source: seminar("5.4.4") }, PEAK_FACTOR);
  const gustFactor = shown({ symbol: "φ", label: "Gust factor", source: seminar("5.4.3") }, GUST_FACTOR);

  const response = (f: number): number =>
    (chi(f) * spectrum(f)) / ((1 - (f / frequency) ** 2) ** 2 + ((2 * zeta * f) / frequency) ** 2);
  const variance = integrate(response, frequency, zeta);
  const crossings = Math.sqrt(integrate((f) => f * f * response(f), frequency, zeta) / variance);
  refuseSlow(crossings);
  const exactPeak = evaluate(PEAK_FACTOR, { f_e: crossings, T: DURATION });
  const exactFactor = evaluate(GUST_FACTOR, { k_p: exactPeak, I_u: iu, k_b: variance, k_r: 0 });
  const difference = gustFactor / exactFactor - 1;
  return {
    meanForce,
    meanDeflection,
    frequency,
    dampingRatio: zeta,
    kb,
    kr,
    peakFactor,
    gustFactor,
    peakDeflection: gustFactor * meanDeflection,
    integrated: {
      variance,
      peakFactor: exactPeak,
      gustFactor: exactFactor,
      peakDeflection: exactFactor * meanDeflection,
    },
    steps,
    defaults,
    warnings: Math.abs(difference) > 0.05 ? [warn.closedFormDiffers({ difference })] : [],
  };
}

const DECAY = 7;

/** Davenport's aerodynamic admittance, 2(kξ − 1 + e^(−kξ))/(kξ)² with k = 7 and ξ = f·D/U (Bago). */
export function davenportAdmittance(reducedFrequency: number): number {
  const x = DECAY * reducedFrequency;
  return x < 1e-5 ? 1 : (2 * (x + Math.expm1(-x))) / x ** 2;
}

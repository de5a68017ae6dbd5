import { davenportAdmittance } from "../../davenport-admittance.js";

export const ADMITTANCES = ["none", "davenport-sears", "iabse"] as const;
export type Admittance = (typeof ADMITTANCES)[number];

/** χ² of Sears's function, as Can Tho approximates it, at k = πfB/U. */
function sears(k: number): number {
  const a = 0.1811;
  return (a + k) / (a + (Math.PI * a + 1) * k + 2 * Math.PI * k * k);
}

/** χ of the drag, and of the lift and the moment, at a frequency over the wind's speed. */
export function admittanceOf(
  kind: Admittance,
  wavenumber: number,
  width: number,
  depth: number,
): { drag: number; lift: number } {
  if (kind === "none") return { drag: 1, lift: 1 };
  // The benchmark takes Davenport's expression as χ itself, on the width.
  if (kind === "iabse")
    return { drag: davenportAdmittance(wavenumber * width), lift: davenportAdmittance(wavenumber * width) };
  // Can Tho's decay over the depth is 8, where that of `davenportAdmittance` is Bago's 7.
  const drag = Math.sqrt(davenportAdmittance((8 / 7) * wavenumber * depth));
  return { drag, lift: Math.sqrt(sears(Math.PI * wavenumber * width)) };
}

import { checkRange, RANGES, requireInRange } from "../core/ranges.js";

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

export function checkGustInput(input: GustInput): void {
  requireInRange("speed", input.speed, RANGES.speed);
  requireInRange("iu", input.iu, RANGES.iu);
  requireInRange("damping", input.damping, RANGES.damping);
  checkRange("airDensity", input.airDensity, RANGES.density);
  requireInRange("lengthScale", input.lengthScale, { ...RANGES.positive, name: "length scale" });
  for (const name of ["mass", "stiffness", "area", "drag"] as const)
    requireInRange(name, input[name], { ...RANGES.positive, name });
  checkRange("size", input.size, { ...RANGES.positive, name: "size" });
}

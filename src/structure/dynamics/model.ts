import { settingError } from "../../core/errors.js";
import { PROJECT_LIMITS } from "../../core/project-limits.js";
import { checkRange, RANGES, type Range, requireInRange } from "../../core/ranges.js";
import { checkDerivatives, type Derivatives } from "./derivatives/derivatives.js";
import type { StaticCoefficients } from "./derivatives/quasi-steady.js";

/** Sway downwind and heave upward, in m, and twist nose up (the windward edge rises), in rad. */
export const COMPONENTS = ["y", "z", "twist"] as const;
export type Component = (typeof COMPONENTS)[number];

export const MOTION_NAMES: Record<Component, string> = { y: "sway", z: "heave", twist: "twist" };

/** The deck's motion at each node. It runs straight between nodes. */
export type ModeShape = Record<Component, number[]>;

export interface Mode extends ModeShape {
  name: string;
  /** Hz, in still air. */
  frequency: number;
  /** The whole bridge's generalised mass for the shape as it is scaled, kg. */
  mass: number;
  /** Of critical. */
  damping: number;
}

/** A bridge by its modes, and its deck's section by its forces in the wind. All is in SI. */
export interface ModalModel {
  /** The nodes' positions along the deck, ascending. */
  x: number[];
  modes: Mode[];
  width: number;
  airDensity: number;
  derivatives: Derivatives;
  /** Buffeting needs them. Without them, divergence follows from the derivatives. */
  coefficients?: StaticCoefficients;
}

/** Told now and then what a long calculation is doing, and the share of that which is done. */
export type OnProgress = (task: string, share: number) => void;

export const MODE_DAMPING: Range = {
  name: "damping ratio",
  min: 0,
  max: 0.25,
  open: true,
  hint: "Write 0.3 % as 0.003. A logarithmic decrement is 2π times the ratio.",
};
export const MODAL_MASS: Range = { name: "generalised mass", min: 0, max: 1e30, open: true, unit: "kg" };
export const POSITION: Range = { name: "position", min: -1e6, max: 1e6, unit: "m" };
export const COEFFICIENT: Range = { name: "coefficient", min: -10, max: 10 };
export const SLOPE: Range = { name: "slope", min: -100, max: 100, unit: "per radian" };

export function checkModel({ x, modes, width, airDensity, derivatives, coefficients }: ModalModel): void {
  requireInRange("width", width, RANGES.size);
  requireInRange("airDensity", airDensity, RANGES.density);
  if (!(x?.length >= 2) || !x.every((at, i) => Number.isFinite(at) && (i === 0 || at > x[i - 1]!)))
    throw settingError("x", "The nodes are not two or more positions in ascending order.", "Give them in m.");
  checkRange("modes", modes?.length ?? 0, { name: "number of modes", min: 1, max: PROJECT_LIMITS.modes });
  for (const mode of modes) {
    requireInRange("frequency", mode.frequency, RANGES.frequency);
    requireInRange("mass", mode.mass, MODAL_MASS);
    requireInRange("damping", mode.damping, MODE_DAMPING);
    const faulty = COMPONENTS.find((key) => mode[key]?.length !== x.length || !mode[key].every(Number.isFinite));
    if (faulty)
      throw settingError(
        faulty,
        `Mode ${mode.name} lacks a number for ${faulty} at some node.`,
        "Give 0 for no motion.",
      );
  }
  if (coefficients)
    for (const key of ["drag", "lift", "moment"] as const) {
      requireInRange(key, coefficients[key], COEFFICIENT);
      requireInRange(`${key}Slope`, coefficients[`${key}Slope`], SLOPE);
    }
  checkDerivatives(derivatives, coefficients);
}

export function checkPlaces(at: readonly number[] | undefined, x: readonly number[]): void {
  const hint = "Measure it as the shapes do.";
  for (const place of at ?? [])
    checkRange("at", place, { name: "position", min: x[0]!, max: x.at(-1)!, unit: "m", hint });
}

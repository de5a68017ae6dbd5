import { checkRange, RANGES, requireChoice, requireInRange } from "../../core/ranges.js";
import { deckMassIn } from "./mode-summary.js";
import { COMPONENTS, type Component, MOTION_NAMES, type ModalModel } from "./model.js";

export interface SineMode {
  name?: string;
  motion: Component;
  /** Over the span; 1 if not given. */
  halfWaves?: number;
  /** Hz. */
  frequency: number;
  /** Equivalent: kg/m, or kg·m²/m for twist. */
  mass: number;
  /** Of critical. */
  damping: number;
}

/**
 * Modes of the shape sin(nπx/L), for a span that has no analysis of its own yet.
 *
 * Units: span in m; Hz; masses go in as kg/m (kg·m²/m for twist), and come back generalised, in kg.
 * @throws {WindbasisError} `invalid-setting` for a span, motion or number of half waves outside its range.
 * @example
 * const { modes } = sineModes(550, [{ motion: "z", frequency: 0.395, mass: 33_110, damping: 0.003 }]);
 * modes[0].mass / 1e6; // 9.1, from m·L / 2
 */
export function sineModes(span: number, modes: readonly SineMode[]): Pick<ModalModel, "x" | "modes"> {
  requireInRange("span", span, RANGES.size);
  for (const { motion, halfWaves } of modes) {
    requireChoice("motion", motion, COMPONENTS);
    checkRange("halfWaves", halfWaves, { name: "number of half waves", min: 1, max: 50, whole: true });
  }
  // Twenty straight pieces to a half wave follow the sine within 0.3 %.
  const pieces = 20 * Math.max(3, ...modes.map(({ halfWaves = 1 }) => halfWaves));
  const x = Array.from({ length: pieces + 1 }, (_, n) => span * (n / pieces));
  return {
    x,
    modes: modes.map(({ name, motion, halfWaves = 1, frequency, mass, damping }) => {
      const still = x.map(() => 0);
      const wave = x.map((_, n) => ((halfWaves * n) % pieces === 0 ? 0 : Math.sin((halfWaves * Math.PI * n) / pieces)));
      const shape = { y: still, z: still, twist: still, [motion]: wave };
      const label = name ?? `${MOTION_NAMES[motion]} ${halfWaves}`;
      return { name: label, frequency, mass: deckMassIn(x, shape, mass, mass), damping, ...shape };
    }),
  };
}

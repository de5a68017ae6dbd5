import type { WorksPeriod } from "../climate/works-period.js";
import { evaluate } from "../core/expression/evaluate.js";
import type { Source } from "../core/references.js";
import type { Step, Term } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import type { Interval } from "../extremes/model.js";
import type { GrowthLaw } from "./growth-law.js";

/** A return period at which a speed is wanted. */
export interface Question {
  variate: Step;
  /** For that speed in the working. */
  symbol: string;
  /** The asker's own law, which a hazard follows only if it has no curve. */
  law: GrowthLaw;
}

/** A speed, as a multiple of the hazard's U10. So it takes U10's margin, rounding and adoption with it. */
export interface Level {
  ratio: Term;
  /** The working of the ratio's quantities. */
  steps: Step[];
  source: Source;
  /** Which of several stations gives it. */
  station: string | null;
  /** Doubts that apply if the design relies on this level. `occasion` says for what, as in "at 50 years". */
  doubts(occasion: string): Warning[];
}

export interface Rarity {
  /** Years. */
  returnPeriod: number;
  station: string | null;
}

/** How often U10 is exceeded. Erection, the other codes and the checks ask this, and know nothing of its source. */
export interface Hazard {
  /** The basic speed that the design uses, m/s, and its return period in years. */
  u10: number;
  returnPeriod: number;
  /** The same speed before it was rounded or another adopted. */
  derived: number;
  station: string | null;
  /** Whether it knows for itself how the speed grows with the return period. */
  hasCurve: boolean;
  at(question: Question): Level;
  /** The speed that works escape with a probability; undefined if it does not know their season. */
  during(works: WorksPeriod, nonExceedance: number): Level | undefined;
  // The last two speak of the wind as it is derived, before any rounding or adoption.
  intervalAt(variate: number): Interval;
  /** Undefined without a curve, and beyond ten million years. */
  rarityOf(speed: number): Rarity | undefined;
}

/** In m/s. As in a model, it is 0 where the formula has no real value, as a fit to squared speeds has none for very short works. */
export function speedOf(hazard: Hazard, { ratio }: Level): number {
  const speed = hazard.u10 * evaluate(ratio.expression, ratio.quantities);
  return Number.isNaN(speed) ? 0 : speed;
}

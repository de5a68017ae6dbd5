import type { Quantities } from "../core/expression/evaluate.js";
import { cite, type Source } from "../core/references.js";
import { type About, derived, lookedUp, type Step } from "../core/step.js";
import type { CheckId } from "./check.js";
import { type Deck, type MeasuredValues, type Motion, sectionOf } from "./deck.js";
import { outsideIGirderRange } from "./finding.js";

/** E_ms: the peak of a sine-like mode over the amplitude of a section. */
export const MODE_FACTOR = 1.3;

/** The road bridge manual's formulas for one kind of motion. */
export interface VortexFormulas {
  id: CheckId;
  /** The deck's keys for this motion. */
  keys: {
    frequency: "verticalFrequency" | "torsionalFrequency";
    reduction: "eth" | "etTheta";
    onset: keyof MeasuredValues;
    amplitude: keyof MeasuredValues;
  };
  /** k × f × B. */
  onset: About & { k: number };
  factor(deck: Deck, known: Quantities): Step;
  /** The amplitudes' symbols are this letter with a subscript. */
  amplitude: { letter: string; label: string; unit: string; source: Source; inSmoothFlow: string };
  reduction: { symbol: string; constant: number; source: Source };
  allowable: { expression: string; source: Source };
}

const FACTOR = "Amplitude factor";
const LECTURE = cite("Bago", ", vortex shedding");

function verticalFactor(deck: Deck, known: Quantities): Step {
  const about = { symbol: "β_h", label: FACTOR, source: LECTURE };
  if (sectionOf(deck) !== "i") return derived(about, "0.05 × β_ds / (B / d)", known);
  return deck.width / deck.depth < 3.5
    ? lookedUp(about, 0.04, "I-girder, B/d under 3.5")
    : derived(about, "0.14 / (B / d)", known);
}

export const VORTEX_FORMULAS: Record<Motion, VortexFormulas> = {
  vertical: {
    id: "vortex-vertical",
    keys: { frequency: "verticalFrequency", reduction: "eth", onset: "verticalOnset", amplitude: "verticalAmplitude" },
    onset: { symbol: "U_cvh", label: "Onset speed of vertical vortex shedding", k: 2, source: cite("FKT", "eq. 2.7") },
    factor: verticalFactor,
    amplitude: {
      letter: "h",
      label: "Vertical amplitude",
      unit: "m",
      source: cite("Tanaka", "eq. 5.21–22"),
      inSmoothFlow: "β_h × B / (m / (ρ × B^2) × δ) × E_ms",
    },
    reduction: { symbol: "E_th", constant: 15, source: LECTURE },
    allowable: { expression: "0.04 / f_h", source: cite("FKT", "eq. 2.8") },
  },
  torsional: {
    id: "vortex-torsional",
    keys: {
      frequency: "torsionalFrequency",
      reduction: "etTheta",
      onset: "torsionalOnset",
      amplitude: "torsionalAmplitude",
    },
    onset: {
      symbol: "U_cvθ",
      label: "Onset speed of torsional vortex shedding",
      k: 1.33,
      source: cite("FKT", "eq. 2.11"),
    },
    factor: (_, known) =>
      derived(
        { symbol: "β_θ", label: FACTOR, source: cite("Tanaka", ", seminar 2") },
        "13.2 × β_ds / (B / d)^3",
        known,
      ),
    amplitude: {
      letter: "θ",
      label: "Torsional amplitude",
      unit: "°",
      source: cite("Tanaka", "eq. 5.32–33"),
      inSmoothFlow: "β_θ / (I_p / (ρ × B^4) × δ) × E_ms",
    },
    reduction: { symbol: "E_tθ", constant: 20, source: cite("FKT", "Table 2.13, inferred") },
    allowable: { expression: "2.28 / (b × f_θ)", source: cite("FKT", "eq. 2.12") },
  },
};

/** Why the vortex formulas do not hold for this deck, if they do not. */
export function beyondFormulas(deck: Deck, motion: Motion): string | undefined {
  const [section, aspect] = [sectionOf(deck), deck.width / deck.depth];
  if (section === "truss") return "The vortex formulas are for solid webs, not for trusses.";
  if (section === "i" && motion === "torsional")
    return "The sources give no formula for the torsional vortex shedding of an I-girder.";
  if (section === "i") return outsideIGirderRange(aspect);
  return aspect > 2 ? undefined : `B/d = ${aspect.toFixed(2)} is under the vortex formulas' range, which begins at 2.`;
}

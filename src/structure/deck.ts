import type { Quantities } from "../core/expression/evaluate.js";
import { cite } from "../core/references.js";
import { type Completed, type Defaults, Rule } from "../core/settings.js";
import { type About, derived, givenStep, lookedUp, type Step, valuesOf } from "../core/step.js";
import { AIR_DENSITY } from "./air.js";

export const DECK_TYPES = [
  ...(["cable-stayed-box", "cable-stayed-open", "cable-stayed-truss"] as const),
  ...(["suspension-box", "suspension-open", "suspension-truss"] as const),
  ...(["girder-box", "girder-i"] as const),
] as const;

/** Results of wind tunnel tests at full scale, which replace the estimates. Speeds in m/s. */
export interface MeasuredValues {
  flutter?: number;
  galloping?: number;
  verticalOnset?: number;
  /** m. */
  verticalAmplitude?: number;
  torsionalOnset?: number;
  /** Degrees. */
  torsionalAmplitude?: number;
}

export interface Measured extends MeasuredValues {
  /** By the angle of attack, in degrees. The worst governs. */
  byAngle?: (MeasuredValues & { angle: number })[];
}

export const MOTIONS = ["vertical", "torsional"] as const;
export type Motion = (typeof MOTIONS)[number];

/** A mode above the first of its kind. What it does not state is the deck's. */
export interface DeckMode extends Partial<Pick<Deck, "mass" | "inertia" | "logDecrement">> {
  name?: string;
  kind: Motion;
  frequency: number;
  /** In m/s, and in metres or degrees. */
  measured?: { onset?: number; amplitude?: number };
}

/** A deck, in SI. */
export interface Deck {
  type: (typeof DECK_TYPES)[number];
  span: number;
  width: number;
  /** The section's, which decides how it vibrates. */
  depth: number;
  /** With railings, kerbs and pavement, for the static load. */
  loadedDepth?: number;
  /** kg/m. */
  mass: number;
  bearings: "steel" | "rubber";
  /** Steel if not given. */
  material?: "steel" | "concrete";
  /** The polar moment of inertia, kg·m²/m. */
  inertia?: number;
  verticalFrequency?: number;
  torsionalFrequency?: number;
  logDecrement?: number;
  /** Turbulence does not calm the vortices of such a section. */
  hexagonal?: boolean;
  /** β_ds: 2 for vertical webs with brackets shorter than a quarter of the depth, else 1. */
  shapeFactor?: 1 | 2;
  /** b: from the centre line to the outermost lane or walkway; half the width if not given. */
  laneOffset?: number;
  /** The ground deflects the wind upwards. */
  upwardWind?: boolean;
  /** Over the sea, in low turbulence. It matters to an I-girder's flutter. */
  overSea?: boolean;
  /** In place of the formulas' reductions for turbulence. */
  eth?: number;
  etTheta?: number;
  /** Other values of those two, whose amplitudes are shown and decide nothing. */
  compare?: Pick<Deck, "eth" | "etTheta">;
  modes?: DeckMode[];
  /** The range of speeds in which vortices lock on, as multiples of their onset. */
  lockIn?: number[];
  /** kg/m³; 1.23 if not given. */
  airDensity?: number;
  measured?: Measured;
}

/** A deck with its fixed defaults in place. */
export type SettledDeck = Completed<Deck, ReturnType<typeof deckDefaults>>;

/** An unfinished deck, or an open section, is far slower in torsion than a finished box, whose rule would flatter it. */
export function canEstimateTorsion(deck: Deck, completed: boolean): boolean {
  return completed && sectionOf(deck) === "box";
}

type FixedDefaults = Required<
  Pick<Deck, "shapeFactor" | "hexagonal" | "upwardWind" | "material" | "airDensity" | "laneOffset">
>;

export function deckDefaults(
  deck: Deck,
  completed: boolean,
): FixedDefaults & Defaults<Omit<Deck, keyof FixedDefaults>> {
  const estimated = new Rule("estimated");
  return {
    shapeFactor: 1,
    hexagonal: false,
    upwardWind: false,
    overSea: sectionOf(deck) === "i" ? false : undefined,
    material: "steel",
    airDensity: AIR_DENSITY,
    laneOffset: deck.width / 2,
    verticalFrequency: estimated,
    torsionalFrequency: canEstimateTorsion(deck, completed) ? estimated : undefined,
    inertia: estimated,
    logDecrement: estimated,
  };
}

export interface DeckProperties {
  vertical: Step;
  /** Absent where it is not given and cannot be estimated. */
  torsional?: Step;
  inertia: Step;
  damping: Step;
  /** The deck's sizes and these four, by their symbols. */
  known: Quantities;
}

export function sectionOf({ type }: Deck): "box" | "open" | "truss" | "i" {
  return type.split("-").at(-1) as ReturnType<typeof sectionOf>;
}

export function isCableSupported({ type }: Deck): boolean {
  return !type.startsWith("girder");
}

function dampingEstimate(deck: Deck, about: Omit<About, "source">): Step {
  const table = { ...about, source: cite("FKT", "Table 2.11") };
  if (isCableSupported(deck))
    return sectionOf(deck) === "truss" ? lookedUp(table, 0.03, "truss") : lookedUp(table, 0.02, "solid web");
  if (deck.bearings === "rubber")
    return derived({ ...about, source: cite("Tanaka", ", seminar 2") }, "0.35 / √(L)", { L: deck.span });
  return derived({ ...table, atLeast: 0.04 }, "0.75 / √(L)", { L: deck.span });
}

/** The deck's frequencies, inertia and damping: as given, or else estimated and labelled so. */
export function propertiesOf(deck: SettledDeck, completed: boolean): DeckProperties {
  const sizes = { L: deck.span, B: deck.width, d: deck.depth, m: deck.mass, ρ: deck.airDensity };
  const quantity = (
    symbol: string,
    label: string,
    unit: string,
    given: number | undefined,
    estimate: (about: Omit<About, "source">) => Step,
  ): Step =>
    given === undefined
      ? estimate({ symbol, label: `${label}, estimated`, unit })
      : givenStep(symbol, label, given, unit);
  const vertical = quantity("f_h", "Vertical frequency", "Hz", deck.verticalFrequency, (about) =>
    derived({ ...about, source: cite("Tanaka", "eq. 5.4") }, "100 / L", sizes),
  );
  const torsional =
    deck.torsionalFrequency !== undefined || canEstimateTorsion(deck, completed)
      ? quantity("f_θ", "Torsional frequency", "Hz", deck.torsionalFrequency, (about) =>
          derived({ ...about, source: cite("Tanaka", "eq. 5.6") }, "3 × f_h", valuesOf(vertical)),
        )
      : undefined;
  const inertia = quantity("I_p", "Polar inertia", "kg·m²/m", deck.inertia, (about) =>
    derived({ ...about, source: cite("FKT", "eq. 2.4") }, "(0.3 × B)^2 × m", sizes),
  );
  const damping = quantity("δ", "Logarithmic decrement", "", deck.logDecrement, (about) =>
    dampingEstimate(deck, about),
  );
  const known = { ...sizes, ...valuesOf(vertical, inertia, damping, ...(torsional ? [torsional] : [])) };
  return { vertical, torsional, inertia, damping, known };
}

import { settingError } from "../core/errors.js";
import { checkChoice, checkRange, RANGES } from "../core/ranges.js";
import { cite } from "../core/references.js";
import { settle } from "../core/settings.js";
import { derived } from "../core/step.js";
import { worstByAngle } from "./angles.js";
import type { Check, DeckWind } from "./check.js";
import { DECK_TYPES, type Deck, type DeckMode, deckDefaults, dynamicsOf, MOTIONS, type SettledDeck } from "./deck.js";
import { flutter, galloping } from "./divergent.js";
import { deckVortex } from "./vortex.js";
import { VORTEX_FORMULAS } from "./vortex-formulas.js";

function refuseLowModes(deck: Deck): void {
  for (const [i, { kind, frequency }] of (deck.modes ?? []).entries()) {
    checkChoice("kind", kind ?? "", MOTIONS);
    checkRange(`modes.${i}.frequency`, frequency ?? Number.NaN, RANGES.frequency);
    const key = VORTEX_FORMULAS[kind].keys.frequency;
    const first = deck[key];
    if (first === undefined || frequency < first)
      throw settingError(
        `modes.${i}.frequency`,
        `Flutter and galloping need the lowest ${kind} mode, and ${key} ${first === undefined ? "is not given" : "is above this one"}.`,
        `Give the lowest as ${key}, and the others under modes.`,
      );
  }
}

function refuseTwiceMeasured({ measured = {} }: Deck): void {
  const { byAngle = [], ...common } = measured;
  const twice = Object.keys(common).find((key) => byAngle.some((results) => key in results));
  if (twice)
    throw settingError(
      `measured.${twice}`,
      `${twice} is given both by angle and without one.`,
      "Move it under byAngle, with its angle.",
    );
}

/** Refuses a deck whose values contradict each other. */
export function checkDeck(deck: Deck): void {
  checkChoice("type", deck.type ?? "", DECK_TYPES);
  checkChoice("bearings", deck.bearings ?? "", ["steel", "rubber"]);
  for (const key of ["span", "width", "depth", "mass"] as const)
    checkRange(key, deck[key] ?? Number.NaN, { ...RANGES.positive, name: key });
  const { depth, loadedDepth = depth } = deck;
  if (loadedDepth < depth)
    throw settingError(
      "loadedDepth",
      `The loaded depth of ${loadedDepth} m is under the depth of ${depth} m.`,
      "Give the whole height that the wind meets: the girder with its railings, kerbs and pavement.",
    );
  refuseLowModes(deck);
  refuseTwiceMeasured(deck);
}

/** The deck as it is in one of its higher modes. What was measured in the first mode does not hold for it. */
function inMode(deck: SettledDeck, { kind, frequency, measured, name: _name, ...own }: DeckMode): SettledDeck {
  const { keys } = VORTEX_FORMULAS[kind];
  return {
    ...deck,
    ...settle({ stated: own }).values,
    [keys.frequency]: frequency,
    measured: { [keys.onset]: measured?.onset, [keys.amplitude]: measured?.amplitude },
  };
}

/**
 * Flutter, galloping and both kinds of vortex shedding, by the road bridge manual's formulas; then vortex shedding
 * in
 * each further mode. An unfinished deck's torsional frequency is never estimated.
 *
 * Units: m, kg/m, kg·m²/m, Hz and m/s; amplitudes in m, or in degrees for twist.
 * @throws {WindbasisError} `invalid-setting` for a value that is missing or that contradicts another.
 * @example
 * const deck = { type: "cable-stayed-box", span: 550, width: 26, depth: 2.7, mass: 33_110, bearings: "steel" };
 * const wind = { ud: 50, urf: 66, urg: 60, urv: 50, iu: 0.1 };
 * const [flutter] = screenDeck({ ...deck, torsionalFrequency: 1.2 }, wind);
 * [flutter.id, flutter.critical, flutter.pass]; // ["flutter", 78, true], from FKT eq. 2.5: 2.5 × 1.2 Hz × 26 m
 */
export function screenDeck(deck: Deck, wind: DeckWind, completed = true): Check[] {
  checkDeck(deck);
  const settled = settle({ stated: deck, default: deckDefaults(deck, completed) }).values;
  const dynamics = dynamicsOf(settled, completed);
  const { vertical, torsional, inertia, damping, known } = dynamics;
  const about = {
    symbol: "S",
    label: "Index of susceptibility to wind",
    unit: "m/s",
    source: cite("FKT", "Table 2.9"),
  };
  const reach = derived(about, "L × U_d / B", { ...known, U_d: wind.ud });

  const first = worstByAngle(settled, ["flutter"], (each) => flutter(each, dynamics, wind, reach.value));
  const vortices = MOTIONS.map((motion) => {
    const { onset, amplitude } = VORTEX_FORMULAS[motion].keys;
    return worstByAngle(settled, [onset, amplitude], (each) => deckVortex(motion, each, dynamics, wind, reach.value));
  });
  const higher = (deck.modes ?? []).map((mode) => {
    const swinging = inMode(settled, mode);
    const check = deckVortex(mode.kind, swinging, dynamicsOf(swinging, completed), wind, reach.value);
    return { ...check, mode: mode.name ?? `${mode.frequency} Hz` };
  });
  return [
    // The deck's own properties are shown once, with the first check.
    { ...first, steps: [reach, vertical, ...(torsional ? [torsional] : []), inertia, damping, ...first.steps] },
    worstByAngle(settled, ["galloping"], (each) => galloping(each, dynamics, wind, reach.value)),
    ...vortices,
    ...higher,
  ];
}

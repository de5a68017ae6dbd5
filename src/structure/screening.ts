import { cite } from "../core/references.js";
import { settle } from "../core/settings.js";
import { derived } from "../core/step.js";
import { worstByAngle } from "./angles.js";
import type { Check, DeckWind } from "./check.js";
import { type Deck, type DeckMode, deckDefaults, MOTIONS, propertiesOf, type SettledDeck } from "./deck.js";
import { checkDeck, checkDeckWind } from "./deck-inputs.js";
import { flutter, galloping } from "./divergent.js";
import { deckVortex } from "./vortex.js";
import { VORTEX_FORMULAS } from "./vortex-formulas.js";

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
 * in each further mode. An unfinished deck's torsional frequency is never estimated.
 *
 * Units: m, kg/m, kg·m²/m, Hz and m/s; amplitudes in m, or in degrees for twist.
 * @throws {WindbasisError} `invalid-setting` for a value that is missing, is outside its range, or contradicts another.
 * @example
 * const deck = { type: "cable-stayed-box", span: 550, width: 26, depth: 2.7, mass: 33_110, bearings: "steel" };
 * const wind = { ud: 50, urf: 66, urg: 60, urv: 50, iu: 0.1 };
 * const [flutter] = screenDeck({ ...deck, torsionalFrequency: 1.2 }, wind);
 * [flutter.id, flutter.critical, flutter.pass]; // ["flutter", 78, true], from FKT eq. 2.5: 2.5 × 1.2 Hz × 26 m
 */
export function screenDeck(deck: Deck, wind: DeckWind, completed = true): Check[] {
  checkDeck(deck);
  checkDeckWind(wind);
  const settled = settle({ stated: deck, default: deckDefaults(deck, completed) }).values;
  const properties = propertiesOf(settled, completed);
  const { vertical, torsional, inertia, damping, known } = properties;
  const about = {
    symbol: "S",
    label: "Index of susceptibility to wind",
    unit: "m/s",
    source: cite("FKT", "Table 2.9"),
  };
  const susceptibility = derived(about, "L × U_d / B", { ...known, U_d: wind.ud });

  const first = worstByAngle(settled, ["flutter"], (each) => flutter(each, properties, wind, susceptibility.value));
  const vortices = MOTIONS.map((motion) => {
    const { onset, amplitude } = VORTEX_FORMULAS[motion].keys;
    return worstByAngle(settled, [onset, amplitude], (each) =>
      deckVortex(motion, each, properties, wind, susceptibility.value),
    );
  });
  const higher = (deck.modes ?? []).map((mode) => {
    const swinging = inMode(settled, mode);
    const check = deckVortex(mode.kind, swinging, propertiesOf(swinging, completed), wind, susceptibility.value);
    return { ...check, mode: mode.name ?? `${mode.frequency} Hz` };
  });
  return [
    // The deck's own properties are shown once, with the first check.
    {
      ...first,
      steps: [susceptibility, vertical, ...(torsional ? [torsional] : []), inertia, damping, ...first.steps],
    },
    worstByAngle(settled, ["galloping"], (each) => galloping(each, properties, wind, susceptibility.value)),
    ...vortices,
    ...higher,
  ];
}

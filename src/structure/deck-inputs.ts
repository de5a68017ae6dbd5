import { settingError } from "../core/errors.js";
import { checkRange, RANGES, type Range, requireChoice, requireInRange } from "../core/ranges.js";
import type { DeckWind } from "./check.js";
import { DECK_TYPES, type Deck, MOTIONS } from "./deck.js";
import { VORTEX_FORMULAS } from "./vortex-formulas.js";

const SPEED = RANGES.criticalSpeed;
const REDUCTIONS = { eth: RANGES.reduction, etTheta: RANGES.reduction };
const OF_MODE = { mass: { ...RANGES.positive, name: "mass" }, inertia: RANGES.inertia, logDecrement: RANGES.decrement };
const OF_DECK = {
  ...OF_MODE,
  ...REDUCTIONS,
  verticalFrequency: RANGES.frequency,
  torsionalFrequency: RANGES.frequency,
  shapeFactor: { name: "shape factor", min: 1, max: 2, whole: true },
  laneOffset: RANGES.size,
  airDensity: RANGES.density,
};
const MEASURED = {
  flutter: SPEED,
  galloping: SPEED,
  verticalOnset: SPEED,
  verticalAmplitude: RANGES.amplitude,
  torsionalOnset: SPEED,
  torsionalAmplitude: RANGES.amplitude,
};

function refuseLowModes(deck: Deck): void {
  for (const [i, { kind, frequency }] of (deck.modes ?? []).entries()) {
    requireChoice("kind", kind, MOTIONS);
    requireInRange(`modes.${i}.frequency`, frequency, RANGES.frequency);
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

function checkRanges(values: object, ranges: Record<string, Range>, section = ""): void {
  for (const [key, range] of Object.entries(ranges))
    checkRange(`${section}${key}`, (values as Record<string, number | undefined>)[key], range);
}

/** A negative damping, or a density of 0, gives an amplitude that passes. */
function checkOptionalValues(deck: Deck): void {
  checkRanges(deck, OF_DECK);
  checkRanges(deck.compare ?? {}, REDUCTIONS, "compare.");
  for (const [i, mode] of (deck.modes ?? []).entries()) {
    checkRanges(mode, OF_MODE, `modes.${i}.`);
    checkRanges(mode.measured ?? {}, { onset: SPEED, amplitude: RANGES.amplitude }, `modes.${i}.measured.`);
  }
  checkRanges(deck.measured ?? {}, MEASURED, "measured.");
  for (const [i, results] of (deck.measured?.byAngle ?? []).entries())
    checkRanges(results, MEASURED, `measured.byAngle.${i}.`);
}

/** Refuses a deck whose values are missing, are outside their ranges, or contradict each other. */
export function checkDeck(deck: Deck): void {
  requireChoice("type", deck.type, DECK_TYPES);
  requireChoice("bearings", deck.bearings, ["steel", "rubber"]);
  for (const key of ["span", "width", "depth", "mass"] as const)
    requireInRange(key, deck[key], { ...RANGES.positive, name: key });
  checkOptionalValues(deck);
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

export function checkDeckWind(wind: DeckWind): void {
  for (const key of ["ud", "urf", "urg", "urv"] as const)
    requireInRange(key, wind[key], { ...RANGES.positive, name: `speed ${key}`, unit: "m/s" });
  // Smooth flow, as in a wind tunnel, has none.
  const intensity = { ...RANGES.iu, open: false };
  requireInRange("iu", wind.iu, intensity);
  checkRange("vortexIu", wind.vortexIu, intensity);
}

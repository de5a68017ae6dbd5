import { type Deck, deckDefaults } from "../../../structure/deck.js";
import { LOCK_IN } from "../../../structure/exposure.js";
import { inheriting, type WordTable, words } from "../setting.js";
import { spelledOut } from "./common.js";

/** An I-girder is the one type to which every fixed default applies. */
const USUAL = deckDefaults({ type: "girder-i" } as Deck, true);

const ESTIMATED = { otherwise: "Estimated", rules: { estimated: "Estimated by formula" } };
const AS_DECK = { otherwise: "The deck's" };

export const DECREMENT_HELP = "The structural damping. It is 2π times the damping ratio.";

const RESULTS: WordTable = {
  flutter: words("Flutter speed", "If there was no flutter, give the highest speed that was tested."),
  galloping: words("Galloping speed", "If there was no galloping, give the highest speed that was tested."),
  verticalOnset: words("Vertical onset", "The speed at which vortices begin to shake the deck up and down."),
  verticalAmplitude: words("Vertical amplitude", "The largest from vortices. Give 0 if there was none.", { unit: "m" }),
  torsionalOnset: words("Torsional onset", "The speed at which vortices begin to twist the deck."),
  torsionalAmplitude: words("Torsional amplitude", "The largest from vortices. Give 0 if there was none.", {
    unit: "degrees",
  }),
};

const MODE: WordTable = {
  kind: words("Motion", "How the deck moves in this mode.", { choices: spelledOut("vertical", "torsional") }),
  frequency: words("Frequency", "The natural frequency of this mode."),
  name: words("Name", "How the memo calls this mode."),
  mass: words("Mass", "The equivalent mass of this mode, for one metre of deck.", AS_DECK),
  inertia: words("Polar inertia", "The equivalent inertia of this mode, for one metre of deck.", AS_DECK),
  logDecrement: words("Logarithmic decrement", DECREMENT_HELP, AS_DECK),
  measured: words("Wind tunnel results", "Of vortex shedding in this mode, at full scale.", {
    keys: {
      onset: words("Onset speed", "The speed at which vortices begin to excite this mode."),
      amplitude: words("Amplitude", "In metres for a vertical mode, and in degrees for a torsional one."),
    },
  }),
};

const REDUCTIONS: WordTable = {
  eth: words(
    "Vertical reduction Eth",
    "The factor by which turbulence lowers the vertical amplitude from vortices. 1 is none.",
    {
      otherwise: "By formula",
    },
  ),
  etTheta: words(
    "Torsional reduction Etθ",
    "The factor by which turbulence lowers the torsional amplitude from vortices. 1 is none.",
    {
      otherwise: "By formula",
    },
  ),
};

const SECTION: WordTable = {
  type: words("Type of bridge", "The kind of bridge and of its deck's section.", {
    choices: {
      "cable-stayed-box": "Cable-stayed, box girder",
      "cable-stayed-open": "Cable-stayed, open section",
      "cable-stayed-truss": "Cable-stayed, truss",
      "suspension-box": "Suspension, box girder",
      "suspension-open": "Suspension, open section",
      "suspension-truss": "Suspension, truss",
      "girder-box": "Girder bridge, box",
      "girder-i": "Girder bridge, I-girders",
    },
  }),
  span: words("Span", "The longest span.", { title: "Longest span" }),
  width: words("Width", "The whole width of the deck.", { title: "Width of the deck" }),
  depth: words("Depth", "Of the section, with any solid barriers.", { title: "Depth of the deck" }),
  loadedDepth: words("Loaded depth", "For the static load: the depth with railings, kerbs and pavement.", {
    title: "Loaded depth of the deck",
    otherwise: "The depth",
  }),
  mass: words("Mass", "Of one metre of the deck. A tonne is 1000 kg.", { title: "Mass of the deck" }),
  bearings: words("Bearings", "A girder bridge on rubber bearings has less damping.", {
    choices: spelledOut("steel", "rubber"),
  }),
  material: words("Material", "A concrete deck needs no check of galloping.", {
    title: "Material of the deck",
    default: USUAL.material,
    choices: spelledOut("steel", "concrete"),
  }),
  hexagonal: words("Hexagonal section", "For such a section, turbulence is not counted on to weaken vortices.", {
    title: "The deck's section is hexagonal",
    default: USUAL.hexagonal,
  }),
  shapeFactor: words("Shape factor", "It doubles the amplitude from vortices for a bluff section.", {
    title: "Shape factor of the deck for vortices",
    default: USUAL.shapeFactor,
    choices: { 1: "1: a usual section", 2: "2: vertical webs, brackets under a quarter of the depth" },
  }),
  laneOffset: words("Outermost lane", "From the centre line to the outermost lane or walkway.", {
    title: "Distance from the deck's centre to its outermost lane",
    otherwise: "Half the width",
  }),
  upwardWind: words("Upward wind", "Whether the ground turns the wind upwards at the deck.", {
    title: "The ground turns the wind upwards at the deck",
    otherwise: "By the site's inclination",
  }),
  overSea: words("Over the sea", "An I-girder in the smooth wind over the sea flutters at a lower speed.", {
    title: "The deck is over the sea",
    default: USUAL.overSea as boolean,
  }),
  ...REDUCTIONS,
  compare: words("Other reductions", "Further reductions for turbulence, which are shown and do not govern.", {
    where: "for comparison",
    keys: inheriting(REDUCTIONS, "None"),
  }),
  lockIn: words(
    "Range of vortex shedding",
    "The speeds at which vortices shake the deck, as multiples of their onset speed.",
    {
      title: "Range of vortex shedding, in multiples of its onset speed",
      parts: ["From", "To"],
      default: LOCK_IN,
    },
  ),
  airDensity: words("Air density", "For the checks of the deck alone.", {
    title: "Air density in the checks of the deck",
    otherwise: "The site's",
  }),
};

/** What an unfinished deck never takes from the completed one. */
const VIBRATION: WordTable = {
  verticalFrequency: words("Vertical frequency", "The natural frequency of the lowest mode of bending.", {
    ...ESTIMATED,
    title: "Lowest vertical frequency of the deck",
  }),
  torsionalFrequency: words(
    "Torsional frequency",
    "That of the lowest mode of twisting. Only a finished box girder's can be estimated.",
    {
      ...ESTIMATED,
      title: "Lowest torsional frequency of the deck",
    },
  ),
  inertia: words("Polar inertia", "The mass moment of inertia of one metre of the deck, about its axis.", {
    ...ESTIMATED,
    title: "Polar inertia of the deck",
  }),
  logDecrement: words("Logarithmic decrement", DECREMENT_HELP, {
    ...ESTIMATED,
    title: "Damping of the deck (logarithmic decrement)",
  }),
  modes: words("Higher modes", "Modes above the lowest of each kind. Each is checked for vortex shedding.", {
    entry: "mode",
    where: "of a higher mode",
    keys: MODE,
  }),
  measured: words(
    "Wind tunnel results",
    "At full scale. They replace the estimates, and are taken as the worst of all angles.",
    {
      where: "as measured",
      keys: {
        ...RESULTS,
        byAngle: words("Results by angle", "One entry for each angle of attack. The worst governs.", {
          entry: "angle",
          keys: { angle: words("Angle of attack", "A wind from below is positive."), ...RESULTS },
        }),
      },
    },
  ),
};

export const WHOSE_WIND = words("Element", "The element whose wind speeds apply.", { names: "element" });

export const DECK: WordTable = {
  element: { ...WHOSE_WIND, title: "Element whose wind applies to the deck" },
  ...SECTION,
  ...VIBRATION,
};

export const STAGE_DECK: WordTable = {
  ...VIBRATION,
  verticalFrequency: { ...VIBRATION.verticalFrequency!, otherwise: undefined },
  torsionalFrequency: {
    ...VIBRATION.torsionalFrequency!,
    help: "The natural frequency of the lowest mode of twisting. Without it, twisting is not judged.",
    otherwise: undefined,
  },
  ...inheriting(SECTION, "As completed"),
};

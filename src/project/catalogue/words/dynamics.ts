import { COEFFICIENT_DEFAULTS, DYNAMICS_DEFAULTS } from "../../schema/defaults.js";
import { inheriting, type WordTable, words } from "../setting.js";
import { NO_BY_DEFAULT, spelledOut } from "./common.js";
import { WHOSE_WIND } from "./deck.js";

const AS_DECK = { otherwise: "The deck's" };
const AT_DECK = { otherwise: "That at the deck", rules: { "the deck's": "That of the wind at the deck" } };

const COEFFICIENTS: WordTable = {
  on: words("Drag refers to", "The size to which the drag and its slope refer. Lift and moment refer to the width.", {
    choices: { width: "The width", depth: "The depth" },
  }),
  drag: words("Drag coefficient", "At the wind's mean angle."),
  liftSlope: words("Slope of the lift", "How the lift coefficient grows with the angle. Per radian, not per degree."),
  momentSlope: words(
    "Slope of the moment",
    "How the moment coefficient grows with the angle. Per radian, not per degree.",
  ),
  lift: words("Lift coefficient", "Upward is positive.", { default: COEFFICIENT_DEFAULTS.lift }),
  moment: words("Moment coefficient", "Positive if it lifts the windward edge.", {
    default: COEFFICIENT_DEFAULTS.moment,
  }),
  dragSlope: words("Slope of the drag", "How the drag coefficient grows with the angle. Per radian, not per degree.", {
    default: COEFFICIENT_DEFAULTS.dragSlope,
  }),
};

const TABLE: WordTable = {
  file: words("File of derivatives", "A CSV file or a workbook, with a row for each reduced speed.", { names: "file" }),
  convention: words(
    "Convention",
    "How the table defines its derivatives. A wrong choice gives a wrong flutter speed.",
    {
      title: "Convention of the flutter derivatives",
      choices: {
        scanlan: "Scanlan, on the width, lift up",
        "scanlan-lift-down": "Scanlan, on the width, lift down",
        "scanlan-2b": "Scanlan, on twice the width",
        "half-width": "On half the width",
        fkt: "Fujino, Kimura and Tanaka",
        zasso: "Zasso (Politecnico di Milano)",
      },
    },
  ),
  lift: words("Lift is positive", "The direction in which the table counts lift and heave. Some conventions need it.", {
    title: "Direction of positive lift in the table",
    otherwise: "The convention's",
    choices: spelledOut("up", "down"),
  }),
  checked: words(
    "Table is checked",
    "Whether you compared signs and sizes that look wrong with the table's source.",
    NO_BY_DEFAULT,
  ),
};

const WIND: WordTable = {
  speed: words("Mean speed", "The 10-minute mean at the deck.", {
    title: "Mean wind speed",
    otherwise: "The design speed",
    rules: { U_d: "The design wind speed at the deck" },
  }),
  iu: words("Turbulence Iu", "The intensity of gusts along the wind. Write 12 % as 0.12.", {
    ...AT_DECK,
    title: "Turbulence intensity along the wind",
  }),
  iw: words("Turbulence Iw", "The intensity of vertical gusts. Write 6 % as 0.06.", {
    ...AT_DECK,
    title: "Vertical turbulence intensity",
  }),
  lengthU: words("Length scale Lu", "The mean size of the gusts along the wind.", {
    ...AT_DECK,
    title: "Length scale of gusts along the wind",
  }),
  lengthW: words("Length scale Lw", "The mean size of the vertical gusts.", {
    ...AT_DECK,
    title: "Length scale of vertical gusts",
  }),
  decay: words(
    "Decay of coherence",
    "The larger it is, the less alike are the gusts at two points of the deck.",
    AT_DECK,
  ),
  decayW: words("Decay for vertical gusts", "Give it if it differs from that of the gusts along the wind.", {
    otherwise: "The same",
  }),
  spectrum: words("Spectrum of gusts", "How the energy of the gusts is spread over their frequencies.", {
    default: DYNAMICS_DEFAULTS.spectrum,
    choices: { "von-karman": "Von Kármán", n400: "Norwegian handbook N400" },
  }),
};

/** What an unfinished bridge never takes from the completed one. */
const MODES: WordTable = {
  modes: words("File of modes", "A table with each mode's number, frequency and generalised mass.", {
    names: "file",
    otherwise: "Sine waves from the deck",
  }),
  shapes: words("File of mode shapes", "A table with each mode's sway, heave and twist along the deck.", {
    names: "file",
    otherwise: "Sine waves from the deck",
  }),
  lateralFrequency: words("Lateral frequency", "Without a file of modes, it adds a sine wave of sway."),
  at: words("Places along the deck", "Where the response to gusts is given.", {
    entry: "place",
    otherwise: "Every node",
  }),
};

const ANALYSIS: WordTable = {
  derivatives: words(
    "Flutter derivatives",
    "The forces of the air on the moving deck. Only a measured table can pass the check.",
    {
      otherLabel: "A measured table",
      choices: {
        "flat-plate": "Flat plate",
        theodorsen: "Flat plate, with the air's rotary inertia",
        "quasi-steady": "Quasi-steady, from the static coefficients",
      },
      keys: TABLE,
    },
  ),
  damping: words(
    "Damping ratio",
    "As a share of critical damping, unless the file of modes has it. Write 0.3 % as 0.003.",
    {
      ...AS_DECK,
      title: "Damping ratio of the modes",
      share: true,
    },
  ),
  width: words("Width", "The width of the deck to which the derivatives refer.", {
    ...AS_DECK,
    title: "Width of the deck in the flutter analysis",
  }),
  depth: words("Depth", "For a drag that refers to the depth, and for the admittance.", {
    ...AS_DECK,
    title: "Depth of the deck in the flutter analysis",
  }),
  mass: words("Mass", "Of one metre of the deck, for modes without generalised masses.", {
    ...AS_DECK,
    title: "Mass of the deck in the flutter analysis",
  }),
  inertia: words("Polar inertia", "Of one metre of the deck, for modes without generalised masses.", {
    ...AS_DECK,
    title: "Polar inertia of the deck in the flutter analysis",
    unit: "kg·m²/m",
  }),
  twist: words("Positive twist", "What a positive twist in the file of shapes does. Needed for a heading such as RX.", {
    title: "Sense of a positive twist in the mode shapes",
    otherwise: "Lifts the windward edge",
    choices: { "nose-up": "Lifts the windward edge", "nose-down": "Lowers the windward edge" },
  }),
  airDensity: words("Air density", "For flutter and buffeting alone.", {
    title: "Air density in the flutter analysis",
    otherwise: "The deck's, or the site's",
  }),
  sway: words("Air forces on sway", "What stands in for the derivatives of sway that a plate or a table lacks.", {
    title: "Air forces on the deck's sway",
    default: DYNAMICS_DEFAULTS.sway,
    choices: spelledOut("none", "quasi-steady"),
  }),
  kTheta: words("Lever of twist", "In quasi-steady forces: the share of the width at which the rate of twist acts.", {
    title: "Lever at which the rate of twist acts",
    default: DYNAMICS_DEFAULTS.kTheta,
  }),
  admittance: words(
    "Admittance",
    "It lowers the force of gusts that are smaller than the deck. None is on the safe side.",
    {
      title: "Aerodynamic admittance",
      default: DYNAMICS_DEFAULTS.admittance,
      choices: { none: "None", "davenport-sears": "Davenport and Sears", iabse: "That of the IABSE benchmark" },
    },
  ),
  coefficients: words("Static coefficients", "Of the deck's section, from a wind tunnel. Buffeting needs them.", {
    where: "for buffeting",
    keys: COEFFICIENTS,
  }),
  wind: words("Wind for buffeting", "Give only what differs from the design wind at the deck.", {
    where: "for buffeting",
    keys: WIND,
  }),
};

export const DYNAMICS: WordTable = {
  ...MODES,
  ...ANALYSIS,
  element: { ...WHOSE_WIND, ...AS_DECK, title: "Element whose wind applies in the flutter analysis" },
};

export const STAGE_DYNAMICS: WordTable = { ...MODES, ...inheriting(ANALYSIS, "As completed") };

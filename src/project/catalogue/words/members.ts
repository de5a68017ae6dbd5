import type { Rule } from "../../../core/settings.js";
import { type Member, memberDefaults } from "../../../structure/member.js";
import { BARE_DAMPING, RESONANCE_BAND, type StayCable, stayDefaults } from "../../../structure/stay.js";
import { towerDamping } from "../../../structure/towers.js";
import { type Value, type Words, type WordTable, words } from "../setting.js";
import { spelledOut } from "./common.js";
import { DECREMENT_HELP, WHOSE_WIND } from "./deck.js";

const USUAL = {
  tower: memberDefaults({ kind: "tower", shafts: 2 }),
  truss: memberDefaults({ kind: "truss" }),
  girder: memberDefaults({ kind: "girder", drag: 1 }),
} as Record<string, Partial<Record<keyof Member, Value>>>;

const BY_STANDARD = { otherwise: "The standard's" };

function factorFor(label: string, design: string): Words {
  return words(label, `The factor μ on this load in the design of ${design}.`, BY_STANDARD);
}

export const LOAD: WordTable = {
  element: { ...WHOSE_WIND, title: "Element whose wind loads the member" },
  kind: words("Kind of member", "It decides which sizes are needed, and the drag coefficient.", {
    choices: { ...spelledOut("girder", "truss", "tower", "main-cable", "hanger"), cable: "Stay cable" },
  }),
  name: words("Name", "How the memo calls this member.", { title: "Name of the member", otherwise: "The element's" }),
  width: words("Width", "Of a girder, or of one tower shaft as a wind across the bridge meets it.", {
    title: "Width of the member",
  }),
  depth: words("Depth", "Of a girder with its railings, kerbs and pavement; or the height of a truss.", {
    title: "Depth of the member",
  }),
  solidity: words("Solidity", "The share of a truss's outline that its members fill. Write 30 % as 0.3.", {
    share: true,
  }),
  floorDepth: words("Floor depth", "The depth of the floor that a truss carries.", {
    title: "Depth of the truss's floor",
    default: USUAL.truss!.floorDepth,
  }),
  chordDepth: words("Chord depth", "The depth of a truss's chords, for the specification's table of loads."),
  diameter: words("Diameter", "Of one cable or hanger. Write 160 mm as 0.16."),
  length: words("Length", "Of a stay or a hanger. With it, the force at each end is given."),
  shafts: words("Shafts", "The number of a tower's shafts, one behind the other in a wind across the bridge."),
  round: words("Round shafts", "Round shafts have less drag than square ones.", {
    title: "The tower's shafts are round",
    default: USUAL.tower!.round,
  }),
  widthAlong: words("Width along", "Of one tower shaft as a wind along the bridge meets it.", {
    title: "Width of a tower shaft in a wind along the bridge",
    otherwise: "The width",
  }),
  webArea: words("Area of bracing", "The beams and bracing between the shafts, for each metre of the tower's height.", {
    title: "Area of the beams and bracing between the tower's shafts",
    unit: "m²/m",
    default: USUAL.tower!.webArea,
  }),
  drag: words("Drag coefficient", "From a wind tunnel, in a wind across the bridge.", BY_STANDARD),
  dragOn: words("Drag refers to", "Reports differ in the size to which a deck's drag coefficient refers.", {
    title: "Size to which the deck's drag coefficient refers",
    default: USUAL.girder!.dragOn,
    choices: { depth: "The depth", width: "The width" },
  }),
  dragAlong: words("Drag along", "A tower's drag coefficient in a wind along the bridge.", BY_STANDARD),
  lift: words("Lift coefficient", "Of a deck, from a wind tunnel. It refers to the width."),
  moment: words("Moment coefficient", "Of a deck, from a wind tunnel. It refers to the square of the width."),
  mu: words(
    "Factor μ",
    "The Honshu-Shikoku factor for gusts across the bridge, in the member's own design.",
    BY_STANDARD,
  ),
  factors: words(
    "Factors μ by case",
    "The Honshu-Shikoku factors, by the part that is designed and the wind's direction.",
    {
      keys: {
        deckAcross: factorFor("Deck, across", "the deck, for wind across the bridge"),
        deckAlong: factorFor("Deck, along", "the deck, for wind along the bridge"),
        towerAcross: factorFor("Tower, across", "the tower, for wind across the bridge"),
        towerAlong: factorFor("Tower, along", "the tower, for wind along the bridge"),
        freeAlong: factorFor("Free tower, along", "a free-standing tower, for wind along the bridge"),
      },
    },
  ),
};

export const TOWER: WordTable = {
  element: { ...WHOSE_WIND, title: "Element whose wind applies to the tower" },
  width: words("Width", "Of one shaft, facing the wind.", { title: "Width of the tower's shaft" }),
  frequency: words("Frequency", "Of the tower's sway across that wind.", { title: "Frequency of the tower" }),
  mass: words("Mass", "The equivalent mass of this mode, for one metre of height.", { title: "Mass of the tower" }),
  strouhal: words("Strouhal number", "It refers to the width. Without it, vortex shedding is not judged."),
  liftSlope: words("Slope of the lift", "Negative if the shaft can gallop. Without it, galloping is not judged."),
  stage: words("Stage", "The stage of erection in which the tower has this mode.", {
    names: "stage",
    otherwise: "Completed",
  }),
  name: words("Name", "How the memo calls this mode.", {
    title: "Name of the tower's mode",
    otherwise: "Its frequency",
  }),
  logDecrement: words("Logarithmic decrement", DECREMENT_HELP, {
    title: "Damping of the tower (logarithmic decrement)",
    otherwise: `${towerDamping(false)}; standing free, ${towerDamping(true)}`,
  }),
  allowableAmplitude: words("Allowable amplitude", "The sway that strength and fatigue allow."),
  measured: words("Wind tunnel results", "At full scale. They replace the estimates.", {
    where: "as measured on the tower",
    keys: {
      onset: words("Onset speed", "The speed at which vortices begin to shake the tower."),
      amplitude: words("Amplitude", "The largest sway from vortices."),
      galloping: words("Galloping speed", "If there was no galloping, give the highest speed that was tested."),
    },
  }),
};

export const STAY: WordTable = {
  name: words("Name", "Such as S21.", { title: "Name of the stay" }),
  mass: words("Mass", "Of one metre of the cable, with its sheath.", { title: "Mass of the stay" }),
  diameter: words("Diameter", "The outer diameter. Write 160 mm as 0.16.", { title: "Diameter of the stay" }),
  length: words("Length", "Between the anchors. With the tension it gives the frequency.", {
    title: "Length of the stay",
  }),
  tension: words("Tension", "The force in the cable under permanent load.", { title: "Tension of the stay" }),
  logDecrement: words("Logarithmic decrement", "The damping, with any damper. The default is that of a bare cable.", {
    title: "Damping of the stay (logarithmic decrement)",
    default: BARE_DAMPING,
  }),
  frequency: words("Frequency", "The lowest natural frequency, if it is known.", {
    title: "Frequency of the stay",
    otherwise: "From length and tension",
  }),
  spacing: words("Spacing", "To the centre of a parallel cable, whose wake can make this one gallop.", {
    title: "Distance from the stay to a parallel cable",
    otherwise: "No cable close by",
  }),
  required: words("Scruton number needed", "The least value of 2mδ/(ρD²) against vibration in rain and wind.", {
    title: "Scruton number that a stay needs against rain and wind",
    default: Number((stayDefaults({} as StayCable, "").required as Rule).words),
  }),
  resonanceBand: words(
    "Gap to resonance",
    "The least gap between the stay's frequency and the structure's. Write 10 % as 0.1.",
    {
      title: "Least gap between a stay's frequency and the structure's",
      default: RESONANCE_BAND,
      share: true,
    },
  ),
  element: { ...WHOSE_WIND, title: "Element whose wind applies to the stay", otherwise: "The highest cables" },
};

export const STAY_TABLE: WordTable = {
  file: words("File of stays", "A CSV file or a workbook, with a row for each stay.", { names: "file" }),
  ...STAY,
};

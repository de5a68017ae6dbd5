import * as z from "zod";
import { CODES, type CodeOptions } from "../../codes/index.js";
import { RANGES } from "../../core/ranges.js";
import { DECK_TYPES, MOTIONS } from "../../structure/deck.js";
import { DRAG_BASES, MEMBER_KINDS } from "../../structure/member.js";
import { BARE_DAMPING, STAY_RANGES } from "../../structure/stay.js";
import { optionKeys } from "./options.js";
import { choice, flag, list, number, section, suggestion, text } from "./parts.js";

// The project file's sections for what is done with the speeds.

const size = number(RANGES.size);
const speed = number(RANGES.criticalSpeed);
const positive = number(RANGES.positive);
const reduction = number(RANGES.reduction);
const amplitude = number(RANGES.amplitude);
const factor = number(RANGES.factor);
const drag = number(RANGES.drag);
const coefficient = number(RANGES.coefficient);
const frequency = number(RANGES.frequency);
const decrement = number(RANGES.decrement);
const mass = number(RANGES.deckMass);
const inertia = number(RANGES.inertia);
const sway = number(RANGES.sway);
const oneOrTwo = z.literal([1, 2], { error: "Give 1 or 2." });

export const codes = section(
  Object.fromEntries(CODES.map(({ id, options }) => [id, section(optionKeys(options)).optional()])),
) as z.ZodType<CodeOptions>;

export const turbulence = section({
  lengthU: size.optional(),
  lengthV: size.optional(),
  lengthW: size.optional(),
  roughness: number(RANGES.probability).optional(),
  hinoM: positive.optional(),
  decay: positive.optional(),
});

export const loads = list(
  section({
    name: text.optional(),
    element: text,
    kind: z.enum(MEMBER_KINDS, {
      error: ({ input }) => (input === "stay" ? "A stay's kind is cable." : suggestion(input, MEMBER_KINDS)),
    }),
    width: size.optional(),
    depth: size.optional(),
    solidity: number(RANGES.probability).optional(),
    floorDepth: size.optional(),
    chordDepth: size.optional(),
    diameter: size.optional(),
    length: size.optional(),
    shafts: oneOrTwo.optional(),
    round: flag.optional(),
    widthAlong: size.optional(),
    webArea: number({ ...RANGES.size, open: false, unit: "m² to a metre of height" }).optional(),
    drag: drag.optional(),
    dragOn: choice(DRAG_BASES).optional(),
    dragAlong: drag.optional(),
    lift: coefficient.optional(),
    moment: coefficient.optional(),
    mu: factor.optional(),
    factors: section({
      deckAcross: factor.optional(),
      deckAlong: factor.optional(),
      towerAcross: factor.optional(),
      towerAlong: factor.optional(),
      freeAlong: factor.optional(),
    }).optional(),
  }),
  "[{ element: tower, kind: tower, width: 4, shafts: 2 }]",
);

const results = {
  flutter: speed.optional(),
  galloping: speed.optional(),
  verticalOnset: speed.optional(),
  verticalAmplitude: amplitude.optional(),
  torsionalOnset: speed.optional(),
  torsionalAmplitude: amplitude.optional(),
};

const deckMode = section({
  name: text.optional(),
  kind: choice(MOTIONS),
  frequency,
  mass: mass.optional(),
  inertia: inertia.optional(),
  logDecrement: decrement.optional(),
  measured: section({ onset: speed.optional(), amplitude: amplitude.optional() }).optional(),
});

const LOCK_IN = { error: "Give two multiples of the onset speed, the lower first, such as [0.8, 1.2]." };

const properties = {
  type: choice(DECK_TYPES),
  span: size,
  width: size,
  depth: size,
  loadedDepth: size.optional(),
  mass,
  bearings: choice(["steel", "rubber"]),
  material: choice(["steel", "concrete"]).optional(),
  inertia: inertia.optional(),
  verticalFrequency: frequency.optional(),
  torsionalFrequency: frequency.optional(),
  modes: list(deckMode, "[{ kind: vertical, frequency: 0.74 }]").optional(),
  logDecrement: decrement.optional(),
  hexagonal: flag.optional(),
  shapeFactor: oneOrTwo.optional(),
  laneOffset: size.optional(),
  upwardWind: flag.optional(),
  overSea: flag.optional(),
  eth: reduction.optional(),
  etTheta: reduction.optional(),
  compare: section({ eth: reduction.optional(), etTheta: reduction.optional() }).optional(),
  lockIn: z
    .array(number({ ...RANGES.factor, hint: LOCK_IN.error }), LOCK_IN)
    .refine((ends) => ends.length === 2 && ends[0]! < ends[1]!, LOCK_IN)
    .optional(),
  airDensity: number(RANGES.density).optional(),
  measured: section({
    ...results,
    byAngle: list(section({ angle: number(RANGES.angle), ...results }), "[{ angle: -3, flutter: 80 }]").optional(),
  }).optional(),
};

export const deck = section({ element: text, ...properties });

export const stageDeck = section({
  ...z.object(properties).partial().shape,
  verticalFrequency: frequency,
});

export const towers = list(
  section({
    element: text,
    name: text.optional(),
    stage: text.optional(),
    width: size,
    frequency,
    mass,
    logDecrement: decrement.optional(),
    strouhal: number(RANGES.strouhal).optional(),
    liftSlope: number(RANGES.liftSlope).optional(),
    allowableAmplitude: sway.optional(),
    measured: section({ onset: speed.optional(), amplitude: sway.optional(), galloping: speed.optional() }).optional(),
  }),
  "[{ element: tower, width: 2.5, frequency: 0.5, mass: 19000, strouhal: 0.12 }]",
);

const stay = {
  mass: number(STAY_RANGES.mass),
  diameter: number(STAY_RANGES.diameter),
  logDecrement: number(STAY_RANGES.logDecrement).optional(),
  required: number(STAY_RANGES.required).optional(),
  length: number(STAY_RANGES.length).optional(),
  tension: number(STAY_RANGES.tension).optional(),
  frequency: number(STAY_RANGES.frequency).optional(),
  spacing: number(STAY_RANGES.spacing).optional(),
  resonanceBand: number(STAY_RANGES.resonanceBand).optional(),
  element: text.optional(),
};

export const stayCables = list(
  // The released type of a listed stay has a damping, so a parsed project always holds one.
  section({ name: text, ...stay, logDecrement: stay.logDecrement.default(BARE_DAMPING) }),
  "[{ name: longest, mass: 80, diameter: 0.16 }]; a file of them goes under stayTable, as { file: stays.csv }",
);

export const stayTable = section({
  file: text,
  ...z.object(stay).partial().shape,
});

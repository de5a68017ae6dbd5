import * as z from "zod";
import { ADMITTANCES } from "../../../structure/dynamics/buffeting/admittance.js";
import { CONVENTIONS } from "../../../structure/dynamics/derivatives/conventions.js";
import { THEORIES } from "../../../structure/dynamics/derivatives/derivatives.js";
import { GUST_SPECTRA } from "../../../structure/dynamics/gusts.js";
import { COMPONENTS } from "../../../structure/dynamics/model.js";
import { added, name, optionalNumber, optionalSpeed, speed, word } from "./parts.js";

const figure = z.number();
const hertz = figure.describe("Hz");
const onset = z.object({ speed }).nullable().describe("Null if there is none up to 1000 m/s");

const motion = z
  .object({
    mean: figure,
    rms: figure,
    peakFactor: optionalNumber,
    max: figure,
    min: figure,
    gustFactor: optionalNumber,
    crossingRate: optionalNumber,
    rmsAcceleration: figure,
    peakAcceleration: figure,
  })
  .describe("In m or rad: y downwind, z upward, twist nose up");
const placed = motion.extend({ x: figure });

const state = {
  stage: name,
  derivatives: word(...THEORIES, "table"),
  shapes: word("table", "sine"),
  convention: word(...CONVENTIONS).nullable(),
  width: figure,
  airDensity: figure,
  modes: z.array(
    z.object({
      name,
      frequency: hertz,
      mass: figure.describe("Generalised, kg"),
      damping: figure,
      motion: word(...COMPONENTS).nullable(),
      equivalentMass: optionalNumber,
    }),
  ),
  flutter: z
    .object({ speed, frequency: hertz, reducedSpeed: figure, modes: z.array(z.object({ name, share: figure })) })
    .nullable(),
  divergence: onset,
  impliedDivergence: onset,
  critical: z.object({ by: word("flutter", "divergence"), speed }).nullable(),
  tableReach: optionalSpeed,
  reference: speed,
  pass: z.boolean().nullable(),
  note: name.nullable(),
  wind: z.object({
    speed,
    iu: figure,
    iw: figure,
    lengthU: figure,
    lengthW: figure,
    decay: figure,
    decayW: figure.optional(),
    spectrum: word(...GUST_SPECTRA).optional(),
  }),
  admittance: word(...ADMITTANCES),
  staticGustFactor: added(figure.describe("Of the static load across the deck, by the design's standard")),
  at: z.array(figure).nullable(),
  largest: z.object({ y: placed, z: placed, twist: placed }).nullable(),
  buffeting: z.array(z.object({ x: figure, y: motion, z: motion, twist: motion })),
};

export const dynamics = z
  .object({ element: name, ...state, stages: z.array(z.object(state)) })
  .describe("Flutter, divergence and buffeting of the completed bridge, and of each stage that has modes");

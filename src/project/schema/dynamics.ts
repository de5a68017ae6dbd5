import * as z from "zod";
import { RANGES } from "../../core/ranges.js";
import { ADMITTANCES } from "../../structure/dynamics/buffeting/admittance.js";
import { CONVENTIONS, LIFT_DIRECTIONS } from "../../structure/dynamics/derivatives/conventions.js";
import { LEVER, SWAY_FORCES, THEORIES } from "../../structure/dynamics/derivatives/derivatives.js";
import { DECAY, GUST_SPECTRA, INTENSITY } from "../../structure/dynamics/gusts.js";
import { COEFFICIENT, MODE_DAMPING, POSITION, SLOPE } from "../../structure/dynamics/model.js";
import { TWIST_SENSES } from "../modal-tables/modes.js";
import { choice, flag, list, number, section, suggestion, text } from "./parts.js";

// The project file's section for flutter and buffeting.

const size = number(RANGES.size);

const coefficients = section({
  on: choice(["width", "depth"]),
  drag: number(COEFFICIENT),
  lift: number(COEFFICIENT).optional(),
  moment: number(COEFFICIENT).optional(),
  dragSlope: number(SLOPE).optional(),
  liftSlope: number(SLOPE),
  momentSlope: number(SLOPE),
});

const table = section({
  file: text,
  convention: choice(CONVENTIONS),
  lift: choice(LIFT_DIRECTIONS).optional(),
  checked: flag.optional(),
});

const A_TABLE = `{ file: derivatives.csv, convention: … }, whose convention is one of ${CONVENTIONS.join(", ")}`;

const derivatives = z.union([choice(THEORIES), table], {
  error: (issue) => {
    const { input } = issue;
    const [fault] = issue.code === "invalid_union" && input instanceof Object ? issue.errors[1]! : [];
    if (fault) return `${fault.path.length > 0 ? `See its ${fault.path.join(".")}. ` : ""}${fault.message}`;
    return `${suggestion(/\./.test(String(input)) ? undefined : input, THEORIES)} Or give ${A_TABLE}.`;
  },
});

const wind = section({
  speed: number(RANGES.speed).optional(),
  iu: number(INTENSITY).optional(),
  iw: number(INTENSITY).optional(),
  lengthU: size.optional(),
  lengthW: size.optional(),
  decay: number(DECAY).optional(),
  decayW: number(DECAY).optional(),
  spectrum: choice(GUST_SPECTRA).optional(),
});

const properties = {
  modes: text.optional(),
  shapes: text.optional(),
  twist: choice(TWIST_SENSES).optional(),
  lateralFrequency: number(RANGES.frequency).optional(),
  width: size.optional(),
  depth: size.optional(),
  mass: number(RANGES.deckMass).optional(),
  inertia: number(RANGES.positive).optional(),
  damping: number(MODE_DAMPING).optional(),
  airDensity: number(RANGES.density).optional(),
  coefficients: coefficients.optional(),
  derivatives,
  sway: choice(SWAY_FORCES).optional(),
  kTheta: number(LEVER).optional(),
  admittance: choice(ADMITTANCES).optional(),
  wind: wind.optional(),
  at: list(number(POSITION), "[400]").optional(),
};

export const dynamics = section({
  element: text.optional(),
  ...properties,
});

export const stageDynamics = section({ ...properties, derivatives: derivatives.optional() });

export type DynamicsSettings = z.output<typeof stageDynamics>;

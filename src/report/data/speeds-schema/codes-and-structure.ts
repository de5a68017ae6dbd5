import * as z from "zod";
import { MEMBER_KINDS } from "../../../structure/member.js";
import { added, name, namedStation, optionalNumber, optionalSpeed, step, steps, word } from "./parts.js";

const values = z
  .array(step.extend({ definition: name, station: name.optional() }))
  .describe("In the code's own units, which each value states");

export const code = z.object({
  code: word("en1991", "asce7", "aashto"),
  name,
  terrain: name,
  basic: values,
  steps: added(steps),
  heights: z.array(z.object({ element: name.nullable(), height: z.number(), values, note: name.nullable() })),
});

const length = z.number().describe("m");

export const turbulence = z.object({
  iv: z.number(),
  iw: z.number(),
  lengthU: length,
  lengthV: length,
  lengthW: length,
  roughness: z.number(),
  hinoPeak: z.number().describe("Hz"),
  decay: z.number(),
  steps,
});

const perMetre = optionalNumber.describe("kN/m; null outside the formula's range");

const loadCase = z.object({
  stage: name,
  direction: word("across", "along"),
  designOf: word("deck", "tower", "any"),
  factor: z.number().describe("G or μ"),
  pressure: z.number().describe("kN/m² of projected area"),
  load: z.number().describe("kN/m"),
  share: optionalNumber.describe("kN/m of a stay or hanger that each of its ends takes"),
  endForce: optionalNumber.describe("kN at each end, where its length is given"),
  steps,
});

const meanForces = z.object({
  stage: name,
  drag: optionalNumber.describe("kN/m"),
  lift: optionalNumber.describe("kN/m"),
  moment: optionalNumber.describe("kN·m/m"),
  steps,
});

export const load = z.object({
  name,
  element: name,
  kind: word(...MEMBER_KINDS),
  highway: perMetre,
  tabulated: perMetre,
  tabulatedWithLiveLoad: perMetre,
  hsb: perMetre,
  note: name.nullable(),
  steps,
  erection: z.array(z.object({ stage: name, factor: z.number() })),
  cases: added(z.array(loadCase).describe("The loads by the design's standard, completed and in each stage")),
  meanForces: added(z.array(meanForces).describe("From a wind tunnel's coefficients, without a gust factor")),
  remarks: added(z.array(name).describe("Those parts of the note that bear on cases")),
  tabulatedSteps: added(steps),
});

const degrees = z.number().describe("Degrees; a wind from below is positive");
const range = z.array(degrees).describe("The least and the greatest, in smooth flow");

export const angles = z.object({ inclination: degrees, flutter: range, galloping: range, vortex: range, source: name });

export const tunnelTest = z.object({
  id: word("section-model", "full-model", "static-coefficients", "tower-model", "stay-model"),
  name,
  subject: name.nullable(),
  stage: name,
  conditions: name,
  reasons: z.array(name),
});

const reading = z.object({
  basis: word("smooth", "formula", "stated", "compared", "measured"),
  amplitude: z.number(),
  dampingNeeded: optionalNumber,
  governs: z.boolean(),
});

const exposure = z.object({
  from: z.number().describe("m/s at the deck"),
  to: z.number().describe("m/s at the deck"),
  perYear: z.number(),
  unit: word("hours", "days"),
  across: z.boolean().describe("Whether only the component across the deck is counted"),
  station: name.nullable(),
});

export const check = z.object({
  id: name,
  stage: name,
  member: name.nullable(),
  needed: z.boolean(),
  critical: optionalNumber.describe("m/s; the Scruton number for scruton and stay-vortex; per cent for parametric"),
  reference: z.number(),
  ratio: optionalNumber,
  amplitude: optionalNumber.describe("m if vertical, degrees if torsional"),
  allowable: optionalNumber,
  pass: z.boolean().nullable().describe("Null where there is no verdict"),
  measured: z.boolean(),
  selberg: optionalSpeed,
  returnPeriod: optionalNumber,
  station: namedStation,
  mode: name.optional(),
  frequency: z.number().optional().describe("A stay's first, Hz"),
  dampingNeeded: z.number().optional().describe("The logarithmic decrement with which it would just pass"),
  smoothAmplitude: z.number().optional().describe("Without the reduction for turbulence"),
  readings: z.array(reading).optional(),
  marginal: word("turbulence", "narrow").optional(),
  exposure: exposure.optional(),
  angle: degrees.optional(),
  byAngle: z
    .array(
      z.object({ angle: degrees, critical: optionalSpeed, amplitude: optionalNumber, pass: z.boolean().nullable() }),
    )
    .optional(),
  anglesLacking: z.array(degrees).optional(),
  note: name.nullable(),
  steps,
});

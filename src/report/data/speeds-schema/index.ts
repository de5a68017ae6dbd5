import * as z from "zod";
import { ERECTION_RULES } from "../../../hazard/erection-rules.js";
import { STANDARD_IDS } from "../../../site/standard.js";
import type { SpeedsDocument } from "../../../study/results.js";
import { climate, mast } from "./climate.js";
import { angles, check, code, load, tunnelTest, turbulence } from "./codes-and-structure.js";
import { dynamics } from "./dynamics.js";
import { added, name, namedStation, optionalSpeed, speed, steps, warnings, whole, word, years } from "./parts.js";
import { station } from "./station.js";
import { groundKeys, speedUp } from "./topography.js";
import { typhoon } from "./typhoon.js";

const rule = word(...ERECTION_RULES);

const referenceSpeeds = {
  u10: speed,
  ud: speed.describe("Design speed, m/s"),
  urf: speed.describe("Reference speed for flutter, m/s"),
  urg: speed.describe("Reference speed for galloping, m/s"),
  urv: speed.describe("Reference speed for vortex shedding, m/s"),
  steps,
};
const erectionSpeeds = z.object({
  stage: name,
  rule,
  returnPeriod: years.nullable(),
  height: added(z.number().describe("Reference height in this stage, m")),
  e1: added(z.number()),
  speedUp,
  iu: added(z.number()),
  ...referenceSpeeds,
});

const element = z.object({
  name,
  height: z.number().describe("Reference height, m"),
  profile: word("table", "formula", "power-law"),
  e1: z.number(),
  speedUp,
  iu: z.number(),
  turbulence,
  ...referenceSpeeds,
  erection: erectionSpeeds.nullable().describe("The stage with the highest speed"),
  erectionStages: z.array(erectionSpeeds),
});

const stage = z.object({
  name,
  years: years.nullable(),
  nonExceedance: z.number().nullable(),
  returnPeriod: years.nullable(),
  rule,
  ratio: z.number().describe("U10E / U10 by the governing rule"),
  u10: speed,
  rules: z.array(
    z.object({
      rule,
      returnPeriod: years.nullable(),
      ratio: z.number(),
      u10: speed,
      station: namedStation,
      steps: added(steps),
    }),
  ),
  station: namedStation,
  steps,
});

/** The source of the shipped JSON Schema. The compiler holds it to `SpeedsDocument`. */
export const speedsSchema = z
  .object({
    schemaVersion: z.literal(1),
    program: z.object({ name: z.literal("windbasis"), version: name }),
    title: name.nullable(),
    u10: speed.describe("The basic wind speed that governs: 10-minute mean at 10 m, m/s"),
    u10Over: word("II", "site"),
    basicSpeed: z.object({
      returnPeriod: years,
      method: name.nullable(),
      fitted: optionalSpeed,
      margin: z.number(),
      siteRatio: z.number(),
      derived: optionalSpeed,
      lower: optionalSpeed,
      upper: optionalSpeed,
      confidence: z.number().nullable(),
      adopted: optionalSpeed,
      adoptedReturnPeriod: z
        .number()
        .nullable()
        .optional()
        .describe("Years in which the derived curve reaches the adopted U10; null beyond its reach"),
      steps,
    }),
    hazard: added(z.object({ source: word("stations", "given", "adopted", "typhoon"), hasCurve: z.boolean() })),
    elements: z.array(element),
    stages: z.array(stage),
    warnings,
    defaults: z
      .array(
        z.object({ setting: name, value: name, of: z.array(name).optional(), informative: z.literal(true).optional() }),
      )
      .describe("Settings that were left out"),
    station: station.nullable().describe("Maxima and fits here are reduced to U10"),
    stations: z.array(
      z.object({
        name,
        governs: z.boolean(),
        derived: speed,
        lower: optionalSpeed,
        upper: optionalSpeed,
        study: station.nullable(),
      }),
    ),
    typhoon: typhoon.optional().describe("Absent unless the project has best tracks"),
    climate: climate.nullable(),
    mast: mast.nullable(),
    ...groundKeys,
    codes: z.array(code),
    standard: added(word(...STANDARD_IDS)),
    loads: z.array(load),
    checks: z.array(check),
    angles: added(angles.describe("The angles of attack to be covered")),
    tunnelTests: added(z.array(tunnelTest).describe("The wind tunnel tests that the results call for")),
    dynamics: dynamics.optional(),
    inputs: z.array(z.object({ file: name, bytes: whole, sha256: z.string().regex(/^[0-9a-f]{64}$/) })),
    project: z.record(name, z.unknown()).describe("The project file's settings; see project.schema.json"),
  })
  .meta({ title: "windbasis speeds.json" }) satisfies z.ZodType<Omit<SpeedsDocument, "project">>;

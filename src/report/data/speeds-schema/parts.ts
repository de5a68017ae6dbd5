import * as z from "zod";
import type { Remedy } from "../../../core/remedy.js";

// Later versions add keys, and words to the lists below, so the schema leaves both open.
export function word<const Words extends readonly string[]>(...words: Words): z.ZodType<Words[number]> {
  return z.string().describe(`Such as ${words.join(", ")}`) as unknown as z.ZodType<Words[number]>;
}

export const speed = z.number().describe("m/s");
export const optionalSpeed = z.number().nullable().describe("m/s; null where open or unknown");
export const years = z.number().describe("years");
export const name = z.string();
export const whole = z.number().int();

/** A key that every new file has, but that one of version 0.1.0 lacks and is valid without. */
export function added<Schema extends z.ZodType>(schema: Schema): Schema {
  return schema.optional() as unknown as Schema;
}

// One open object stands for all the kinds, so that a file with a later kind is still valid.
const remedy = z.object({
  kind: word("start-from", "add-period", "exclude", "keep", "setting"),
  station: name.optional().describe("Which of several stations it changes"),
  key: name.optional().describe("A setting's path in the project file"),
  year: whole.optional(),
  date: name.optional(),
  from: z.union([name, whole]).optional(),
  to: name.optional(),
}) as z.ZodType<Remedy>;

export const warnings = z.array(
  z.object({
    code: name,
    message: name,
    finding: name.optional().describe("The doubt in plain sentences, without keys or flags"),
    action: name.optional().describe("What the engineer must still decide, confirm or test"),
    subject: name.optional().describe("The station or stage with which the message, finding and action begin"),
    remedies: z.array(remedy).optional().describe("Changes to the project that would settle it"),
    effect: z
      .number()
      .optional()
      .describe("The fraction by which the speed would change if the doubt were settled the other way"),
    bearsOn: word("codes", "climate").optional().describe("The one part of the results on which it bears"),
  }),
);

export const namedStation = added(name.nullable().describe("Which of several stations gives it"));

export const account = added(
  z.array(
    z.object({ file: name, rows: whole, used: whole, removed: whole, missing: whole, excluded: whole, outside: whole }),
  ),
);

export const step = z.object({
  symbol: name,
  label: name,
  value: z.number(),
  unit: name,
  formula: name,
  substituted: name,
  source: name,
  kind: word("formula", "given", "look-up", "root", "statistic").optional(),
  expression: name.optional().describe("The formula without its remarks"),
  quantities: z.record(name, z.number()).optional().describe("The unrounded value of each name in the expression"),
  where: z.record(name, name).optional().describe("Formulas for the sums and the sample's columns on which it rests"),
  references: z.array(name).optional().describe("The short names of the works that the source cites"),
});
export const steps = z.array(step).describe("The working: each number with its formula, substituted values and source");
export const optionalNumber = z.number().nullable();

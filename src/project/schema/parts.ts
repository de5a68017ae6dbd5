import * as z from "zod";
import { SPAN_PATTERN } from "../../core/calendar.js";
import { LATITUDE, LONGITUDE } from "../../core/location.js";
import { describeRange, RANGES, type Range } from "../../core/ranges.js";
import { excerpt, nearest } from "../../core/text.js";
import { unitNamedIn } from "../../core/units.js";
import { TERRAIN_CATEGORIES } from "../../site/terrain.js";

// Each schema's error message is the remedy; the parser adds the line and the cause.
// What each key means is told in ../catalogue/words/.

/** The range behind each number's schema. zod keeps the bounds, but not the unit. */
export const ranges = z.registry<Range>();

export function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      `${issue.code === "unrecognized_keys" ? `Did you mean "${nearest(issue.keys[0]!, keys)}"? ` : ""}The keys here are: ${keys.join(", ")}.`,
  });
}

export function number(range: Range): z.ZodNumber {
  const error = `Give ${describeRange(range)}. ${range.hint ?? ""}`.trim();
  const base = range.whole ? z.number({ error }).int({ error }) : z.number({ error });
  const bounded = range.open
    ? base.gt(range.min, { error }).lt(range.max, { error })
    : base.gte(range.min, { error }).lte(range.max, { error });
  ranges.add(bounded, range);
  return bounded;
}

export function suggestion(input: unknown, choices: readonly string[]): string {
  const typed = typeof input === "string" ? excerpt(input) : "";
  const guess = choices.find((each) => each === unitNamedIn(typed)) ?? nearest(typed, choices);
  return `${typed && `Did you mean ${guess}? `}Use one of: ${choices.join(", ")}.`;
}

export function choice<const Choices extends readonly [string, ...string[]]>(
  choices: Choices,
): z.ZodEnum<{ [Key in Choices[number]]: Key }> {
  return z.enum(choices, { error: ({ input }) => suggestion(input, choices) });
}

export function list<Item extends z.ZodType>(item: Item, example: string): z.ZodArray<Item> {
  const error = `Give a list of at least one entry, such as ${example}.`;
  return z.array(item, { error }).min(1, { error });
}

const TEXT = { error: "Give a word or a line of text." };
export const text = z.union([z.string().trim().min(1, TEXT), z.number().transform(String)], TEXT);

const TIME = { error: "Write 1999, 1999-10, 1999-10-03 or 1999-10-03 14:20." };
export const time = z.union([z.string().regex(SPAN_PATTERN, TIME), z.number().int(TIME)], TIME);

export const height = number(RANGES.height);

export const location = z.tuple([number(LATITUDE), number(LONGITUDE)], {
  error: "Give [latitude, longitude] in decimal degrees, such as [26.2, 127.7].",
});

export const flag = z.boolean({ error: "Write true or false." });

export const siteTerrain = z.union([choice(TERRAIN_CATEGORIES), z.literal(0).transform(() => "0" as const)], {
  error: ({ input }) => suggestion(input, TERRAIN_CATEGORIES),
});

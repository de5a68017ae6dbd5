import type * as z from "zod";
import { type OptionTable, optionsIn } from "../../core/options.js";
import { TERRAIN_CATEGORIES } from "../../site/terrain.js";
import { choice, number, siteTerrain } from "./parts.js";

type Keys<Values> = { [Key in keyof Values]-?: z.ZodOptional<z.ZodType<NonNullable<Values[Key]>>> };

/** The project's keys for the options that an estimator or a code declares. */
export function optionKeys<Values>(table: OptionTable<Values>): Keys<Values> {
  const keys = optionsIn(table).map(([key, option]) => {
    if ("range" in option) return [key, number(option.range).optional()];
    // YAML reads terrain 0 as a number.
    return [key, (option.choices === TERRAIN_CATEGORIES ? siteTerrain : choice(option.choices)).optional()];
  });
  return Object.fromEntries(keys) as Keys<Values>;
}

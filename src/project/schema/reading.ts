import * as z from "zod";
import { SPEED_UNITS } from "../../core/units.js";
import { HEAD_LINES } from "../../records/open-tables.js";
import { READ_CHOICES } from "../../records/read-options.js";
import { GIVEN_ROLES, type ReadOptions } from "../../records/record.js";
import { choice, list, number, text } from "./parts.js";

/** The keys that say how a record is read. A station, each of its periods, a site's record and a mast all take them. */
export const reading = {
  records: list(text, "[station.csv]").optional(),
  format: choice(READ_CHOICES.format).optional(),
  id: text.optional(),
  sheet: text.optional(),
  dateOrder: choice(READ_CHOICES.dateOrder).optional(),
  column: text.optional(),
  directionColumn: text.optional(),
  directionConvention: choice(READ_CHOICES.directionConvention).optional(),
  directionUnit: choice(READ_CHOICES.directionUnit).optional(),
  directionLetters: choice(READ_CHOICES.directionLetters).optional(),
  timeColumns: list(text, "[year, month, day] or [date=Datum, hour=Std]").optional(),
  roles: z
    .record(z.string(), choice(GIVEN_ROLES), { error: "Give columns with their roles, such as { Vmax: gust }." })
    .optional(),
  shape: choice(READ_CHOICES.shape).optional(),
  separator: choice(READ_CHOICES.separator).optional(),
  headerLine: number({ name: "The line of the headings", min: 0, max: HEAD_LINES, whole: true }).optional(),
  encoding: choice(READ_CHOICES.encoding).optional(),
  unit: choice(SPEED_UNITS).optional(),
};

export type Reading = z.output<z.ZodObject<typeof reading>>;

export const READ_OPTION_KEYS = Object.keys(reading).filter((key) => key !== "records" && key !== "id") as Exclude<
  keyof Reading,
  "records" | "id"
>[];

/** The reader's options have the keys' own names, but for `id`. */
export function readOptionsOf(settings: Reading): ReadOptions {
  return { ...Object.fromEntries(READ_OPTION_KEYS.map((key) => [key, settings[key]])), station: settings.id };
}

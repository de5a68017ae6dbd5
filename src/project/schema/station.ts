import * as z from "zod";
import { SAMPLINGS } from "../../core/averaging.js";
import { describeRange, RANGES } from "../../core/ranges.js";
import { GUST_FACTOR_RULES } from "../../site/averaging-factor.js";
import { PROFILED_TERRAINS } from "../../site/terrain.js";
import { choice, height, list, location, number, section, suggestion, text, time } from "./parts.js";
import { reading } from "./reading.js";
import { stationTopography } from "./topography.js";

export const AVERAGING = { error: "Write it with its unit: 10min, 3s, 1h or fastest-mile." };

function bySector<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  const error = "Give 4, 8, 12 or 16 values, clockwise from the sector centred on north.";
  return z.array(item, { error }).refine(({ length }) => [4, 8, 12, 16].includes(length), { error });
}

export const measurement = {
  ...reading,
  averaging: z.string(AVERAGING).optional(),
  sampling: choice(SAMPLINGS).optional(),
  height: height.optional(),
  sectorTerrain: bySector(choice(PROFILED_TERRAINS)).optional(),
  terrain: choice(PROFILED_TERRAINS).optional(),
  alpha: number(RANGES.alpha).optional(),
  gustFactor: z
    .union([choice(GUST_FACTOR_RULES), number(RANGES.factor)], {
      error: ({ input }) => `${suggestion(input, GUST_FACTOR_RULES)} Or give ${describeRange(RANGES.factor)}.`,
    })
    .optional(),
  factor: number(RANGES.factor).optional(),
};

export const strongFrom = number(RANGES.speed).optional();

const decision = section({
  date: time.optional(),
  year: number(RANGES.year).optional(),
  from: time.optional(),
  to: time.optional(),
  reason: text,
});

export const station = section({
  name: text.optional(),
  origin: text.optional(),
  location: location.optional(),
  topography: stationTopography.optional(),
  ...measurement,
  from: number(RANGES.year).optional(),
  to: number(RANGES.year).optional(),
  yearStart: number(RANGES.month).optional(),
  minCoverage: number(RANGES.coverage).optional(),
  history: list(
    section({
      from: time.optional(),
      to: time.optional(),
      note: text.optional(),
      ...measurement,
      stormTypeColumn: text.optional(),
    }),
    "[{ to: 1970, height: 20 }]",
  ).optional(),
  exclude: list(decision, "[{ year: 1999, reason: … }]").optional(),
  keep: list(decision, "[{ year: 1999, reason: … }]").optional(),
  sectorRatios: bySector(number(RANGES.factor)).optional(),
  siteRecord: section({
    ...measurement,
    strongFrom,
    shiftHours: number(RANGES.shift).optional(),
  }).optional(),
  stormTypeColumn: text.optional(),
  stormDates: text.optional(),
});

export type Measurement = z.output<z.ZodObject<typeof measurement>>;
export const MEASUREMENT_KEYS = Object.keys(measurement) as (keyof Measurement)[];

import { type Averaging, formatAveraging, isGust, isShort, parseAveraging } from "../../core/averaging.js";
import { settingError, WindbasisError, within } from "../../core/errors.js";
import { Rule } from "../../core/settings.js";
import { samplingOf } from "../../quality/record-warnings.js";
import { PLAIN_TABLE } from "../../records/formats/index.js";
import { readRecord } from "../../records/read-record.js";
import type { RecordInfo, WindRecord } from "../../records/record.js";
import { gustFactorDefault } from "../../site/averaging-factor.js";
import type { SectorAnemometer } from "../../site/sector-reduction.js";
import type { Inputs } from "../inputs.js";
import { readOptionsOf } from "../schema/reading.js";
import { MEASUREMENT_KEYS, type Measurement } from "../schema/station.js";
import type { Heading, Resolver, Section } from "./resolver.js";

/** The keys of a section that say how it measured, and no others. */
export function measurementIn(section: Measurement): Measurement {
  return Object.fromEntries(
    MEASUREMENT_KEYS.flatMap((key) => (section[key] === undefined ? [] : [[key, section[key]]])),
  );
}

/** Reads the record that some settings describe. */
export async function recordOf(inputs: Inputs, settings: Measurement, stormTypeColumn?: string): Promise<WindRecord> {
  if (!settings.records) throw settingError("records", "No records are named.", "Add records: [station.csv].");
  // In one spelling, so that periods which mean the same share one reading.
  const averaging = settings.averaging === undefined ? undefined : formatAveraging(parseAveraging(settings.averaging));
  return inputs.readAll(readRecord, settings.records, { ...readOptionsOf(settings), averaging, stormTypeColumn });
}

/** What is assumed of a file is enough for a fit, but not for a design. */
function statedByFile(info: RecordInfo): Measurement {
  const { unit, unitFrom, averaging, averagingFrom, column, alternatives } = info;
  return {
    unit: unitFrom === "assumed" ? undefined : unit,
    averaging: averaging === null || averagingFrom === "assumed" ? undefined : formatAveraging(averaging),
    column: alternatives.length === 0 ? column : undefined,
  };
}

const QUESTIONS = {
  unit: "unit: the unit of the speeds (m/s, km/h, kn or mph)",
  averaging: "averaging: the time each speed is averaged over (10min, 3s, 1h, fastest-mile, …)",
  height: "height: the anemometer's height above the ground, in metres",
  terrain: "terrain: the ground around the anemometer (I sea or coast, II open country, III trees or suburbs, IV city)",
};

/** What a question about an anemometer says of it: when it measured, and where the answer is to be written. */
export interface Asking {
  when?: string;
  under: string;
}

/** Each of these can change U10 by tens of per cent, so none is ever guessed. */
function anemometerOf(values: Measurement, averaging: Averaging | null, { when, under }: Asking): SectorAnemometer {
  const { height, terrain, sectorTerrain, alpha, sampling, gustFactor, factor } = values;
  if (sectorTerrain && (terrain || alpha !== undefined))
    throw settingError("sectorTerrain", "sectorTerrain replaces both terrain and alpha.", "Remove those.");
  const answers = { ...values, terrain: terrain ?? sectorTerrain ?? alpha };
  const missing = (Object.keys(QUESTIONS) as (keyof typeof QUESTIONS)[]).filter((key) => answers[key] === undefined);
  if (missing.length === 0)
    return { height: height!, averaging: averaging!, sampling, terrain, sectorTerrain, alpha, gustFactor, factor };
  throw new WindbasisError(
    "missing-setting",
    `The station's ${missing.join(", ")} ${missing.length > 1 ? "are" : "is"} not stated${when ? ` (${when})` : ""}, and a design never guesses.`,
    `Ask the weather service if need be, and add under ${under}:${missing.map((key) => `\n  ${QUESTIONS[key]}`).join("")}`,
    { setting: missing[0], blank: true },
  );
}

/** The anemometer behind a record: what its section states, then inherits, then what the file says, then defaults. */
export function resolveAnemometer(
  resolver: Resolver,
  heading: Heading & Asking,
  { stated, inherited }: { stated: Measurement; inherited?: Measurement },
  record: WindRecord,
): { anemometer: SectorAnemometer; section: Section<Measurement> } {
  const { info } = record;
  const { averaging } = info;
  // Only a short mean may be either a peak or not. A provider says which; a plain table only suggests it.
  const shown = averaging !== null && isShort(averaging) && !isGust(averaging) ? samplingOf(record) : undefined;
  const file = { ...statedByFile(info), sampling: info.format === PLAIN_TABLE ? undefined : shown };
  const sampling = stated.sampling ?? inherited?.sampling ?? shown;
  const usual = {
    column: new Rule(info.column),
    sampling: shown,
    ...(averaging !== null && gustFactorDefault(averaging, sampling)),
  };
  const section = resolver.settle(heading, { stated, inherited, file, default: usual });
  return { section, anemometer: within([section], () => anemometerOf(section.values, info.averaging, heading)) };
}

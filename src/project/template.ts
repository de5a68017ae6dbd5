import { stringify } from "yaml";
import { formatAveraging } from "../core/averaging.js";
import { excerpt } from "../core/text.js";
import { DEFAULT_METHOD, SHORT_RECORD_METHOD } from "../extremes/estimators/index.js";
import type { MaximaOptions, MaximaResult } from "../extremes/maxima-analysis.js";
import type { ReadOptions, RecordInfo } from "../records/record.js";
import { PROFILED_TERRAINS, TERRAIN_DESCRIPTIONS } from "../site/terrain.js";
import { READ_OPTION_KEYS } from "./schema/reading.js";

export interface TemplateRecord {
  /** Relative to the project file. */
  paths: string[];
  result: MaximaResult;
  options: ReadOptions & MaximaOptions;
}

function line(key: string, value: unknown, comment = "", indent = "  "): string {
  const written =
    value === undefined
      ? ""
      : ` ${stringify(value, { collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0, blockQuote: false }).trim()}`;
  const setting = `${indent}${key}:${written}`;
  return comment ? `${setting.padEnd(30)} # ${comment}` : setting;
}

function knownAveraging({ averaging, averagingFrom }: RecordInfo): [string | undefined, string] {
  if (averaging === null) return [undefined, "FILL IN: 10min, 3s, 1h, fastest-mile, …"];
  return averagingFrom === "assumed"
    ? [undefined, `FILL IN: probably ${formatAveraging(averaging)}; confirm it with the provider`]
    : [formatAveraging(averaging), ""];
}

/** Files that differ in heading or unit are each read by their own, so the project must then state none. */
function allFilesShare(record: RecordInfo, field: "column" | "unit"): boolean {
  return record.files.every((file) => file[field] === record[field]);
}

function unitLines(record: RecordInfo): string[] {
  if (record.unitFrom === "assumed") return [line("unit", undefined, "FILL IN: m/s, km/h, kn or mph")];
  return allFilesShare(record, "unit") ? [line("unit", record.unit)] : [];
}

function stationLines({ paths, result: { record, maxima }, options }: TemplateRecord): string[] {
  const { station: id, from, to, yearStart, minCoverage } = options;
  const read = READ_OPTION_KEYS.filter((key) => key !== "column" && key !== "unit").map(
    (key) => [key, options[key]] as const,
  );
  const given = [...read, ...Object.entries({ id, from, to, yearStart, minCoverage })].filter(
    ([, value]) => value !== undefined,
  );
  const others = record.alternatives.map(({ column }) => column).join(", ");

  const column = options.column ?? (record.column.endsWith("…") ? undefined : record.column);
  return [
    "station:",
    `  # ${record.formatName}, ${maxima[0]!.year} to ${maxima.at(-1)!.year}: ${maxima.filter(({ used }) => used).length} usable annual maxima`,
    line("name", record.station ?? undefined),
    line("records", paths),
    ...given.map(([key, value]) => line(key, value)),
    ...(allFilesShare(record, "column")
      ? [line("column", column, excerpt(`${record.meaning}${others && `; also in the file: ${others}`}`, 120))]
      : []),
    ...(record.directionColumn === null
      ? []
      : [`  # Directions: ${excerpt(`${record.directionColumn}; ${record.directionMeaning}`, 120)}`]),
    ...unitLines(record),
    line("averaging", ...knownAveraging(record)),
    line("height", undefined, "FILL IN: the anemometer's height above the ground, m (not the altitude)"),
    line("terrain", undefined, "FILL IN: I, II, III or IV, around the anemometer"),
    "  # exclude: [{ date: 1999-10-03, reason: Faulty sensor }]",
    "  # history: [{ to: 1970, height: 20 }]",
  ];
}

const STATION_EXAMPLE = `# To derive U10 from a record, run "windbasis init RECORD", or describe the station here:
# station: { records: [station.csv], unit: m/s, averaging: 10min, height: 10, terrain: II }`;

/** A commented project file. What only the engineer can know is left blank, and `design` asks for it. */
export function projectTemplate(record?: TemplateRecord): string {
  const short =
    record !== undefined &&
    record.result.maxima.filter(({ used }) => used).length < 5 &&
    record.result.monthlyCoverage.length > 0;
  const basicSpeed = record
    ? [
        line(
          "method",
          short ? SHORT_RECORD_METHOD : DEFAULT_METHOD,
          short ? "too few years for annual maxima" : "the fit that governs",
        ),
        "  # margin: 1.1                # also: siteRatio, roundUpTo, adopt",
      ]
    : [line("adopt", undefined, "FILL IN: U10 in m/s, the 10-minute mean at 10 m over terrain II")];
  const lines = [
    "# A windbasis project. Complete each line marked FILL IN, then run: windbasis design THIS-FILE",
    "# Terrain categories:",
    ...PROFILED_TERRAINS.map((terrain) => `#   ${terrain.padEnd(4)}${TERRAIN_DESCRIPTIONS[terrain]}`),
    "version: 1",
    ...["title", "author", "checker", "revision", "date"].map((key) => `${key}:`),
    "",
    ...(record ? stationLines(record) : [STATION_EXAMPLE]),
    "",
    "basicSpeed:",
    line("returnPeriod", 100, "years; or serviceLife and nonExceedance"),
    ...basicSpeed,
    "",
    "site:",
    line("terrain", undefined, "FILL IN: I, II, III or IV, around the bridge"),
    "  # profile: power-law         # table (up to 100 m), formula or power-law",
    "",
    "elements:",
    "  - name: deck",
    line("height", undefined, "FILL IN: mean elevation of the main span above ground or water, m", "    "),
    "  # - { name: tower, towerHeight: 122 }",
    "  # - { name: cables, deckHeight: 40, towerTop: 122 }",
    "",
    "# erection: { years: 3, nonExceedance: 0.6 }   # rule: record, manual, half-load or eurocode",
    "# deck: { element: deck, type: cable-stayed-box, span: 366, width: 33, depth: 2.8, mass: 32000, bearings: steel }",
  ];
  return `${lines.join("\n")}\n`;
}

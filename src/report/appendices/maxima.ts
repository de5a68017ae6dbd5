import type { AppliedDefault } from "../../core/settings.js";
import { count, coveragePercent, fixed, significant } from "../../core/text.js";
import { fromMetresPerSecond, METRES_PER_SECOND } from "../../core/units.js";
import type { Chapter } from "../chapters/chapter.js";
import { type Block, heading, numeric, paragraph, prose, sideBySide, type Text, table } from "../document.js";
import { describeDefaults, YEAR_NOTES, yearName } from "../wording.js";

const WORKSHEET_ROWS = 100;

export const maximaAppendix: Chapter = {
  title: "Annual maxima",
  write: ({ speeds: { station } }) => {
    if (!station) return [];
    const files = [...new Set(station.maxima.map(({ file }) => file))];
    const units = [...new Set(station.periods.flatMap(({ record }) => record.files.map(({ unit }) => unit)))];
    const unit = units.length === 1 ? units[0]! : "m/s";
    const dated = station.monthlyCoverage.length > 0;
    const bySector = station.siteRatios !== null || station.periods.some(({ sectorTerrain }) => sectorTerrain);
    const rows = station.maxima.map(
      ({ year, time, direction, measured, speed, coverage, used, status, file, line }): Text[] => [
        yearName(year, station.yearStart),
        ...(dated ? [time.slice(5), coveragePercent(coverage)] : []),
        `${files.length > 1 ? `${files.indexOf(file) + 1}:` : ""}${line}`,
        ...(bySector ? [direction === null ? "" : `${direction}°`] : []),
        significant(fromMetresPerSecond(measured, unit)),
        used ? `${status === "complete" ? "" : "* "}${fixed(speed, 3)}` : YEAR_NOTES[status],
      ],
    );
    const columns = [
      numeric("Year"),
      ...(dated ? [numeric("Date"), numeric("Observed")] : []),
      numeric("Line"),
      ...(bySector ? [numeric("From")] : []),
      numeric(`Read (${unit})`),
      numeric(prose`$x$ (m/s)`),
    ];
    const notes = [
      unit !== "m/s" && ` 1 ${unit} is ${significant(METRES_PER_SECOND[unit], 6)} m/s.`,
      station.maxima.some(({ used, status }) => used && status !== "complete") &&
        " * marks an incomplete year that is used.",
      files.length > 1 &&
        ` Lines are given as file:line, the files being ${files.map((file, i) => `${i + 1} ${file}`).join(", ")}.`,
    ];
    return [
      paragraph(
        prose`$x$ is the speed as read, in m/s, times the factor $k$${station.siteRatios ? " and its sector's ratio" : ""}.${notes.filter(Boolean).join("")}`,
      ),
      sideBySide(table(columns, rows), rows.length < 12 ? 1 : dated ? 2 : 3),
    ];
  },
};

export const worksheetAppendix: Chapter = {
  title: "Worksheet of the fit",
  write: ({ speeds: { station } }) => {
    if (!station?.worksheet) return [];
    const { columns, rows } = station.worksheet;
    const shown = rows.slice(0, WORKSHEET_ROWS);
    // Each column takes the decimals that give its largest number five figures.
    const decimals = columns.map((_, i) =>
      shown.every((row) => Number.isInteger(row[i]))
        ? 0
        : Math.max(0, 4 - Math.floor(Math.log10(Math.max(...shown.map((row) => Math.abs(row[i]!)))))),
    );
    const cells = shown.map((row) => row.map((value, i) => fixed(value, decimals[i])));
    const types = station.fits[0]!.parts?.map(({ type }, i) => `${i + 1} is ${type}`);
    return [
      ...(types ? [paragraph(`Type ${types.join(", and ")}.`)] : []),
      sideBySide(
        table(
          columns.map((symbol) => numeric({ math: symbol })),
          cells,
        ),
        rows.length < 12 ? 1 : Math.min(6, Math.floor(12 / columns.length)),
      ),
      ...(rows.length > shown.length
        ? [
            paragraph(
              `These are the first ${shown.length} of ${count(rows.length, "row")}; speeds.json has all of them under station.worksheet.`,
              "note",
            ),
          ]
        : []),
    ];
  },
};

function furtherDefaults(defaults: readonly AppliedDefault[]): Block[] {
  if (defaults.length === 0) return [];
  return [
    heading(3, "Further defaults"),
    paragraph(`These bear only on the appendices: ${describeDefaults(defaults)}.`),
  ];
}

export const inputsAppendix: Chapter = {
  title: "Inputs",
  write: ({ speeds: { inputs, program, defaults }, presentation }) => [
    paragraph(`Made by ${program.name} ${program.version}. The same inputs and version give the same memo.`),
    table(
      ["File", numeric("Bytes"), "SHA-256"],
      inputs.map(({ file, bytes, sha256 }) => [file, `${bytes}`, sha256]),
      "dense",
    ),
    ...furtherDefaults(defaults.filter(({ informative }) => informative)),
    heading(3, "The project file"),
    { kind: "verbatim", text: presentation.projectText.trimEnd() },
  ],
};

import { count, coveragePercent, fixed, significant } from "../../core/text.js";
import { fromMetresPerSecond, METRES_PER_SECOND, type SpeedUnit } from "../../core/units.js";
import { SUSPECT_CAUSES } from "../../core/warnings/screening.js";
import type { StationStudy } from "../../hazard/station-hazard.js";
import type { Observation } from "../../quality/series.js";
import { accountTable } from "../account-table.js";
import type { Appendix } from "../chapters/chapter.js";
import {
  type Block,
  captioned,
  introduced,
  numeric,
  prose,
  sentences,
  sideBySide,
  type Table,
  type Text,
  table,
} from "../document.js";
import { YEAR_NOTES, yearName } from "../wording.js";

const MOST_FINDINGS = 20;

function maximaTable(station: StationStudy, files: readonly string[], unit: SpeedUnit): Table {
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
  const headings = [
    "Year",
    ...(dated ? ["Month-day", "Observed"] : []),
    "Line",
    ...(bySector ? ["From"] : []),
    `Read (${unit})`,
    "Reduced (m/s)",
  ];
  const across = dated ? 2 : 3;
  return sideBySide(table(headings.map(numeric), rows), rows.length < 12 ? 1 : across);
}

function maximaBlocks(station: StationStudy): Block[] {
  const files = [...new Set(station.maxima.map(({ file }) => file))];
  const units = [...new Set(station.periods.flatMap(({ record }) => record.files.map(({ unit }) => unit)))];
  const unit = units.length === 1 ? units[0]! : "m/s";
  return introduced(captioned("The annual maxima", maximaTable(station, files, unit)), (name) =>
    sentences(
      prose`${name} gives each year's highest speed as it was read, and reduced to standard conditions${station.siteRatios ? " and carried to the site" : ""}.`,
      unit !== "m/s" && `1 ${unit} is ${significant(METRES_PER_SECOND[unit], 6)} m/s.`,
      station.monthlyCoverage.length > 0 && "“Observed” is the share of the year that has readings.",
      station.maxima.some(({ used, status }) => used && status !== "complete") &&
        "A star marks an incomplete year that is used.",
      files.length > 1
        ? `A line is given after the number of its file: ${files.map((file, i) => `${i + 1} is ${file}`).join(", ")}.`
        : `The lines are those of ${files[0]}.`,
    ),
  );
}

function findingRows({ removed, stuck, suspects, periods }: StationStudy): Text[][] {
  const files = [...new Map(periods.flatMap(({ record }) => record.files).map((file) => [file.name, file])).values()];
  const place = (file: string, line: number): string => `${files.length > 1 ? `${file}, ` : ""}line ${line}`;
  const row = ({ time, speed, file, line }: Observation, finding: string): Text[] => [
    time,
    fixed(speed),
    place(file, line),
    finding,
  ];
  return [
    ...stuck.map((run) =>
      row({ ...run, time: `${run.from} to ${run.to}` }, `Removed: stuck for ${count(run.readings, "reading")}`),
    ),
    ...removed.map((value) =>
      row(value, value.code === "impossible-value" ? "Removed: impossible" : "Removed: marked wrong by the provider"),
    ),
    ...suspects
      .toSorted((a, b) => Number(b.isAnnualMaximum) - Number(a.isAnnualMaximum))
      .map((value) =>
        row(value, `Kept${value.isAnnualMaximum ? ", an annual maximum" : ""}: ${SUSPECT_CAUSES[value.cause]}`),
      ),
    ...files.flatMap(({ name, unreadableRows }) =>
      unreadableRows.map(({ line, text }) => ["", "", place(name, line), `Unreadable: ${text}`]),
    ),
  ];
}

function findingBlocks(station: StationStudy): Block[] {
  const rows = findingRows(station);
  if (rows.length === 0) return [];
  const found = table(["Time", numeric("Speed (m/s)"), "Place", "Finding"], rows.slice(0, MOST_FINDINGS));
  return introduced(
    captioned("The findings of the screening", found),
    (name) =>
      prose`${name} lists ${rows.length > MOST_FINDINGS ? `the first ${MOST_FINDINGS} of the values` : "the values"} that the screening removed or doubted.`,
  );
}

export const maxima: Appendix = {
  id: "maxima",
  title: "The record in detail",
  applies: ({ station }) => station !== null,
  write: ({ speeds, figure }) => {
    const station = speeds.station!;
    return [
      ...maximaBlocks(station),
      ...introduced(
        captioned("What became of the rows of the record", accountTable(station.account)),
        (name) => prose`${name} accounts for every row.`,
      ),
      ...findingBlocks(station),
      ...introduced(figure("coverage"), (name) => prose`${name} shows the gaps in the record.`),
      ...introduced(figure("storm-days"), (name) => prose`${name} helps to tell a true storm from a faulty reading.`),
      ...introduced(
        figure("gust-ratio"),
        (name) =>
          prose`${name} follows the ratio of gust to mean, which changes when the instrument or its surroundings do.`,
      ),
    ];
  },
};

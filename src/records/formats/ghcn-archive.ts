import { validDay } from "../../core/calendar.js";
import { WindbasisError } from "../../core/errors.js";
import { splitFields } from "../table/fields.js";
import { type ElementSeries, type Entry, LONG_COLUMNS, longLayout, longReading, ofElement } from "./entries.js";
import type { Format } from "./format.js";
import { AVERAGE, advice, MAXIMA } from "./ghcn-daily.js";
import { beginsWith } from "./tables.js";

const SERIES = [...MAXIMA, AVERAGE].map(
  (column): ElementSeries => ({
    ...column,
    unit: "0.1m/s",
    checks: [{ cell: LONG_COLUMNS.mark, is: /\S/, means: "rejected" }],
    pick: ofElement(column.name),
  }),
);
const isWind = (name: string): boolean => /^(W[SD]F.|AWND)$/.test(name);

const MONTH_LINE = /^[A-Z]{2}[\w-]{9}\d{6}[\w*]{4}(?:[ \d-]{4}\d.{3}){30}[ \d-]{4}\d/;
const DAY_LINE = /^"?[A-Z]{2}[\w-]{9}"?[,;\t]"?\d{8}"?[,;\t]"?\w{4}"?[,;\t]"?-?\d/;
const MONTH_ROW = /^"?[A-Z]{2}[\w-]{9}"?[,;\t]\d{4}[,;\t]"?\d\d?"?[,;\t]"?\w{4}"?[,;\t]/;

/** A station, year, month and element, then for each of 31 days a value and its three flags. */
function monthEntries([station = "", year, month = "", name = "", ...days]: string[]): Entry[] {
  return Array.from({ length: isWind(name) ? 31 : 1 }, (_, i) => i + 1)
    .filter((day) => !Number.isNaN(validDay(Number(year), Number(month), day)))
    .map((day) => ({
      station,
      time: `${year}-${month.padStart(2, "0")}-${String(day).padStart(2, "0")}`,
      element: name,
      value: days[4 * day - 4] ?? "",
      mark: days[4 * day - 2]?.replace(/^NA$/, "") ?? "",
    }));
}

function fixedCells(line: string): string[] {
  const days = (
    line
      .slice(21)
      .padEnd(31 * 8)
      .match(/.{8}/g) ?? []
  ).flatMap((day) => [day.slice(0, 5), ...day.slice(5)]);
  return [line.slice(0, 11), line.slice(11, 15), line.slice(15, 17), line.slice(17, 21), ...days].map((cell) =>
    cell.trim(),
  );
}

function entriesOf(line: string): Entry[] | undefined {
  if (MONTH_LINE.test(line)) return monthEntries(fixedCells(line));
  const separator = ([",", ";", "\t"] as const).find((mark) => line.includes(mark));
  const cells = separator ? splitFields(line, separator) : [];
  if (MONTH_ROW.test(line)) return cells.length > 31 * 4 ? monthEntries(cells) : undefined;
  const [station = "", time = "", name = "", value = "", , mark = ""] = cells;
  return DAY_LINE.test(line) ? [{ station, time, element: name, value, mark }] : undefined;
}

/** Only the whole file shows which elements a station has. */
function refuseWithout(wanted: string, entries: readonly Entry[]): void {
  const present = new Set(entries.map((entry) => entry.element));
  if (present.has(wanted) || !SERIES.some(({ name }) => name === wanted)) return;
  const usable = MAXIMA.map(({ name }) => name).filter((name) => present.has(name));
  throw new WindbasisError(
    "no-data",
    usable.length > 0 ? `The file has no ${wanted}.` : "The file has no highest wind speeds.",
    usable.length > 0
      ? `Choose ${usable.join(" or ")} with --column.`
      : "Use the station's hourly reports, from GHCNh or ISD.",
    { setting: "column" },
  );
}

/** The archive's own files: .dly, with a month on a line, and the CSV by station or by year, with a value on a line. */
export const ghcnArchive: Format = {
  id: "ghcn-dly",
  name: "NOAA GHCN-Daily",
  signatures: [["WSF2"]],
  ownLayout: (head) =>
    [MONTH_LINE, MONTH_ROW, DAY_LINE].some((line) => beginsWith(head, line))
      ? longLayout(
          { preamble: [], dataLine: 1 },
          head.flatMap((line) => entriesOf(line) ?? []),
          SERIES,
        )
      : undefined,
  notes: /^"?ID"?[,;\t]"?(DATE|YEAR)/i,
  time: [],
  advice,
  speeds: [],
  fit: (_, { column = "WSF2" }) =>
    longReading({
      entriesOf,
      isWind,
      series: SERIES,
      narrow: (entries) => {
        refuseWithout(column.toUpperCase(), entries);
        return { kept: entries, warnings: [] };
      },
    }),
};

import { MONTH_NAMES } from "../../core/calendar.js";
import * as warn from "../../core/warnings/providers.js";
import { type Layout, sampledRows } from "../table/layout.js";
import { type Entry, longLayout, longReading, ofElement } from "./entries.js";
import type { Fitting, Format, SpeedColumn } from "./format.js";
import { cellUnder, has, tableUnder, withGridPoint } from "./tables.js";

const WIND = /^ws(2|10|50)m( max)?$/;

/** MERRA-2 gives hourly values, and a day's maximum is the highest of them. */
function speedsOf(hourly: boolean): (SpeedColumn & { name: string; direction?: string })[] {
  const modelled = {
    averaging: 3600,
    averagingVaries: true,
    unit: "m/s",
    doubts: [warn.modelData({ provider: "NASA POWER" })],
  } as const;
  const heights = [10, 50, 2];
  return [
    ...heights.map((height) => ({
      ...modelled,
      name: `WS${height}M_MAX`,
      meaning: `highest modelled speed at ${height} m`,
      statistic: "maximum" as const,
    })),
    ...heights.map((height) => ({
      ...modelled,
      name: `WS${height}M`,
      meaning: hourly ? `modelled speed at ${height} m` : "average over the day or month",
      statistic: hourly ? ("sample" as const) : ("average" as const),
      direction: `WD${height}M`,
    })),
  ];
}

/** The monthly file has a row for each parameter and year, with the months across. */
function monthly(layout: Layout): Fitting {
  const cellOf = (cells: string[], name: string): string => cellUnder(layout, name)(cells);
  const entriesIn = (cells: string[]): Entry[] =>
    MONTH_NAMES.map((month, i) => ({
      station: cellOf(cells, "grid point"),
      time: `${cellOf(cells, "YEAR")}-${String(i + 1).padStart(2, "0")}`,
      element: cellOf(cells, "PARAMETER"),
      value: cellOf(cells, month.slice(0, 3)),
      mark: "",
    }));
  const entriesOf = (line: string): Entry[] | undefined => {
    const cells = layout.split(line);
    return cells && cells.length > MONTH_NAMES.length ? entriesIn(cells) : undefined;
  };
  const first = sampledRows(layout).flatMap(entriesIn);
  // The preamble lists every parameter, wherever its rows begin.
  const series = speedsOf(false)
    .filter(
      ({ name }) =>
        first.some(({ element }) => element === name) || layout.preamble.some((line) => line.startsWith(`${name} `)),
    )
    .map((column) => ({ ...column, direction: undefined, pick: ofElement(column.name) }));
  const isWind = (element: string): boolean => element.startsWith("WS");
  return { layout: longLayout(layout, first, series), ...longReading({ entriesOf, isWind, series }) };
}

export const nasaPower: Format = {
  id: "nasa-power",
  name: "NASA POWER",
  signatures: [
    ["YEAR", /^(doy|dy)$/, WIND],
    ["PARAMETER", "YEAR", "JAN", "ANN"],
  ],
  ownLayout: tableUnder(/\bYEAR\W+(MO|DOY|JAN|LAT)\b/i),
  // A mast's own table may have a WS10m too.
  confirms: ({ preamble, columns }) =>
    preamble.some((line) => /POWER|MERRA/.test(line)) ||
    columns.some(({ name, sample }) => /^WS\d+M/.test(name || sample[0]!)),
  aliases: [
    ["MO", "month"],
    ["DY", "day"],
    ["HR", "hour"],
  ],
  time: ["YEAR", "DOY", "month", "day", "hour"],
  station: { columns: ["grid point"] },
  advice: "Download WS10M_MAX, or the hourly WS10M, instead.",
  speeds: speedsOf(false),
  fit: (found) => {
    const layout = withGridPoint(found);
    return has(layout, "PARAMETER") ? monthly(layout) : { layout, speeds: speedsOf(has(layout, "HR")) };
  },
};

import { WindbasisError } from "../../core/errors.js";
import { plainText } from "../table/cells.js";
import { splitFields } from "../table/fields.js";
import type { Column, Layout } from "../table/layout.js";
import { compactStamp } from "../time/date-styles.js";
import { parseStamp } from "../time/dates.js";
import type { Fitting, Format } from "./format.js";
import { jma } from "./jma.js";
import { columnsOf, withNames } from "./tables.js";

const STATION = /^(地点名?|観測所名?|station)$/i;
const COMPASS = /^([東西南北]{1,3}|静穏)[ )\]*]*$/;

/**
 * Pasted from a page, the rows of headings lose their merged cells and no longer stand over their columns. But the
 * wind always runs: average, highest mean, its direction, highest gust, its direction.
 */
function pastedTable(head: readonly string[]): Layout | undefined {
  const start = head.findIndex((line) => /^"?\d.*[\t,].*[東西南北]/.test(line));
  const above = head.slice(0, Math.max(0, start)).join("").replace(/\s/g, "");
  if (!/風向・風速/.test(above) || !/最大(風速|[,"]*最大瞬間)/.test(above)) return undefined;
  const separator = head[start]!.includes("\t") ? "\t" : ",";
  const split = (line: string): string[] => splitFields(line, separator);
  const width = split(head[start]!).length;
  const isRow = (line: string): boolean => /^"?\d/.test(line) && split(line).length >= width - 1;
  const rows = head.filter(isRow).map(split);
  const direction = Math.min(
    ...rows.map((cells) => cells.findIndex((cell) => COMPASS.test(plainText(cell)))).filter((at) => at > 2),
  );
  if (!Number.isFinite(direction)) return undefined;

  const wind = [
    "平均風速",
    "最大風速",
    "最大風速の風向",
    ...(above.includes("最大瞬間") ? ["最大瞬間風速", "最大瞬間風速の風向"] : []),
  ];
  const dataLine = head.findIndex(isRow) + 1;
  // Tables that were joined by hand name each row's station.
  const station = head.slice(0, dataLine - 1).flatMap((line) =>
    split(line)
      .slice(0, 4)
      .flatMap((cell, index) => (STATION.test(cell) ? [index] : [])),
  )[0];
  const names = Array.from(
    { length: width },
    (_, index) => wind[index - direction + 2] ?? (index === station ? "地点" : ""),
  );
  return { preamble: head.slice(0, dataLine - 1), columns: columnsOf(names, rows), separator, dataLine, split };
}

const TIME_HEADING = /^(|年|月|日|年月日?|日付|year|month|day|date|unnamed: 0)$/i;

/** The pages head their first column 年, 月 or 日, and copies often leave it blank. Its values tell which it is. */
function timeNames(columns: readonly Column[]): Map<Column, string> {
  const leading = columns.filter(({ name }) => TIME_HEADING.test(name)).slice(0, 3);
  const mostly = ({ sample }: Column, test: (cell: string) => unknown): boolean =>
    sample.filter(test).length > sample.length / 2;
  const date = leading.find((column) => mostly(column, (cell) => parseStamp(cell) ?? compactStamp(cell)));
  if (date) return new Map([[date, "date"]]);
  const year = leading.find((column) => mostly(column, (cell) => /^(18|19|20)\d\d(年|\.0)?$/.test(cell)));
  const otherwiseHeaded = year ? undefined : columns.find((column) => mostly(column, parseStamp));
  if (otherwiseHeaded) return new Map([[otherwiseHeaded, "date"]]);
  if (!year) {
    throw new WindbasisError(
      "not-extremes",
      "This table lists the days of one month, or the months of one year, and does not say which year.",
      "Copy the table of years (年ごとの値) instead, or download 最大風速 with its dates from 過去の気象データ・ダウンロード.",
    );
  }
  const names = new Map([[year, "year"]]);
  for (const [i, part] of ["month", "day"].entries()) {
    const dated = year.sample.map((_, row) => [...names.keys()].map(({ sample }) => sample[row]).join());
    const next = leading.find(({ index }) => index === year.index + i + 1);
    if (!next || (next.name === "" && new Set(dated).size > 0.9 * dated.length)) break;
    names.set(next, part);
  }
  return names;
}

function fit(layout: Layout): Fitting {
  const names = timeNames(layout.columns);
  return { layout: withNames(layout, (column) => names.get(column)) };
}

/** The tables of 過去の気象データ検索, pasted or saved with one row of headings. */
export const jmaWeb: Format = {
  id: "jma-web",
  name: jma.name,
  signatures: [["最大風速", /^最大風速の?風向$/]],
  ownLayout: pastedTable,
  confirms: ({ columns }) => columns.some(({ name }) => TIME_HEADING.test(name)),
  time: ["date", "year", "month", "day"],
  station: { columns: [STATION] },
  suffixes: jma.suffixes,
  advice: jma.advice,
  speeds: jma.speeds.map((column) => ({ ...column, unit: "m/s" })),
  fit,
};

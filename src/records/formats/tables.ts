import { plainText } from "../table/cells.js";
import { type Separator, splitFields } from "../table/fields.js";
import { type Column, isBlankLine, type Layout, sampledRows } from "../table/layout.js";
import { numericDateStyles } from "../time/date-styles.js";
import { parseStamp } from "../time/dates.js";
import type { ColumnName } from "./format.js";
import { findColumn } from "./names.js";

// A provider's table is known, so it is laid out by these rather than searched for.

const SEPARATORS: Separator[] = [",", ";", "\t", "|"];

export function columnsOf(names: readonly string[], rows: readonly string[][]): Column[] {
  return names.map((name, index) => ({
    index,
    name,
    label: name,
    above: "",
    sample: rows.map((cells) => cells[index] ?? ""),
  }));
}

/** The table whose one row of headings is the first line that matches, whatever stands above it. */
export function tableUnder(heading: RegExp): (head: readonly string[]) => Layout | undefined {
  return (head) => {
    const at = head.findIndex((line) => heading.test(line));
    if (at < 0) return undefined;
    const cellCount = (separator: Separator): number => splitFields(head[at]!, separator).length;
    const separator = SEPARATORS.toSorted((a, b) => cellCount(b) - cellCount(a))[0]!;
    const names = splitFields(head[at]!, separator).map(plainText);
    const split = (line: string): string[] | undefined => {
      const cells = splitFields(line, separator);
      return cells.slice(names.length).some(Boolean) ? undefined : cells;
    };
    const lines = head.slice(at + 1).filter((line) => /\d/.test(line) && line !== head[at]);
    const rows = lines.map(split).filter((cells) => cells !== undefined && cells.length > 1) as string[][];
    // The general search explains a table whose rows do not fit its header.
    if (rows.length < lines.length / 2) return undefined;
    return { preamble: head.slice(0, at + 1), columns: columnsOf(names, rows), separator, dataLine: at + 2, split };
  };
}

/** Whether one of a file's first lines is of this kind. A title may stand above them. */
export function beginsWith(head: readonly string[], line: RegExp): boolean {
  return head
    .filter((text) => !isBlankLine(text))
    .slice(0, 5)
    .some((text) => line.test(text));
}

/** Lines without separators, whose cells stand at known places. */
export function fixedWidth(
  line: RegExp,
  names: string[],
  cells: (text: string) => string[],
): (head: readonly string[]) => Layout | undefined {
  const split = (text: string): string[] | undefined => (line.test(text) ? cells(text) : undefined);
  return (head) => {
    if (!beginsWith(head, line)) return undefined;
    const rows = head.map(split).filter((row) => row !== undefined);
    return { separator: "none", preamble: [], columns: columnsOf(names, rows), dataLine: 1, split };
  };
}

/** Gives some columns the names that the reader knows. The file's own heading stays as the label. */
export function withNames(layout: Layout, nameOf: (column: Column) => string | undefined): Layout {
  const columns = layout.columns.map((column) => {
    const name = nameOf(column);
    return name === undefined ? column : { ...column, name, label: column.label || name };
  });
  return { ...layout, columns };
}

/** Adds a column that is worked out from a row's other cells. */
export function withColumn(layout: Layout, name: string, cellOf: (cells: string[]) => string): Layout {
  const index = layout.columns.length;
  const sample = sampledRows(layout).map(cellOf);
  const split = (line: string): string[] | undefined => {
    const cells = layout.split(line);
    if (cells && cells.length >= index) cells[index] = cellOf(cells);
    return cells;
  };
  const columns = [...layout.columns, { index, name, label: name, above: "", sample }];
  return { ...layout, columns, separator: "none", split };
}

/** Spells a column's cells as the reader knows them. */
export function respelled(layout: Layout, column: Column, respell: (cell: string) => string): Layout {
  const split = (line: string): string[] | undefined =>
    layout.split(line)?.map((cell, index) => (index === column.index ? respell(cell) : cell));
  const columns = layout.columns.map((each) =>
    each === column ? { ...each, sample: each.sample.map(respell) } : each,
  );
  return { ...layout, columns, separator: "none", split };
}

/** A model's grid points are its stations, so that two of them are never read as one record. */
export function withGridPoint(layout: Layout): Layout {
  const [north, east] = [/^lat(itude)?$/, /^lon(gitude)?$/].map((name) => findColumn(layout.columns, name));
  if (!north || !east) return layout;
  return withColumn(layout, "grid point", (cells) => `${cells[north.index]}N ${cells[east.index]}E`);
}

export function has({ columns }: Layout, name: ColumnName): boolean {
  return findColumn(columns, name) !== undefined;
}

/** Takes a column's cell from a row; it is blank if the table lacks that column. */
export function cellUnder({ columns }: Layout, name: ColumnName): (cells: string[]) => string {
  const column = findColumn(columns, name);
  return (cells) => (column && cells[column.index]) ?? "";
}

/** The first cells of a column; none if the table lacks it. */
export function sampleOf({ columns }: Layout, name: ColumnName): string[] {
  return findColumn(columns, name)?.sample ?? [];
}

/** Whether a column of dates has times of day, where a daily table has none or only midnights. */
export function hasTimesOfDay(layout: Layout, name: ColumnName): boolean {
  const sample = sampleOf(layout, name);
  const styles = [parseStamp, ...numericDateStyles(sample)];
  return sample.some((cell) => styles.map((parse) => parse(cell)).find(Boolean)?.clock);
}

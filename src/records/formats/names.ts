import { bareName, words } from "../table/heading-words.js";
import type { Column } from "../table/layout.js";
import type { CellName, ColumnName } from "./format.js";

/** ObsTime, OBSTIME and obs_time are one name. */
export function spelling(name: string): string {
  return bareName(name).replaceAll(" ", "");
}

export function isNamed(heading: string, name: ColumnName): boolean {
  return typeof name === "string" ? spelling(heading) === spelling(name) : name.test(bareName(heading));
}

/** A heading that repeats is told apart by the header rows beneath it; failing that, the first is meant. */
export function findColumn(columns: readonly Column[], name: ColumnName): Column | undefined {
  if (typeof name === "string" && name.includes("("))
    return columns.find((column) => words(column.name) === words(name));
  return columns.find(({ label }) => isNamed(label, name)) ?? columns.find((column) => isNamed(column.name, name));
}

/** The column that holds a cell, and which of its comma-separated parts is meant, if only one. */
export function findCell(columns: readonly Column[], name: CellName): { column: Column; part?: number } | undefined {
  if (typeof name === "string" || name instanceof RegExp) {
    const column = findColumn(columns, name);
    return column && { column };
  }
  if (name.part !== undefined) {
    const column = findColumn(columns, name.column);
    return column && { column, part: name.part };
  }
  const neighbour = findColumn(columns, name.beside);
  const column = neighbour && columns.find(({ index }) => index === neighbour.index + name.offset);
  return column && isNamed(column.name, name.column) ? { column } : undefined;
}

import { WindbasisError } from "../../core/errors.js";
import { lazy } from "../../core/memoise.js";
import { excerpt, someOf } from "../../core/text.js";
import type { Directions } from "../columns/directions.js";
import type { Check } from "../formats/format.js";
import { findCell } from "../formats/names.js";
import type { Plan } from "../plan.js";
import type { RowFilter } from "../shapes/long-form.js";
import { typeLabel } from "../table/cells.js";
import type { Column } from "../table/layout.js";
import type { CellReader } from "./rows.js";

const MOST_STORM_TYPES = 8;

/** The text of a cell, or of one of its comma-separated parts. */
export function cellReader({ column, part }: { column: Column; part?: number }): CellReader<string> {
  const read = (cells: string[]): string => {
    const cell = cells[column.index]!;
    return part === undefined ? cell : (cell.split(",")[part]?.trim() ?? "");
  };
  return { columns: [column], read };
}

/** For each check whose cell the file has, whether a row matches it. */
export function matchers<Test extends Pick<Check, "cell" | "is">>(
  plan: Plan,
  checks: readonly Test[],
): (CellReader<boolean> & { check: Test })[] {
  return checks.flatMap((check) => {
    const place = findCell(plan.columns, check.cell);
    if (!place) return [];
    const { columns, read } = cellReader(place);
    return [{ check, columns, read: (cells: string[]) => check.is.test(read(cells)) }];
  });
}

/**
 * A direction as its number is written or, for any other text, a function that reads it. The function is called only
 * for a row that gives a reading, since the words that are read count as evidence of how the column is written.
 */
export type DirectionCell = number | (() => number);

export function directionReader(plan: Plan, directions: Directions): CellReader<DirectionCell> {
  const own = cellReader(directions);
  const faults = matchers(plan, plan.speeds.noDirection ?? []);
  const read = (cells: string[]): DirectionCell => {
    const text = own.read(cells);
    if (text === "" || faults.some((fault) => fault.read(cells))) return Number.NaN;
    return Number.isFinite(Number(text)) ? Number(text) : lazy(() => directions.named(text));
  };
  const alone = directions.part === undefined && faults.length === 0;
  const columns = [own, ...faults].flatMap((reader) => reader.columns);
  return { columns, read, ofNumber: alone ? (value) => value : undefined };
}

export function filterReader(filters: readonly RowFilter[]): CellReader<boolean> {
  return {
    columns: filters.map(({ column }) => column),
    read: (cells) => filters.every((filter) => filter.accepts(cells[filter.column.index]!)),
  };
}

export function stormTypeReader(column: Column): CellReader<string> {
  return { columns: [column], read: (cells) => typeLabel(cells[column.index]!) };
}

/** A label's index in `labels`, to which it is added if it is new. */
export function stormTypeIndex(label: string, labels: string[], column: Column): number {
  if (!labels.includes(label)) labels.push(label);
  // The first label is the blank one.
  if (labels.length > MOST_STORM_TYPES + 1) {
    throw new WindbasisError(
      "invalid-setting",
      `Column "${excerpt(column.name)}" has more than ${MOST_STORM_TYPES} labels: ${someOf(labels.slice(1))}.`,
      "Label each storm with its type, such as typhoon, not with its name.",
      { setting: "stormTypeColumn" },
    );
  }
  return labels.indexOf(label);
}

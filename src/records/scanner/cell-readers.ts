import { WindbasisError } from "../../core/errors.js";
import { lazy } from "../../core/memoise.js";
import { excerpt, someOf } from "../../core/text.js";
import type { Bearings } from "../columns/directions.js";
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
 * What `bearings` is to gather: a number as it is written, or what to ask about any other text.
 * That waits for a row that gives a reading, since `bearings` takes such text as evidence.
 */
export type Bearing = number | (() => number);

export function bearingReader(plan: Plan, bearings: Bearings): CellReader<Bearing> {
  const own = cellReader(bearings);
  const faults = matchers(plan, plan.speeds.noDirection ?? []);
  const read = (cells: string[]): Bearing => {
    const text = own.read(cells);
    if (text === "" || faults.some((fault) => fault.read(cells))) return Number.NaN;
    return Number.isFinite(Number(text)) ? Number(text) : lazy(() => bearings.named(text));
  };
  const alone = bearings.part === undefined && faults.length === 0;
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
  if (!labels.includes(label) && labels.push(label) > MOST_STORM_TYPES + 1) {
    throw new WindbasisError(
      "invalid-setting",
      `Column "${excerpt(column.name)}" has more than ${MOST_STORM_TYPES} labels: ${someOf(labels.slice(1))}.`,
      "Label each storm with its type, such as typhoon, not with its name.",
      { setting: "stormTypeColumn" },
    );
  }
  return labels.indexOf(label);
}

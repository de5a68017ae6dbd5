import { type ErrorCode, placedIn, WindbasisError } from "../core/errors.js";
import { excerpt } from "../core/text.js";
import type { SpeedUnit } from "../core/units.js";
import { distinctWarnings, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/reading.js";
import { type ColumnRole, type Role, titleOf } from "./columns/role.js";
import { PLAIN_TABLE } from "./formats/index.js";
import { LIMITS } from "./input/limits.js";
import type { Part, TextStream } from "./input/unpack.js";
import { understandText, windParts } from "./open-tables.js";
import { type Plan, planTable } from "./plan.js";
import { checkReadOptions } from "./read-options.js";
import type { ReadOptions, RecordSource, SeparatorName, ShapeId } from "./record.js";
import { directionInfo } from "./record-info.js";
import { StationGuard } from "./stations.js";
import { isMissingWord } from "./table/cells.js";
import { separatorName } from "./table/layout.js";
import type { Table } from "./understand.js";

const VALUES_SHOWN = 3;

export interface ColumnDescription {
  /** From 1. The series of a long table, or of one with times across, have the number of the column of their values. */
  number: number;
  name: string;
  role: Role;
  /** What it holds. */
  meaning: string;
  unit: SpeedUnit | null;
  evidence: string[];
  /** Its first cells that are not blank. */
  values: string[];
  /** What it would be read for, with these options. */
  use: "time" | "station" | "speed" | "direction" | "gust check" | "unit" | null;
}

export interface TableDescription {
  file: string;
  format: string;
  formatName: string;
  encoding: string;
  separator: SeparatorName;
  headerLine: number | null;
  dataLine: number;
  shape: ShapeId;
  columns: ColumnDescription[];
  /** The speeds and the directions that would be read; null where the table is refused, or has no directions. */
  column: string | null;
  directionColumn: string | null;
  directionMeaning: string | null;
  /** Why the table cannot be read as it is. */
  refusal: { code: ErrorCode; problem: string; remedy: string } | null;
}

export interface ColumnsResult {
  tables: TableDescription[];
  warnings: Warning[];
}

function useOf({ column, role }: ColumnRole, plan: Plan | undefined): ColumnDescription["use"] {
  if (!plan) return null;
  // A series that is joined to the speed's rows stands there under another number.
  const is = (other: ColumnRole["column"] | undefined): boolean => other?.sample === column.sample;
  if (role === "time" || role === "station") return role;
  if (is(plan.speeds.column) || is(plan.northward)) return "speed";
  if (is(plan.directions?.column)) return "direction";
  if (is(plan.gusts?.column)) return "gust check";
  return role === "unit" && plan.rowUnit?.column.index === column.index ? "unit" : null;
}

function describeColumn(role: ColumnRole, plan: Plan | undefined): ColumnDescription {
  const { column, meaning, evidence, speeds, heading } = role;
  const use = useOf(role, plan);
  return {
    number: column.index + 1,
    // A provider's format may know a column by another name than the file's.
    name: (column.label.startsWith(column.name) ? column.name : column.label) || titleOf(column),
    role: role.role,
    meaning,
    unit: (use === "speed" && plan?.unitFrom !== "assumed" ? plan?.unit : (speeds?.unit ?? heading.unit)) ?? null,
    evidence,
    values: column.sample
      .filter((cell) => !isMissingWord(cell))
      .slice(0, VALUES_SHOWN)
      .map((cell) => excerpt(cell, 24)),
    use,
  };
}

/** Reads the directions of the first rows, so that their convention shows. */
function tryDirections({ directions }: Plan): Warning[] {
  if (!directions || directions.part !== undefined) return [];
  const gather = (cell: string): number =>
    cell !== "" && Number.isFinite(Number(cell)) ? Number(cell) : directions.named(cell);
  return directions.finish(Float32Array.from(directions.column.sample, gather));
}

/** The table, with its plan or the reason why it has none. A file that its provider's format refuses is shown as a plain table. */
async function examine(
  stream: TextStream,
  file: string,
  options: ReadOptions,
): Promise<{ table: Table; plan?: Plan; refusal?: WindbasisError }> {
  const guard = new StationGuard(options.station);
  let table: Table | undefined;
  try {
    table = await understandText(stream, file, options, guard);
    return { table, plan: planTable(table, file, options, guard) };
  } catch (refusal) {
    if (!(refusal instanceof WindbasisError)) throw refusal;
    if (table) return { table, refusal };
    const plain = understandText(stream, file, { ...options, format: PLAIN_TABLE }, guard);
    return { table: await plain.catch(() => Promise.reject(refusal)), refusal };
  } finally {
    await stream.lines.close();
  }
}

/** `understood` and `roles` are what the description was made from, the roles in the order of its columns. */
export async function describePart(
  part: Part,
  options: ReadOptions,
): Promise<{ table: TableDescription; warnings: Warning[]; understood: Table; roles: ColumnRole[] }> {
  const stream = await part.open();
  const { table, plan, refusal } = await examine(stream, part.name, options);
  const warnings = plan ? [...plan.warnings, ...tryDirections(plan)] : [];
  const { directionColumn = null, directionMeaning = null } = plan ? directionInfo(plan) : {};
  const { layout, format, shape, frame, series } = table;
  // Series that are no columns of the file come after those that are.
  const [own, derived] = shape.id === "list" ? [[...frame, ...series], []] : [frame, series];
  const listed = [...own.toSorted((a, b) => a.column.index - b.column.index), ...derived];
  const description = {
    file: part.name,
    format: format?.id ?? PLAIN_TABLE,
    formatName: format?.name ?? "Plain table",
    encoding: stream.encoding,
    separator: separatorName(layout.separator),
    headerLine: layout.headerLine ?? null,
    dataLine: layout.dataLine,
    shape: shape.id,
    columns: listed.map((role) => describeColumn(role, plan)),
    column: plan?.speeds.title ?? null,
    directionColumn,
    directionMeaning,
    refusal: refusal ? { code: refusal.code, problem: refusal.problem, remedy: refusal.remedy } : null,
  };
  return { table: description, warnings, understood: table, roles: listed };
}

/**
 * Each column's role and the evidence for it, from the first lines of each file. A table that `readRecord` would
 * refuse is described all the same, with the reason.
 *
 * Units: none; `values` are shown as the file writes them.
 * @throws {WindbasisError} `unreadable-file`, `limit-exceeded` or `no-data` for a file that is damaged, too large or
 * no table; `invalid-setting` for an unknown option or column.
 * @example
 * const { tables } = await describeColumns([{ name: "wind.csv", content: "year,gust (kn)\n2001,54\n" }]);
 * tables[0].columns.map(({ role }) => role); // ["time", "gust"]
 */
export async function describeColumns(
  sources: readonly RecordSource[],
  options: ReadOptions = {},
): Promise<ColumnsResult> {
  checkReadOptions(options);
  const tables: TableDescription[] = [];
  const warnings: Warning[] = [];
  for (const source of sources) {
    const { chosen, skipped } = await windParts(source, options, { ...LIMITS, ...options.limits });
    if (skipped.length > 0) warnings.push(warn.filesSkipped({ files: skipped.map(({ name }) => name) }));
    for (const part of chosen) {
      const described = await describePart(part, options).catch(placedIn(part.name));
      tables.push(described.table);
      warnings.push(...described.warnings);
    }
  }
  return { tables, warnings: distinctWarnings(warnings) };
}

import * as z from "zod";
import { unlessRefused, WindbasisError } from "../../core/errors.js";
import { excerpt } from "../../core/text.js";
import { parseLeniently } from "../../project/respell.js";
import { type Reading, reading as readingKeys, readOptionsOf } from "../../project/schema/reading.js";
import { columnNamed } from "../../records/columns/chosen-column.js";
import { TIME_PARTS, type TimePart } from "../../records/columns/vocabulary/concepts.js";
import { type ColumnDescription, describePart } from "../../records/describe-columns.js";
import { LIMITS } from "../../records/input/limits.js";
import { type Part, unpack } from "../../records/input/unpack.js";
import { openHead, windParts } from "../../records/open-tables.js";
import type { ReadOptions, RecordSource } from "../../records/record.js";
import type { Column } from "../../records/table/layout.js";
import type { ReadingSettings } from "../form/records.js";
import { fileOpener } from "./browser-files.js";
import type { Preview, PreviewColumn } from "./preview-data.js";
import { inFormWords } from "./problems.js";

const ROWS_SHOWN = 6;
const LINES_SHOWN = 60;
const LONGEST_LINE = 400;

function refusalOf(error: unknown): string {
  if (!(error instanceof WindbasisError)) throw error;
  return inFormWords(`${error.problem} ${error.remedy}`);
}

/** For a second attempt, whose own refusal would only hide the first. */
function passOver(error: unknown): undefined {
  if (!(error instanceof WindbasisError)) throw error;
}

/** `stated` are the project's options, of which `options` may lack some. */
async function described(
  part: Part,
  options: ReadOptions,
  stated: ReadOptions,
): Promise<Pick<Preview, "table" | "columns" | "series" | "refusal" | "doubts">> {
  const { table: description, warnings, understood, roles } = await describePart(part, options);
  const { columns: descriptions, refusal, ...table } = description;
  const { layout, dating } = understood;
  const shown = (column: Column, among: readonly Column[], own?: ColumnDescription): PreviewColumn => {
    const means = (name: string): boolean => unlessRefused(() => columnNamed(among, name, "")) === column;
    const isPart = (part: TimePart): boolean =>
      stated.timeColumns === options.timeColumns
        ? among === layout.columns && dating.parts[part]?.index === column.index
        : stated.timeColumns!.some((entry) => entry.startsWith(`${part}=`) && means(entry.slice(part.length + 1)));
    return {
      heading: excerpt(own?.name ?? column.label) || `column ${column.index + 1}`,
      reference: [column.name, column.label].find((name) => name !== "" && means(name)) ?? String(column.index + 1),
      cells: column.sample.slice(0, ROWS_SHOWN).map((cell) => excerpt(cell, 30)),
      description: own,
      timePart: TIME_PARTS.find(isPart),
      roleKey: Object.keys(stated.roles ?? {}).find(means),
    };
  };
  const derived = table.shape === "list" ? [] : understood.series;
  const ownOf = ({ index }: Column): ColumnDescription | undefined =>
    descriptions.find((_, i) => roles[i]!.column.index === index && !derived.includes(roles[i]!));
  const series = derived.map(({ column }) => column);
  return {
    table,
    columns: layout.columns.map((column) => shown(column, layout.columns, ownOf(column))),
    series: derived.map((role) => shown(role.column, series, descriptions[roles.indexOf(role)])),
    refusal: refusal ? inFormWords(`${refusal.problem} ${refusal.remedy}`) : undefined,
    doubts: warnings.map(({ message }) => inFormWords(message)),
  };
}

/** The part that would be read; or else the first, as it shows best why none would. */
async function partShown(source: RecordSource, options: ReadOptions): Promise<{ part: Part; sheets: string[] }> {
  const { parts } = await unpack(source, LIMITS, options.encoding);
  const sheets = parts.flatMap(({ sheet }) => sheet ?? []);
  const named = parts.find(({ sheet }) => sheet !== undefined && sheet.toLowerCase() === options.sheet?.toLowerCase());
  if (parts.length === 0) throw new WindbasisError("no-data", "The archive is empty.", "Download the record again.");
  if (named || parts.length === 1) return { part: named ?? parts[0]!, sheets };
  const found = await windParts(source, options, LIMITS).catch(passOver);
  return { part: found?.chosen[0] ?? parts[0]!, sheets };
}

/** A setting that names what the file lacks leaves no table to describe, and so no way to correct it by choosing. */
function withoutNames(options: ReadOptions): ReadOptions {
  return { ...options, roles: undefined, timeColumns: undefined, shape: undefined, format: undefined };
}

const readingSchema = z.object(readingKeys);

/** The settings as the project's reader takes them. One that it refuses is shown at its field, and passed over here. */
function soundAmong(stated: object): Reading {
  const settings = structuredClone(stated);
  const faulty = parseLeniently(readingSchema, settings).error?.issues.map(({ path }) => path[0]) ?? [];
  return readingSchema.parse(Object.fromEntries(Object.entries(settings).filter(([key]) => !faulty.includes(key))));
}

/** The first rows of one of a record's files, with each column's role. It tells as much as it can of any file. */
export async function previewRecord(files: readonly File[], path: string, reading: ReadingSettings): Promise<Preview> {
  const options = { ...readOptionsOf(soundAmong(reading)), averaging: reading.averaging };
  const preview: Preview = { name: path, sheets: [], lines: [], columns: [], series: [], doubts: [] };
  try {
    const source = fileOpener(files, () => undefined)(path);
    const { part, sheets } = await partShown(source, options);
    Object.assign(preview, { name: part.name, sheets });
    const stream = await openHead(part);
    preview.lines = stream.head.slice(0, LINES_SHOWN).map((line) => line.slice(0, LONGEST_LINE));
    const opened = { ...part, open: async () => stream };
    const table = await described(opened, options, options).catch(async (error) => ({
      ...(await described(opened, withoutNames(options), options).catch(passOver)),
      refusal: refusalOf(error),
    }));
    return { ...preview, ...table };
  } catch (error) {
    return { ...preview, refusal: refusalOf(error) };
  }
}

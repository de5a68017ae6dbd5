import { placedIn, unlessRefused, WindbasisError } from "../core/errors.js";
import { excerpt, someOf } from "../core/text.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/reading.js";
import { CLARITY, clarityOf } from "./clarity.js";
import { DamagedArchive } from "./input/bytes.js";
import type { Limits } from "./input/limits.js";
import { type Part, type TextStream, unpack } from "./input/unpack.js";
import { type Plan, planTable } from "./plan.js";
import type { ReadOptions, RecordSource } from "./record.js";
import { StationGuard } from "./stations.js";
import { type Table, understand } from "./understand.js";

/** A table that is ready to be read. Its lines start again from the file's first. */
export interface OpenTable extends TextStream {
  name: string;
  plan: Plan;
}

/** The table must begin within this many lines. */
export const HEAD_LINES = 400;
/** In long form, the parameters are sought within this many lines, which are all held in memory. */
const SURVEYED_LINES = 2_000_000;

/** A part's first lines, and the whole of it. */
export async function openHead(part: Part): Promise<TextStream & { head: string[] }> {
  const stream = await part.open();
  return { ...stream, head: await stream.lines.head(HEAD_LINES) };
}

/** A part's table with its columns' roles, and the whole of its text. */
export async function understandPart(
  part: Part,
  options: ReadOptions,
  guard: StationGuard,
): Promise<{ table: Table; stream: TextStream }> {
  const stream = await part.open();
  return { table: await understandText(stream, part.name, options, guard), stream };
}

/** The table in a text. The lines that this looks at are not used up, so the rows can be read afterwards. */
export async function understandText(
  { lines }: TextStream,
  file: string,
  options: ReadOptions,
  guard: StationGuard,
): Promise<Table> {
  const start = { head: await lines.head(HEAD_LINES), file };
  const table = understand(start, options, guard);
  if (!table.shape.byParameter) return table;
  const surveyed = await lines.head(SURVEYED_LINES);
  return understand(start, options, guard, { lines: surveyed, whole: surveyed.length < SURVEYED_LINES });
}

async function openPart(part: Part, options: ReadOptions, guard: StationGuard): Promise<OpenTable | undefined> {
  const { table, stream } = await understandPart(part, options, guard);
  if (table.admitted) return { ...stream, name: part.name, plan: planTable(table, part.name, options, guard) };
  // Another station's file is read to its end all the same, so that its fingerprint is taken.
  await stream.lines.skipRest();
  return undefined;
}

/** The parts of one file that hold wind tables: itself, its sheets of data, or the records in an archive. */
export async function windParts(
  source: RecordSource,
  options: ReadOptions,
  limits: Limits,
): Promise<{ chosen: Part[]; skipped: Part[] }> {
  const { kind, parts } = await unpack(source, limits, options.encoding);
  const candidates =
    kind === "workbook" && options.sheet !== undefined ? [namedSheet(parts, options.sheet, source.name)] : parts;
  if (candidates.length === 1) return { chosen: candidates, skipped: [] };
  const clarity: number[] = [];
  for (const part of candidates) clarity.push(await clarityOfPart(part, options));
  const best = Math.max(0, ...clarity);
  if (best === 0) {
    throw new WindbasisError(
      "no-data",
      "Nothing inside is a table of wind speeds.",
      "Unpack or export the record as CSV, and give that file to see why.",
      { file: source.name },
    );
  }
  return { chosen: parts.filter((_, i) => clarity[i] === best), skipped: parts.filter((_, i) => clarity[i] !== best) };
}

/** Archives and workbooks hold notes and metadata too, so each part is tried. */
async function clarityOfPart(part: Part, options: ReadOptions): Promise<number> {
  const guard = new StationGuard(undefined);
  try {
    const { table } = await understandPart(part, options, guard);
    const usable = unlessRefused(() => planTable(table, part.name, options, guard)) !== null;
    return clarityOf(table, usable, options);
  } catch (error) {
    if (!(error instanceof WindbasisError)) throw error;
    if (error.code === "limit-exceeded" || error instanceof DamagedArchive) throw error;
    // A provider's format may refuse its own file.
    return error.code === "not-extremes" ? CLARITY.ofWind : 0;
  }
}

/** The wind tables in one file: itself, its one sheet of data, or the records in an archive. */
export async function* openTables(
  source: RecordSource,
  options: ReadOptions,
  limits: Limits,
  guard: StationGuard,
  warnings: Warning[],
): AsyncIterable<OpenTable> {
  const { chosen, skipped } = await windParts(source, options, limits);
  if (chosen.length > 1 && chosen[0]!.sheet !== undefined) {
    throw new WindbasisError(
      "ambiguous",
      `Several sheets hold speeds: ${someOf(sheetNames(chosen), 10)}.`,
      "Choose one with --sheet (station.sheet in a project).",
      { file: source.name, setting: "sheet" },
    );
  }
  if (skipped.length > 0) warnings.push(warn.filesSkipped({ files: skipped.map(({ name }) => name) }));
  for (const part of chosen) {
    const table = await openPart(part, options, guard).catch(placedIn(part.name));
    if (table) yield table;
  }
}

function sheetNames(parts: Part[]): string[] {
  return parts.map(({ sheet }) => sheet!);
}

function namedSheet(parts: Part[], wanted: string, file: string): Part {
  const part = parts.find(({ sheet }) => sheet?.toLowerCase() === wanted.toLowerCase());
  if (part) return part;
  throw new WindbasisError(
    "invalid-setting",
    `There is no sheet "${excerpt(wanted)}".`,
    `Choose from: ${someOf(sheetNames(parts), 20)}.`,
    { file, setting: "sheet" },
  );
}

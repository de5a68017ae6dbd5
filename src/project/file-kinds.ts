import { WindbasisError } from "../core/errors.js";
import { TRACK_FORMATS } from "../cyclones/formats/index.js";
import { describeColumns, type TableDescription } from "../records/describe-columns.js";
import { PLAIN_TABLE } from "../records/formats/index.js";
import { type Chunks, chunksOf, collect, gunzip, peekBytes, startsWith } from "../records/input/bytes.js";
import { LIMITS } from "../records/input/limits.js";
import { unpack } from "../records/input/unpack.js";
import { zipEntries } from "../records/input/zip.js";
import type { RecordSource } from "../records/record.js";
import { splitFields } from "../records/table/fields.js";
import { bareName } from "../records/table/heading-words.js";
import { isEsriAscii } from "../site/topography/grids/esri-ascii.js";
import { isTiff } from "../site/topography/grids/geotiff.js";
import { isHgt } from "../site/topography/grids/hgt.js";
import { pictureTypeOf } from "./logo.js";
import { DERIVATIVES_LAYOUT } from "./modal-tables/derivatives.js";
import { MODE_LIST_LAYOUT } from "./modal-tables/mode-list.js";
import { SHAPES_LAYOUT } from "./modal-tables/shapes.js";
import { isHeadingOf } from "./modal-tables/sheet.js";
import { isKnownHeading } from "./stay-table/headings.js";

/** What a file can be to a project. */
export type FileKind =
  "record" | "tracks" | "grid" | "modes" | "shapes" | "derivatives" | "stays" | "stormDates" | "logo";

/** The readers look for their headings this far down. */
const HEAD_LINES = 60;
/** Of an archive's members or a workbook's sheets. */
const PARTS_TRIED = 20;

const SPEED_ROLES = ["mean", "highest-mean", "gust", "average", "component"];
const STORM_START = /^(date|start|from)( date| day)?$/;
const STORM_HEADING =
  /\b(date|start|from|end|to|until|last|type|kind|label|class|name|season|year|id|no|notes?|remarks?)\b/;

/** Input that a test cannot read is not what that test looks for. The reader of records will say what is wrong with it. */
function unlessUnreadable<Value>(attempt: Promise<Value>, otherwise: Value): Promise<Value> {
  return attempt.catch((error) => (error instanceof WindbasisError ? otherwise : Promise.reject(error)));
}

async function startOf(chunks: Chunks): Promise<Uint8Array> {
  return (await peekBytes(chunks)).start;
}

async function holdsGrid(source: RecordSource, start: Uint8Array): Promise<boolean> {
  const isGrid = (bytes: Uint8Array, name: string): boolean =>
    isTiff(bytes) || isEsriAscii(bytes) || isHgt(bytes, name);
  const { name } = source;
  if (startsWith(start, 0x1f, 0x8b)) return isGrid(await startOf(gunzip(chunksOf(source), name)), name);
  if (!startsWith(start, 0x50, 0x4b)) return isGrid(start, name);
  const archive = await collect(chunksOf(source), LIMITS.archiveBytes);
  for (const entry of archive ? zipEntries(archive, name).slice(0, PARTS_TRIED) : [])
    if (isGrid(await startOf(entry.open()), entry.name)) return true;
  return false;
}

/** The first lines of each sheet or member. */
async function headsOf(source: RecordSource): Promise<string[][]> {
  const heads: string[][] = [];
  for (const part of (await unpack(source, LIMITS)).parts.slice(0, PARTS_TRIED)) {
    const head = part.open().then(({ lines }) => lines.head(HEAD_LINES).finally(() => lines.close()));
    heads.push(await unlessUnreadable(head, []));
  }
  return heads;
}

function isWindRecord({ format, columns }: TableDescription): boolean {
  const has = (...roles: string[]): boolean => columns.some(({ role }) => roles.includes(role));
  return format !== PLAIN_TABLE || (has("time") && has(...SPEED_ROLES, "value"));
}

/** The line's cells, however they are divided. */
function cuttingsOf(text: string): string[][] {
  return (["\t", ";", "|", ",", "wide"] as const).map((separator) => splitFields(text, separator));
}

function isStayHeading(cells: string[]): boolean {
  const known = cells.filter(isKnownHeading);
  return known.length > 1 && known.some((cell) => /mass|dia|length|tension/i.test(cell));
}

/** Dates, and no column that could hold a speed. */
function listsStorms(head: readonly string[]): boolean {
  const [heading = "", row = ""] = head.filter((text) => !/^\s*(#|$)/.test(text));
  const cells = cuttingsOf(heading)
    .toSorted((a, b) => b.length - a.length)[0]!
    .map(bareName);
  return (
    /\d/.test(row) && cells.some((cell) => STORM_START.test(cell)) && cells.every((cell) => STORM_HEADING.test(cell))
  );
}

/** A table of stays or of shapes may have the headings of a list of modes as well, so that comes last. */
function tableKindOf(head: readonly string[]): FileKind | undefined {
  if (head.some((text) => isHeadingOf(DERIVATIVES_LAYOUT, text))) return "derivatives";
  if (head.some((text) => isHeadingOf(SHAPES_LAYOUT, text))) return "shapes";
  const listsModes = head.some((text) => isHeadingOf(MODE_LIST_LAYOUT, text));
  if (listsModes && head.some((text) => /\b(mode|stepnum)/i.test(text))) return "modes";
  if (head.flatMap(cuttingsOf).some(isStayHeading)) return "stays";
  if (listsModes) return "modes";
  return listsStorms(head) ? "stormDates" : undefined;
}

/**
 * What a file holds, by its first bytes and its headings. A workbook may hold several tables. Whatever is nothing
 * else is taken for a record.
 */
export async function kindsOf(source: RecordSource): Promise<FileKind[]> {
  const start = await unlessUnreadable(startOf(chunksOf(source)), new Uint8Array());
  if (pictureTypeOf(start)) return ["logo"];
  if (await unlessUnreadable(holdsGrid(source, start), false)) return ["grid"];
  const heads = await unlessUnreadable(headsOf(source), []);
  const formats = Object.values(TRACK_FORMATS);
  if (heads.flat().some((text) => formats.some((format) => format.startsWith(text)))) return ["tracks"];

  const kinds = [...new Set(heads.flatMap((head) => tableKindOf(head) ?? []))];
  if (kinds.length === 0) return ["record"];
  // A weather service's N and T are cloud and temperature, and not a mode's number and period.
  const { tables } = await unlessUnreadable(describeColumns([source]), { tables: [], warnings: [] });
  return tables.some(isWindRecord) ? ["record"] : kinds;
}

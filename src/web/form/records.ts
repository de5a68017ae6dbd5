import { keysIn, settingAt } from "../../project/catalogue/index.js";
import { READ_OPTION_KEYS, type Reading } from "../../project/schema/reading.js";
import type { Problem } from "../engine/evaluation.js";
import type { Path, ReadSetting } from "../settings.js";
import { entriesAt, isBlank, isSame, stationPaths } from "./paths.js";

// The sections that read a record: a station, its periods, its record at the site, and a mast.

export type ReadingSettings = Reading & { records: string[]; averaging?: string };

const MAST = ["site", "mast"];

const READING_KEYS = ["records", "id", "averaging", ...READ_OPTION_KEYS];

/** The section in which a setting stands, or the nearest around it, that names a record. */
export function readerAround(path: Path): Path | undefined {
  const reads = (section: Path): boolean => {
    const shape = settingAt(section)?.shape;
    const isWholeList = shape?.kind === "list" && typeof section.at(-1) === "string";
    return shape !== undefined && !isWholeList && keysIn(shape).some(({ key }) => key === "records");
  };
  return path.map((_, i) => path.slice(0, path.length - i)).find(reads);
}

/** How a section reads its record. A period takes from its station what it does not state. */
export function readingAt(read: ReadSetting, reader: Path): ReadingSettings {
  const sections = reader.at(-2) === "history" ? [reader, reader.slice(0, -2)] : [reader];
  const entries = READING_KEYS.map((key) => [
    key,
    sections.map((section) => read([...section, key])).find((value) => !isBlank(value)),
  ]);
  const stated = Object.fromEntries(entries);
  return { ...stated, records: [stated.records ?? []].flat().filter((path) => typeof path === "string") };
}

/** Periods come before their station, as they are read first. One that reads as its station does is left out. */
function readers(read: ReadSetting): Path[] {
  const readsOtherwise = (period: Path): boolean => READING_KEYS.some((key) => !isBlank(read([...period, key])));
  const ofStations = stationPaths(read).flatMap((station) => [
    ...entriesAt(read, [...station, "history"]).filter(readsOtherwise),
    station,
    [...station, "siteRecord"],
  ]);
  return [...ofStations, MAST];
}

/** A member of an archive, or a sheet, is named after its file, as "wind.zip [2001.csv]". */
export function isPartOf(part: string | undefined, file: string): boolean {
  return part === file || (part?.startsWith(`${file} [`) ?? false);
}

/** The sections that read the record in which a problem lies; none if it lies elsewhere. */
export function readersOf(read: ReadSetting, { file, section }: Problem): Path[] {
  const namesFile = (reader: Path): boolean => readingAt(read, reader).records.some((path) => isPartOf(file, path));
  return readers(read).filter((reader) => namesFile(reader) && (!section || isSame(reader, section)));
}

export function isMast(reader: Path): boolean {
  return isSame(reader, MAST);
}

/** The reader of records names its options without their section, and calls `id` the station. */
export function optionAtFault({ setting }: Problem): string | undefined {
  return setting === "station" ? "id" : setting;
}

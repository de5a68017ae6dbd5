import { settingError, WindbasisError } from "../core/errors.js";
import { checkChoice } from "../core/ranges.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/tracks.js";
import { LIMITS } from "../records/input/limits.js";
import { type Part, unpack } from "../records/input/unpack.js";
import type { RecordSource } from "../records/record.js";
import type { TrackFormat, TrackReader } from "./formats/format.js";
import { TRACK_FORMATS } from "./formats/index.js";
import { AGENCIES, type Agency, type BestTracks, DEFAULT_AGENCY, type Track } from "./track.js";

export interface TrackOptions {
  /** Whose intensities are read from an IBTrACS file; `usa` if not given. */
  agency?: Agency;
}

type TrackFile = { name: string; format: TrackFormat; tracks: Track[] };

/** A title may stand above the first storm, but no fixes may: their storm would be lost. */
const TITLE_LINES = 10;
const LOOKS_LIKE_A_FIX = /^\s*\d{7}/;
const BLANK = /^[\s,;"]*$|^\s*#/;

/** Undefined if it is no file of best tracks. */
async function readPart(part: Part, agency: Agency): Promise<TrackFile | undefined> {
  const { lines } = await part.open();
  let known: { format: TrackFormat; reader: TrackReader } | undefined;
  let line: number | undefined;
  try {
    for await (const _ of lines.blocks()) {
      for (line = lines.line; ; line = lines.line) {
        const text = lines.next();
        if (text === undefined) break;
        if (BLANK.test(text)) continue;
        if (!known) {
          const format = Object.values(TRACK_FORMATS).find(({ startsWith }) => startsWith(text));
          if (!format && (line > TITLE_LINES || LOOKS_LIKE_A_FIX.test(text))) return undefined;
          known = format && { format, reader: format.reader(agency) };
        }
        known?.reader.take(text, line);
      }
      line = undefined;
    }
    return known && { name: part.name, format: known.format, tracks: known.reader.finish() };
  } catch (error) {
    throw error instanceof WindbasisError ? error.at({ file: part.name, line }) : error;
  }
}

async function readSource(source: RecordSource, agency: Agency): Promise<{ files: TrackFile[]; skipped: string[] }> {
  const [files, skipped]: [TrackFile[], string[]] = [[], []];
  for (const part of (await unpack(source, LIMITS)).parts) {
    const file = await readPart(part, agency);
    if (file?.tracks.length) files.push(file);
    else skipped.push(part.name);
  }
  if (files.length > 0) return { files, skipped };
  throw new WindbasisError(
    "unreadable-file",
    "It does not begin as a file of best tracks does, or holds no storm.",
    "Give JMA's bst_all.txt, a HURDAT2 file or an IBTrACS CSV file, whole and as delivered.",
    { file: source.name },
  );
}

/**
 * Reads JMA, HURDAT2 or IBTrACS files, zipped or not, and tells them apart by their content.
 * A storm that two files hold is taken from the later.
 *
 * Units: degrees north and east; pressures in hPa; winds in knots; times in milliseconds since 1970, UTC.
 * @throws {WindbasisError} `unreadable-file` for a file that is damaged or holds no best tracks; `ambiguous` for
 * files of two providers; `no-data` or `invalid-setting` for an agency that the file lacks.
 * @example
 * const content = "66666 8101 1 8101 0 6 SYNTHETIC\n81071900 002 5 208 1326 996\n";
 * const [fix] = (await readTracks([{ name: "tracks.txt", content }])).tracks[0].fixes;
 * [fix.latitude, fix.longitude, fix.pressure]; // [20.8, 132.6, 996], from JMA's tenths of a degree
 */
export async function readTracks(sources: readonly RecordSource[], options: TrackOptions = {}): Promise<BestTracks> {
  checkChoice("agency", options.agency, AGENCIES);
  if (sources.length === 0) throw settingError("tracks", "No file of best tracks is given.", "Give at least one.");
  const { agency = DEFAULT_AGENCY } = options;
  const [files, warnings]: [TrackFile[], Warning[]] = [[], []];
  for (const source of sources) {
    const read = await readSource(source, agency);
    files.push(...read.files);
    if (read.skipped.length > 0) warnings.push(warn.notTracks({ files: read.skipped }));
  }

  const { format } = files[0]!;
  const unlike = files.find((file) => file.format !== format);
  if (unlike)
    throw new WindbasisError(
      "ambiguous",
      `It is ${unlike.format.name}, but ${files[0]!.name} is ${format.name}. Providers number their storms differently, so one could count twice.`,
      "Give one provider's files. IBTrACS covers every ocean.",
      { file: unlike.name },
    );
  if (options.agency !== undefined && !format.byAgency)
    throw settingError("agency", `${format.name} has one agency's values only.`, "Remove agency; it is for IBTrACS.");

  const all = files.flatMap(({ tracks }) => tracks);
  const tracks = [...new Map(all.map((track) => [track.id, track])).values()];
  if (tracks.length < all.length) warnings.push(warn.stormsRepeated({ storms: all.length - tracks.length }));
  return {
    format: format.id,
    agency: format.byAgency ? agency : null,
    files: files.map(({ name }) => name),
    tracks: tracks.sort((a, b) => a.fixes[0]!.time - b.fixes[0]!.time),
    warnings,
  };
}

import { WindbasisError } from "../../core/errors.js";
import type { OpenFile } from "../../project/inputs.js";
import { slices } from "../../records/input/bytes.js";
import type { RecordSource } from "../../records/record.js";
import { fileAt } from "./evaluation.js";

/** Called with the share of a file that has been read. */
export type Progress = (file: string, share: number) => void;

const BLOCK_BYTES = 1 << 21;

export async function bytesOf(file: File, start = 0, end = file.size): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return new Uint8Array(await file.slice(start, end).arrayBuffer());
  } catch {
    const problem = "It has changed or moved since it was opened, or is a folder.";
    throw new WindbasisError("unreadable-file", problem, "Open it again.", { file: file.name });
  }
}

async function* chunks(file: File, progress: Progress): AsyncIterable<Uint8Array> {
  for (let start = 0; start < file.size; start += BLOCK_BYTES) {
    yield* slices(await bytesOf(file, start, start + BLOCK_BYTES));
    if (file.size > BLOCK_BYTES) progress(file.name, Math.min(1, (start + BLOCK_BYTES) / file.size));
  }
}

export function sourceOf(file: File, name = file.name, progress: Progress = () => undefined): RecordSource {
  return { name, content: () => chunks(file, progress) };
}

/** Finds the file for each path that a project names. One file never serves two paths. */
export function fileFinder(files: readonly File[]): (path: string) => File {
  const claimed = new Map<File, string>();
  return (path) => {
    const file = fileAt(files, path);
    const place = { file: path };
    if (!file)
      throw new WindbasisError(
        "unreadable-file",
        "The project needs this file.",
        "Drop it on the page, or choose it under Open.",
        place,
      );
    const rival = claimed.get(file) ?? path;
    claimed.set(file, rival);
    if (rival === path) return file;
    const remedy = "Rename one of them, or open the project and its folders as one .zip.";
    throw new WindbasisError("ambiguous", `A browser cannot tell it from ${rival}.`, remedy, place);
  };
}

export function fileOpener(files: readonly File[], progress: Progress): OpenFile {
  const find = fileFinder(files);
  return (path) => sourceOf(find(path), path, progress);
}

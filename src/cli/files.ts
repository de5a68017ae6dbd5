import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { WindbasisError } from "../core/errors.js";
import type { RecordSource } from "../records/record.js";
import { withProgress } from "./progress.js";

export const STANDARD_INPUT = "-";

const CHUNK_BYTES = 1 << 18;

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is a file, not a folder",
  EEXIST: "a file of that name is in the way",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

export function systemCause(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** One buffer serves for every chunk: a stream's would wait in memory for the garbage collector. */
async function* fileChunks(path: string): AsyncIterable<Uint8Array> {
  const [file, buffer] = [openSync(path, "r"), new Uint8Array(CHUNK_BYTES)];
  try {
    for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer))
      yield buffer.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

/** A file on disk, or standard input, as a source that streams. `name` is how outputs refer to it. */
export function fileSource(path: string, name = path === STANDARD_INPUT ? "standard input" : path): RecordSource {
  async function* content(): AsyncIterable<Uint8Array> {
    try {
      if (path === STANDARD_INPUT) return yield* process.stdin;
      const { size } = statSync(path);
      yield* withProgress(fileChunks(path), name, size, process.stderr);
    } catch (error) {
      const remedy =
        name === path
          ? "Check the name and the folder."
          : `It was sought at ${path}; paths in a project are relative to the project file.`;
      throw new WindbasisError("unreadable-file", `It cannot be read: ${systemCause(error)}.`, remedy, { file: name });
    }
  }
  return { name, content };
}

/** A file that is named twice, as by two overlapping wildcards, is read once. */
export function fileSources(paths: readonly string[]): RecordSource[] {
  return [...new Set(paths)].map((path) => fileSource(path));
}

/** Whether a path is anything but an ordinary file, and so cannot be read twice. */
export function isPipe(path: string): boolean {
  return path === STANDARD_INPUT || (existsSync(path) && !statSync(path).isFile());
}

import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { Cache } from "../core/cache.js";
import { WindbasisError } from "../core/errors.js";
import { chunksOf } from "../records/input/bytes.js";
import type { RecordSource } from "../records/record.js";

export interface InputFile {
  file: string;
  bytes: number;
  sha256: string;
}

/** Gives the file at a path as the project writes it. */
export type OpenFile = (path: string) => RecordSource;

type Reader<Sources, Given extends unknown[], Value> = (sources: Sources, ...given: Given) => Promise<Value>;

/** What came of reading some files. A refusal is kept too, since it may come at the last of a million lines. */
type Reading<Value> = { files: InputFile[] } & ({ value: Value } | { refusal: WindbasisError });

/** The same source, which tells its fingerprint whenever it has been read to its end. */
function watched(source: RecordSource, file: string, onRead: (read: InputFile) => void): RecordSource {
  async function* content(): AsyncIterable<Uint8Array> {
    const hash = sha256.create();
    let bytes = 0;
    for await (const chunk of chunksOf(source)) {
      hash.update(chunk);
      bytes += chunk.length;
      yield chunk;
    }
    onRead({ file, bytes, sha256: bytesToHex(hash.digest()) });
  }
  return { name: source.name, content };
}

async function readingOf<Given extends unknown[], Value>(
  reader: Reader<RecordSource[], Given, Value>,
  opened: { path: string; source: RecordSource }[],
  given: Given,
): Promise<Reading<Value>> {
  const files: InputFile[] = [];
  const sources = opened.map(({ path, source }) => watched(source, path, (read) => files.push(read)));
  try {
    return { files, value: await reader(sources, ...given) };
  } catch (refusal) {
    if (refusal instanceof WindbasisError) return { files, refusal };
    throw refusal;
  }
}

function readFirst<Given extends unknown[], Value>(
  [source]: RecordSource[],
  reader: Reader<RecordSource, Given, Value>,
  given: Given,
): Promise<Value> {
  return reader(source!, ...given);
}

/**
 * A project's files, and what is kept of the work on them. Each file is fingerprinted from the very bytes that are
 * read, so that the memo's hashes are those of what was used.
 *
 * Designs may share a cache. A file is then read again unless `openFile` gives the very same object as before.
 */
export class Inputs {
  private readonly sources = new Map<string, RecordSource>();
  private readonly seen = new Map<string, InputFile>();

  constructor(
    private readonly openFile: OpenFile,
    readonly cache = new Cache(),
  ) {}

  get files(): InputFile[] {
    return [...this.seen.values()];
  }

  /** What `reader` makes of the files at some paths. Periods that share their files and options share one reading. */
  async readAll<Given extends unknown[], Value>(
    reader: Reader<RecordSource[], Given, Value>,
    paths: readonly string[],
    ...given: Given
  ): Promise<Value> {
    const opened = paths.map((path) => ({ path, source: this.open(path) }));
    const reading = await this.cache.reuse(readingOf<Given, Value>, reader, opened, given);
    for (const each of reading.files) this.seen.set(each.file, each);
    if ("refusal" in reading) throw reading.refusal;
    return reading.value;
  }

  /** The same for a reader of one file. */
  read<Given extends unknown[], Value>(
    reader: Reader<RecordSource, Given, Value>,
    path: string,
    ...given: Given
  ): Promise<Value> {
    return this.readAll(readFirst<Given, Value>, [path], reader, given);
  }

  /** For the project file itself, which is never kept. */
  watch(source: RecordSource, file = source.name): RecordSource {
    return watched(source, file, (read) => this.seen.set(file, read));
  }

  /** As errors name it. */
  nameOf(path: string): string {
    return this.open(path).name;
  }

  private open(path: string): RecordSource {
    if (!this.sources.has(path)) this.sources.set(path, this.cache.byIdentity(this.openFile(path)));
    return this.sources.get(path)!;
  }
}

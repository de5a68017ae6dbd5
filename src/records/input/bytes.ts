import { WindbasisError } from "../../core/errors.js";
import type { RecordSource } from "../record.js";

/** A chunk may be overwritten once the next is asked for, so whoever keeps one copies it. */
export type Chunks = AsyncIterable<Uint8Array>;

const CHUNK_BYTES = 1 << 16;

export function* slices(bytes: Uint8Array, size = CHUNK_BYTES): Iterable<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

export async function* chunksOf({ content }: Pick<RecordSource, "content">): Chunks {
  if (typeof content === "function") yield* content();
  else yield* slices(typeof content === "string" ? new TextEncoder().encode(content) : content);
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/**
 * The first 64 KiB, however the stream happens to be cut, so that detection never depends on the cut;
 * and a stream that still starts at the beginning.
 */
export async function peekBytes(chunks: Chunks): Promise<{ start: Uint8Array; all: Chunks }> {
  const iterator = chunks[Symbol.asyncIterator]();
  const first: Uint8Array[] = [];
  for (let size = 0; size < CHUNK_BYTES; size += first.at(-1)!.length) {
    const next = await iterator.next();
    if (next.done) break;
    first.push(new Uint8Array(next.value));
  }
  async function* all(): Chunks {
    try {
      yield* first;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return { start: concatenate(first).subarray(0, CHUNK_BYTES), all: all() };
}

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

/** Unlike a member that is merely no table, a damaged one is never passed over. */
export class DamagedArchive extends WindbasisError {}

export function damagedArchive(file: string): WindbasisError {
  return new DamagedArchive(
    "unreadable-file",
    "The packed file is truncated or damaged.",
    "Download or copy it again.",
    { file },
  );
}

/** Unpacks gzip as it streams. The platform's decoder verifies the checksum, so damage cannot pass as data. */
export async function* gunzip(chunks: Chunks, file: string): Chunks {
  const iterator = chunks[Symbol.asyncIterator]();
  const packed = new ReadableStream<BufferSource>({
    async pull(controller): Promise<void> {
      const next = await iterator.next();
      if (next.done) controller.close();
      else controller.enqueue(new Uint8Array(next.value));
    },
  });
  const reader = packed.pipeThrough(new DecompressionStream("gzip")).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (error) {
    throw error instanceof WindbasisError ? error : damagedArchive(file);
  } finally {
    // Cancelling a stream that has failed only repeats the error thrown above.
    await reader.cancel().catch(() => undefined);
  }
}

/** All of a stream's bytes; undefined if there are more than `limit`. */
export async function collect(chunks: Chunks, limit: number): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const taken: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) return undefined;
    taken.push(new Uint8Array(chunk));
  }
  return concatenate(taken);
}

/** The same sources, to be read many times at the cost of one. From the first that passes `limit` bytes in all, they stay as they are. */
export async function heldInMemory(sources: readonly RecordSource[], limit: number): Promise<RecordSource[]> {
  const held: RecordSource[] = [];
  let room = limit;
  for (const source of sources) {
    const content = await collect(chunksOf(source), room);
    if (!content) break;
    held.push({ name: source.name, content });
    room -= content.length;
  }
  return [...held, ...sources.slice(held.length)];
}

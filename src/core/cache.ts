import { Fingerprints } from "./fingerprint.js";

export interface CacheLimits {
  results: number;
  bytes: number;
}

/** A record of 50 years at ten minutes takes about 100 MB, and its screened copy as much again. */
const USUAL_LIMITS: CacheLimits = { results: 300, bytes: 400e6 };

interface Entry {
  /** A promise is kept as it is, so that two who ask at once share the work. */
  result: unknown;
  /** The result, or what the promise gave. */
  settled?: unknown;
  bytes?: number;
  /** It was asked for since the last trimming. */
  current: boolean;
}

const BYTES_PER_VALUE = 16;
/** Of a longer list, this many items stand for the rest. */
const ITEMS_WEIGHED = 20;

/** Roughly the memory that a value holds on to, apart from what its functions hide. */
function bytesOf(value: unknown, seen = new Set<unknown>()): number {
  if (typeof value === "string") return BYTES_PER_VALUE + value.length;
  if (typeof value !== "object" || value === null || seen.has(value)) return BYTES_PER_VALUE;
  seen.add(value);
  if (ArrayBuffer.isView(value)) return value.byteLength;
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
  const stride = Array.isArray(value) ? Math.ceil(parts.length / ITEMS_WEIGHED) : 1;
  let bytes = BYTES_PER_VALUE;
  for (let i = 0; i < parts.length; i += stride) bytes += stride * bytesOf(parts[i], seen);
  return bytes;
}

/**
 * Keeps the results of slow work from one design to the next. The key is the function with all of its arguments, so
 * nothing that a result depends on can be left out of it. An error is never kept.
 *
 * @example
 * const fits = cache.reuse(analyseFits, examination, options); // calls analyseFits only for new arguments
 */
export class Cache {
  /** In the order in which they were last asked for. */
  private readonly entries = new Map<string, Entry>();
  private readonly fingerprints = new Fingerprints();

  constructor(private readonly limits = USUAL_LIMITS) {}

  get size(): number {
    return this.entries.size;
  }

  /** `work` must depend on its arguments alone, and nobody may change them or its result afterwards. */
  reuse<Arguments extends unknown[], Result>(work: (...given: Arguments) => Result, ...given: Arguments): Result {
    const key = this.fingerprints.of([work, ...given]);
    const entry = this.entries.get(key) ?? this.entryFor(key, work(...given));
    entry.current = true;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.result as Result;
  }

  /** As an argument, this object will equal only itself. It must never change. */
  byIdentity<Value extends object>(value: Value): Value {
    this.fingerprints.identify(value);
    return value;
  }

  /** Call it after each design. The oldest results go until the limits are met, but none that this design used. */
  trim(): void {
    let [results, bytes] = [0, 0];
    for (const [key, entry] of [...this.entries].reverse()) {
      if (entry.settled !== undefined) entry.bytes ??= key.length + bytesOf(entry.settled);
      results += 1;
      bytes += entry.bytes ?? 0;
      if (!entry.current && (results > this.limits.results || bytes > this.limits.bytes)) this.entries.delete(key);
      entry.current = false;
    }
  }

  private entryFor(key: string, result: unknown): Entry {
    const entry: Entry = { result, current: true };
    const settle = (value: unknown): void => {
      entry.settled = value;
      this.fingerprints.identifyParts(value);
    };
    if (result instanceof Promise) result.then(settle, () => this.entries.delete(key));
    else settle(result);
    return entry;
  }
}

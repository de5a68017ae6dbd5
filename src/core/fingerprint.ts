import type { Placed } from "./errors.js";

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function isPlain(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype;
}

function isPlaced(value: object): value is Placed {
  return "locate" in value && typeof value.locate === "function";
}

/**
 * Writes values as text, so that two have the same text only if no calculation could tell them apart.
 * Plain data are written out. Whatever may hide something, such as a function, is known by its identity.
 */
export class Fingerprints {
  private readonly identities = new WeakMap<object, string>();
  private readonly writtenOut = new WeakSet<object>();
  private count = 0;

  of(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (!isObject(value)) return Object.is(value, -0) ? "-0" : String(value);
    return this.identities.get(value) ?? this.ofData(value) ?? this.identify(value);
  }

  /** From now on this object is known by its identity, and so must never change. */
  identify(value: object): string {
    const identity = this.identities.get(value) ?? `#${++this.count}`;
    this.identities.set(value, identity);
    return identity;
  }

  /** A result and its parts are known by their identity, which is quick. What it took over from its inputs stays as it was. */
  identifyParts(result: unknown, depth = 3): void {
    if (!isObject(result) || this.writtenOut.has(result) || isPlaced(result)) return;
    this.identify(result);
    if (depth > 1 && isPlain(result)) for (const part of Object.values(result)) this.identifyParts(part, depth - 1);
  }

  private ofData(value: object): string | undefined {
    // A section's lines serve only errors, and those are never kept. So a line that is added above it changes nothing.
    if (isPlaced(value)) return `@${JSON.stringify(value.locate("").setting)}`;
    if (!Array.isArray(value) && !isPlain(value)) return undefined;
    this.writtenOut.add(value);
    if (Array.isArray(value)) return `[${value.map((item) => this.of(item)).join()}]`;
    return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${this.of(item)}`)}}`;
  }
}

// Loads the bundles of dist/cli. Compiling them would be a fifth of a design's time, so the build leaves V8's bytecode
// beside each. A run only reads it, and compiles the source as usual where there is none for its Node.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

interface Bundle {
  exports: unknown;
  script: Script;
  bytecodePath: string;
  /** Of V8's version and flags when it was loaded. */
  tag: number;
}

const loaded = new Map<string, Bundle>();
const requireOfNode = createRequire(import.meta.url);
const pathOf = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** V8 compares only the source's length and its own version, so the file's name vouches for the rest. */
function bytecodeName(name: string, source: Uint8Array): string {
  const runtime = [process.version, process.platform, process.arch, cachedDataVersionTag()].join(" ");
  return `${name}.${createHash("sha256").update(runtime).update(source).digest("hex").slice(0, 16)}.bytecode`;
}

function run(name: string): Bundle {
  const filename = pathOf(`${name}.bundle.js`);
  const source = readFileSync(filename);
  const bytecodePath = pathOf(bytecodeName(name, source));
  const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
  const script = new Script(source.toString("latin1"), { filename, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, requireOfNode, filename);
  return { exports: module.exports, script, bytecodePath, tag: cachedDataVersionTag() };
}

/** The exports of dist/cli/`name`.bundle.js, which runs once. */
export function loadBundle(name: string): unknown {
  if (!loaded.has(name)) loaded.set(name, run(name));
  return loaded.get(name)!.exports;
}

const FLAGS_FOR_A_DESIGN = [
  // The optimiser would spend a second of the other core on code that runs only briefly. These halve that, and slow
  // long calculations by a twentieth.
  "--interrupt-budget=250000",
  "--max-inlined-bytecode-size-cumulative=250",
  // For the plots' thread, which is started later: it reuses a little memory, and is spared a full collection.
  "--min-semi-space-size=4",
  "--max-semi-space-size=4",
  "--initial-old-space-size=128",
  // For pictures.ts.
  "--expose-gc",
];

/** For Node 20 alone: other versions of V8 have other flags. A user's own are kept. */
export function tuneForDesign(): void {
  if (process.versions.v8.startsWith("11.") && process.execArgv.length === 0)
    setFlagsFromString(FLAGS_FOR_A_DESIGN.join(" "));
}

/** For the build: keeps what has been compiled of the bundles that were loaded under V8's present flags. */
export function saveBytecode(): void {
  for (const { script, bytecodePath, tag } of loaded.values())
    if (tag === cachedDataVersionTag()) writeFileSync(bytecodePath, script.createCachedData());
}

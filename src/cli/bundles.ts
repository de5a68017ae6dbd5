// Loads the bundles of dist/cli. Compiling them would be a fifth of a design's time, so the build leaves V8's bytecode
// beside each. A run only reads it, and compiles the source as usual where there is none for its Node.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";

interface Bundle {
  exports: unknown;
  script: Script;
  bytecodePath: string;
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
  const filename = pathOf(`${name}.cjs`);
  const source = readFileSync(filename);
  const bytecodePath = pathOf(bytecodeName(name, source));
  const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
  const script = new Script(`(function (module, exports, require, __filename) {${source}\n})`, {
    filename,
    cachedData,
  });
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, requireOfNode, filename);
  return { exports: module.exports, script, bytecodePath };
}

/** The exports of dist/cli/`name`.cjs, which runs once. */
export function loadBundle(name: string): unknown {
  if (!loaded.has(name)) loaded.set(name, run(name));
  return loaded.get(name)!.exports;
}

/** For the build: keeps all that has been compiled so far. */
export function saveBytecode(): void {
  for (const { script, bytecodePath } of loaded.values()) writeFileSync(bytecodePath, script.createCachedData());
}

import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";

const ROOT = fileURLToPath(new URL(".", import.meta.url));

/** The slow sets, each run by `--mode` and a script of its own. */
const APART: Record<string, string> = {
  browser: "test/**/*.browser.test.ts",
  install: "test/**/*.install.test.ts",
  office: "test/**/*.office.test.ts",
};

/**
 * `npm test` runs the library as it was just built: vitest's own loading of the source makes every call between two
 * files a look-up, which slows the simulations. Plain `npx vitest` still runs the source.
 */
const builtLibrary: Plugin = {
  name: "built library",
  enforce: "pre",
  resolveId(path, importer) {
    if (!importer || !path.startsWith(".")) return;
    const [folder, ...rest] = relative(ROOT, join(dirname(importer), path)).split(sep);
    if (folder === "src" && rest[0] !== "cli" && rest[0] !== "web") return join(ROOT, "dist", ...rest);
  },
};

// The limit only catches a hang: some tests install the package or read whole station records.
export default defineConfig(({ mode }) => ({
  plugins: mode === "built" ? [builtLibrary] : [],
  test: {
    server: { deps: { external: [/\/dist\//] } },
    include: [APART[mode] ?? "test/**/*.test.ts"],
    exclude: mode in APART ? [] : Object.values(APART),
    // Loading the source anew for each file would take longer than most files' tests.
    isolate: false,
    maxWorkers: "100%",
    // The simulations make much short-lived garbage, and every core is busy, so helper threads only take turns with the tests.
    execArgv: ["--min-semi-space-size=64", "--max-semi-space-size=64", "--single-threaded-gc"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));

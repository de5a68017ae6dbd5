// Bundles the command into dist/cli/. Node takes longer to load a thousand small modules than to run a design.
import { execFile } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { licenceNotices } from "./licence-notices.mjs";

const COMMON = {
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  minifyWhitespace: true,
  minifySyntax: true,
  metafile: true,
  legalComments: "none",
  external: ["@resvg/resvg-js", "./bundles.cjs"],
  alias: {
    // Text is measured by estimate, as in the workbench, whether or not the canvas package is installed.
    "vega-canvas": "./node_modules/vega-canvas/build/vega-canvas.browser.js",
    "@noble/hashes/sha2": "./src/cli/native-hash.ts",
  },
};

/** Large packages that few runs need, each in a bundle of its own. */
const PACKAGES = {
  docx: "docx",
  geotiff: "geotiff",
  proj4: "proj4",
  "read-excel-file/universal": "read-excel",
  "world-atlas/land-50m.json": "land",
};
const COMMANDS = readdirSync("src/cli/commands").map((file) => basename(file, ".ts"));

/** A plugin that puts CommonJS text, if `textFor` gives any, in place of what is imported. */
const replacing = (filter, textFor) => ({
  name: "replacing",
  setup: ({ onResolve, onLoad }) => {
    onResolve({ filter }, ({ path }) => textFor(path) && { path, namespace: "replaced" });
    onLoad({ filter, namespace: "replaced" }, ({ path }) => ({ contents: textFor(path) }));
  },
});
const loading = (name) => `require("./bundles.cjs").loadBundle("${name}")`;
const written = (contents) => ({ stdin: { contents, resolveDir: "." } });

const FILE_URL = '"use strict"; const __fileUrl = require("node:url").pathToFileURL(__filename).href;';

/** A CommonJS file. */
const script = (name, settings) =>
  build({
    ...COMMON,
    outfile: `dist/cli/${name}.cjs`,
    format: "cjs",
    define: { "import.meta.url": "__fileUrl" },
    banner: { js: FILE_URL },
    ...settings,
  });

/** esbuild escapes all but ASCII, except in regular expressions, where an escape means the same, and in tagged templates. */
const inAscii = (code) =>
  code.replace(/\\\p{ASCII}|\\?(\P{ASCII})/gu, (whole, character) =>
    character ? character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`) : whole,
  );

/**
 * A file for src/cli/bundles.ts: one function, in ASCII, which Node can hand to V8 without copying it. Only a script
 * can keep its bytecode, and a script cannot `import()`.
 */
async function bundle(name, settings) {
  const supported = { "dynamic-import": false, "template-literal": false };
  const built = await script(name, { ...settings, supported, write: false });
  const code = inAscii(built.outputFiles[0].text);
  writeFileSync(`dist/cli/${name}.bundle.js`, `(function (module, exports, require, __filename) {${code}})\n`);
  return built;
}

const plots = replacing(/\/draw\.js$/, () => `module.exports = ${loading("plots")};`);
const packages = replacing(/^[a-z]/, (path) => PACKAGES[path] && `module.exports = ${loading(PACKAGES[path])};`);

const zlib = replacing(/^\.\/gzip\.js$/, () => 'module.exports = require("node:zlib");');

mkdirSync("dist/cli", { recursive: true });
const builds = await Promise.all([
  build({
    ...COMMON,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli/main.js",
    format: "esm",
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
    plugins: [replacing(/^\.\/run\.js$/, () => `module.exports = ${loading("program")};`)],
  }),
  // --help and speeds are to start at once, so this file holds them and nothing else.
  bundle("program", {
    entryPoints: ["src/cli/run.ts"],
    plugins: [
      replacing(/\/commands\//, (path) => {
        const name = basename(path, ".js");
        if (name === "speeds") return undefined;
        const first = name === "design" ? 'require("./bundles.cjs").tuneForDesign();' : "";
        return `${first} module.exports = ${loading("commands")}.${name}();`;
      }),
      // It takes only the estimators' names and options, and fits nothing. jstat is slow to load.
      replacing(/^jstat$/, () => "module.exports = {};"),
    ],
  }),
  script("bundles", { entryPoints: ["src/cli/bundles.ts"] }),
  bundle("plots", { entryPoints: ["src/report/plots/draw.ts"] }),
  script("plot-worker", {
    entryPoints: ["src/cli/plot-worker.ts"],
    plugins: [plots],
    supported: { "dynamic-import": false },
  }),
  // A file of this bundle runs only when a command needs it.
  bundle("commands", {
    ...written(COMMANDS.map((name) => `exports.${name} = () => require("./src/cli/commands/${name}.ts");`).join("")),
    plugins: [plots, packages, zlib],
  }),
  // An import takes a script's whole exports as the default one, so the two are made one object.
  ...Object.entries(PACKAGES).map(([path, name]) =>
    bundle(name, written(`const all = require("${path}"); module.exports = Object.assign(all.default ?? {}, all);`)),
  ),
]);
chmodSync("dist/cli/main.js", 0o755);
writeFileSync(
  "dist/cli/LICENSES.txt",
  `${licenceNotices(builds.flatMap(({ metafile }) => Object.keys(metafile.inputs)))}\n`,
);

await import("./build-fonts.mjs");
await Promise.all(
  ["design", "others"].map((part) => promisify(execFile)(process.execPath, ["scripts/build-bytecode.mjs", part])),
).catch(({ message }) => console.warn(`The command will start without bytecode, and so more slowly. ${message}`));

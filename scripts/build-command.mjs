// Bundles the command into dist/cli/. Node takes longer to load a thousand small modules than to run a design.
import { chmodSync, copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licenceNotices } from "./licence-notices.mjs";

const settings = {
  outdir: "dist/cli",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  minifyWhitespace: true,
  minifySyntax: true,
  metafile: true,
  legalComments: "none",
  external: ["@resvg/resvg-js"],
  // Text is measured by estimate, as in the workbench, whether or not the canvas package is installed.
  alias: { "vega-canvas": "./node_modules/vega-canvas/build/vega-canvas.browser.js" },
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
};

// --help and speeds are to start at once, so they are one file. The other commands share theirs.
const others = readdirSync("src/cli/commands").filter((name) => name !== "speeds.ts");
const apart = {
  name: "commands apart",
  setup: ({ onResolve, onLoad }) => {
    onResolve({ filter: /^\.\.\/commands\// }, ({ path }) =>
      path.endsWith("/speeds.js") ? undefined : { path: path.replace("../commands/", "./"), external: true },
    );
    // This file takes only the estimators' names and options, and fits nothing. jstat is slow to load.
    onLoad({ filter: /[\\/]jstat[\\/]/ }, () => ({ contents: "export default {};" }));
  },
};
const builds = await Promise.all([
  build({ ...settings, entryPoints: ["src/cli/main.ts"], plugins: [apart] }),
  build({ ...settings, entryPoints: others.map((name) => `src/cli/commands/${name}`), splitting: true }),
]);
chmodSync("dist/cli/main.js", 0o755);

const FONTS = "node_modules/@expo-google-fonts/arimo";
mkdirSync("dist/fonts");
copyFileSync(`${FONTS}/400Regular/Arimo_400Regular.ttf`, "dist/fonts/regular.ttf");
copyFileSync(`${FONTS}/700Bold/Arimo_700Bold.ttf`, "dist/fonts/bold.ttf");
copyFileSync(`${FONTS}/LICENSE_FONT`, "dist/fonts/LICENSE");
writeFileSync(
  "dist/cli/LICENSES.txt",
  `${licenceNotices(builds.flatMap(({ metafile }) => Object.keys(metafile.inputs)))}\n`,
);

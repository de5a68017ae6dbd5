// Rewrites the manual's reference of commands and of project keys: npm run reference
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// The writers read the TypeScript source, since dist/ has the command only as a program that runs when it is loaded.
const outfile = "node_modules/.cache/windbasis/reference.mjs";
await build({
  entryPoints: ["scripts/reference/pages.mjs"],
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
  external: ["../commands/*"],
});
const { GENERATED, refreshed } = await import(`../${outfile}`);
for (const page of Object.keys(GENERATED)) writeFileSync(page, refreshed(page, readFileSync(page, "utf8")));

// The files that the manual's examples name. All are synthetic.
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./command.js";
import { ascii, gaussian } from "./grids.js";
import { blocksOf, textOf } from "./manual.js";
import { projectText, ROOT } from "./records.js";

const sample = (path) => textOf(`sample-records/${path}`);
const showcaseUntil = (year) => sample("showcase/daily.csv").split(`${year + 1}-01-01`)[0];

/** An SRTM tile of level ground at 50 m. */
const TILE = Buffer.alloc(2 * 1201 ** 2, Buffer.of(0, 50));
const ONE_PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";
const MODAL_TABLES = ["modes.csv", "shapes.csv", "derivatives.csv", "stage-modes.csv", "stage-shapes.csv"];

export const EXAMPLE_FILES = {
  "station.csv": showcaseUntil(1992),
  "airport.csv": showcaseUntil(1990),
  "two-years.csv": showcaseUntil(1982),
  "bst_all.txt": sample("typhoon/tracks.txt").split("66666 9301")[0],
  "N34E135.hgt": TILE,
  "site.asc": ascii(gaussian(100, 500), { centre: [75383, 823737] }),
  "stays.csv": blocksOf("docs/guides/aerodynamics.md", "csv")[0],
  "logo.png": Buffer.from(ONE_PIXEL, "base64"),
  "project.yaml": projectText({ station: "{ records: [station.csv], height: 10, terrain: II }" }),
  ...Object.fromEntries(MODAL_TABLES.map((name) => [name, sample(`flutter/${name}`)])),
};

/** A folder with those files and the samples. */
export function exampleFolder(more = {}) {
  const folder = scratch({ ...EXAMPLE_FILES, ...more });
  symlinkSync(join(ROOT, "sample-records"), join(folder, "sample-records"), "junction");
  return folder;
}

/** Completes the project that `init` wrote, as its user would. */
export function fillIn(folder) {
  const path = join(folder, "project.yaml");
  const answer = (_, key) => `${key}: ${key === "height" ? 12 : "II"} #`;
  writeFileSync(path, readFileSync(path, "utf8").replace(/(height|terrain): +# FILL IN/g, answer));
}

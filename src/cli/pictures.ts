import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { lazy } from "../core/memoise.js";
import { figureFiles, pictureFiles, renderFigures } from "../report/plots/render.js";
import type { Figure } from "../report/plots/theme.js";
import { USUAL_CHARACTERS } from "./usual-characters.js";

const BEYOND_ARIMO = /[^\s -\u04ff\u1e00-\u2044\u2190-\u2195−≤≥√]/;
const BEYOND_USUAL = new RegExp(`[^\\s${USUAL_CHARACTERS}]`);

/** SVG to PNG. The machine's fonts are slow to load, and are sought only for other scripts. */
async function pictureOf(svg: string, scale: number): Promise<Uint8Array> {
  const { Resvg } = await import("@resvg/resvg-js");
  const part = BEYOND_USUAL.test(svg) ? "" : "-usual";
  const font = {
    // Arimo, which has Arial's measurements, comes with the package, so that a machine without fonts labels its plots too.
    fontFiles: ["regular", "bold"].map((weight) =>
      fileURLToPath(new URL(`../fonts/${weight}${part}.ttf`, import.meta.url)),
    ),
    loadSystemFonts: BEYOND_ARIMO.test(svg),
    defaultFontFamily: "Arimo",
    sansSerifFamily: "Arimo",
  };
  return new Resvg(svg, { font, fitTo: { mode: "zoom", value: scale }, logLevel: "off" }).render().asPng();
}

/** Only a new context has `gc`, and only where bundles.ts has asked for it. */
const collector = lazy((): NodeJS.GCFunction | undefined => runInNewContext("globalThis.gc"));

/**
 * resvg's pixels are freed only by a collection between two turns of the event loop. Pictures that reuse that memory
 * take a third less time.
 */
async function freePixels(): Promise<void> {
  await setImmediate();
  collector()?.({ type: "minor" });
  await setImmediate();
}

let previous: Promise<void> = Promise.resolve();

/** Makes one picture at a time. */
export function rasterise(svg: string, scale: number): Promise<Uint8Array> {
  const picture = previous.then(() => pictureOf(svg, scale));
  previous = picture.then(freePixels, freePixels);
  return picture;
}

/** Each plot in all its formats, by file name. */
export async function plotFiles(figures: readonly Figure[]): Promise<Record<string, string | Uint8Array>> {
  const rendered = await renderFigures(figures, rasterise);
  return { ...figureFiles(rendered), ...(await pictureFiles(rendered)) };
}

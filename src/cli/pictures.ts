import { fileURLToPath } from "node:url";
import { figureFiles, pictureFiles, renderFigures } from "../report/plots/render.js";
import type { Figure } from "../report/plots/theme.js";
import { USUAL_CHARACTERS } from "./usual-characters.js";

const BEYOND_ARIMO = /[^\s -\u04ff\u1e00-\u2044\u2190-\u2195−≤≥√]/;
const BEYOND_USUAL = new RegExp(`[^\\s${USUAL_CHARACTERS}]`);

/** SVG to PNG on a thread of its own. The machine's fonts are slow to load, and are sought only for other scripts. */
export async function rasterise(svg: string, scale: number): Promise<Uint8Array> {
  const { renderAsync } = await import("@resvg/resvg-js");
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
  return (await renderAsync(svg, { font, fitTo: { mode: "zoom", value: scale }, logLevel: "off" })).asPng();
}

/** Each plot in all its formats, by file name. */
export async function plotFiles(figures: readonly Figure[]): Promise<Record<string, string | Uint8Array>> {
  const rendered = await renderFigures(figures, rasterise);
  return { ...figureFiles(rendered), ...(await pictureFiles(rendered)) };
}

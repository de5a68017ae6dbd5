import type { Study } from "../study/results.js";
import { composeMemo } from "./compose.js";
import { spectraCsv, speedsCsv } from "./data/csv.js";
import type { MemoDocument } from "./document.js";
import { studyFigures } from "./plots/figures.js";
import { type Draw, figureFiles, pictureFiles, type Rasteriser, renderFigures } from "./plots/render.js";
import { memoHtml } from "./render/html.js";
import { memoMarkdown } from "./render/markdown.js";

type TextFiles = Record<string, string> & Record<"memo.html" | "memo.md" | "speeds.json" | "speeds.csv", string>;

/** The files that need no plot. */
export function dataFiles({ speeds }: Study): Record<string, string> & Record<"speeds.json" | "speeds.csv", string> {
  return {
    "speeds.json": `${JSON.stringify(speeds, null, 2)}\n`,
    "speeds.csv": speedsCsv(speeds),
    "spectra.csv": spectraCsv(speeds),
  };
}

function memoFiles(memo: MemoDocument): Record<"memo.html" | "memo.md", string> {
  return { "memo.html": memoHtml(memo), "memo.md": memoMarkdown(memo) };
}

/**
 * A design's text files by name: memo.html, memo.md, speeds.json, speeds.csv, spectra.csv, and each plot as .svg and
 * .vl.json.
 *
 * Units: speeds in m/s, and in the project's second unit too if it names one.
 * @throws Nothing: `runStudy` has already refused whatever is wrong in a project.
 * @example
 * const open = (name) => ({ name, content: readFileSync(name) });
 * const study = await runStudy(open("sample-records/bago/project.yaml"), open);
 * const files = await renderStudy(study);
 * JSON.parse(files["speeds.json"]).elements[0].ud; // 32.7, from Shirato's seminar on the Bago Bridge
 */
export async function renderStudy(study: Study): Promise<TextFiles> {
  const figures = await renderFigures(studyFigures(study));
  return { ...memoFiles(composeMemo(study, figures)), ...dataFiles(study), ...figureFiles(figures) };
}

/** check.xlsx: the calculation with live formulas. It needs no plot. */
export async function checkWorkbook(study: Study): Promise<Uint8Array> {
  const { checkXlsx } = await import("./render/workbook/index.js");
  return checkXlsx(study);
}

/**
 * The files of `renderStudy` with memo.docx and check.xlsx, and each plot as .png too. Only the caller's platform can
 * turn an SVG into a PNG.
 *
 * Units: as `renderStudy`.
 * @throws Only what `rasterise` throws.
 * @example
 * import { Resvg } from "@resvg/resvg-js";
 * const open = (name) => ({ name, content: readFileSync(name) });
 * const study = await runStudy(open("sample-records/bago/project.yaml"), open);
 * const rasterise = async (svg, value) => new Resvg(svg, { fitTo: { mode: "zoom", value } }).render().asPng();
 * const files = await renderStudyWithWord(study, rasterise);
 * String.fromCharCode(...files["memo.docx"].slice(0, 2)); // "PK", from the start of every zip archive
 */
export async function renderStudyWithWord(
  study: Study,
  rasterise: Rasteriser,
  draw?: Draw,
): Promise<Record<string, string | Uint8Array>> {
  // What needs no plot is made while they are drawn.
  const drawing = renderFigures(studyFigures(study), rasterise, draw);
  const [figures, { memoWord }, workbook, data] = await Promise.all([
    drawing,
    import("./render/word/index.js"),
    checkWorkbook(study),
    dataFiles(study),
  ]);
  const memo = composeMemo(study, figures);
  const files = { ...memoFiles(memo), ...data, ...figureFiles(figures) };
  const pending = pictureFiles(figures);
  const [pictures, word] = await Promise.all([pending, memoWord(memo, pending)]);
  return { ...files, ...pictures, "memo.docx": word, "check.xlsx": workbook };
}

import { composeMemo } from "../../src/report/compose.js";
import { plain } from "../../src/report/document.js";
import { studyFigures } from "../../src/report/plots/figures.js";

/** A study's memo as blocks. Its plots are not drawn, which takes longer than all the rest. */
export const blocksOf = (study) =>
  composeMemo(
    study,
    studyFigures(study).map((figure) => ({ ...figure, width: 650, height: 250 })),
  ).blocks;

/** Every piece of text in a block. */
export function textsOf(block) {
  if (block.kind === "table")
    return [block.caption ?? "", ...block.columns.map(({ heading }) => heading), ...block.rows.flat()];
  if (block.kind === "figure") return [block.figure.caption];
  if (block.kind === "title") return [block.title, ...block.details.flat()];
  return block.items ?? block.entries?.map(({ text }) => text) ?? [block.text];
}

export const wordsOf = (blocks) => blocks.flatMap(textsOf).map(plain).join(" ").replaceAll("\u00a0", " ");

const startsPart = ({ kind, level }) => kind === "heading" && level === 2;

export const headingsOf = (blocks) => blocks.filter(startsPart).map(({ text }) => text);

export const pageOneOf = (blocks) => blocks.slice(0, blocks.findIndex(startsPart));

/** The blocks of the chapter or appendix whose heading ends in `title`. */
export function partOf(blocks, title) {
  const rest = blocks.slice(blocks.findIndex((block) => startsPart(block) && block.text.endsWith(title)) + 1);
  return rest.some(startsPart) ? rest.slice(0, rest.findIndex(startsPart)) : rest;
}

import { type Block, plain, type Text } from "./document.js";
import { figureSize } from "./render/layout.js";

// An estimate of how much of page one a block takes, as neither HTML nor Word tells where a page ends.

/**
 * The lines of text that page one holds beside a title of one line, its result and signatures, with nearly two to
 * spare; and what a logo and each further line of the title take of them. Measured on the PDF, where Word needs less.
 */
const LINES = { page: 46.5, logo: 2.5, title: 1.5 };
/** What one line holds. */
const LINE = { characters: 105, titleCharacters: 55, pixels: 16.2 };

/** Chinese, Japanese and Korean characters are about twice as wide as the others. */
function widthOf(text: Text): number {
  return plain(text).replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu, "..").length;
}

function linesOf(block: Block): number {
  const lines = (text: Text): number => Math.ceil(widthOf(text) / LINE.characters);
  switch (block.kind) {
    case "title":
      return (block.logo ? LINES.logo : 0) + LINES.title * Math.floor(widthOf(block.title) / LINE.titleCharacters);
    case "figure":
      return figureSize(block).height / LINE.pixels + 0.85 * lines(block.figure.caption) + 0.8;
    case "table":
      return 1.16 * block.rows.length + 3;
    case "list":
      return block.items.reduce((sum, item) => sum + Math.ceil(widthOf(item) / (LINE.characters - 5)) + 0.15, 0);
    default:
      return block.kind === "paragraph" && block.style !== "result" ? lines(block.text) + 0.3 : 0;
  }
}

export function linesLeft(blocks: readonly Block[]): number {
  return blocks.reduce((left, block) => left - linesOf(block), LINES.page);
}

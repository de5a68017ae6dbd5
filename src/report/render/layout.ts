// What the HTML and the Word memo share, so that their pages look alike.
import type { Logo } from "../../project/logo.js";
import { type Block, type FigureBlock, plain, SHORT_TABLE, type Table } from "../document.js";

/** In pixels, at 96 to the inch. */
export interface Size {
  width: number;
  height: number;
}

/** 174 mm of text, and the page's height less room for a heading and a caption. */
const FIGURE: Size = { width: 657, height: 860 };
/** 50 mm by 14 mm. */
const LOGO: Size = { width: 189, height: 53 };
/** A step takes two or three lines, so fewer of them make a table that would leave a gap. */
const SHORT_WORKING = 4;
/** In characters. */
const TWO_LINES = 200;

function scaled({ width, height }: Size, room: Size, most: number): Size {
  const scale = Math.min(most, room.width / width, room.height / height);
  return { width: Math.max(1, Math.round(scale * width)), height: Math.max(1, Math.round(scale * height)) };
}

export function figureSize({ figure }: FigureBlock): Size {
  return scaled(figure, figure.half ? { ...FIGURE, width: 0.42 * FIGURE.width } : FIGURE, 1);
}

export function logoSize(logo: Logo): Size {
  return scaled(logo, LOGO, Infinity);
}

/** Whether a page may break after a table's row: never in a short table, nor to leave one row, a heading or a note alone. */
export function mayBreakAfter({ rows, style }: Table, row: number, hasNote = false): boolean {
  if (row === rows.length - 1) return !hasNote;
  const isShort = rows.length <= (style === "working" ? SHORT_WORKING : SHORT_TABLE);
  return !isShort && row > 0 && row < rows.length - 2 && rows[row]!.length > 1;
}

/**
 * Whether a block stays on the page of the next: a table with the note under it, and a paragraph with the list or the
 * uncaptioned table that follows. A line or two before any table or figure are there to bring it in, and stay too.
 */
export function staysWithNext(block: Block, next: Block | FigurePair | undefined): boolean {
  if (block.kind === "table") return next?.kind === "paragraph" && next.style === "note";
  if (block.kind !== "paragraph" || !next) return false;
  if (next.kind === "list" || (next.kind === "table" && next.caption === undefined)) return true;
  return !block.style && ["table", "figure", "pair"].includes(next.kind) && plain(block.text).length <= TWO_LINES;
}

/** Text that follows numbers is set in a little, or the two would read as one. */
export function followsNumbers({ columns }: Table, column: number): boolean {
  return columns[column - 1]?.numeric === true && !columns[column]?.numeric;
}

/** Where a narrow table is folded into parts that stand side by side, whether a later part begins at this column. */
export function startsAgain({ columns }: Table, column: number): boolean {
  return column > 0 && column < columns.length && columns[column] === columns[0];
}

/** Two figures of half the page's width, which stand side by side. */
export interface FigurePair {
  kind: "pair";
  figures: [FigureBlock, FigureBlock];
}

export function paired(blocks: readonly Block[]): (Block | FigurePair)[] {
  const laid: (Block | FigurePair)[] = [];
  for (const block of blocks) {
    const last = laid.at(-1);
    if (block.kind === "figure" && block.figure.half && last?.kind === "figure" && last.figure.half)
      laid[laid.length - 1] = { kind: "pair", figures: [last, block] };
    else laid.push(block);
  }
  return laid;
}

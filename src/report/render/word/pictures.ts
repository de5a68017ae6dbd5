import { ImageRun, Paragraph, Table, TableBorders, TableCell, TableRow } from "docx";
import { strToU8 } from "fflate";
import { writable } from "../../../core/text.js";
import type { Logo } from "../../../project/logo.js";
import type { FigureBlock } from "../../document.js";
import { type FigurePair, figureSize, logoSize } from "../layout.js";
import { captionRuns } from "./runs.js";
import { TEXT_WIDTH } from "./styles.js";

/** docx is so slow to pack pictures that it is given only their names. The pictures go in when the file is finished. */
export const LOGO_NAME = "logo";

export function logoRun(logo: Logo): ImageRun {
  return new ImageRun({
    type: logo.type,
    data: strToU8(LOGO_NAME),
    transformation: logoSize(logo),
    altText: { name: LOGO_NAME, title: "Logo", description: "Logo" },
  });
}

export function figureParagraphs(block: FigureBlock): Paragraph[] {
  const { name, caption } = block.figure;
  const picture = new ImageRun({
    type: "png",
    data: strToU8(`${name}.png`),
    transformation: figureSize(block),
    altText: { name, title: `Figure ${block.number}`, description: writable(caption) },
  });
  return [
    new Paragraph({ style: "Figure", children: [picture] }),
    new Paragraph({ style: "Caption", children: captionRuns("Figure", block.number, caption) }),
  ];
}

export function pairTable({ figures }: FigurePair): Table {
  const size = Math.floor(TEXT_WIDTH / 2);
  const cells = figures.map(
    (each) => new TableCell({ width: { size, type: "dxa" }, children: figureParagraphs(each) }),
  );
  return new Table({
    layout: "fixed",
    width: { size: TEXT_WIDTH, type: "dxa" },
    columnWidths: [size, size],
    margins: { left: 0, right: 160 },
    borders: TableBorders.NONE,
    rows: [new TableRow({ cantSplit: true, children: cells })],
  });
}

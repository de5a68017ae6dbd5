import { ImageRun } from "docx";
import { strToU8 } from "fflate";
import { writable } from "../../../core/text.js";
import type { Logo } from "../../../project/logo.js";
import type { FigureBlock } from "../../document.js";
import { type FigurePair, figureSize, logoSize } from "../layout.js";
import { rowProperties, tableHead, width } from "./grid.js";
import { captionRuns } from "./runs.js";
import { TEXT_WIDTH } from "./styles.js";
import { element, enclosing, type Piece, paragraph, paragraphProperties } from "./xml.js";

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

export function figureParagraphs(block: FigureBlock): Piece[] {
  const { name, caption } = block.figure;
  const picture = new ImageRun({
    type: "png",
    data: strToU8(`${name}.png`),
    transformation: figureSize(block),
    altText: { name, title: `Figure ${block.number}`, description: writable(caption) },
  });
  return [
    ...enclosing("w:p", [paragraphProperties({ style: "Figure" }), picture]),
    paragraph({ style: "Caption" }, captionRuns("Figure", block.number, caption)),
  ];
}

export function pairTable({ figures }: FigurePair): Piece[] {
  const size = Math.floor(TEXT_WIDTH / 2);
  const cells = figures.flatMap((each) =>
    enclosing("w:tc", [element("w:tcPr", width("w:tcW", size)), ...figureParagraphs(each)]),
  );
  const head = tableHead([size, size], { left: 0, right: 160 }, {});
  return enclosing("w:tbl", [head, ...enclosing("w:tr", [rowProperties(), ...cells])]);
}

import type { ContentsBlock, TitleBlock } from "../../document.js";
import { logoRun } from "./pictures.js";
import { textRuns } from "./runs.js";
import {
  bookmarkName,
  enclosing,
  FIELD_END,
  field,
  fieldStart,
  forWord,
  linked,
  type Piece,
  paragraph,
  paragraphProperties,
  TAB,
  type Xml,
} from "./xml.js";

export function titleParagraphs({ subject, title, details, logo }: TitleBlock): Piece[] {
  const line = details.flatMap(([label, value], i) => [i > 0 ? "\u2003\u2003" : "", `${label} `, { strong: value }]);
  const beside = logo ? [TAB, logoRun(logo)] : [];
  return [
    ...enclosing("w:p", [paragraphProperties({ style: "Subject" }), textRuns(subject), ...beside]),
    paragraph({ style: "Heading1" }, textRuns(title)),
    ...(details.length > 0 ? [paragraph({ style: "Details" }, textRuns(line))] : []),
  ];
}

/**
 * A TOC field whose entries are filled in (ECMA-376 part 1, §17.16.5.68). Only the program that lays out the pages can
 * number them, so none is guessed. Word does it on opening. LibreOffice keeps a PAGEREF current only outside a TOC
 * field, so it is given the entries without that.
 */
export function contentsParagraphs({ entries }: ContentsBlock): Xml[] {
  return entries.map(({ text, anchor }, i) => {
    const runs = [
      i === 0 ? forWord(fieldStart('TOC \\o "2-2" \\h \\z', true)) : "",
      linked(anchor, textRuns(text) + TAB + field(`PAGEREF ${bookmarkName(anchor)} \\h`)),
      i === entries.length - 1 ? forWord(FIELD_END) : "",
    ];
    return paragraph({ style: "TOC2" }, runs.join(""));
  });
}

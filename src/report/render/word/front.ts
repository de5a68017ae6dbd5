import { Paragraph, Tab, TextRun } from "docx";
import type { ContentsBlock, TitleBlock } from "../../document.js";
import { logoRun } from "./pictures.js";
import { textRuns } from "./runs.js";
import { bookmarkName, field, fieldEnd, fieldStart, forWord, linked } from "./xml.js";

function tab(): TextRun {
  return new TextRun({ children: [new Tab()] });
}

export function titleParagraphs({ subject, title, details, logo }: TitleBlock): Paragraph[] {
  const line = details.flatMap(([label, value], i) =>
    textRuns([i > 0 ? "\u2003\u2003" : "", `${label} `, { strong: value }]),
  );
  return [
    new Paragraph({ style: "Subject", children: [...textRuns(subject), ...(logo ? [tab(), logoRun(logo)] : [])] }),
    new Paragraph({ heading: "Heading1", children: textRuns(title) }),
    ...(details.length > 0 ? [new Paragraph({ style: "Details", children: line })] : []),
  ];
}

/**
 * A TOC field whose entries are filled in (ECMA-376 part 1, §17.16.5.68). Only the program that lays out the pages can
 * number them, so none is guessed. Word does it on opening. LibreOffice keeps a PAGEREF current only outside a TOC
 * field, so it is given the entries without that.
 */
export function contentsParagraphs({ entries }: ContentsBlock): Paragraph[] {
  return entries.map(({ text, anchor }, i) => {
    const children = [
      ...(i === 0 ? [forWord(fieldStart('TOC \\o "2-2" \\h \\z', true))] : []),
      linked(anchor, [...textRuns(text), tab(), ...field(`PAGEREF ${bookmarkName(anchor)} \\h`, [])]),
      ...(i === entries.length - 1 ? [forWord([fieldEnd()])] : []),
    ];
    return new Paragraph({ style: "TOC2", children });
  });
}

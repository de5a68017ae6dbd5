import { type IRunOptions, type ParagraphChild, TextRun } from "docx";
import { writable } from "../../../core/text.js";
import type { Mention, Text } from "../../document.js";
import { formulaPieces } from "../formula.js";
import { evidentLanguage, STRETCH } from "../languages.js";
import { equations } from "./equations.js";
import { eastAsianStyle } from "./styles.js";
import { bookmarked, bookmarkName, field, forWord, linked } from "./xml.js";

const AROUND_STRETCHES = new RegExp(`(${STRETCH.source})`, "u");

/** A stretch of East Asian writing that shows its own language gets that language's font. */
function plainRuns(text: string, options: IRunOptions): TextRun[] {
  return writable(text)
    .replace(/[\t\r\n]+/g, " ")
    .split(AROUND_STRETCHES)
    .flatMap((piece, i) =>
      piece ? new TextRun({ text: piece, ...options, ...(i % 2 === 1 && eastAsianStyle(evidentLanguage(piece))) }) : [],
    );
}

/** A caption's number is a field, so a mention of it is one too, and follows when a table or a figure is added. */
function mentionRuns({ text, anchor }: Mention, bold?: true): ParagraphChild[] {
  const runs = plainRuns(text, { bold });
  if (!anchor) return runs;
  const isCaption = /^(table|figure)-/.test(anchor);
  return isCaption ? field(`REF ${bookmarkName(anchor)} \\h \\* MERGEFORMAT`, runs) : [linked(anchor, runs)];
}

/** Text with its stress, subscripts, superscripts, links and equations. */
export function textRuns(text: Text, bold?: true): ParagraphChild[] {
  return [text].flat().flatMap((run): ParagraphChild[] => {
    if (typeof run === "string") return plainRuns(run, { bold });
    if ("strong" in run) return textRuns(run.strong, true);
    if ("text" in run) return mentionRuns(run, bold);
    const runs = formulaPieces(run.math).flatMap(({ text: piece, position }) =>
      plainRuns(piece, {
        bold,
        subScript: position === "sub" || undefined,
        superScript: position === "sup" || undefined,
      }),
    );
    // LibreOffice sets every equation at 12 points, whatever the file says, so it is given the same as text.
    return run.equation ? [forWord(equations(run.math), runs)] : runs;
  });
}

/** "Table 3." and the caption, numbered as Word numbers its own. */
export function captionRuns(kind: "Table" | "Figure", number: number | undefined, caption: Text): ParagraphChild[] {
  const label = (text: string): TextRun => new TextRun({ text, style: "CaptionLabel" });
  const name = [label(`${kind}\u00a0`), ...field(`SEQ ${kind} \\* ARABIC`, [label(`${number}`)])];
  return [...bookmarked(`${kind.toLowerCase()}-${number}`, name), label(". "), ...textRuns(caption)];
}

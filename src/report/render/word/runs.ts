import type { Mention, Text } from "../../document.js";
import { formulaPieces } from "../formula.js";
import { type EastAsianLanguage, evidentLanguage, STRETCH } from "../languages.js";
import { equations } from "./equations.js";
import {
  bookmarked,
  bookmarkName,
  element,
  field,
  forWord,
  linked,
  optional,
  textElement,
  valued,
  type Xml,
} from "./xml.js";

const AROUND_STRETCHES = new RegExp(`(${STRETCH.source})`, "u");
const SCRIPTS = { sub: "subscript", sup: "superscript" };

interface RunLook {
  style?: string;
  bold?: true;
  position?: keyof typeof SCRIPTS;
}

/** Word takes East Asian letters from a font of their own, and leaves the others as they are. */
function run(text: string, { style, bold, position }: RunLook, language?: EastAsianLanguage): Xml {
  // The order is fixed (ECMA-376 part 1, §17.3.2.28).
  const properties =
    valued("w:rStyle", style) +
    (language ? element("w:rFonts", "", { "w:eastAsia": language.fonts[0]! }) : "") +
    (bold ? "<w:b/><w:bCs/>" : "") +
    valued("w:vertAlign", position && SCRIPTS[position]) +
    (language ? element("w:lang", "", { "w:eastAsia": language.locale }) : "");
  return element("w:r", optional("w:rPr", properties) + textElement("w:t", text));
}

/** A stretch of East Asian writing that shows its own language gets that language's font. */
function plainRuns(text: string, look: RunLook): Xml {
  return text
    .replace(/[\t\r\n]+/g, " ")
    .split(AROUND_STRETCHES)
    .map((piece, i) => piece && run(piece, look, i % 2 === 1 ? evidentLanguage(piece) : undefined))
    .join("");
}

/** A caption's number is a field, so a mention of it is one too, and follows when a table or a figure is added. */
function mentionRuns({ text, anchor }: Mention, bold?: true): Xml {
  const runs = plainRuns(text, { bold });
  if (!anchor) return runs;
  const isCaption = /^(table|figure)-/.test(anchor);
  const link = linked(anchor, runs);
  // LibreOffice may read such a field before the caption has its number, and print "Table" alone.
  return isCaption ? forWord(field(`REF ${bookmarkName(anchor)} \\h \\* MERGEFORMAT`, runs), link) : link;
}

/** Text with its stress, subscripts, superscripts, links and equations. */
export function textRuns(text: Text, bold?: true): Xml {
  if (typeof text === "string") return plainRuns(text, { bold });
  if ("length" in text) return text.map((each) => textRuns(each, bold)).join("");
  if ("strong" in text) return textRuns(text.strong, true);
  if ("text" in text) return mentionRuns(text, bold);
  const runs = formulaPieces(text.math)
    .map(({ text: piece, position }) => plainRuns(piece, { bold, position }))
    .join("");
  // LibreOffice sets every equation at 12 points, whatever the file says, so it is given the same as text.
  return text.equation ? forWord(equations(text.math), runs) : runs;
}

/** "Table 3." and the caption, numbered as Word numbers its own. */
export function captionRuns(kind: "Table" | "Figure", number: number | undefined, caption: Text): Xml {
  const label = (text: string): Xml => run(text, { style: "CaptionLabel" });
  const name = label(`${kind}\u00a0`) + field(`SEQ ${kind} \\* ARABIC`, label(`${number}`), "CaptionLabel");
  return bookmarked(`${kind.toLowerCase()}-${number}`, name) + label(". ") + textRuns(caption);
}

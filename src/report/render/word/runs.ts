import { ImportedXmlComponent, type ParagraphChild, TextRun } from "docx";
import { writable } from "../../../core/text.js";
import type { Text } from "../../document.js";
import { formulaPieces } from "../formula.js";

/** LibreOffice cannot fold an equation, so one with more characters than fit its cell is set in parts. */
const LONGEST_EQUATION = 40;

/** Text with its stress, subscripts and superscripts. */
export function textRuns(text: Text, bold?: true): TextRun[] {
  return [text].flat().flatMap((run) => {
    if (typeof run === "string") return new TextRun({ text: writable(run).replace(/[\t\r\n]+/g, " "), bold });
    if ("strong" in run) return textRuns(run.strong, true);
    if ("text" in run) return textRuns(run.text, bold);
    return formulaPieces(run.math).map(
      (piece) =>
        new TextRun({
          text: writable(piece.text),
          bold,
          subScript: piece.position === "sub" || undefined,
          superScript: piece.position === "sup" || undefined,
        }),
    );
  });
}

function element(
  name: string,
  children: (ImportedXmlComponent | string)[] = [],
  attributes?: object,
): ImportedXmlComponent {
  const made = new ImportedXmlComponent(name, attributes);
  for (const child of children) made.push(child);
  return made;
}

/** Set as normal text, so that the spacing is ours and no word or bracket is taken for an operator. */
function mathRun(text: string): ImportedXmlComponent {
  return element("m:r", [
    element("m:rPr", [element("m:nor")]),
    element("m:t", [writable(text)], { "xml:space": "preserve" }),
  ]);
}

/** An equation in Office Math (ECMA-376 part 1, §22.1), where a script holds its base. */
function equation(formula: string): ImportedXmlComponent {
  const parts: ImportedXmlComponent[] = [];
  for (const { text, position } of formulaPieces(formula)) {
    if (position) {
      const base = element("m:e", [parts.pop() ?? mathRun(" ")]);
      parts.push(element(position === "sub" ? "m:sSub" : "m:sSup", [base, element(`m:${position}`, [mathRun(text)])]));
    } else {
      const base = Math.max(0, text.search(/(?:[\p{L}\p{M}\d.]+|.)$/u));
      parts.push(...[text.slice(0, base), text.slice(base)].filter(Boolean).map(mathRun));
    }
  }
  return element("m:oMath", parts);
}

/** A formula as Word equations. Text comes first: an equation alone in its paragraph would be centred. */
export function equationRuns(formula: string): ParagraphChild[] {
  const parts: string[] = [];
  for (const word of formula.match(/(?:\^\([^()]*\)|\S)+/g) ?? []) {
    if (parts.length > 0 && parts.at(-1)!.length + word.length < LONGEST_EQUATION)
      parts[parts.length - 1] += ` ${word}`;
    else parts.push(word);
  }
  return parts.flatMap((part, i) => [
    new TextRun(i === 0 ? "\u200b" : " "),
    equation(part) as unknown as ParagraphChild,
  ]);
}

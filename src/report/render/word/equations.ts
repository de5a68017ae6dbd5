import { formulaPieces } from "../formula.js";
import { element, textElement, type Xml } from "./xml.js";

/** Word folds an equation only at operators, and ours are text. One with more characters than fit its cell is set in parts. */
const LONGEST_EQUATION = 40;

/** Set as normal text, so that it has the paragraph's font and size, and no word or bracket is taken for an operator. */
function mathRun(text: string): Xml {
  return element("m:r", `<m:rPr><m:nor/></m:rPr>${textElement("m:t", text)}`);
}

/** An equation in Office Math (ECMA-376 part 1, §22.1), where a script holds its base. */
function equation(formula: string): Xml {
  const parts: Xml[] = [];
  for (const { text, position } of formulaPieces(formula)) {
    if (position) {
      const base = element("m:e", parts.pop() ?? mathRun(" "));
      parts.push(element(position === "sub" ? "m:sSub" : "m:sSup", base + element(`m:${position}`, mathRun(text))));
    } else {
      const base = Math.max(0, text.search(/(?:[\p{L}\p{M}\d.]+|.)$/u));
      parts.push(...[text.slice(0, base), text.slice(base)].filter(Boolean).map(mathRun));
    }
  }
  return element("m:oMath", parts.join(""));
}

/** A formula as Word equations. Text comes first: an equation alone in its paragraph would be centred. */
export function equations(formula: string): Xml {
  const parts: string[] = [];
  for (const word of formula.match(/(?:\^\([^()]*\)|\S)+/g) ?? []) {
    if (parts.length > 0 && parts.at(-1)!.length + word.length < LONGEST_EQUATION)
      parts[parts.length - 1] += ` ${word}`;
    else parts.push(word);
  }
  return parts.map((part, i) => element("w:r", textElement("w:t", i === 0 ? "\u200b" : " ")) + equation(part)).join("");
}

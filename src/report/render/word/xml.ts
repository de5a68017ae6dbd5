// The memo's text is written as XML directly: docx's objects for it take twenty times the time and the memory.
import type { XmlComponent } from "docx";
import { escaped } from "../escape.js";

export type Xml = string;

/** XML, perhaps with a tag left open, or something that docx must write because it also lists it elsewhere in the file. */
export type Piece = Xml | XmlComponent;

type Attributes = Readonly<Record<string, string | number>>;

export function element(name: string, content: Xml = "", attributes?: Attributes): Xml {
  let tag = name;
  for (const key in attributes) tag += ` ${key}="${escaped(`${attributes[key]}`)}"`;
  return content ? `<${tag}>${content}</${name}>` : `<${tag}/>`;
}

/** The one way in which text enters the file. */
export function textElement(name: string, text: string): Xml {
  return `<${name} xml:space="preserve">${escaped(text)}</${name}>`;
}

/** A property that has one value. */
export function valued(name: string, value: string | number | undefined): Xml {
  return value === undefined ? "" : element(name, "", { "w:val": value });
}

/** An element that is left out if it would be empty. */
export function optional(name: string, content: Xml): Xml {
  return content && element(name, content);
}

export function enclosing(name: string, pieces: readonly Piece[]): Piece[] {
  return [`<${name}>`, ...pieces, `</${name}>`];
}

export interface ParagraphLook {
  style: string;
  keepNext?: boolean;
  newPage?: boolean;
  alignment?: "right";
  /** From the left, in twentieths of a point. */
  indent?: number;
}

/** The order of properties is fixed (ECMA-376 part 1, §17.3.1.26). */
export function paragraphProperties({ style, keepNext, newPage, alignment, indent }: ParagraphLook): Xml {
  const flags = (keepNext ? "<w:keepNext/>" : "") + (newPage ? "<w:pageBreakBefore/>" : "");
  const inset = indent ? element("w:ind", "", { "w:left": indent }) : "";
  return element("w:pPr", valued("w:pStyle", style) + flags + inset + valued("w:jc", alignment));
}

export function paragraph(look: ParagraphLook, runs: Xml = ""): Xml {
  return element("w:p", paragraphProperties(look) + runs);
}

export const TAB = "<w:r><w:tab/></w:r>";

/**
 * One content for Word 2013 and later, and another for the programs that do not know its namespace, such as
 * LibreOffice (ECMA-376 part 3, AlternateContent).
 */
export function forWord(choice: Xml, fallback: Xml = ""): Xml {
  return element(
    "mc:AlternateContent",
    element("mc:Choice", choice, { Requires: "w15" }) + optional("mc:Fallback", fallback),
  );
}

function fieldCharacter(type: "begin" | "separate" | "end", attributes: Attributes = {}): Xml {
  return element("w:r", element("w:fldChar", "", { "w:fldCharType": type, ...attributes }));
}

/** The runs before a field's result (part 1, §17.16.18). Word offers to update a `stale` field when it opens the file. */
export function fieldStart(instruction: string, stale = false): Xml {
  return (
    fieldCharacter("begin", stale ? { "w:dirty": "true" } : {}) +
    element("w:r", textElement("w:instrText", ` ${instruction} `)) +
    fieldCharacter("separate")
  );
}

export const FIELD_END = fieldCharacter("end");

/** LibreOffice takes the look of a field's result from the runs around it, so those get the `style` too. */
export function field(instruction: string, result: Xml = "", style?: string): Xml {
  const styled = (runs: Xml): Xml => runs.replaceAll("<w:r>", `<w:r>${optional("w:rPr", valued("w:rStyle", style))}`);
  return styled(fieldStart(instruction)) + result + styled(FIELD_END);
}

/** A bookmark's name may hold no hyphen, and one that starts with _ is hidden from the user's own. */
export function bookmarkName(anchor: string): string {
  return `_Ref_${anchor.replace(/\W/g, "_")}`;
}

/** The ids are filled in when the file is finished. */
export function bookmarked(anchor: string, runs: Xml): Xml {
  const start = element("w:bookmarkStart", "", { "w:id": 0, "w:name": bookmarkName(anchor) });
  return start + runs + element("w:bookmarkEnd", "", { "w:id": 0 });
}

export function linked(anchor: string, runs: Xml): Xml {
  return element("w:hyperlink", runs, { "w:anchor": bookmarkName(anchor), "w:history": 1 });
}

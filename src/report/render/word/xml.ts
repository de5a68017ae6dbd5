// What docx has no class for.
import { ImportedXmlComponent, type ParagraphChild, type XmlComponent } from "docx";

export function element(name: string, children: (ParagraphChild | string)[] = [], attributes?: object): ParagraphChild {
  const made = new ImportedXmlComponent(name, attributes);
  for (const child of children) made.push(child as XmlComponent | string);
  return made as unknown as ParagraphChild;
}

/**
 * One content for Word 2013 and later, and another for the programs that do not know its namespace, such as
 * LibreOffice (ECMA-376 part 3, AlternateContent).
 */
export function forWord(choice: ParagraphChild[], fallback?: ParagraphChild[]): ParagraphChild {
  return element("mc:AlternateContent", [
    element("mc:Choice", choice, { Requires: "w15" }),
    ...(fallback ? [element("mc:Fallback", fallback)] : []),
  ]);
}

function fieldCharacter(type: "begin" | "separate" | "end", attributes: object = {}): ParagraphChild {
  return element("w:r", [element("w:fldChar", [], { "w:fldCharType": type, ...attributes })]);
}

/** The runs before a field's result (part 1, §17.16.18). Word offers to update a `stale` field when it opens the file. */
export function fieldStart(instruction: string, stale = false): ParagraphChild[] {
  return [
    fieldCharacter("begin", stale ? { "w:dirty": "true" } : {}),
    element("w:r", [element("w:instrText", [` ${instruction} `], { "xml:space": "preserve" })]),
    fieldCharacter("separate"),
  ];
}

export function fieldEnd(): ParagraphChild {
  return fieldCharacter("end");
}

export function field(instruction: string, result: ParagraphChild[]): ParagraphChild[] {
  return [...fieldStart(instruction), ...result, fieldEnd()];
}

/** A bookmark's name may hold no hyphen, and one that starts with _ is hidden from the user's own. */
export function bookmarkName(anchor: string): string {
  return `_Ref_${anchor.replace(/\W/g, "_")}`;
}

/** The ids are filled in when the file is finished. */
export function bookmarked(anchor: string, runs: ParagraphChild[]): ParagraphChild[] {
  return [
    element("w:bookmarkStart", [], { "w:id": "0", "w:name": bookmarkName(anchor) }),
    ...runs,
    element("w:bookmarkEnd", [], { "w:id": "0" }),
  ];
}

export function linked(anchor: string, runs: ParagraphChild[]): ParagraphChild {
  return element("w:hyperlink", runs, { "w:anchor": bookmarkName(anchor), "w:history": "1" });
}

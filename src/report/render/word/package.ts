import { Document, Footer, ImportedXmlComponent, type IPropertiesOptions, Packer, type Paragraph } from "docx";
import { strFromU8 } from "fflate";
import { zipFiles } from "../archive.js";
import { PAGE } from "./styles.js";
import type { Piece, Xml } from "./xml.js";

/** The figures' PNGs, by file name. */
export type Pictures = Readonly<Record<string, Uint8Array>>;

const STAND_IN = /<held at="(\d+)"\/>/g;

/** What docx is given for some pieces. Each stretch of XML goes into `held`, and docx gets only its place there. */
function withStandIns(pieces: readonly Piece[], held: Xml[]): Paragraph[] {
  return pieces.flatMap((piece, i) => {
    if (typeof piece !== "string") return piece;
    if (typeof pieces[i - 1] === "string") {
      held[held.length - 1] += piece;
      return [];
    }
    return new ImportedXmlComponent("held", { at: `${held.push(piece) - 1}` });
  }) as Paragraph[];
}

type Parts = Record<string, Uint8Array>;

interface Compiler {
  compile(document: Document): {
    files: Record<string, { dir: boolean; async(as: "uint8array"): Promise<Uint8Array> }>;
  };
}

/** Packer would compress the parts, slowly, only for them to be unpacked again. Its compiler is not in its types, so docx's version is pinned. */
async function partsOf(document: Document): Promise<Parts> {
  const { files } = (Packer as unknown as { compiler: Compiler }).compiler.compile(document);
  const parts = Object.entries(files).filter(([, { dir }]) => !dir);
  return Object.fromEntries(
    await Promise.all(parts.map(async ([name, part]) => [name, await part.async("uint8array")])),
  );
}

/**
 * docx stamps its files with the clock's time, gives every picture the same id, and marks no style as the default.
 * All that is put right here, where the text, the pictures and the bookmarks' ids go in too.
 */
function finished(made: Parts, held: readonly Xml[], pictures: Pictures): Uint8Array {
  const parts: Record<string, Xml | Uint8Array> = { ...made };
  for (const [name, content] of Object.entries(made))
    if (name.startsWith("word/media/")) parts[name] = pictures[strFromU8(content)]!;
  const amend = (name: string, change: (xml: Xml) => Xml): void => {
    parts[name] = change(strFromU8(made[name]!));
  };
  const filled = (xml: Xml): Xml => xml.replace(STAND_IN, (_, at) => held[Number(at)]!);
  // Bookmarks do not nest, so the nth end is that of the nth start.
  const counts = new Map<string, number>();
  amend("word/document.xml", (xml) =>
    filled(xml).replace(/(<wp:docPr id|<w:bookmark(?:Start|End) w:id)="\d+"/g, (_, tag) => {
      counts.set(tag, (counts.get(tag) ?? 0) + 1);
      return `${tag}="${counts.get(tag)}"`;
    }),
  );
  amend("word/footer1.xml", filled);
  amend("docProps/core.xml", (xml) => xml.replace(/<dcterms:(created|modified)\b.*?<\/dcterms:\1>/g, ""));
  amend("word/styles.xml", (xml) => xml.replace('w:styleId="Normal"', 'w:default="1" $&'));
  return zipFiles(parts);
}

/** A Word file of one section. docx makes its styles, its lists and its index of parts. */
export async function wordPackage(
  properties: Omit<IPropertiesOptions, "sections">,
  { body, footer }: Record<"body" | "footer", readonly Piece[]>,
  pictures: Promise<Pictures>,
): Promise<Uint8Array> {
  const held: Xml[] = [];
  const section = {
    properties: { page: PAGE },
    footers: { default: new Footer({ children: withStandIns(footer, held) }) },
    children: withStandIns(body, held),
  };
  const document = new Document({ ...properties, sections: [section] });
  const [parts, media] = await Promise.all([partsOf(document), pictures]);
  return finished(parts, held, media);
}

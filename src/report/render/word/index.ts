import { Document, Footer, type ILevelsOptions, Packer, PageNumber, Paragraph, Tab, type Table, TextRun } from "docx";
import { strFromU8, strToU8, unzipSync } from "fflate";
import { writable } from "../../../core/text.js";
import type { Block, MemoDocument } from "../../document.js";
import { zipFiles } from "../archive.js";
import { eastAsianLanguageOf } from "../languages.js";
import { type FigurePair, leadsInto, paired } from "../layout.js";
import { contentsParagraphs, titleParagraphs } from "./front.js";
import { figureParagraphs, LOGO_NAME, pairTable } from "./pictures.js";
import { captionRuns, textRuns } from "./runs.js";
import { PAGE, stylesFor } from "./styles.js";
import { wordTable } from "./tables.js";
import { bookmarked } from "./xml.js";

/** The figures' PNGs, by file name. */
type Pictures = Readonly<Record<string, Uint8Array>>;
type Laid = Block | FigurePair;

const PARAGRAPH_STYLES = { result: "Result", note: "Note" };

function listLevel(format: "bullet" | "decimal", text: string): ILevelsOptions[] {
  return [{ level: 0, format, text, style: { paragraph: { indent: { left: 340, hanging: 340 } } } }];
}

/** Word joins tables that touch. */
function gapBefore(next: Laid | undefined): Paragraph[] {
  const touches = next?.kind === "pair" || (next?.kind === "table" && next.caption === undefined);
  return touches ? [new Paragraph({ style: "Gap" })] : [];
}

function wordBlocks(block: Laid, index: number, blocks: readonly Laid[]): (Paragraph | Table)[] {
  const next = blocks[index + 1];
  switch (block.kind) {
    case "heading": {
      const runs = textRuns(block.text);
      // The contents do not list themselves.
      const style = next?.kind === "contents" ? "TOCHeading" : `Heading${block.level}`;
      const children = block.anchor ? bookmarked(block.anchor, runs) : runs;
      return [new Paragraph({ style, pageBreakBefore: block.newPage, children })];
    }
    case "paragraph": {
      const style = block.style ? PARAGRAPH_STYLES[block.style] : "Normal";
      return [new Paragraph({ style, keepNext: leadsInto(next) || undefined, children: textRuns(block.text) })];
    }
    case "list": {
      // Each numbered list starts again from 1.
      const list = block.ordered ? { reference: "numbers", instance: index } : { reference: "bullets" };
      return block.items.map((item) => new Paragraph({ numbering: { ...list, level: 0 }, children: textRuns(item) }));
    }
    case "figure":
      return figureParagraphs(block);
    case "pair":
      return [pairTable(block), ...gapBefore(next)];
    case "title":
      return titleParagraphs(block);
    case "contents":
      return contentsParagraphs(block);
    case "verbatim":
      return block.text.split("\n").map((line) => new Paragraph({ style: "Verbatim", children: textRuns(line) }));
    case "table": {
      const children = block.caption !== undefined && captionRuns("Table", block.number, block.caption);
      return [
        ...(children ? [new Paragraph({ style: "TableCaption", children })] : []),
        wordTable(block),
        ...gapBefore(next),
      ];
    }
  }
}

/**
 * docx stamps its files with the clock's time, gives every picture the same id, and marks no style as the default.
 * All that is put right here, where the pictures and the bookmarks' ids go in too.
 */
function finished(packed: Uint8Array, pictures: Pictures): Uint8Array {
  const parts = unzipSync(packed, { filter: ({ name }) => !name.endsWith("/") });
  for (const name of Object.keys(parts))
    if (name.startsWith("word/media/")) parts[name] = pictures[strFromU8(parts[name]!)]! as Uint8Array<ArrayBuffer>;
  const amend = (name: string, pattern: RegExp, replacement: (found: string, tag: string) => string): void => {
    parts[name] = strToU8(strFromU8(parts[name]!).replace(pattern, replacement));
  };
  // Bookmarks do not nest, so the nth end is that of the nth start.
  const counts = new Map<string, number>();
  amend("word/document.xml", /(<wp:docPr id|<w:bookmark(?:Start|End) w:id)="\d+"/g, (_, tag) => {
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
    return `${tag}="${counts.get(tag)}"`;
  });
  amend("docProps/core.xml", /<dcterms:(created|modified)\b.*?<\/dcterms:\1>/g, () => "");
  amend("word/styles.xml", /w:styleId="Normal"/, (found) => `w:default="1" ${found}`);
  return zipFiles(parts);
}

export async function memoWord(memo: MemoDocument, pictures: Promise<Pictures>): Promise<Uint8Array> {
  const { title, footer, blocks } = memo;
  const pages = [new Tab(), "Page ", PageNumber.CURRENT, " of ", PageNumber.TOTAL_PAGES].map(
    (part) => new TextRun({ children: [part] }),
  );
  const foot = new Paragraph({ style: "Footer", children: [...textRuns(footer), ...pages] });
  const document = new Document({
    title: writable(title),
    creator: "windbasis",
    lastModifiedBy: "windbasis",
    styles: stylesFor(eastAsianLanguageOf(memo)),
    numbering: {
      config: [
        { reference: "bullets", levels: listLevel("bullet", "•") },
        { reference: "numbers", levels: listLevel("decimal", "%1.") },
      ],
    },
    sections: [
      {
        properties: { page: PAGE },
        footers: { default: new Footer({ children: [foot] }) },
        children: paired(blocks).flatMap(wordBlocks),
      },
    ],
  });
  const logo = blocks.find((block) => block.kind === "title")?.logo;
  const packed = new Uint8Array(await Packer.toArrayBuffer(document));
  return finished(packed, { ...(await pictures), ...(logo && { [LOGO_NAME]: logo.bytes }) });
}

import { Document, Footer, ImageRun, Packer, PageNumber, Paragraph, SimpleField, Tab, type Table, TextRun } from "docx";
import { strFromU8, strToU8, unzipSync } from "fflate";
import { writable } from "../../../core/text.js";
import type { Block, MemoDocument } from "../../document.js";
import { zipFiles } from "../archive.js";
import { textRuns } from "./runs.js";
import { PAGE, STYLES, TEXT_WIDTH } from "./styles.js";
import { wordTable } from "./tables.js";

const TWIPS_PER_PIXEL = 15;

/** The figures' PNGs, by file name. */
type Pictures = Readonly<Record<string, Uint8Array>>;

function figureParagraphs({ number, figure }: Block & { kind: "figure" }): Paragraph[] {
  const { name, caption, width, height } = figure;
  const scale = Math.min(1, TEXT_WIDTH / TWIPS_PER_PIXEL / width);
  const picture = new ImageRun({
    type: "png",
    data: strToU8(`${name}.png`),
    transformation: { width: scale * width, height: scale * height },
    altText: { name, title: name, description: writable(caption) },
  });
  const label = [
    new TextRun("Figure "),
    new SimpleField("SEQ Figure \\* ARABIC", `${number}`),
    ...textRuns(`. ${caption}`),
  ];
  return [
    new Paragraph({ style: "Figure", children: [picture] }),
    new Paragraph({ style: "Caption", children: label }),
  ];
}

function wordBlocks(block: Block, next: Block | undefined): (Paragraph | Table)[] {
  switch (block.kind) {
    case "heading":
      return [
        new Paragraph({
          heading: `Heading${block.level}`,
          pageBreakBefore: block.newPage,
          children: textRuns(block.text),
        }),
      ];
    case "paragraph":
      return [
        new Paragraph({
          style: block.style ? { result: "Result", note: "Note" }[block.style] : "Normal",
          keepNext: next?.kind === "table" && !block.style,
          children: textRuns(block.text),
        }),
      ];
    case "list":
      return block.items.map(
        (item) => new Paragraph({ numbering: { reference: "bullets", level: 0 }, children: textRuns(item) }),
      );
    case "figure":
      return figureParagraphs(block);
    case "title":
      return wordBlocks({ kind: "heading", level: 1, text: block.title }, next);
    case "contents":
      return wordBlocks({ kind: "list", items: block.entries }, next);
    case "verbatim":
      return block.text.split("\n").map((line) => new Paragraph({ style: "Verbatim", children: textRuns(line) }));
    case "table":
      // Word joins tables that touch.
      return [wordTable(block), ...(next?.kind === "table" ? [new Paragraph({ style: "DenseCell" })] : [])];
  }
}

/**
 * docx stamps its files with the clock's time, gives every picture the same id, marks no style as the default,
 * and is so slow to pack pictures that it is given only their names. All that is put right here.
 */
function finished(packed: Uint8Array, pictures: Pictures): Uint8Array {
  const parts = unzipSync(packed, { filter: ({ name }) => !name.endsWith("/") });
  for (const name of Object.keys(parts))
    if (name.endsWith(".png")) parts[name] = pictures[strFromU8(parts[name]!)]! as Uint8Array<ArrayBuffer>;
  const amend = (name: string, pattern: RegExp, replacement: () => string): void => {
    parts[name] = strToU8(strFromU8(parts[name]!).replace(pattern, replacement));
  };
  let id = 0;
  amend("docProps/core.xml", /<dcterms:(created|modified)\b.*?<\/dcterms:\1>/g, () => "");
  amend("word/document.xml", /<wp:docPr id="\d+"/g, () => `<wp:docPr id="${++id}"`);
  amend("word/styles.xml", /w:styleId="Normal"/, () => 'w:default="1" w:styleId="Normal"');
  return zipFiles(parts);
}

export async function memoWord(
  { title, footer, blocks }: MemoDocument,
  pictures: Promise<Pictures>,
): Promise<Uint8Array> {
  const pages = new TextRun({ children: [new Tab(), "Page ", PageNumber.CURRENT, " of ", PageNumber.TOTAL_PAGES] });
  const bullet = {
    level: 0,
    format: "bullet",
    text: "•",
    style: { paragraph: { indent: { left: 280, hanging: 280 } } },
  } as const;
  const document = new Document({
    title: writable(title),
    creator: "windbasis",
    lastModifiedBy: "windbasis",
    styles: STYLES,
    numbering: { config: [{ reference: "bullets", levels: [bullet] }] },
    sections: [
      {
        properties: { page: PAGE },
        footers: {
          default: new Footer({
            children: [new Paragraph({ style: "Footer", children: [...textRuns(footer), pages] })],
          }),
        },
        children: blocks.flatMap((block, i) => wordBlocks(block, blocks[i + 1])),
      },
    ],
  });
  return finished(new Uint8Array(await Packer.toArrayBuffer(document)), await pictures);
}

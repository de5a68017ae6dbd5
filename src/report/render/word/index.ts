import { type ILevelsOptions, PageNumber, ParagraphProperties, TextRun } from "docx";
import { writable } from "../../../core/text.js";
import type { Block, MemoDocument } from "../../document.js";
import { eastAsianLanguageOf } from "../languages.js";
import { type FigurePair, paired, staysWithNext } from "../layout.js";
import { contentsParagraphs, titleParagraphs } from "./front.js";
import { type Pictures, wordPackage } from "./package.js";
import { figureParagraphs, LOGO_NAME, pairTable } from "./pictures.js";
import { captionRuns, textRuns } from "./runs.js";
import { stylesFor } from "./styles.js";
import { wordTable } from "./tables.js";
import { bookmarked, enclosing, type Piece, paragraph, paragraphProperties, TAB, type Xml } from "./xml.js";

type Laid = Block | FigurePair;

const PARAGRAPH_STYLES = { result: "Result", note: "Note" };

function listLevel(format: "bullet" | "decimal", text: string): ILevelsOptions[] {
  return [{ level: 0, format, text, style: { paragraph: { indent: { left: 340, hanging: 340 } } } }];
}

/** Word joins tables that touch. */
function gapBefore(next: Laid | undefined): Xml[] {
  const touches = next?.kind === "pair" || (next?.kind === "table" && next.caption === undefined);
  return touches ? [paragraph({ style: "Gap" })] : [];
}

function wordBlocks(block: Laid, index: number, blocks: readonly Laid[]): Piece[] {
  const next = blocks[index + 1];
  switch (block.kind) {
    case "heading": {
      const runs = textRuns(block.text);
      // The contents do not list themselves.
      const style = next?.kind === "contents" ? "TOCHeading" : `Heading${block.level}`;
      return [paragraph({ style, newPage: block.newPage }, block.anchor ? bookmarked(block.anchor, runs) : runs)];
    }
    case "paragraph": {
      const style = block.style ? PARAGRAPH_STYLES[block.style] : "Normal";
      return [paragraph({ style, keepNext: staysWithNext(block, next) }, textRuns(block.text))];
    }
    case "list": {
      // Each numbered list starts again from 1.
      const list = block.ordered ? { reference: "numbers", instance: index } : { reference: "bullets" };
      return block.items.flatMap((item) =>
        enclosing("w:p", [new ParagraphProperties({ numbering: { ...list, level: 0 } }), textRuns(item)]),
      );
    }
    case "figure":
      return figureParagraphs(block);
    case "pair":
      return [...pairTable(block), ...gapBefore(next)];
    case "title":
      return titleParagraphs(block);
    case "contents":
      return contentsParagraphs(block);
    case "verbatim":
      return block.text.split("\n").map((line) => paragraph({ style: "Verbatim" }, textRuns(line)));
    case "table": {
      const caption = block.caption !== undefined && captionRuns("Table", block.number, block.caption);
      return [
        ...(caption ? [paragraph({ style: "TableCaption" }, caption)] : []),
        wordTable(block, staysWithNext(block, next)),
        ...gapBefore(next),
      ];
    }
  }
}

function footerParagraph(text: string): Piece[] {
  const [page, pages] = [PageNumber.CURRENT, PageNumber.TOTAL_PAGES].map((each) => new TextRun({ children: [each] }));
  const runs = [textRuns(text), TAB, textRuns("Page "), page!, textRuns(" of "), pages!];
  return enclosing("w:p", [paragraphProperties({ style: "Footer" }), ...runs]);
}

export function memoWord(memo: MemoDocument, pictures: Promise<Pictures>): Promise<Uint8Array> {
  const { title, footer, blocks } = memo;
  const properties = {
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
  };
  const logo = blocks.find((block) => block.kind === "title")?.logo;
  return wordPackage(
    properties,
    { body: paired(blocks).flatMap(wordBlocks), footer: footerParagraph(footer) },
    pictures.then((figures) => ({ ...figures, ...(logo && { [LOGO_NAME]: logo.bytes }) })),
  );
}

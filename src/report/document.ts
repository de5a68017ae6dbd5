import { significant } from "../core/text.js";
import type { Logo } from "../project/logo.js";
import type { RenderedFigure } from "./plots/render.js";

/** A mention of a table, a figure or a chapter. `text` is what is printed, and `anchor` where a link leads. */
export interface Mention {
  text: string;
  anchor?: string;
  /** The block that is meant, until `numbered` has filled in the other two. */
  of?: Block;
}

/**
 * Plain text; a formula, in which `_` and `^` lower and raise; text to stress; or a mention. Users' text is always plain.
 * Word sets a formula that is an `equation` as one of its own.
 */
export type Run = string | { math: string; equation?: boolean } | { strong: Text } | Mention;
export type Text = Run | readonly Run[];

function plainRun(run: Run): string {
  if (typeof run === "string") return run;
  if ("math" in run) return run.math.replaceAll("_", "");
  return "strong" in run ? plain(run.strong) : run.text;
}

/** Text without its formatting. */
export function plain(text: Text): string {
  return [text].flat().map(plainRun).join("");
}

/** A table of this many rows or fewer is not split between pages. */
export const SHORT_TABLE = 9;

export interface TableColumn {
  heading: Text;
  numeric?: boolean;
}

export interface Table {
  kind: "table";
  /**
   * `working` holds steps, `facts` has headings down its side, `dense` is a long list of numbers,
   * and `signatures` leaves room to write in its empty cells.
   */
  style?: "working" | "facts" | "dense" | "signatures";
  columns: TableColumn[];
  /** A row of one cell is a heading across the table. */
  rows: Text[][];
  /** Stands above the table, after "Table" and the number. The anchor is `table-` and the number. */
  caption?: Text;
  number?: number;
  /** The works that its steps cite. */
  works?: string[];
  /** The symbols of its formulas that nothing defines. A test holds this empty. */
  undefinedSymbols?: string[];
}

export interface FigureBlock {
  kind: "figure";
  figure: RenderedFigure;
  /** The anchor is `figure-` and the number. */
  number?: number;
}

/** The head of page one. */
export interface TitleBlock {
  kind: "title";
  /** The kind of document. */
  subject: string;
  title: string;
  /** The document's number, revision and date, as far as they are given. */
  details: [label: string, value: string][];
  logo?: Logo;
}

export interface ContentsBlock {
  kind: "contents";
  /** The headings that have an anchor, in order. */
  entries: { text: string; anchor: string }[];
}

export type Block =
  | { kind: "heading"; level: 1 | 2 | 3; text: Text; newPage?: boolean; anchor?: string }
  | { kind: "paragraph"; text: Text; style?: "result" | "note" }
  | { kind: "list"; items: Text[]; ordered?: boolean }
  | { kind: "verbatim"; text: string }
  | TitleBlock
  | ContentsBlock
  | FigureBlock
  | Table;

/** The memo's content, free of any file format. */
export interface MemoDocument {
  title: string;
  /** Repeated at the foot of each page. */
  footer: string;
  blocks: Block[];
}

/** A sentence in which the template's own `$…$` are formulas. What is interpolated is never read as markup. */
export function prose(parts: TemplateStringsArray, ...values: (Text | number)[]): Run[] {
  return parts.flatMap((part, i) => {
    const own = part.split("$").map((piece, k): Run => (k % 2 === 1 ? { math: piece } : piece));
    const value = values[i] ?? "";
    return [...own, ...(typeof value === "number" ? [significant(value)] : [value].flat())];
  });
}

export function heading(level: 1 | 2 | 3, text: Text, newPage = false): Block {
  return { kind: "heading", level, text, newPage };
}

/** Blocks under a heading; nothing if there are none. */
export function headed(title: string, blocks: readonly Block[], level: 2 | 3 = 3): Block[] {
  return blocks.length > 0 ? [heading(level, title), ...blocks] : [];
}

export function paragraph(text: Text, style?: "result" | "note"): Block {
  return { kind: "paragraph", text, style };
}

export function numeric(heading: Text): TableColumn {
  return { heading, numeric: true };
}

export function table(columns: (string | TableColumn)[], rows: Text[][], style?: Table["style"]): Table {
  return {
    kind: "table",
    style,
    columns: columns.map((column) => (typeof column === "string" ? { heading: column } : column)),
    rows,
  };
}

export function captioned(caption: Text, untitled: Table): Table {
  return { ...untitled, caption };
}

/** "Table 3" or "Figure 2" in the memo. Where nothing is numbered, as on a terminal, it stays as it is here, so it must begin its sentence. */
export function mention(block: Table | FigureBlock): Mention {
  return { of: block, text: `The ${block.kind} below` };
}

/** A table or a figure after the sentence that brings it in; nothing if there is none. */
export function introduced(block: Table | FigureBlock | undefined, say: (name: Mention) => Text): Block[] {
  return block ? [paragraph(say(mention(block))), block] : [];
}

/** Those that are present, with a space between them. */
export function sentences(...all: (Text | false | null | undefined)[]): Run[] {
  return all
    .filter((each): each is Text => Boolean(each) && plain(each as Text) !== "")
    .flatMap((each, i) => [...(i > 0 ? [" "] : []), ...[each].flat()]);
}

/** The engineer's own text, in which each line is a paragraph. YAML has already joined the lines that were only folded. */
export function paragraphs(text: string | null | undefined): Block[] {
  return (text ?? "").split(/\s*\n\s*/).flatMap((line) => (line ? paragraph(line) : []));
}

export function facts(rows: ([string, Text] | undefined | false | null | "")[]): Table {
  return table(
    [],
    rows.filter((row) => typeof row === "object" && row !== null),
    "facts",
  );
}

/** A long, narrow table cut into `across` parts that stand side by side. */
export function sideBySide({ columns, rows }: Table, across: number): Table {
  const length = Math.ceil(rows.length / across);
  const parts = Array.from({ length: across }, (_, part) => part);
  const blank = columns.map(() => "");
  return table(
    parts.flatMap(() => columns),
    Array.from({ length }, (_, row) => parts.flatMap((part) => rows[part * length + row] ?? blank)),
    "dense",
  );
}

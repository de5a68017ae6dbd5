import { writable } from "../../core/text.js";
import { type Block, type MemoDocument, plain, type Run, type Table, type Text, type TitleBlock } from "../document.js";
import { escaped } from "./escape.js";
import { formulaPieces } from "./formula.js";

/** One line in which nothing is read as markup, a link or HTML. */
function escapeMarkdown(text: string): string {
  const line = writable(text)
    .replace(/[\t\r\n]+/g, " ")
    .replace(/[\\`*_[\]|~$#@]|:(?=\/\/)|(?<=www)\./g, "\\$&");
  // Quotation marks need no escape here, and stay readable.
  return line.replace(/[&<>]/g, escaped);
}

function runMarkdown(run: Run): string {
  if (typeof run === "string") return escapeMarkdown(run);
  if ("strong" in run) return plain(run.strong) && `**${textMarkdown(run.strong)}**`;
  if ("text" in run) return run.anchor ? `[${escapeMarkdown(run.text)}](#${run.anchor})` : escapeMarkdown(run.text);
  return formulaPieces(run.math)
    .map(({ text, position }) =>
      position ? `<${position}>${escapeMarkdown(text)}</${position}>` : escapeMarkdown(text),
    )
    .join("");
}

function textMarkdown(text: Text): string {
  return [text].flat().map(runMarkdown).join("").trim();
}

/** At the start of a line these would begin a list or a rule. */
function lineMarkdown(text: Text): string {
  return textMarkdown(text).replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, "\\$&");
}

function tableMarkdown({ columns, rows }: Table): string {
  const width = Math.max(columns.length, ...rows.map((row) => row.length));
  const line = (cell: (i: number) => string): string =>
    `| ${Array.from({ length: width }, (_, i) => cell(i)).join(" | ")} |`;
  return [
    line((i) => textMarkdown(columns[i]?.heading ?? "")),
    line((i) => (columns[i]?.numeric ? "--:" : "---")),
    ...rows.map((row) => line((i) => textMarkdown(row.length === 1 ? { strong: row[i] ?? "" } : (row[i] ?? "")))),
  ].join("\n");
}

/** Where a link leads. Each viewer makes its own names from headings, so they cannot be relied on. */
function target(anchor: string | undefined): string {
  return anchor ? `<a id="${anchor}"></a>` : "";
}

function titleMarkdown({ subject, title, details }: TitleBlock): string {
  const line = details.map(([label, value]) => textMarkdown([`${label} `, { strong: value.trim() }])).join(" \u2003");
  return [lineMarkdown(subject), `# ${escapeMarkdown(title)}`, line].filter(Boolean).join("\n\n");
}

function blockMarkdown(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `${"#".repeat(block.level)} ${target(block.anchor)}${textMarkdown(block.text)}`;
    case "paragraph":
      return `${block.style === "result" ? "> " : ""}${lineMarkdown(block.text)}`;
    case "list":
      return block.items.map((item, i) => `${block.ordered ? `${i + 1}.` : "-"} ${lineMarkdown(item)}`).join("\n");
    case "figure":
      return `${target(`figure-${block.number}`)}![Figure ${block.number}](${block.figure.name}.svg)\n\n**Figure ${block.number}.** ${escapeMarkdown(block.figure.caption)}`;
    case "verbatim": {
      const longest = (block.text.match(/`+/g) ?? []).reduce((most, ticks) => Math.max(most, ticks.length), 2);
      const fence = "`".repeat(longest + 1);
      return `${fence}\n${writable(block.text)}\n${fence}`;
    }
    case "table":
      return `${block.caption ? `${target(`table-${block.number}`)}**Table ${block.number}.** ${textMarkdown(block.caption)}\n\n` : ""}${tableMarkdown(block)}`;
    case "title":
      return titleMarkdown(block);
    case "contents":
      return blockMarkdown({ kind: "list", items: block.entries });
  }
}

/** GitHub's dialect. The figures are the SVG files beside it. It has no pages, and no logo. */
export function memoMarkdown({ blocks }: MemoDocument): string {
  return `${blocks.map(blockMarkdown).join("\n\n")}\n`;
}

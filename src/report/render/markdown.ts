import { writable } from "../../core/text.js";
import { type Block, type MemoDocument, plain, type Run, type Table, type Text } from "../document.js";
import { formulaPieces } from "./formula.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** One line in which nothing is read as markup, a link or HTML. */
function escapeMarkdown(text: string): string {
  return writable(text)
    .replace(/[\t\r\n]+/g, " ")
    .replace(/[\\`*_[\]|~$#@]|:(?=\/\/)|(?<=www)\./g, "\\$&")
    .replace(/[&<>]/g, (character) => ENTITIES[character]!);
}

function runMarkdown(run: Run): string {
  if (typeof run === "string") return escapeMarkdown(run);
  if ("strong" in run) return plain(run.strong) && `**${textMarkdown(run.strong)}**`;
  if ("text" in run) return escapeMarkdown(run.text);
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

function blockMarkdown(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `${"#".repeat(block.level)} ${textMarkdown(block.text)}`;
    case "paragraph":
      return `${block.style === "result" ? "> " : ""}${lineMarkdown(block.text)}`;
    case "list":
      return block.items.map((item) => `- ${lineMarkdown(item)}`).join("\n");
    case "figure":
      return `![](${block.figure.name}.svg)\n\nFigure ${block.number}. ${escapeMarkdown(block.figure.caption)}`;
    case "verbatim": {
      const longest = (block.text.match(/`+/g) ?? []).reduce((most, ticks) => Math.max(most, ticks.length), 2);
      const fence = "`".repeat(longest + 1);
      return `${fence}\n${writable(block.text)}\n${fence}`;
    }
    case "table":
      return `${block.caption ? `Table ${block.number}. ${textMarkdown(block.caption)}\n\n` : ""}${tableMarkdown(block)}`;
    case "title":
      return `${lineMarkdown([block.subject, ...block.details.map((pair) => pair.join(" "))].join(" · "))}\n\n# ${escapeMarkdown(block.title)}`;
    case "contents":
      return blockMarkdown({ kind: "list", items: block.entries });
  }
}

/** GitHub's dialect. The figures are the SVG files beside it. */
export function memoMarkdown({ blocks }: MemoDocument): string {
  return `${blocks.map(blockMarkdown).join("\n\n")}\n`;
}

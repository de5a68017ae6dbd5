import { writable } from "../../core/text.js";
import { type Block, type MemoDocument, type Run, SHORT_TABLE, type Table, type Text } from "../document.js";
import { formulaPieces } from "./formula.js";
import { STYLE } from "./html-style.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escapeHtml(text: string): string {
  return writable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]!);
}

/** A CSS string in which nothing but letters and digits stands as itself. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} ]/gu, (character) => `\\${character.codePointAt(0)!.toString(16).padStart(6, "0")} `)}"`;
}

function runHtml(run: Run): string {
  if (typeof run === "string") return escapeHtml(run);
  if ("strong" in run) return `<strong>${textHtml(run.strong)}</strong>`;
  if ("text" in run) return run.anchor ? `<a href="#${run.anchor}">${escapeHtml(run.text)}</a>` : escapeHtml(run.text);
  return formulaPieces(run.math)
    .map(({ text, position }) => (position ? `<${position}>${escapeHtml(text)}</${position}>` : escapeHtml(text)))
    .join("");
}

function textHtml(text: Text): string {
  return [text].flat().map(runHtml).join("");
}

function classes(...names: (string | false | undefined)[]): string {
  const present = names.filter(Boolean);
  return present.length > 0 ? ` class="${present.join(" ")}"` : "";
}

function tableHtml({ columns, rows, style, caption, number }: Table): string {
  const cell = (tag: string, text: Text, i: number): string =>
    `<${tag}${classes(columns[i]?.numeric && "numeric", i > 0 && columns[i] !== undefined && columns[i] === columns[0] && "part")}>${textHtml(text)}</${tag}>`;
  const head =
    columns.length > 0
      ? `<thead><tr>${columns.map(({ heading }, i) => cell("th", heading, i)).join("")}</tr></thead>`
      : "";
  const body = rows.map((row) =>
    row.length === 1
      ? `<tr class="group"><td colspan="${columns.length}">${textHtml(row[0]!)}</td></tr>`
      : `<tr>${row.map((text, i) => cell(style === "facts" && i === 0 ? "th" : "td", text, i)).join("")}</tr>`,
  );
  const title = caption ? `<caption id="table-${number}">Table ${number}. ${textHtml(caption)}</caption>` : "";
  return `<table${classes(style, rows.length <= SHORT_TABLE && "short")}>${title}${head}<tbody>\n${body.join("\n")}\n</tbody></table>`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `<h${block.level}${classes(block.newPage && "new-page")}${block.anchor ? ` id="${block.anchor}"` : ""}>${textHtml(block.text)}</h${block.level}>`;
    case "paragraph":
      return `<p${classes(block.style)}>${textHtml(block.text)}</p>`;
    case "list":
      return `<ul>\n${block.items.map((item) => `<li>${textHtml(item)}</li>`).join("\n")}\n</ul>`;
    case "figure":
      return `<figure${classes(block.figure.half && "half")} id="figure-${block.number}">${block.figure.svg}<figcaption>Figure ${block.number}. ${escapeHtml(block.figure.caption)}</figcaption></figure>`;
    case "title":
      return `<p class="note">${escapeHtml([block.subject, ...block.details.map((pair) => pair.join(" "))].join(" · "))}</p>\n<h1>${escapeHtml(block.title)}</h1>`;
    case "contents":
      return blockHtml({ kind: "list", items: block.entries });
    case "verbatim":
      return `<pre>${escapeHtml(block.text)}</pre>`;
    case "table":
      return tableHtml(block);
  }
}

/** One self-contained file. Its security policy forbids scripts and every request, whatever a user's text holds. */
export function memoHtml({ title, footer, blocks }: MemoDocument): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${STYLE}@page { @bottom-left { content: ${cssString(footer)}; font: 8pt Helvetica, Arial, sans-serif; color: #555; } }
</style>
</head>
<body>
${blocks.map(blockHtml).join("\n")}
</body>
</html>
`;
}

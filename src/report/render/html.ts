import type { Logo } from "../../project/logo.js";
import {
  type Block,
  type FigureBlock,
  type MemoDocument,
  plain,
  type Run,
  type Table,
  type Text,
  type TitleBlock,
} from "../document.js";
import { escaped } from "./escape.js";
import { formulaPieces } from "./formula.js";
import { styleSheet } from "./html-style.js";
import { type EastAsianLanguage, eastAsianLanguageOf, evidentLanguage, STRETCH } from "./languages.js";
import { type FigurePair, figureSize, logoSize, mayBreakAfter, paired, startsAgain, staysWithNext } from "./layout.js";

function runHtml(run: Run): string {
  if (typeof run === "string") return escaped(run);
  if ("strong" in run) return `<strong>${textHtml(run.strong)}</strong>`;
  if ("text" in run) return run.anchor ? `<a href="#${run.anchor}">${escaped(run.text)}</a>` : escaped(run.text);
  return formulaPieces(run.math)
    .map(({ text, position }) => (position ? `<${position}>${escaped(text)}</${position}>` : escaped(text)))
    .join("");
}

function textHtml(text: Text): string {
  return [text].flat().map(runHtml).join("");
}

function classes(...names: (string | false | undefined)[]): string {
  const present = names.filter(Boolean);
  return present.length > 0 ? ` class="${present.join(" ")}"` : "";
}

function tableHtml(table: Table, hasNote: boolean): string {
  const { columns, rows, style, caption, number } = table;
  const cell = (tag: string, text: Text, i: number): string =>
    `<${tag}${classes(columns[i]?.numeric && "numeric", startsAgain(table, i) && "part")}>${textHtml(text)}</${tag}>`;
  const head =
    columns.length > 0
      ? `<thead><tr>${columns.map(({ heading }, i) => cell("th", heading, i)).join("")}</tr></thead>`
      : "";
  const across = (count: number, text: Text): string => `<td colspan="${count}">${textHtml(text)}</td>`;
  const cellsOf = (row: Text[]): string[] => {
    if (row.length === 1) return [across(columns.length, row[0]!)];
    const cells = row.map((text, i) => cell(style === "facts" && i === 0 ? "th" : "td", text, i));
    // A formula that has no numbers beside it takes their room.
    return style === "working" && !plain(row[2]!) ? cells.toSpliced(1, 2, across(2, row[1]!)) : cells;
  };
  const body = rows.map(
    (row, at) =>
      `<tr${classes(row.length === 1 && "group", !mayBreakAfter(table, at) && "with-next")}>${cellsOf(row).join("")}</tr>`,
  );
  const title =
    caption === undefined ? "" : `<caption id="table-${number}"><b>Table ${number}.</b> ${textHtml(caption)}</caption>`;
  return `<table${classes(style, hasNote && "with-next")}>${title}${head}<tbody>\n${body.join("\n")}\n</tbody></table>`;
}

function figureHtml(block: FigureBlock): string {
  const { number, figure } = block;
  const caption = `<figcaption><b>Figure ${number}.</b> ${escaped(figure.caption)}</figcaption>`;
  return `<figure id="figure-${number}"><div style="max-width: ${figureSize(block).width}px">${figure.svg}</div>${caption}</figure>`;
}

function logoHtml(logo: Logo): string {
  const { width, height } = logoSize(logo);
  const data = btoa(Array.from(logo.bytes, (byte) => String.fromCharCode(byte)).join(""));
  const type = { png: "image/png", jpg: "image/jpeg" }[logo.type];
  return `<img alt="Logo" width="${width}" height="${height}" src="data:${type};base64,${data}">`;
}

function titleHtml({ subject, title, details, logo }: TitleBlock): string {
  const line = details.map(([label, value]) => `<span>${textHtml([`${label} `, { strong: value }])}</span>`);
  return `<header>
<p class="subject">${escaped(subject)}${logo ? logoHtml(logo) : ""}</p>
<h1>${escaped(title)}</h1>
${line.length > 0 ? `<p class="details">${line.join(" ")}</p>\n` : ""}</header>`;
}

function blockHtml(block: Block | FigurePair, index: number, blocks: readonly (Block | FigurePair)[]): string {
  switch (block.kind) {
    case "heading":
      return `<h${block.level}${classes(block.newPage && "new-page")}${block.anchor ? ` id="${block.anchor}"` : ""}>${textHtml(block.text)}</h${block.level}>`;
    case "paragraph":
      return `<p${classes(block.style, staysWithNext(block, blocks[index + 1]) && "with-next")}>${textHtml(block.text)}</p>`;
    case "list": {
      const tag = block.ordered ? "ol" : "ul";
      return `<${tag}>\n${block.items.map((item) => `<li>${textHtml(item)}</li>`).join("\n")}\n</${tag}>`;
    }
    case "figure":
      return figureHtml(block);
    case "pair":
      return `<div class="pair">${block.figures.map(figureHtml).join("\n")}</div>`;
    case "title":
      return titleHtml(block);
    case "contents":
      return `<nav aria-label="Contents">\n${block.entries.map(runHtml).join("\n")}\n</nav>`;
    case "verbatim":
      return `<pre>${escaped(block.text)}</pre>`;
    case "table":
      return tableHtml(block, staysWithNext(block, blocks[index + 1]));
  }
}

/** Marks each stretch of East Asian writing with its language. A plot's text takes the memo's fonts instead. */
function withLanguages(html: string, usual: EastAsianLanguage): string {
  return html.replace(new RegExp(`<svg\\b.*?</svg>|<[^>]*>|(${STRETCH.source})`, "gsu"), (found, stretch?: string) =>
    stretch ? `<span lang="${(evidentLanguage(stretch) ?? usual).tag}">${stretch}</span>` : found,
  );
}

/** One self-contained file. Its security policy forbids scripts and every request, whatever a user's text holds. */
export function memoHtml(memo: MemoDocument): string {
  const language = eastAsianLanguageOf(memo);
  const body = paired(memo.blocks).map(blockHtml).join("\n");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${escaped(memo.title)}</title>
<style>${styleSheet(memo.footer, language)}</style>
</head>
<body>
${language ? withLanguages(body, language) : body}
</body>
</html>
`;
}

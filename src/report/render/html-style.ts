import { EAST_ASIAN, type EastAsianLanguage } from "./languages.js";

const STYLE = `
@page { size: A4; margin: 15mm 16mm 17mm 20mm; }
html { font-size: 9.5pt; line-height: 1.28; color: #1a1a1a; background: white; }
body { margin: 0; overflow-wrap: break-word; print-color-adjust: exact; }
a { color: inherit; text-decoration: none; }
@media screen {
  html { font-size: 11pt; line-height: 1.4; }
  body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; }
  a { color: #123f73; }
  a:hover { text-decoration: underline; }
}
header { margin-bottom: 0.6rem; }
.subject { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; margin: 0; color: #444; font-size: 1.05rem; }
.details { margin: 0; padding-top: 0.25rem; font-size: 0.9rem; }
.details > span { display: inline-block; margin-right: 1.5rem; }
h1 { font-size: 1.68rem; line-height: 1.15; margin: 0.15rem 0 0; padding-bottom: 0.3rem; border-bottom: 1.5pt solid #123f73; color: #123f73; }
h2 { font-size: 1.21rem; margin: 1.15rem 0 0.4rem; padding-bottom: 0.1rem; border-bottom: 0.5pt solid #123f73; color: #123f73; }
h3 { font-size: 1rem; margin: 0.75rem 0 0.25rem; color: #123f73; }
h1, h2, h3, caption, thead, .with-next { break-after: avoid; }
@media print { .new-page { break-before: page; margin-top: 0; } }
p, ul, ol { margin: 0.4rem 0; }
p, li { break-inside: avoid; }
ul, ol { padding-left: 1.6rem; }
li { margin: 0.15rem 0; }
sub, sup { font-size: 0.75em; line-height: 0; }
.result { font-size: 1.16rem; margin: 0.6rem 0 0.5rem; padding: 0.4rem 0.6rem; border-left: 3pt solid #123f73; background: #f1f4f8; break-inside: avoid; }
table.with-next { margin-bottom: 0; }
.note { font-size: 0.89rem; color: #444; }
nav a { display: flex; align-items: baseline; break-inside: avoid; }
table { width: 100%; border-collapse: collapse; margin: 0.5rem 0 0.6rem; font-size: 0.89rem; line-height: 1.22; }
caption, figcaption { text-align: left; font-size: 0.89rem; line-height: 1.22; }
caption { padding-bottom: 0.25rem; break-inside: avoid; }
caption b, figcaption b { color: #123f73; }
th, td { padding: 0.14rem 0.35rem; text-align: left; vertical-align: baseline; border-bottom: 0.5px solid #c8c8c8; }
thead th { border-top: 1px solid #123f73; border-bottom: 1px solid #123f73; background: #f1f4f8; vertical-align: bottom; }
tr, figure { break-inside: avoid; }
tr.group td { font-weight: bold; padding-top: 0.3rem; }
.numeric { text-align: right; font-variant-numeric: tabular-nums; }
.numeric + :not(.numeric) { padding-left: 1rem; }
td.numeric { white-space: nowrap; }
.facts tr:first-child { border-top: 0.5px solid #c8c8c8; }
.facts th { width: 22%; font-weight: normal; color: #444; }
.facts td, .dense td:not(.numeric) { overflow-wrap: anywhere; }
.signatures { table-layout: fixed; width: calc(100% - 1px); }
.signatures th, .signatures td { border-left: 0.5px solid #c8c8c8; border-right: 0.5px solid #c8c8c8; }
.signatures td { height: 5.5mm; vertical-align: middle; }
.working { table-layout: fixed; font-size: 0.84rem; line-height: 1.3; }
.working th, .working td { box-sizing: border-box; padding: 0.12rem 0.3rem; }
.working th:nth-child(1) { width: 25%; }
.working th:nth-child(2) { width: 21%; }
.working th:nth-child(3) { width: 21%; }
.working th:nth-child(4) { width: 17.5%; }
.working tr:not(.group) td:last-child { color: #444; font-size: 0.79rem; }
.dense { font-size: 0.84rem; }
.dense th, .dense td { padding: 0.04rem 0.3rem; }
.dense .part { border-left: 1px solid #123f73; }
figure { margin: 0.6rem 0; }
figure svg { display: block; width: 100%; height: auto; }
figure div { margin: 0 auto 0.1rem; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; break-inside: avoid; }
pre { font: 0.74rem/1.25 Consolas, Menlo, monospace; white-space: pre-wrap; overflow-wrap: anywhere; margin: 0.5rem 0; padding: 0.5rem; background: #f5f5f5; }
`;

/** A CSS string in which nothing but letters and digits stands as itself. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} ]/gu, (character) => `\\${character.codePointAt(0)!.toString(16).padStart(6, "0")} `)}"`;
}

function fontFamily(language?: EastAsianLanguage): string {
  return `font-family: ${["Helvetica", "Arial", ...(language?.fonts.map(cssString) ?? []), "sans-serif"].join(", ")};`;
}

/** The memo's style sheet, for the screen and for A4. */
export function styleSheet(footer: string, language?: EastAsianLanguage): string {
  const small = `${fontFamily(language)} font-size: 8pt; color: #555;`;
  const scripts = language ? EAST_ASIAN.map((each) => `:lang(${each.tag}) { ${fontFamily(each)} }\n`) : [];
  return `${STYLE}html, svg text { ${fontFamily(language)} }
${scripts.join("")}@page {
  @bottom-left { content: ${cssString(footer)}; ${small} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); white-space: nowrap; ${small} }
}
`;
}

/** The memo with the page of each anchor in its contents. They hold only for the printing in which they were counted. */
export function withPageNumbers(html: string, pages: Readonly<Record<string, number>>): string {
  const rules = Object.entries(pages).map(([anchor, page]) => {
    const entry = `nav a[href=${cssString(`#${anchor}`)}]`;
    return `${entry}::before { content: ""; order: 1; flex: 1; margin: 0 0.3em; border-bottom: 1px dotted #888; }
${entry}::after { content: "${page}"; order: 2; }\n`;
  });
  return html.replace("</style>", () => `${rules.join("")}</style>`);
}

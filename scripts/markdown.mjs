// Markdown for the pages that scripts write.

export const code = (text) => `\`${text}\``;

/** A bar would end the cell, even inside code. */
const row = (cells) => `| ${cells.map((cell) => `${cell}`.replaceAll("|", "\\|")).join(" | ")} |`;

/** `isNumeric` tells by a column's place whether it stands to the right. */
export function table(headings, rows, isNumeric = () => false) {
  const alignment = headings.map((_, i) => (isNumeric(i) ? "--:|" : "---|"));
  return [row(headings), `|${alignment.join("")}`, ...rows.map(row)].join("\n");
}

/** A table whose first column names its rows, and whose others hold figures. */
export const figuresTable = (headings, rows) => table(headings, rows, (i) => i > 0);

export const capitalised = (text) =>
  text.replace(/^[a-z](?=[a-z]*( |$)|[a-z]+[,;:])/, (letter) => letter.toUpperCase());

/** The anchor that GitHub gives a heading. */
export function anchorOf(heading) {
  return heading
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-")
    .toLowerCase();
}

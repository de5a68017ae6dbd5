export const code = (text) => `\`${text}\``;

/** A bar would end the cell, even inside code. */
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;

export function table(headings, rows) {
  return [row(headings), `|${"---|".repeat(headings.length)}`, ...rows.map(row)].join("\n");
}

export const capitalised = (text) =>
  text.replace(/^[a-z](?=[a-z]*( |$)|[a-z]+[,;:])/, (letter) => letter.toUpperCase());

/** The anchor that GitHub gives a heading. */
export function anchorOf(heading) {
  return heading
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-")
    .toLowerCase();
}

export type Cell = string | number;

/** A spreadsheet runs text that begins with one of these as a formula; an apostrophe keeps it text. */
function cellText(cell: Cell): string {
  if (typeof cell === "number") return String(cell);
  const line = cell.replace(/\p{Cc}/gu, " ");
  // Where the list separator is a semicolon, a new cell begins after each one.
  const inert = line.replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** With a byte-order mark, without which a spreadsheet misreads names in other scripts. */
export function csv(rows: Cell[][]): string {
  return `\ufeff${rows.map((row) => `${row.map(cellText).join(",")}\n`).join("")}`;
}

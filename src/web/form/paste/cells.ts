import { filledWidth, splitFields } from "../../../records/table/fields.js";

/** A spreadsheet puts quotes around a cell that holds a line break. */
function linesOf(text: string): string[] {
  const joined = text.replace(/(?<=^|\t)"(?:[^"\t]|"")*"(?=\t|\r?$)/gm, (cell) => cell.replace(/\s*\n\s*/g, " "));
  return joined.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
}

/** Commas divide cells only under a line of headings: in "S1,52,3" nothing says which comma is a decimal one. */
function separatorOf(lines: readonly string[]): "\t" | ";" | "," | "none" {
  if (lines.some((line) => line.includes("\t"))) return "\t";
  if (lines.every((line) => line.includes(";"))) return ";";
  const headings = splitFields(lines[0]!, ",");
  const isHeaded = headings.length > 1 && headings.every((cell) => /^\p{L}/u.test(cell));
  return isHeaded && lines.every((line) => splitFields(line, ",").length === headings.length) ? "," : "none";
}

/** The rows of pasted cells, all of one length. */
export function pastedRows(text: string): string[][] {
  const lines = linesOf(text);
  if (lines.length === 0) return [];
  const separator = separatorOf(lines);
  const rows = lines.map((line) => splitFields(line, separator));
  const width = rows.reduce((widest, cells) => Math.max(widest, filledWidth(cells)), 0);
  return rows.map((cells) => Array.from({ length: width }, (_, i) => cells[i] ?? ""));
}

/** For a list of plain values: a single row is read as a column, also if it was typed as "38, 42, 38". */
export function pastedColumn(text: string): string[][] {
  const lines = linesOf(text);
  if (lines.length !== 1) return pastedRows(text);
  return lines[0]!
    .trim()
    .split(/\t|;|,\s+/)
    .map((cell) => [cell.trim()]);
}

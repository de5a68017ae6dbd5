import type { AppliedDefault } from "../core/settings.js";
import { isHarmless, type Warning } from "../core/warning.js";
import { type Block, plain, type Table } from "../report/document.js";
import { describeDefaults } from "../report/wording.js";

const LINE = 100;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60]/g;

/** Columns on a terminal: Japanese and Korean characters take two, and combining marks none. */
function width(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;
}

/** Users' text must not move the cursor or change colours. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}

/** Rows in aligned columns; `alignment` has an l or an r for each, and its last serves for the rest. */
export function aligned(rows: readonly (readonly string[])[], alignment: string): string {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/\s/g, " ")));
  const widths = cells[0]!.map((_, i) => Math.max(...cells.map((row) => width(row[i] ?? ""))));
  const pad = (cell: string, i: number): string => {
    const space = " ".repeat(widths[i]! - width(cell));
    return (alignment[i] ?? alignment.at(-1)) === "r" ? space + cell : cell + space;
  };
  return cells.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** A paragraph folded to the line, its later lines indented. */
export function folded(text: string, indent = ""): string {
  const lines = [""];
  for (const word of text.split(" ")) {
    const line = lines.at(-1)!;
    if (line !== "" && width(`${line} ${word}`) > LINE && !/^(%|m\/s)/.test(word)) lines.push(indent + word);
    else lines[lines.length - 1] = line === "" ? word : `${line} ${word}`;
  }
  return lines.join("\n");
}

/** A table of the memo's, for the terminal. */
export function alignedTable({ columns, rows }: Table): string {
  return aligned(
    [columns.map(({ heading }) => plain(heading)), ...rows.map((row) => row.map(plain))],
    columns.map(({ numeric }) => (numeric ? "r" : "l")).join(""),
  );
}

/** The text of a memo's block, for the terminal. A figure has none. */
export function blockText(block: Block): string {
  switch (block.kind) {
    case "table":
      return alignedTable(block);
    case "heading":
      return block.level < 3 ? plain(block.text).toUpperCase() : plain(block.text);
    case "list":
      return block.items.map((item) => folded(`- ${plain(item)}`, "  ")).join("\n");
    case "paragraph":
      return folded(plain(block.text));
    default:
      return "";
  }
}

export function warningLines(warnings: readonly Warning[]): string {
  return warnings
    .map((each) => folded(`${isHarmless(each) ? "Note" : "Warning"} [${each.code}]: ${each.message}`, "  "))
    .join("\n");
}

/** The defaults in use, without those that affect only a memo's appendices. */
export function defaultsLine(all: readonly AppliedDefault[]): string {
  const defaults = all.filter(({ informative }) => !informative);
  return defaults.length > 0 ? folded(`Defaults in use: ${describeDefaults(defaults)}.`, "  ") : "";
}

/** Prints the result as one JSON document, or its sections for people. */
export function report(
  json: boolean | undefined,
  result: object,
  sections: () => (string | false | undefined | null)[],
): void {
  process.stdout.write(
    `${json ? JSON.stringify(result, null, 2) : printable(sections().filter(Boolean).join("\n\n"))}\n`,
  );
}

import { parseNumber, plainText } from "../../records/table/cells.js";

// Tensions run to thousands, so "4,500" is 4500 in one office and 4.5 in another. The rest of the file has to say which.

export type DecimalMark = "." | ",";

const GROUPED: Record<DecimalMark, RegExp> = {
  ".": /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/,
  ",": /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/,
};

function figuresOf(cell: string): string {
  return plainText(cell).replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, "");
}

/** The number that a cell is where `mark` is the decimal one; NaN if it is none. */
export function numberWith(mark: DecimalMark, cell: string): number {
  const [text, other] = [figuresOf(cell), mark === "." ? "," : "."];
  if (GROUPED[mark].test(text)) return parseNumber(text.replaceAll(other, ""));
  return text.includes(other) ? Number.NaN : parseNumber(text);
}

/** The mark under which more cells are numbers; undefined if they are as many under both. */
export function decimalMarkOf(cells: readonly string[]): DecimalMark | undefined {
  const readable = (mark: DecimalMark): number => cells.filter((cell) => !Number.isNaN(numberWith(mark, cell))).length;
  const lead = readable(".") - readable(",");
  if (lead === 0) return undefined;
  return lead > 0 ? "." : ",";
}

import { WindbasisError } from "../../core/errors.js";
import { excerpt } from "../../core/text.js";
import { isSummary, isTitle, mentionsSpeed } from "../columns/heading.js";
import { hasOddQuotes } from "../input/quoted-cells.js";
import { isNumeric } from "../table/cells.js";
import type { Layout } from "../table/layout.js";
import { isComment } from "../table/separator.js";

/** A title, a row of headings, or in a bare list a caption such as "Mean" over the next number. */
export function startsAnotherTable(cells: string[], layout: Layout): boolean {
  const written = cells.filter(Boolean);
  if (written.some(isNumeric)) return false;
  if (written.length === 1 && isTitle(written[0]!)) return true;
  return layout.columns.length === 1
    ? written.some(isSummary)
    : written.length > 1 && !/^\d/.test(written[0]!) && written.some(mentionsSpeed);
}

export function anotherTableError({ line, text }: { line: number; text: string }): WindbasisError {
  return new WindbasisError(
    "ambiguous",
    `Another table begins here, under "${excerpt(text)}"; its values may mean something else.`,
    "Save each table as a file of its own.",
    { line },
  );
}

/** Whether a line's first cell is like the first row's, or like the start of that. A footer's is not. */
function startsLikeData(text: string, lead: string, { columns }: Layout): boolean {
  if (isComment(text) || lead === "") return false;
  const usual = columns[0]!.sample[0] ?? "";
  if (/^"?\d/.test(lead)) return /^\d/.test(usual) && !/\p{L}{4}/u.test(lead);
  return usual.startsWith(lead.replace('"', ""));
}

/** A last line that stops short of the cells that every other row has, with no line end, was cut off. */
export function refuseTruncated(text: string, line: number, layout: Layout): void {
  const cells = layout.split(text);
  const usual = layout.columns.findLastIndex(({ sample }) => sample.slice(0, -1).every((cell) => cell !== "")) + 1;
  const short = cells !== undefined && cells.length < usual;
  if (
    line > layout.dataLine &&
    startsLikeData(text, cells?.[0] ?? text.trim(), layout) &&
    (short || hasOddQuotes(text))
  ) {
    throw new WindbasisError(
      "unreadable-file",
      `The file is truncated: it ends in the middle of a row, "${excerpt(text)}".`,
      "Download it again, or delete that line if nothing is missing after it.",
      { line },
    );
  }
}

import { SPAN_PATTERN } from "../../../core/calendar.js";
import { WindbasisError } from "../../../core/errors.js";
import { checkRange } from "../../../core/ranges.js";
import type { Choice, Shape } from "../../../project/catalogue/setting.js";
import { type DecimalMark, numberWith } from "../../../project/tables/numbers.js";
import { plainText } from "../../../records/table/cells.js";

/** What a cell means, or why it cannot be taken. */
export type Cell = { value: unknown; fault?: undefined } | { value?: undefined; fault: string };

export interface Figures {
  /** Undefined where the cells do not tell. */
  mark?: DecimalMark;
  factor: number;
}

export function isEmptyCell(cell: string): boolean {
  return /^([-–—]|n\/a)?$/i.test(plainText(cell));
}

export function holdsNumbers(shape: Shape): boolean {
  return shape.kind === "number" || (shape.kind === "either" && shape.other.kind === "number");
}

export function fitsACell(shape: Shape): boolean {
  if (shape.kind === "list") return shape.item.kind === "text";
  return holdsNumbers(shape) || ["text", "choice", "time", "flag"].includes(shape.kind);
}

function numberIn(cell: string, { range }: Shape & { kind: "number" }, { mark, factor }: Figures): Cell {
  const [withPoint, withComma] = [numberWith(".", cell), numberWith(",", cell)];
  if (!mark && !Number.isNaN(withPoint + withComma) && withPoint !== withComma)
    return { fault: `It may be ${withPoint} or ${withComma}. Choose the decimal mark.` };
  const written = mark === "," ? withComma : withPoint;
  if (Number.isNaN(written))
    return { fault: "Write the number alone, with the same decimal mark as the others. Its unit goes in the heading." };
  const value = Number((written * factor).toPrecision(12));
  try {
    if (range) checkRange("", value, range);
    return { value };
  } catch (error) {
    if (error instanceof WindbasisError) return { fault: error.remedy };
    throw error;
  }
}

function chosen(cell: string, choices: readonly Choice[] = []): Choice | undefined {
  const text = plainText(cell).toLowerCase();
  return choices.find(({ value, label }) => [String(value), label].some((each) => each.toLowerCase() === text));
}

/** A date is taken only with its year first, where day and month cannot be confused. */
function timeIn(cell: string): Cell {
  const text = plainText(cell).replace(/^\d{4}([/-]\d\d?){1,2}|^\d{4}(\.\d\d?){2}/, (date) =>
    date.replace(/\D(\d\d?)/g, (_, part: string) => `-${part.padStart(2, "0")}`),
  );
  if (!/^\d{4}/.test(text) || !SPAN_PATTERN.test(text))
    return { fault: "Write the year first, as 1999, 1999-10 or 1999-10-03." };
  return { value: /^\d+$/.test(text) ? Number(text) : text };
}

function flagIn(cell: string): Cell {
  if (/^(yes|true|y|1)$/i.test(cell)) return { value: true };
  return /^(no|false|n|0)$/i.test(cell) ? { value: false } : { fault: "Write yes or no." };
}

export function valueIn(cell: string, shape: Shape, figures: Figures): Cell {
  const choice = "choices" in shape ? chosen(cell, shape.choices) : undefined;
  if (choice) return { value: choice.value };
  if (shape.kind === "number") return numberIn(cell, shape, figures);
  if (shape.kind === "either") return valueIn(cell, shape.other, figures);
  if (shape.kind === "choice") return { fault: `Write one of: ${shape.choices.map(({ value }) => value).join(", ")}.` };
  if (shape.kind === "time") return timeIn(cell);
  if (shape.kind === "flag") return flagIn(cell);
  return { value: shape.kind === "list" ? cell.split(/\s*[,;]\s*/).filter(Boolean) : cell };
}

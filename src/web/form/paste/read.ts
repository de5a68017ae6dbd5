import { PROJECT_LIMITS } from "../../../core/project-limits.js";
import { excerpt } from "../../../core/text.js";
import { type DecimalMark, decimalMarkOf } from "../../../project/tables/numbers.js";
import { isSummary } from "../../../records/columns/heading.js";
import { factorOf, keyHeaded, type Target } from "./columns.js";
import { type Cell, holdsNumbers, isEmptyCell, valueIn } from "./values.js";

/** What the user has said of the cells, in place of what they suggest. */
export interface Answers {
  headed?: boolean;
  mark?: DecimalMark;
  /** By column. Null leaves it out. */
  keys?: Record<number, string | null>;
}

export interface PastedColumn {
  heading: string;
  /** Null if it is left out, and undefined while nobody has said what it holds. */
  target?: Target | null;
}

export interface Pasted {
  headed: boolean;
  mark?: DecimalMark;
  columns: PastedColumn[];
  /** Each cell as it was pasted, and as it is understood. */
  rows: (Partial<Cell> & { text: string })[][];
  /** Nothing is taken while there are any. */
  faults: string[];
  entries: Record<string, unknown>[];
}

/** No list of a project may be longer. */
const MOST_ROWS = PROJECT_LIMITS.stays;

function hasFigures(cell: string): boolean {
  return /^[-+−]?[.,]?\d/.test(cell.normalize("NFKC"));
}

/** Headings are known by their words, or by standing without a number above rows that have some. */
function looksHeaded([first = [], ...others]: readonly string[][], targets: readonly Target[]): boolean {
  if (first.some(hasFigures)) return false;
  const known = first.filter((cell) => cell !== "" && keyHeaded(cell, targets)).length;
  const isValue = (cell: string, i: number): boolean =>
    targets[i]?.shape.kind === "choice" && valueIn(cell, targets[i].shape, { factor: 1 }).fault === undefined;
  const headsNumbers = (cell: string, i: number): boolean =>
    cell !== "" && others.some((cells) => hasFigures(cells[i]!));
  return known > first.length / 2 || (!first.some(isValue) && first.some(headsNumbers));
}

/** A row of units under the headings joins them. */
function withoutHeadings(all: readonly string[][], headed: boolean): { headings: string[]; body: string[][] } {
  const [first = [], second = [], ...rest] = all;
  if (!headed) return { headings: first.map(() => ""), body: [...all] };
  const overNumbers = second.filter((_, i) => rest.some((cells) => hasFigures(cells[i]!)));
  const isUnits = !second.some(hasFigures) && overNumbers.some((cell) => /^[([]?([\p{L}%°/]{1,6})[)\]]?$/u.test(cell));
  if (!isUnits) return { headings: first, body: all.slice(1) };
  const unit = (i: number): string => second[i]!.replace(/[()[\]]/g, "");
  return { headings: first.map((heading, i) => (unit(i) ? `${heading} (${unit(i)})` : heading)), body: rest };
}

function columnFaults(columns: readonly PastedColumn[]): string[] {
  return columns.flatMap(({ heading, target }, i) => {
    const name = `Column ${i + 1}${heading && ` ("${excerpt(heading)}")`}`;
    if (target === undefined) return `${name}: choose what it holds, or leave it out.`;
    if (target === null) return [];
    if (columns.findIndex((other) => other.target === target) < i)
      return `${name} is the second for "${target.label}". Leave one of them out.`;
    if (holdsNumbers(target.shape) && factorOf(heading, target) === undefined)
      return `${name}: this unit is not known. Convert the column to ${target.unit ?? "plain numbers"}.`;
    return [];
  });
}

/**
 * Understands pasted cells as entries of a list. Without headings the columns are taken in the order of `targets`.
 * No row is ever skipped, and no column unless the user says so.
 */
export function readPasted(all: readonly string[][], targets: readonly Target[], answers: Answers = {}): Pasted {
  if (all.length > MOST_ROWS) {
    const faults = [`These are over ${MOST_ROWS} rows, too many for a list. A record is opened as a file.`];
    return { headed: false, columns: [], rows: [], entries: [], faults };
  }
  const headed = answers.headed ?? looksHeaded(all, targets);
  const { headings, body } = withoutHeadings(all, headed);
  const suggested = (heading: string, i: number): string | null | undefined => {
    if (body.every((cells) => cells[i] === "")) return null;
    if (targets.length === 1) return headings.length === 1 ? targets[0]!.key : keyHeaded(heading, targets);
    return headed ? keyHeaded(heading, targets) : targets[i]?.key;
  };
  const columns = headings.map((heading, i) => {
    const key = answers.keys?.[i] === undefined ? suggested(heading, i) : answers.keys[i];
    return { heading, target: key === null ? null : targets.find((target) => target.key === key) };
  });

  const numeric = body.flatMap((cells) =>
    cells.filter((_, i) => columns[i]!.target && holdsNumbers(columns[i]!.target.shape)),
  );
  const mark = answers.mark ?? decimalMarkOf(numeric);
  const understood = (text: string, { heading, target }: PastedColumn): Partial<Cell> => {
    // In a plain list a gap would move every later value to the wrong place.
    if (target && targets.length === 1 && isEmptyCell(text)) return { fault: "Give a value." };
    if (!target || isEmptyCell(text)) return {};
    if (target.key === "name" && isSummary(text)) return { fault: "This row sums up the others. Delete it." };
    return valueIn(text, target.shape, { mark, factor: factorOf(heading, target) ?? 1 });
  };
  const rows = body.map((cells) => cells.map((text, i) => ({ text, ...understood(text, columns[i]!) })));

  const cellFaults = rows.flatMap((cells, row) =>
    cells.flatMap(({ text, fault }, i) =>
      fault ? `Row ${row + 1}, ${columns[i]!.target!.label} "${excerpt(text)}": ${fault}` : [],
    ),
  );
  const entries = rows.map((cells) =>
    Object.fromEntries(
      cells.flatMap(({ value }, i) => (value === undefined ? [] : [[columns[i]!.target!.key, value]])),
    ),
  );
  const isUndivided = targets.length > 1 && columns.length === 1 && body.some(([cell]) => /[, ]\s*\d/.test(cell!));
  const isEmpty = entries.every((entry) => Object.keys(entry).length === 0);
  const faults = [
    ...(isUndivided
      ? ["The rows are not divided into cells. Copy them from a spreadsheet, or put ; between them."]
      : []),
    ...columnFaults(columns),
    ...cellFaults,
  ];
  return {
    headed,
    mark,
    columns,
    rows,
    entries,
    faults: isEmpty && faults.length === 0 ? ["There are no values yet."] : faults,
  };
}

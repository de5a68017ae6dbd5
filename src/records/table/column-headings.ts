import { type CutLines, headingCells, LEAST_PADDING, type Line } from "./cut-lines.js";
import { filledWidth, type Separator } from "./fields.js";
import type { TableStart } from "./header.js";
import { isComment } from "./separator.js";

/** What the header, and the rows around it, say of one column. */
export interface ColumnHeadings {
  index: number;
  /** Its heading; empty in a table without one. */
  name: string;
  /** The heading with what stands beneath it in further header rows, such as a unit. */
  label: string;
  /** What stands in the row above the heading, such as a station or a group. */
  above: string;
  /** What stands in every row above the heading that is cut as the table is. */
  over?: string[];
  /** The heading of a merged cell that spans it and its neighbours. */
  group?: string;
}

/** How many rows above the headings may hold their groups and units. */
const ROWS_ABOVE = 4;

/** One entry for each column of the table. */
export function columnHeadings(cut: CutLines, { header, data }: TableStart): ColumnHeadings[] {
  const { lines, separator, width, filled } = cut;
  const cellsOf = (line: Line): string[] => headingCells(line.text, cut);
  const own = header === undefined ? undefined : lines[header]!;
  const names = own ? matchedToRows(cellsOf(own), own.text, width, separator) : [];
  const columnCount = names.length || width;

  const between = header === undefined ? [] : lines.slice(header + 1, data);
  const beneath = between.filter(({ text }) => isComment(text) === isComment(own!.text)).map(cellsOf);
  const upper = header === undefined ? [] : lines.slice(Math.max(0, header - ROWS_ABOVE), header).map(cellsOf);
  const tableWidth = Math.max(filled, filledWidth(names));
  const over = upper.filter((cells) => cutAlike(cells, columnCount) && filledWidth(cells) - tableWidth < LEAST_PADDING);
  const justAbove = upper.at(-1) ?? [];
  const groups = spanned(over.includes(justAbove) ? justAbove : [], columnCount);
  const merged = spanned(names, columnCount);

  return Array.from({ length: columnCount }, (_, index) => ({
    index,
    name: names[index] ?? "",
    label: [names, ...beneath]
      .map((cells) => cells[index])
      .filter(Boolean)
      .join(" "),
    above: justAbove.length === columnCount ? justAbove[index]! : "",
    over: over.filter(({ length }) => length === columnCount).map((cells) => cells[index]!),
    // A column that is headed only beneath the header lies under a merged cell of the header itself.
    group: !names[index] && beneath.some((cells) => cells[index]) ? merged[index] : groups[index],
  }));
}

/** A row of merged cells may lack its last blanks. A sentence with commas in it is short of cells, and has no blank. */
function cutAlike(cells: readonly string[], width: number): boolean {
  return cells.slice(1).some(Boolean) && (cells.length === width || (cells.length < width && cells.includes("")));
}

/** A merged cell is saved as its text and then blanks. */
function spanned(cells: readonly string[], width: number): (string | undefined)[] {
  return Array.from({ length: width }, (_, index) => cells.slice(0, index + 1).findLast(Boolean));
}

/** Two headers that do not line up with their rows: one spaced out with extra tabs, and R's, which skips the row names. */
function matchedToRows(names: string[], line: string, width: number, separator: Separator): string[] {
  const filled = names.filter(Boolean);
  if (separator === "\t" && names.length > width && filled.length === width) return filled;
  return separator !== "," && names.length === width - 1 && line.startsWith('"') ? ["", ...names] : names;
}

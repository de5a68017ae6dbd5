/** `wide` is two or more spaces, which leaves single spaces inside cells; `none` is a single column. */
export type Separator = "\t" | ";" | "|" | "," | "wide" | "spaces" | "none";

/** From the least to the most likely to stand inside a cell. */
export const SEPARATORS_TRIED: readonly Separator[] = ["\t", ";", "|", ",", "wide", "spaces"];

export function isAligned(separator: Separator): separator is "wide" | "spaces" {
  return separator === "wide" || separator === "spaces";
}

/** A line's cells, trimmed and unquoted (RFC 4180). Rows may differ in length, as the lines around a table do. */
export function splitFields(line: string, separator: Separator): string[] {
  if (separator === "none") return [unquote(line.trim())];
  if (isAligned(separator)) return tokens(line, separator).map(({ text }) => text);
  const cells = line.includes('"') ? splitQuoted(line, separator) : line.split(separator);
  for (let i = 0; i < cells.length; i++) cells[i] = cells[i]!.trim();
  return cells;
}

/** How many cells a row has, without the blank ones at its end. */
export function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}

function unquote(cell: string): string {
  return cell.length > 1 && cell.startsWith('"') && cell.endsWith('"')
    ? cell.slice(1, -1).replaceAll('""', '"').trim()
    : cell;
}

function splitQuoted(line: string, separator: string): string[] {
  const cells: string[] = [];
  for (let start = 0; start <= line.length; ) {
    let from = start;
    while (line[from] === " ") from++;
    if (line[from] === '"') {
      let closing = line.indexOf('"', from + 1);
      while (closing >= 0 && line[closing + 1] === '"') closing = line.indexOf('"', closing + 2);
      if (closing >= 0) from = closing;
    }
    const next = line.indexOf(separator, from);
    const end = next < 0 ? line.length : next;
    cells.push(unquote(line.slice(start, end).trim()));
    start = end + 1;
  }
  return cells;
}

/** A stretch of a line, in characters. */
export interface Extent {
  start: number;
  end: number;
}

export function tokens(line: string, separator: "wide" | "spaces"): (Extent & { text: string })[] {
  const pattern = separator === "wide" ? /\S+(?: \S+)*/g : /"[^"]*"|\S+/g;
  return Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({
    text: unquote(text),
    start: index,
    end: index + text.length,
  }));
}

/** How far a token reaches into a column; negative where it lies apart. */
export function reachInto(a: Extent, b: Extent): number {
  return Math.min(a.end, b.end) - Math.max(a.start, b.start);
}

/**
 * In aligned columns a blank cell leaves no mark, and counting tokens would shift its neighbour into its place.
 * So the tokens of a short row are placed by position; undefined if they do not sit clearly under the columns.
 */
export function placeByPosition(line: string, separator: "wide" | "spaces", columns: Extent[]): string[] | undefined {
  const cells = columns.map(() => "");
  for (const token of tokens(line, separator)) {
    const under = columns.flatMap((column, i) => (reachInto(token, column) > 0 ? [i] : []));
    if (under.length !== 1 || cells[under[0]!] !== "") return undefined;
    cells[under[0]!] = token.text;
  }
  return cells;
}

import type { Range } from "../../../core/ranges.js";
import type { FormatName, LookName, Tone } from "./styles.js";

/** One cell. Text is never read as a formula. With a formula, `value` is what a preview shows; NaN is #N/A. */
export interface Entry {
  value: string | number;
  formula?: string;
  look: LookName;
  format?: FormatName;
  /** The text is a symbol or a formula, with subscripts and powers. */
  math?: boolean;
}

export interface Header {
  text: string;
  look: "header" | "headerRight" | "headerCentre";
  width: number;
}

export function columnLetter(column: number): string {
  return String.fromCharCode("A".charCodeAt(0) + column);
}

/** A grid that grows downwards. Rows count from 1 as on the screen, and columns from 0. */
export class Sheet {
  readonly rows: (Entry | undefined)[][] = [];
  /** The cells that refuse a value outside each range. */
  readonly limits = new Map<Range, string[]>();
  /** Cells that take a colour while a condition on the first of them holds. */
  readonly tones: { cells: string; when: string; tone: Tone }[] = [];
  widths: number[] = [];
  /** It stays on the screen, and heads each printed page. */
  headerRow?: number;
  /** What a reference from another sheet begins with. */
  readonly prefix: string;

  /** `name` is never a user's text, since a sheet's name has narrow rules. */
  constructor(
    readonly name: string,
    readonly purpose: string,
  ) {
    this.prefix = name.includes(" ") ? `'${name}'!` : `${name}!`;
  }

  get nextRow(): number {
    return this.rows.length + 1;
  }

  add(...entries: (Entry | undefined)[]): number {
    return this.rows.push(entries);
  }

  say(look: LookName, ...lines: string[]): void {
    for (const value of lines) this.add({ value, look });
  }

  /** A band across the table. */
  heading(text: string): void {
    this.add(...this.widths.map((_, i): Entry => ({ value: i === 0 ? text : "", look: "heading" })));
  }

  header(headers: readonly Header[]): number {
    this.widths = headers.map(({ width }) => width);
    return this.add(...headers.map(({ text, look }) => ({ value: text, look })));
  }

  at(column: number, row: number): string {
    return `${this.prefix}${columnLetter(column)}${row}`;
  }

  range(column: number, from: number, to: number): string {
    const letter = columnLetter(column);
    return `${this.prefix}$${letter}$${from}:$${letter}$${to}`;
  }

  limit(column: number, row: number, range: Range): void {
    if (!this.limits.has(range)) this.limits.set(range, []);
    this.limits.get(range)!.push(`${columnLetter(column)}${row}`);
  }
}

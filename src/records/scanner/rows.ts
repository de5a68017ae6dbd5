import { SLACK } from "../input/lines.js";
import { decode } from "../input/text.js";
import type { Column } from "../table/layout.js";

/** What some cells of a row mean. `read` is pure, and is given only the cells of `columns`, each at its column's index. */
export interface CellReader<Value> {
  columns: Column[];
  read(cells: string[]): Value;
  /** For a reader of one cell: what `read` gives when that is this number in plain decimals; undefined to ask `read`. */
  ofNumber?(value: number): Value | undefined;
}

/** Few enough that a batch's arrays stay in the processor's cache. */
export const MOST_ROWS = 2048;

/**
 * A batch of rows, as the places of their cells in some bytes. The work is done a column at a time,
 * in short loops, which takes half as long as a row at a time. The scanner fills the same object for every batch.
 */
export class Rows {
  bytes: Uint8Array = new Uint8Array(SLACK);
  view: DataView = new DataView(this.bytes.buffer);
  count = 0;
  /** The rows stand on consecutive lines from `firstLine`, unless `lines` lists them. */
  firstLine = 0;
  lines: number[] | undefined;
  /** Row by row: where each cell starts and ends, without its quotes; and then the same for the whole line. */
  readonly bounds: Int32Array;
  /** The length of one row's bounds. */
  readonly stride: number;

  constructor(
    readonly width: number,
    readonly capacity: number,
  ) {
    this.stride = 2 * (width + 1);
    this.bounds = new Int32Array(this.stride * capacity);
  }

  /** The offset of a row's line end. */
  end(row: number): number {
    return this.bounds[(row + 1) * this.stride - 1]!;
  }

  /** A cell as it is written, or else the whole line. */
  text(row: number, index = this.width): string {
    const bound = row * this.stride + 2 * index;
    return decode(this.bytes, this.bounds[bound]!, this.bounds[bound + 1]!);
  }

  /** The text of these columns' cells, each at its column's index. */
  cells(row: number, columns: readonly Column[]): string[] {
    const cells: string[] = [];
    for (const { index } of columns) cells[index] = this.text(row, index).trim();
    return cells;
  }

  /** A row's number in the file, from 1. */
  line(row: number): number {
    return this.lines ? this.lines[row]! : this.firstLine + row;
  }
}

/** Whether two ranges of bytes are the same. */
export function sameBytes(view: DataView, first: number, second: number, length: number): boolean {
  let i = 0;
  for (; i + 4 <= length; i += 4) if (view.getInt32(first + i, true) !== view.getInt32(second + i, true)) return false;
  return (
    i === length || (view.getInt32(first + i, true) ^ view.getInt32(second + i, true)) << (32 - 8 * (length - i)) === 0
  );
}

/** Marks the first row, and each whose cells in these columns are not spelt as in the row above. */
export function markChanges(
  { view, bounds, stride, count }: Rows,
  columns: readonly Column[],
  changed: Uint8Array,
): void {
  changed.fill(0, 1, count)[0] = 1;
  for (const { index } of columns) {
    let above = bounds[2 * index]!;
    let lengthAbove = bounds[2 * index + 1]! - above;
    for (let row = 1, bound = stride + 2 * index; row < count; row++, bound += stride) {
      const start = bounds[bound]!;
      const length = bounds[bound + 1]! - start;
      if (length !== lengthAbove || !sameBytes(view, start, above, length)) changed[row] = 1;
      above = start;
      lengthAbove = length;
    }
  }
}

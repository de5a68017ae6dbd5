import { decode } from "../input/text.js";
import { decimalAt } from "./decimals.js";
import { type CellReader, MOST_ROWS, type Rows } from "./rows.js";
import { type ByRow, Spellings } from "./spellings.js";

// Millions of rows hold only a few hundred speeds, directions and clock times. So what a cell means is worked out
// from its text once for each spelling, and after that is found from its bytes.

/** Numbers of which there are more than this, as with many decimals, are quicker to work out than to look up. */
const MOST_NUMBERS = 20_000;

/** A reader's answers, by the bytes of its cells. */
export class RememberedCells<Value extends NonNullable<unknown>> {
  private readonly spellings = new Spellings<Value>();
  private readonly indices: number[];
  private learnt = 0;

  constructor(private readonly reader: CellReader<Value>) {
    this.indices = [...new Set(reader.columns.map(({ index }) => index))];
  }

  /** The answer for each row, until the next call. */
  of(rows: Rows): ByRow<Value> {
    if (this.learnt > MOST_NUMBERS && this.reader.ofNumber) return this.ofNumbers(rows);
    const parts = this.indices.map((index) => ({ bounds: rows.bounds, first: 2 * index, stride: rows.stride }));
    this.spellings.find(rows.view, parts, rows.count, (row) => this.learn(rows, row));
    return this.spellings;
  }

  private learn(rows: Rows, row: number): Value {
    this.learnt++;
    return this.reader.read(rows.cells(row, this.reader.columns));
  }

  private ofNumbers(rows: Rows): ByRow<Value> {
    const { bytes, bounds, stride, count } = rows;
    const values: Value[] = [];
    for (let row = 0, bound = 2 * this.indices[0]!; row < count; row++, bound += stride) {
      const number = decimalAt(bytes, bounds[bound]!, bounds[bound + 1]!);
      values.push((Number.isNaN(number) ? undefined : this.reader.ofNumber!(number)) ?? this.learn(rows, row));
    }
    return values as ByRow<Value>;
  }
}

/** A pure function's answers, by the bytes of some range of each row. */
export class RememberedText<Value extends NonNullable<unknown>> {
  /** Where each row's range starts and ends; for the caller to fill. */
  readonly bounds = new Int32Array(2 * MOST_ROWS);
  private readonly spellings = new Spellings<Value>();

  constructor(private readonly read: (text: string) => Value) {}

  /** The answer for each row, until the next call. */
  of({ bytes, view, count }: Rows): ByRow<Value> {
    const { bounds, read } = this;
    const learn = (row: number): Value => read(decode(bytes, bounds[2 * row]!, bounds[2 * row + 1]!));
    this.spellings.find(view, [{ bounds, first: 0, stride: 2 }], count, learn);
    return this.spellings;
  }
}

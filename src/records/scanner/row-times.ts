import type { Warning } from "../../core/warning.js";
import type { Column } from "../table/layout.js";
import type { TimeReader } from "../time/time-readers.js";
import { type Clocks, clocksOf } from "./clocks.js";
import { MOST_ROWS, type Rows } from "./rows.js";
import type { ByRow } from "./spellings.js";
import { Standing } from "./standing.js";

/** The rows' times. Of a run of rows that share a date, only the first goes to the time reader; the rest follow by their clocks. */
export class RowTimes {
  /** Of the last batch. */
  readonly byRow = new Float64Array(MOST_ROWS);
  private readonly columns: Column[];
  private readonly clocks: Clocks;
  private readonly newDate = new Uint8Array(MOST_ROWS);
  /** For each run, the time of its first row and the index of its first reading. */
  private readonly runTimes: number[] = [];
  private readonly runStarts: number[] = [];
  /** The rows of the last batch that started runs. */
  private firstRows: number[] = [];

  constructor(
    private readonly reader: TimeReader,
    allColumns: Column[],
  ) {
    // An undated table's footer may stand in any column.
    this.columns = reader.resolution === "none" ? allColumns : reader.columns;
    this.clocks = clocksOf(reader);
  }

  read(rows: Rows, standing: Uint8Array): void {
    const clocks = this.clocks(rows, this.newDate);
    this.firstRows = [];
    for (let row = 0; row < rows.count; row++) {
      if (standing[row] !== Standing.Own) continue;
      const time = this.reader.read(rows.cells(row, this.columns));
      if (Number.isNaN(time)) {
        standing[row] = Standing.Untimed;
        continue;
      }
      this.byRow[row] = time;
      this.runTimes.push(time);
      this.firstRows.push(row);
      if (clocks) row = this.followRun(row, rows.count, clocks);
    }
  }

  /** Notes where the last batch's runs start, from the index of each row's first reading. */
  place(firstReadings: Int32Array): void {
    for (const row of this.firstRows) this.runStarts.push(firstReadings[row]!);
  }

  /** Lets the time reader settle what only the whole file shows, and moves each run as it moves that run's first row. */
  finish(times: Float64Array): Warning[] {
    const { runTimes, runStarts } = this;
    const settled = new Float64Array(runTimes);
    const warnings = this.reader.finish(settled);
    for (let run = 0; run < settled.length; run++) {
      const shift = settled[run]! - runTimes[run]!;
      if (shift !== 0) for (let i = runStarts[run]!; i < (runStarts[run + 1] ?? times.length); i++) times[i]! += shift;
    }
    return warnings;
  }

  /** Returns the run's last row. */
  private followRun(first: number, count: number, clocks: ByRow<number>): number {
    const { byRow, newDate } = this;
    const dayStart = byRow[first]! - clocks.at(first);
    let row = first + 1;
    for (; row < count && newDate[row] === 0; row++) {
      const time = dayStart + clocks.at(row);
      if (Number.isNaN(time)) break;
      byRow[row] = time;
    }
    return row - 1;
  }
}

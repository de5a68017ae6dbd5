import { memoise } from "../../core/memoise.js";
import type { StationGuard } from "../stations.js";
import type { Column } from "../table/layout.js";
import { MOST_ROWS, markChanges, type Rows } from "./rows.js";
import { Standing } from "./standing.js";

const STATIONS_REMEMBERED = 1000;

/** Follows whose rows are being read. */
export class RowStations {
  private readonly changed = new Uint8Array(MOST_ROWS);
  private readonly admits: (names: string) => boolean;
  /** The current station's, with line feeds between. */
  private names = "";

  constructor(
    private readonly columns: Column[],
    guard: StationGuard,
  ) {
    this.admits = memoise((names: string) => guard.admits(names.split("\n")), STATIONS_REMEMBERED);
  }

  read(rows: Rows, standing: Uint8Array): void {
    markChanges(rows, this.columns, this.changed);
    const changed = this.changed.subarray(0, rows.count);
    for (let start = 0, end = 0; start < rows.count; start = end) {
      const next = changed.indexOf(1, start + 1);
      end = next < 0 ? rows.count : next;
      this.readAlike(rows, start, standing.subarray(start, end));
    }
  }

  /** Rows that name the same station. A name without readings, such as a footer's "Total", is no station. */
  private readAlike(rows: Rows, first: number, standing: Uint8Array): void {
    const hasReadings = standing.includes(Standing.Own);
    if (!hasReadings && !standing.includes(Standing.Filtered)) return;
    const names = this.columns.map(({ index }) => rows.text(first, index).trim());
    // A spreadsheet's merged cells name the station only in its first row.
    if (names.some(Boolean)) this.names = names.join("\n");
    if (!hasReadings || this.admits(this.names)) return;
    for (let i = 0; i < standing.length; i++) if (standing[i] === Standing.Own) standing[i] = Standing.OtherStation;
  }
}

import type { Warning } from "../../core/warning.js";
import type { Plan } from "../plan.js";
import type { ReadingsBuilder } from "../readings.js";
import { Flag } from "../record.js";
import type { StationGuard } from "../stations.js";
import { closingMidnight } from "../time/time-readers.js";
import type { Asides } from "./asides.js";
import { type DirectionCell, stormTypeIndex } from "./cell-readers.js";
import { type Meanings, meaningsOf } from "./meanings.js";
import { RowStations } from "./row-stations.js";
import { RowTimes } from "./row-times.js";
import { MOST_ROWS, type Rows } from "./rows.js";
import type { SpeedCell } from "./speed-reader.js";
import type { ByRow } from "./spellings.js";
import { Standing } from "./standing.js";
import type { Tally } from "./tally.js";

/** A mean and a gust rounded in different units can cross by this much, in m/s. */
const GUST_ROUNDING = 0.05;
const LARGEST_COMPANION = 0xffff;

/** Where a file's readings go. */
export interface Destination {
  builder: ReadingsBuilder;
  guard: StationGuard;
  /** The file's index in the record. */
  file: number;
}

/** Turns rows into readings. */
export class RowReader {
  private readonly meanings: (rows: Rows) => Meanings;
  private readonly times: RowTimes;
  private readonly stations: RowStations | undefined;
  private readonly builder: ReadingsBuilder;
  private readonly file: number;
  private readonly firstReading: number;
  // Of the last batch: each row's standing and the index of its first reading, and each reading's row.
  private readonly standing = new Uint8Array(MOST_ROWS);
  private readonly firstReadings = new Int32Array(MOST_ROWS);
  private readonly sources: Uint16Array;

  constructor(
    private readonly plan: Plan,
    { builder, guard, file }: Destination,
    private readonly asides: Asides,
    private readonly tally: Tally,
  ) {
    this.meanings = meaningsOf(plan);
    this.times = new RowTimes(plan.time, plan.layout.columns);
    this.stations = plan.stationColumns.length > 0 ? new RowStations(plan.stationColumns, guard) : undefined;
    this.builder = builder;
    this.file = file;
    this.firstReading = builder.length;
    this.sources = new Uint16Array(MOST_ROWS * (plan.across?.length ?? 1));
  }

  /** `suspects` marks the rows whose lines may be asides. */
  read(rows: Rows, suspects?: ByRow<boolean>): void {
    const { builder, standing } = this;
    const { speeds, companions, directions, wanted, stormTypes, periods } = this.meanings(rows);
    standing.fill(Standing.Own);
    if (wanted || suspects) this.setAside(rows, wanted, suspects);
    this.times.read(rows, standing);
    this.stations?.read(rows, standing);

    const start = builder.length;
    this.addSpeeds(rows, speeds);
    this.times.place(this.firstReadings);
    if (directions) this.addDirections(start, directions);
    if (companions) this.addCompanions(start, companions);
    if (stormTypes) this.addStormTypes(start, stormTypes);
    if (periods) this.notePeriods(start, periods);
    if (this.file > 0) builder.store.files.fill(this.file, start, builder.length);
  }

  /** Settles what only the whole file can show. */
  finish(): Warning[] {
    const { plan, builder } = this;
    const { times, directions } = builder.from(this.firstReading);
    const warnings = [...this.times.finish(builder.from(0).times), ...(plan.directions?.finish(directions) ?? [])];
    if (plan.format?.midnightCloses && plan.time.resolution === "time")
      for (let i = 0; i < times.length; i++) times[i] = closingMidnight(times[i]!);
    return warnings;
  }

  private setAside(rows: Rows, wanted: ByRow<boolean> | undefined, suspects: ByRow<boolean> | undefined): void {
    for (let row = 0; row < rows.count; row++) {
      if (suspects?.at(row) && this.asides.has(rows.text(row))) this.standing[row] = Standing.Aside;
      else if (wanted?.at(row) === false) this.standing[row] = Standing.Filtered;
    }
  }

  /** Adds the readings with their times, speeds and lines, and counts the rows in the order of the file. */
  private addSpeeds(rows: Rows, cells: ByRow<SpeedCell>[]): void {
    const { builder, tally, standing, firstReadings, sources } = this;
    const { times, speeds, directions, lines } = builder.withRoomFor(rows.count * cells.length);
    const { across, directions: directionColumn } = this.plan;
    const rowTimes = this.times.byRow;
    const start = builder.length;
    let next = start;
    for (let row = 0; row < rows.count; row++) {
      firstReadings[row] = next;
      if (standing[row] !== Standing.Own) {
        this.countWithoutReading(rows, row);
        continue;
      }
      tally.timed();
      for (let i = 0; i < cells.length; i++) {
        const time = across ? across[i]!.timeOf(rowTimes[row]!) : rowTimes[row]!;
        if (Number.isNaN(time)) continue;
        const cell = cells[i]!.at(row);
        times[next] = time;
        speeds[next] = cell.speed;
        lines[next] = rows.line(row);
        if (!directionColumn) directions[next] = cell.direction;
        if (cell.flags !== 0) builder.flag(next, cell.flags);
        tally.speed(cell, rows, row);
        sources[next++ - start] = row;
      }
    }
    builder.length = next;
    tally.info.rows += next - start;
  }

  private countWithoutReading(rows: Rows, row: number): void {
    const { tally } = this;
    const standing = this.standing[row];
    if (standing === Standing.OtherStation) tally.timed();
    if (standing === Standing.OtherStation || standing === Standing.Filtered) tally.info.others++;
    if (standing === Standing.Untimed && !this.asides.isNote(rows.text(row)))
      tally.untimed(rows.text(row), rows.line(row), rows.cells(row, this.plan.layout.columns));
  }

  private addDirections(start: number, cells: ByRow<DirectionCell>): void {
    const { sources, builder } = this;
    const { directions } = builder.store;
    for (let i = start; i < builder.length; i++) {
      const cell = cells.at(sources[i - start]!);
      directions[i] = typeof cell === "number" ? cell : cell();
    }
  }

  private addCompanions(start: number, cells: ByRow<SpeedCell>): void {
    const { sources, builder } = this;
    const { speeds, companions } = builder.store;
    const areGusts = this.plan.gusts !== undefined;
    for (let i = start; i < builder.length; i++) {
      const { speed, flags } = cells.at(sources[i - start]!);
      if (flags !== 0 || !(speed > 0)) continue;
      companions[i] = Math.min(100 * speed + 0.5, LARGEST_COMPANION);
      if (areGusts && speeds[i]! > speed + GUST_ROUNDING) builder.flag(i, Flag.aboveGust);
    }
  }

  private addStormTypes(start: number, labels: ByRow<string>): void {
    const { sources, builder, plan } = this;
    for (let i = start; i < builder.length; i++)
      builder.store.types[i] = stormTypeIndex(labels.at(sources[i - start]!), builder.stormTypes, plan.stormType!);
  }

  private notePeriods(start: number, periods: ByRow<string>): void {
    const { sources, builder } = this;
    const { times, speeds } = builder.store;
    for (let i = start; i < builder.length; i++)
      if (!Number.isNaN(speeds[i])) this.tally.period(periods.at(sources[i - start]!), times[i]!);
  }
}

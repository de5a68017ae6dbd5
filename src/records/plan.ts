import type { Averaging } from "../core/averaging.js";
import { WindbasisError } from "../core/errors.js";
import type { SpeedUnit } from "../core/units.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/directions.js";
import { chooseDirection } from "./columns/choose-direction.js";
import { chooseSpeeds } from "./columns/choose-speeds.js";
import { chosenColumn } from "./columns/chosen-column.js";
import { type Directions, directionsOf } from "./columns/directions.js";
import type { Speeds } from "./columns/role.js";
import { refuseOtherRows } from "./columns/row-keys.js";
import type { Format } from "./formats/format.js";
import { findCell } from "./formats/names.js";
import type { Provenance, ReadOptions } from "./record.js";
import { anotherTableError } from "./scanner/damage.js";
import type { Across } from "./shapes/across.js";
import type { RowFilter } from "./shapes/long-form.js";
import { type StationGuard, seriesOfStation } from "./stations.js";
import type { Column, Layout } from "./table/layout.js";
import { hasTableAbove, isReadingRow } from "./table/lost-rows.js";
import type { TimeReader } from "./time/time-readers.js";
import type { Table } from "./understand.js";
import { type RowUnit, settleAveraging, settleUnit } from "./unit-and-averaging.js";

/** Everything decided about a table from its first lines, before its rows are read. */
export interface Plan {
  layout: Layout;
  format?: Format;
  /** The chosen station's columns. */
  columns: Column[];
  stationColumns: Column[];
  time: TimeReader;
  speeds: Speeds;
  alternatives: Speeds[];
  /** The gusts against which means are checked. */
  gusts?: Speeds;
  /** The means that stand beside gusts. */
  means?: Speeds;
  directions?: Directions;
  only?: RowFilter[];
  rowUnit?: RowUnit;
  /** The component v, where `speeds` is u. */
  northward?: Column;
  across?: Across[];
  stormType?: Column;
  unit: SpeedUnit;
  unitFrom: Provenance;
  averaging: Averaging | null;
  averagingFrom: Provenance | null;
  warnings: Warning[];
}

/** Chooses from a table's columns what to read. */
export function planTable(whole: Table, file: string, options: ReadOptions, guard: StationGuard): Plan {
  const { format, columns, stationColumns, dating, shape } = whole;
  const byColumn = !format && stationColumns.length === 0;
  const table = byColumn ? { ...whole, series: seriesOfStation(whole.series, options.station, guard) } : whole;
  // A table's rows may be undated because it is no wind record, which is then the more useful thing to hear.
  if (dating.problem && table.series.some(({ speeds }) => speeds)) throw dating.problem;
  const choice = chooseSpeeds(table, file, options);
  if (!format && options.headerLine === undefined) refuseTableAbove(table.layout);
  const { speeds, alternatives } = choice;
  if (dating.time.resolution === "none" && !options.timeColumns) refuseOtherRows(table.series, choice.role);
  const direction = chooseDirection(table, choice, options);

  const { layout, partner, directionColumn } = inOneRow(table, speeds, direction?.column);
  const warnings = [...choice.warnings, ...(direction?.warnings ?? [])];
  if (direction && !directionColumn) warnings.push(warn.directionsNotJoined({ column: direction.column.label }));
  const unit = settleUnit(table, choice, file, options.unit, warnings);
  // Gusts and means can be compared only if they stand in one row, and the unit of each is known.
  const comparable = shape.id === "list" && (!unit.rowUnit || (choice.gusts ?? choice.means)?.unit === speeds.unit);
  const labels = [...table.series, ...table.frame].filter(({ role }) => role !== "time").map(({ column }) => column);
  return {
    layout,
    format,
    columns,
    stationColumns,
    time: dating.time,
    speeds,
    alternatives,
    gusts: comparable ? choice.gusts : undefined,
    means: comparable ? choice.means : undefined,
    directions:
      direction &&
      directionColumn &&
      directionsOf({ column: directionColumn, part: direction.part }, direction.heading, format, options),
    only: rowFilters(table, speeds),
    northward: partner ?? (speeds.northward ? findCell(columns, speeds.northward)?.column : undefined),
    across: dating.across,
    stormType:
      options.stormTypeColumn === undefined
        ? undefined
        : chosenColumn(labels, options.stormTypeColumn, "stormTypeColumn"),
    ...unit,
    ...settleAveraging(speeds, file, options.averaging, warnings),
    warnings,
  };
}

function refuseTableAbove(layout: Layout): void {
  if (!hasTableAbove(layout, isReadingRow)) return;
  const line = layout.headerLine!;
  throw anotherTableError({ line, text: layout.preamble[line - 1]! });
}

/** The layout in which a speed's row also holds its other component and its direction, and their columns there. */
function inOneRow(
  { shape, layout }: Table,
  { partner, title }: Speeds,
  direction: Column | undefined,
): { layout: Layout; partner?: Column; directionColumn?: Column } {
  const wanted = [partner, direction].filter((column) => column !== undefined);
  const joined = shape.beside(wanted);
  if (joined) {
    const placed = (column: Column | undefined): Column | undefined => column && joined.columns[wanted.indexOf(column)];
    return { layout: joined.layout, partner: placed(partner), directionColumn: placed(direction) };
  }
  if (!partner) return { layout };
  throw new WindbasisError(
    "no-data",
    `The components ${title} stand in rows that cannot be joined.`,
    "Export them as two columns, with a row for each time.",
  );
}

function rowFilters({ shape, columns }: Table, { column, only = [] }: Speeds): RowFilter[] {
  const providers = only.flatMap(({ cell, is }) => {
    const place = findCell(columns, cell);
    return place ? [{ column: place.column, accepts: (text: string) => is.test(text) }] : [];
  });
  return [...providers, ...(shape.series.find(({ finding }) => finding.column === column)?.only ?? [])];
}

import { findCell } from "../formats/names.js";
import type { Plan } from "../plan.js";
import { cellReader, type DirectionCell, directionReader, filterReader, stormTypeReader } from "./cell-readers.js";
import { RememberedCells } from "./remembered.js";
import type { CellReader, Rows } from "./rows.js";
import { type SpeedCell, speedReader } from "./speed-reader.js";
import type { ByRow } from "./spellings.js";

/** What the cells of a batch mean, row by row; undefined for a role that no column has. */
export interface Meanings {
  /** One list for each of the readings in a row. */
  speeds: ByRow<SpeedCell>[];
  /** The gusts beside means, or the means beside gusts. */
  companions: ByRow<SpeedCell> | undefined;
  directions: ByRow<DirectionCell> | undefined;
  wanted: ByRow<boolean> | undefined;
  stormTypes: ByRow<string> | undefined;
  /** The provider's homogeneity numbers. */
  periods: ByRow<string> | undefined;
}

function remembered<Value extends NonNullable<unknown>>(
  reader: CellReader<Value> | undefined,
): RememberedCells<Value> | undefined {
  return reader && new RememberedCells(reader);
}

function speedReaders(plan: Plan): CellReader<SpeedCell>[] {
  const { speeds, unit, across, northward } = plan;
  return (
    across?.map(({ column }) => speedReader(plan, { ...speeds, column }, unit)) ?? [
      speedReader(plan, speeds, unit, northward),
    ]
  );
}

function companionReader(plan: Plan): CellReader<SpeedCell> | undefined {
  const { speeds, unit } = plan;
  const other = plan.gusts ?? plan.means;
  // A unit that was given for the speeds holds for a column that is headed alike.
  return other && speedReader(plan, other, other.unit === speeds.unit ? unit : (other.unit ?? unit));
}

/** Compiles a plan's roles. The result looks at no cell that has none. */
export function meaningsOf(plan: Plan): (rows: Rows) => Meanings {
  const { only, stormType } = plan;
  const homogeneity = plan.speeds.homogeneity ? findCell(plan.columns, plan.speeds.homogeneity) : undefined;
  const speeds = speedReaders(plan).map((reader) => new RememberedCells(reader));
  const companions = remembered(companionReader(plan));
  const directions = remembered(plan.directions && directionReader(plan, plan.directions));
  const wanted = remembered(only?.length ? filterReader(only) : undefined);
  const stormTypes = remembered(stormType && stormTypeReader(stormType));
  const periods = remembered(homogeneity && cellReader(homogeneity));
  return (rows) => ({
    speeds: speeds.map((each) => each.of(rows)),
    companions: companions?.of(rows),
    directions: directions?.of(rows),
    wanted: wanted?.of(rows),
    stormTypes: stormTypes?.of(rows),
    periods: periods?.of(rows),
  });
}

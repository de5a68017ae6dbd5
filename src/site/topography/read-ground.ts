import { settingError } from "../../core/errors.js";
import { checkOptions } from "../../core/options.js";
import { count, fixed, significant } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/grids.js";
import { limitError } from "../../records/input/limits.js";
import type { RecordSource } from "../../records/record.js";
import { type Frame, frameAt } from "./frame.js";
import { GRID_READING, type GridPoint, SEA_LEVEL } from "./grid-options.js";
import { openGrid } from "./grids/open.js";
import type { LengthUnit, Raster, Window } from "./grids/raster.js";
import type { Ground } from "./ground.js";
import { type Cells, coarsened, makeSurface } from "./surface.js";

// All in metres.
/** The model sees this far on each side of the point. */
export const REACH = 4000;
const FINEST_SPACING = 20;
/** On Askervein such cells did as well as those of 20 m. */
const COARSEST_TRIED = 100;
const COARSEST = 500;
const RIM = { refused: 500, doubted: 3000 };

const MOST_CELLS = 40e6;

/** What was read, for the engineer to check against a map. */
export interface GridInfo {
  file: string;
  format: string;
  system: string;
  /** The point, in the grid's own coordinates. */
  xy: [number, number];
  /** The longer side of a cell, m. */
  cell: number;
  /** Of the ground or water at the point, m. */
  elevation: number;
  elevationUnit: LengthUnit;
  /** Neither the file nor the user states that unit. */
  unitAssumed: boolean;
}

/** The point's place among the columns or the rows, and its change for a metre east and a metre north. */
interface Axis {
  at: number;
  east: number;
  north: number;
  count: number;
}

function axesOf({ x, y, dx, dy, columns, rows }: Raster, { xy, east, north }: Frame): [Axis, Axis] {
  return [
    { at: (xy[0] - x) / dx, east: east[0] / dx, north: north[0] / dx, count: columns },
    { at: (xy[1] - y) / dy, east: east[1] / dy, north: north[1] / dy, count: rows },
  ];
}

function cellSize({ east, north }: Axis): number {
  return 1 / Math.hypot(east, north);
}

/** Refuses a point that is off the grid or too near its rim, and gives its distance from the rim. */
function distanceFromRim(raster: Raster, frame: Frame, axes: Axis[], setting: string, file: string): number {
  const rim = Math.min(...axes.map((axis) => Math.min(axis.at + 0.5, axis.count - 0.5 - axis.at) * cellSize(axis)));
  if (rim >= RIM.refused) return rim;
  const span = (first: number, step: number, cells: number): string =>
    [first - step / 2, first + step * (cells - 0.5)]
      .toSorted((a, b) => a - b)
      .map((end) => significant(end, 7))
      .join(" to ");
  const point = `The point (x ${significant(frame.xy[0], 7)}, y ${significant(frame.xy[1], 7)})`;
  const covers = `which covers x ${span(raster.x, raster.dx, raster.columns)} and y ${span(raster.y, raster.dy, raster.rows)} (${frame.system})`;
  if (axes.every((axis) => axis.at >= -0.5 && axis.at <= axis.count - 0.5))
    throw settingError(
      setting,
      `${point} is only ${fixed(rim, 0)} m from the rim of ${file}, ${covers}.`,
      `The model needs ${RIM.refused} m on every side, and uses ${REACH} m. Give a larger grid, or join the neighbouring tiles.`,
    );
  throw settingError(
    setting,
    `${point} is off ${file}, ${covers}.`,
    "Check the order and the signs: xy has east first, and location has the latitude first.",
  );
}

function windowOf(axes: Axis[], margin: number, file: string): Window {
  const [[left, right], [top, bottom]] = axes.map(({ at, east, north, count: cells }) => {
    const reach = REACH * (Math.abs(east) + Math.abs(north)) + margin;
    return [Math.max(0, Math.floor(at - reach)), Math.min(cells, Math.ceil(at + reach) + 1)];
  }) as [[number, number], [number, number]];
  const window = { left, top, columns: right - left, rows: bottom - top };
  if (window.columns * window.rows <= MOST_CELLS) return window;
  const what = `The ground within ${REACH} m of the point has more than ${count(MOST_CELLS, "cell")}`;
  throw limitError(what, "Resample it to cells of 5 to 20 m, which lose nothing here.", { file });
}

/** Catmull and Rom's cubic, which keeps a summit's height where a straight line between cells would cut it. */
function cubic(a: number, b: number, c: number, d: number, t: number): number {
  return b + 0.5 * t * (c - a + t * (2 * (a - b) + 3 * (c - b) + (c - d) + t * (3 * (b - c) + (d - a))));
}

/** Beyond the cells, the ground goes on level with their rim. */
function interpolate({ columns, rows, heights }: Cells, column: number, row: number): number {
  const x = Math.min(Math.max(column, 0), columns - 1);
  const y = Math.min(Math.max(row, 0), rows - 1);
  const i = Math.floor(x);
  const along = (step: number): number => {
    const start = Math.min(Math.max(Math.floor(y) + step, 0), rows - 1) * columns;
    const last = columns - 1;
    return cubic(
      heights[start + Math.max(i - 1, 0)]!,
      heights[start + i]!,
      heights[start + Math.min(i + 1, last)]!,
      heights[start + Math.min(i + 2, last)]!,
      x - i,
    );
  };
  return cubic(along(-1), along(0), along(1), along(2), y % 1);
}

function resample(cells: Cells, [across, down]: Axis[], spacing: number): { ground: Ground; elevation: number } {
  const size = 2 * Math.round(REACH / spacing);
  const elevation = interpolate(cells, across!.at, down!.at);
  const heights = new Float64Array(size ** 2).map((_, at) => {
    const east = ((at % size) - size / 2) * spacing;
    const north = (Math.floor(at / size) - size / 2) * spacing;
    const column = across!.at + east * across!.east + north * across!.north;
    return interpolate(cells, column, down!.at + east * down!.east + north * down!.north) - elevation;
  });
  return { ground: { size, spacing, heights }, elevation };
}

/** The ground about a point of an elevation grid. Only the cells within the model's reach are decoded. */
export async function readGround(
  source: RecordSource,
  point: GridPoint,
): Promise<{ ground: Ground; grid: GridInfo; warnings: Warning[] }> {
  checkOptions(GRID_READING, point);
  const file = source.name;
  const raster = await openGrid(source);
  const frame = await frameAt(raster, point, file);
  const axes = axesOf(raster, frame);
  const rim = distanceFromRim(raster, frame, axes, point.xy ? "xy" : "location", file);
  const [finer, cell] = axes.map(cellSize).toSorted((a, b) => a - b) as [number, number];
  if (cell > COARSEST)
    throw settingError(
      "grid",
      `The cells of ${file} are ${fixed(cell, 0)} m wide, which shows no hill.`,
      `Give a grid with cells of ${COARSEST_TRIED} m or less.`,
    );
  const unit = point.elevationUnit ?? raster.elevationUnit;
  if (!unit && frame.inFeet)
    throw settingError(
      "elevationUnit",
      `The coordinates of ${file} are in feet, and it does not say whether its heights are.`,
      "State m or ft (--elevation-unit; elevationUnit in a project).",
    );

  const side = Math.max(1, Math.floor(FINEST_SPACING / cell));
  const window = windowOf(axes, 3 * side, file);
  const cells = coarsened({ ...window, heights: await raster.read(window) }, side, unit ?? "m");
  const local = axes.map(({ at, east, north }, i) => ({
    at: (at - (i === 0 ? window.left : window.top) - (side - 1) / 2) / side,
    east: east / side,
    north: north / side,
    count: i === 0 ? cells.columns : cells.rows,
  })) as [Axis, Axis];
  const [wide, deep] = local.map(cellSize) as [number, number];
  const distanceOf = (at: number): number =>
    Math.hypot(((at % cells.columns) - local[0].at) * wide, (Math.floor(at / cells.columns) - local[1].at) * deep);
  const doubts = makeSurface(cells, point, { file, cell, distanceOf });
  const { ground, elevation } = resample(cells, local, Math.min(Math.max(finer, FINEST_SPACING), COARSEST_TRIED));

  const { format } = raster;
  const { system, xy } = frame;
  return {
    ground,
    grid: { file, format, system, xy, cell, elevation, elevationUnit: unit ?? "m", unitAssumed: !unit },
    warnings: [
      ...frame.warnings,
      ...doubts,
      ...(rim < RIM.doubted ? [warn.nearRim({ file, distance: rim, reach: REACH })] : []),
      ...(cell > 1.01 * COARSEST_TRIED ? [warn.coarseGrid({ file, cell, tried: COARSEST_TRIED })] : []),
      ...(Math.abs(elevation - (point.seaLevel ?? SEA_LEVEL)) < 0.001 ? [warn.pointAtSeaLevel({ file })] : []),
    ],
  };
}

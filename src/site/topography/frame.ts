import { settingError } from "../../core/errors.js";
import { checkLocation } from "../../core/location.js";
import { excerpt, significant } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/grids.js";
import type { GridPoint } from "./grid-options.js";
import { METRES, type Raster } from "./grids/raster.js";
import { EQUATORIAL_RADIUS, type Pair, type Projection, projectionOf } from "./projection.js";

/** How metres on the ground about a point map to a grid's coordinates. Over a few kilometres that is linear. */
export interface Frame {
  xy: Pair;
  /** The change in x and y for a metre to the east, and for one to the north. */
  east: Pair;
  north: Pair;
  inFeet: boolean;
  /** In words. */
  system: string;
  warnings: Warning[];
}

type Placement = Omit<Frame, "warnings">;

const RADIAN = Math.PI / 180;

/** Degrees of longitude and of latitude to a metre, on the WGS 84 ellipsoid. */
function degreesPerMetre(latitude: number): Pair {
  const [radius, eccentricitySquared] = [EQUATORIAL_RADIUS, 0.00669438];
  const w = Math.sqrt(1 - eccentricitySquared * Math.sin(latitude * RADIAN) ** 2);
  return [w / (radius * Math.cos(latitude * RADIAN) * RADIAN), w ** 3 / (radius * (1 - eccentricitySquared) * RADIAN)];
}

/** No grid in metres has cells of a few centimetres and lies so near its origin. */
function looksGeographic({ x, y, dx }: Raster): boolean {
  return Math.abs(dx) < 0.05 && Math.abs(x) <= 360 && Math.abs(y) <= 90;
}

function geographicFrame({ x, dx, columns }: Raster, [longitude, latitude]: Pair): Placement {
  const turns = Math.round((x + (dx * columns) / 2 - longitude) / 360);
  const [east, north] = degreesPerMetre(latitude);
  const xy: Pair = [longitude + 360 * turns, latitude];
  return { xy, east: [east, 0], north: [0, north], inFeet: false, system: "longitude and latitude" };
}

/** It follows true north and true lengths, from which a projection's own may differ much, as Mercator's do. */
function projectedFrame({ forward, inverse, inFeet }: Projection, xy: Pair, system: string): Placement {
  const [longitude, latitude] = inverse(xy);
  const [perEast, perNorth] = degreesPerMetre(latitude);
  const [x, y] = Number.isFinite(longitude + latitude) ? forward([longitude, latitude]) : xy;
  const step = (to: Pair): Pair => {
    const moved = Number.isFinite(to[0] + to[1]) ? forward(to) : to;
    return [moved[0] - x, moved[1] - y];
  };
  const [east, north] = [step([longitude + perEast, latitude]), step([longitude, latitude + perNorth])];
  return { xy, east, north, inFeet, system };
}

function checkPoint({ xy, location }: GridPoint): void {
  if ((xy === undefined) === (location === undefined))
    throw settingError(
      "xy",
      "The point on the grid needs exactly one statement.",
      "Give xy in the grid's own coordinates, or location as latitude and longitude.",
    );
  if (location) checkLocation(location);
  if (xy && !(xy.length === 2 && xy.every(Number.isFinite)))
    throw settingError("xy", `The point cannot be ${excerpt(String(xy))}.`, "Give two numbers.");
}

const DEFINITION = "a PROJ string, or the text of its .prj file";

/** For a grid that names no reference system, or an `unknown` one. Its axes are taken to run east and north. */
function plainFrame(raster: Raster, point: GridPoint, file: string, unknown: string | undefined): Frame {
  if (!point.xy)
    throw settingError(
      "location",
      `${unknown ? `The reference system of ${file}, ${unknown}, is not known` : `${file} names no reference system`}, so a latitude and longitude cannot be found on it.`,
      `Give the point as xy, in the grid's own coordinates. Or give crs: a UTM zone's EPSG code, ${DEFINITION}.`,
    );
  const stated = point.xyUnit ?? raster.reference.xyUnit;
  if (unknown && !stated)
    throw settingError(
      "xyUnit",
      `The reference system of ${file}, ${unknown}, is not known, and the file does not say whether it is in metres or feet.`,
      `State m or ft (--xy-unit; xyUnit in a project). Or give crs: ${DEFINITION}.`,
    );
  const unit = stated ?? "m";
  const perMetre = 1 / METRES[unit];
  return {
    xy: [...point.xy],
    east: [perMetre, 0],
    north: [0, perMetre],
    inFeet: unit === "ft",
    system: `${unknown ?? "no reference system"}, in ${unit}`,
    warnings: [
      ...(unknown ? [warn.projectionUnknown({ file, system: unknown })] : []),
      ...(stated ? [] : [warn.metresAssumed({ file })]),
    ],
  };
}

export async function frameAt(raster: Raster, point: GridPoint, file: string): Promise<Frame> {
  checkPoint(point);
  const { reference } = raster;
  const crs = point.crs ?? reference.crs;
  const projection = crs === undefined ? undefined : await projectionOf(crs);
  if (point.crs !== undefined && !projection)
    throw settingError(
      "crs",
      `The reference system "${excerpt(point.crs)}" is not known.`,
      `Only EPSG:4326, EPSG:3857 and the UTM zones are known by code. Give ${DEFINITION}.`,
    );
  const given = (point.xy ? [...point.xy] : point.location!.toReversed()) as Pair;
  const xy = projection && !point.xy ? projection.forward(given) : given;
  const datum = projection ? projection.lacksShift && "an older datum" : reference.otherDatum;
  const unshifted = datum && !point.xy ? [warn.datumNotShifted({ file, datum })] : [];

  const declared = projection?.geographic ?? reference.geographic;
  if (point.xyUnit && (declared || (projection && projection.inFeet !== (point.xyUnit === "ft"))))
    throw settingError(
      "xyUnit",
      `The reference system of ${file} is not in ${point.xyUnit}.`,
      "Remove xyUnit. If the file names the wrong system, give the right one as crs.",
    );
  if (declared ?? (!point.xyUnit && looksGeographic(raster))) {
    const warnings = declared ? unshifted : [warn.degreesAssumed({ file, cell: significant(raster.dx, 3) })];
    return { ...geographicFrame(raster, xy), warnings };
  }
  if (projection) return { ...projectedFrame(projection, xy, excerpt(crs!, 40)), warnings: unshifted };
  const hasOwnProjection = reference.geographic === false;
  return plainFrame(raster, point, file, crs ?? (hasOwnProjection ? "a projection of its own" : undefined));
}

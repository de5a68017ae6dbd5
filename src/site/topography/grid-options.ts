import type { Location } from "../../core/location.js";
import type { OptionTable } from "../../core/options.js";
import type { Range } from "../../core/ranges.js";
import { LENGTH_UNITS, type LengthUnit } from "./grids/raster.js";

export const ROUGHNESS: Range = { name: "roughness length", min: 0.0001, max: 3, unit: "m" };
/** Where none is stated, m. */
export const SEA_LEVEL = 0;
const LEVEL: Range = { name: "water level", min: -11_000, max: 9000, unit: "m" };

/** How a grid's numbers are to be understood, where the file does not say or says wrongly. */
export interface GridReading {
  xyUnit?: LengthUnit;
  elevationUnit?: LengthUnit;
  /** Cells without a height are water, and not gaps to be filled. */
  voids?: "sea";
  /** Lower cells lie under water, and the wind meets its surface. In metres; 0 if not given. */
  seaLevel?: number;
}

export const GRID_READING: OptionTable<GridReading> = {
  xyUnit: {
    description: "The unit of a projected grid's coordinates, if its file does not say",
    choices: LENGTH_UNITS,
  },
  elevationUnit: { description: "The unit of the grid's heights; the file's, or m", choices: LENGTH_UNITS },
  voids: { description: "Cells without a height are the sea", choices: ["sea"] },
  seaLevel: { description: "Lower cells lie under water, m; 0 if not given", range: LEVEL, placeholder: "m" },
};

/** A point of a grid, by `xy` or by `location`. */
export interface GridPoint extends GridReading {
  /** In the grid's own coordinates: easting and northing, or longitude and latitude. */
  xy?: readonly [number, number];
  location?: Location;
  /** The grid's reference system, in place of the file's: an EPSG code, a PROJ string or WKT. */
  crs?: string;
}

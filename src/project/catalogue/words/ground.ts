import { SEA_LEVEL } from "../../../site/topography/grid-options.js";
import { SITE_GROUND_DEFAULTS, STATION_GROUND_DEFAULTS } from "../../schema/defaults.js";
import { type WordTable, words } from "../setting.js";
import { NO_BY_DEFAULT, TERRAINS } from "./common.js";

const LENGTH_UNITS = { m: "Metres", ft: "Feet" };

const GRID: WordTable = {
  grid: words("Elevation grid", "A GeoTIFF, an ESRI ASCII grid or an SRTM .hgt tile.", { names: "file" }),
  xy: words("Point on the grid", "In place of latitude and longitude: the point in the grid's own coordinates.", {
    parts: ["East", "North"],
    otherwise: "The location",
  }),
  crs: words(
    "Reference system",
    "The grid's system of coordinates: an EPSG code, a PROJ string or a .prj file's text.",
    {
      otherwise: "The file's",
    },
  ),
  z0: words("Roughness length z0", "How rough the surface of the hills is.", { otherwise: "The terrain's" }),
  xyUnit: words("Unit of the coordinates", "Needed only if the grid's reference system is not known.", {
    otherwise: "The file's",
    choices: LENGTH_UNITS,
  }),
  elevationUnit: words("Unit of the elevations", "Heights in feet cannot be told from heights in metres.", {
    otherwise: "The file's, or metres",
    choices: LENGTH_UNITS,
  }),
  voids: words("Cells without a height", "Some grids leave the sea without heights.", {
    otherwise: "Small gaps are filled",
    choices: { sea: "They are the sea" },
  }),
  seaLevel: words("Water level", "Lower cells lie under water, and the wind meets its surface.", {
    default: SEA_LEVEL,
  }),
};

export const STATION_GROUND = words(
  "Hills around the station",
  "With an elevation grid, the readings are corrected to level ground.",
  {
    where: "for the hills around the station",
    keys: {
      ...GRID,
      lower: words(
        "Lower the readings",
        "Whether readings are lowered where a hill speeds the wind up. Shelter is always corrected.",
        {
          title: "Readings are lowered where the station is exposed",
          default: STATION_GROUND_DEFAULTS.lower,
        },
      ),
    },
  },
);

const HILL: WordTable = {
  shape: words("Shape of the hill", "An escarpment rises in the direction of the wind, and stays high.", {
    choices: { hill: "Round hill", ridge: "Ridge", escarpment: "Escarpment" },
  }),
  height: words("Height of the hill H", "Of the crest above the foot."),
  upwindLength: words("Upwind length", "From the upwind foot of the hill to its crest."),
  downwindLength: words(
    "Downwind length",
    "From the crest to the downwind foot. With it the opposite wind is tried too.",
  ),
  distance: words("Distance from the crest", "Of the site. It is negative on the upwind side."),
  halfLength: words(
    "Length to half the height",
    "From the crest upwind to where the hill has half its height. ASCE 7 uses it.",
    {
      otherwise: "Half the upwind length",
    },
  ),
};

export const SITE_GROUND: WordTable = {
  upwind: words(
    "Ground upwind",
    "Stretches of ground outward from the bridge, from which the terrain is chosen for you.",
    {
      entry: "stretch",
      where: "of a stretch of ground upwind",
      keys: {
        terrain: words("Terrain", "Describe the land as if there were no river.", { choices: TERRAINS }),
        length: words("Length", "Along the wind. The last stretch of a side needs none."),
        side: words("Side", "Any name, such as west, if the two sides of the bridge differ."),
      },
    },
  ),
  riverWidth: words(
    "Width of the river",
    "With the ground upwind: a wide river makes the terrain one category smoother.",
  ),
  topography: words(
    "Hills at the site",
    "Hills speed the wind up. Give one of: an elevation grid, a hill's size, or a factor.",
    {
      otherwise: "Level ground",
      where: "for the hills at the site",
      keys: {
        ...GRID,
        apply: words("Speed-up to apply", "Applying it by direction needs a daily or finer record with directions.", {
          default: SITE_GROUND_DEFAULTS.apply,
          choices: { highest: "That of the worst direction", "by-sector": "That of each reading's direction" },
        }),
        hill: words("A hill of known size", "In place of a grid. Read its sizes from a map, along one wind.", {
          keys: HILL,
        }),
        speedUp: words(
          "Known speed-up",
          "In place of a grid: the factor on the mean speed, from measurements or a wind tunnel.",
        ),
        inE1: words(
          "Own E1 holds the speed-up",
          "Whether an E1 that you give for an element already includes the hills.",
          NO_BY_DEFAULT,
        ),
      },
    },
  ),
};

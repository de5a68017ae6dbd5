import { CLIMATE_DEFAULTS } from "../../../climate/climate.js";
import { STRONG_WIND } from "../../../climate/mast-reading.js";
import { startOfSentence } from "../../../core/text.js";
import { BRIDGES, DEFAULT_BRIDGE } from "../../../site/standard.js";
import { TURBULENCE_DEFAULTS } from "../../../site/turbulence.js";
import { SITE_WIND_DEFAULTS } from "../../schema/defaults.js";
import { type Words, type WordTable, words } from "../setting.js";
import { locationOf, NO_BY_DEFAULT, TERRAINS } from "./common.js";
import { SITE_GROUND } from "./ground.js";
import { READING } from "./reading.js";

const MAST: WordTable = {
  ...READING,
  levels: words("Levels", "The heights of the anemometers, if headings such as speed_40m do not tell them.", {
    title: "Levels of the anemometers",
    otherwise: "By the headings",
    entry: "level",
    keys: {
      height: words("Height", "Of this anemometer above the ground."),
      column: words("Speed column", "The column of its mean speeds.", { names: "column" }),
      deviation: words("Deviation column", "The column of its standard deviations, which give the turbulence.", {
        names: "column",
      }),
    },
  }),
  strongFrom: words("Strong winds from", "Only readings from this speed at the top of the mast are used.", {
    title: "Least speed that counts as a strong wind",
    default: STRONG_WIND,
  }),
  adopt: words("Values to adopt", "The measured values that replace those of the terrain in the design.", {
    otherwise: "None",
    entry: "value",
    isSet: true,
    choices: { alpha: "The exponent α", iu: "The turbulence intensity Iu" },
  }),
};

export const SITE: WordTable = {
  terrain: words("Terrain around the bridge", "The ground or water over which the strong winds reach the bridge.", {
    choices: TERRAINS,
  }),
  profile: words("Height profile", "How the wind speed grows with height.", {
    title: "Profile of wind speed with height",
    otherwise: "By standard and height",
    choices: { table: "The manual's table", formula: "The manual's formula", "power-law": "Power law" },
    rules: {
      "table and formula": "The manual's table, and its formula above the table",
      "formula and table": "The manual's table, and its formula above the table",
    },
  }),
  terrainReason: words("Reason for the terrain", "Why the site has this terrain category. The memo prints it.", {
    long: true,
  }),
  description: words("Description of the site", "The site and its surroundings in your own words, for the memo.", {
    long: true,
  }),
  location: locationOf("the site", "Typhoon tracks and elevation grids need it."),
  azimuth: words("Bearing of the bridge", "The direction of the bridge's axis, clockwise from north.", {
    unit: "degrees",
  }),
  alpha: words("Exponent α", "Of the power law by which the speed grows with height. Write 1/7 as 0.143.", {
    title: "Exponent α of the site's wind profile",
    otherwise: "The terrain's",
  }),
  iu: words("Turbulence Iu", "The intensity of turbulence along the wind, at every height. Write 15 % as 0.15.", {
    title: "Turbulence intensity Iu at the site",
    otherwise: "The profile's",
    share: true,
  }),
  u10Over: words("U10 refers to", "For the power law: the terrain over which the basic speed is defined.", {
    title: "Terrain to which the basic wind speed refers",
    otherwise: "II with a record; else the site's",
    choices: { II: "Open country (terrain II)", site: "The site's own terrain" },
  }),
  gradientHeight: words(
    "Gradient height",
    "For terrain 0: the height above which the ground no longer slows the wind.",
  ),
  factorsOf: words(
    "Factors of",
    "The Honshu-Shikoku standard gives its factors bridge by bridge. Choose the most similar.",
    {
      title: "Bridge whose Honshu-Shikoku factors are used",
      default: DEFAULT_BRIDGE,
      choices: Object.fromEntries(Object.entries(BRIDGES).map(([id, { name }]) => [id, startOfSentence(name)])),
    },
  ),
  muF: words("Factor μF", "Raises the speeds that flutter and galloping must exceed, to allow for gusts.", {
    title: "Factor μF for gusts in the checks of flutter and galloping",
    otherwise: "The standard's",
  }),
  airDensity: words("Air density", "For the loads and the checks.", { default: (standard) => standard.airDensity }),
  inclination: words("Inclination of the wind", "Its mean angle above the horizontal. A wind from below is positive.", {
    title: "Mean inclination of the wind",
    default: SITE_WIND_DEFAULTS.inclination,
  }),
  ...SITE_GROUND,
  mast: words(
    "Mast at the site",
    "A record from several heights, from which the profile and the turbulence are measured.",
    {
      where: "on the mast",
      keys: MAST,
    },
  ),
};

const BY_PROFILE = { otherwise: "The profile's" };

/** The ways of stating an element's height, and what replaces the profile there. */
export const GEOMETRY: WordTable = {
  height: words("Height", "Above the ground or water. For a deck, the mean of the main span.", {
    title: "Reference height",
  }),
  towerHeight: words("Tower height", "From the tower's base to its top. The wind is taken at 65 % of it."),
  towerBase: words("Tower base", "The height of the base, if the tower stands on a deck or a pier.", {
    otherwise: "The ground",
  }),
  deckHeight: words("Deck height", "For cables: the height of their lower end."),
  towerTop: words("Tower top", "For cables: the height of their upper end. The wind is taken midway."),
  deckElevations: words("Deck elevations", "In place of one height: heights at even steps along the main span.", {
    entry: "elevation",
  }),
  e1: words("Own factor E1", "The design speed at this element divided by U10.", BY_PROFILE),
  iu: words("Own turbulence Iu", "The intensity of turbulence at this element. Write 15 % as 0.15.", {
    ...BY_PROFILE,
    share: true,
  }),
};

export const ELEMENT: WordTable = {
  name: words("Name", "Such as deck, tower or cables. Other settings refer to the element by it."),
  ...GEOMETRY,
  fullModel: words(
    "Full model",
    "Whether flutter is verified on a model of the whole bridge in turbulent flow.",
    NO_BY_DEFAULT,
  ),
};

export const CLIMATE: WordTable = {
  sectors: words("Sectors", "The number of directions into which the wind is divided.", {
    title: "Number of sectors of direction",
    otherwise: CLIMATE_DEFAULTS.sectors.words,
  }),
  calm: words("Calm up to", "Speeds up to this count as calm, and have no direction.", {
    title: "Highest speed that counts as calm",
    default: CLIMATE_DEFAULTS.calm,
  }),
  strongFrom: words("Strong winds from", "The second wind rose shows the winds from this speed.", {
    title: "Winds shown in the rose of strong winds",
    otherwise: CLIMATE_DEFAULTS.strongFrom.words,
  }),
  durationMonths: words("Duration of works", "For the table that shows the speed for works starting in each month.", {
    title: "Duration of the works in the table by starting month",
    default: CLIMATE_DEFAULTS.durationMonths,
  }),
  above: words(
    "Speeds to count",
    "The memo tells for how long each year the wind, reduced to U10, is above each of them.",
    {
      title: "Speeds whose time of exceedance is counted",
      entry: "speed",
      default: CLIMATE_DEFAULTS.above,
    },
  ),
};

function lengthScale(label: string, direction: string): Words {
  return words(`Length scale ${label}`, `The mean size of the gusts that blow ${direction}.`, {
    title: `Length scale of the gusts that blow ${direction}`,
    otherwise: "A customary value",
    rules: { [TURBULENCE_DEFAULTS.lengthU.words]: "A customary value for the height" },
  });
}

export const TURBULENCE: WordTable = {
  lengthU: lengthScale("Lu", "along the wind"),
  lengthV: lengthScale("Lv", "across the wind"),
  lengthW: lengthScale("Lw", "up and down"),
  roughness: words("Surface drag Kr", "The coefficient of the ground's drag in Davenport's spectrum.", {
    title: "Surface drag coefficient Kr of Davenport's spectrum",
    otherwise: "From Iu",
    rules: { [TURBULENCE_DEFAULTS.roughness.words]: "From the turbulence intensity" },
  }),
  hinoM: words("Hino's m", "With it, Hino's spectrum has his own peak frequency, and not that of Honshu-Shikoku."),
  decay: words("Decay of coherence", "The larger it is, the less alike are the gusts at two points.", {
    title: "Decay factor of the coherence of gusts",
    default: TURBULENCE_DEFAULTS.decay,
  }),
};

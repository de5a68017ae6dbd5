import { MONTH_NAMES } from "../../../core/calendar.js";
import { YEAR_DEFAULTS } from "../../../extremes/maxima-analysis.js";
import { SITE_RECORD_DEFAULTS } from "../../schema/defaults.js";
import { inheriting, type WordTable, words } from "../setting.js";
import { AVERAGINGS, GUST_FACTOR, locationOf, TERRAINS } from "./common.js";
import { STATION_GROUND } from "./ground.js";
import { READING } from "./reading.js";

const ANEMOMETER: WordTable = {
  averaging: words("Averaging time", "The time over which each speed is averaged, such as 10min, 3s or 1h.", {
    otherwise: "The file's",
    choices: AVERAGINGS,
  }),
  height: words("Anemometer height", "Above the ground, not the station's altitude. It is never guessed."),
  terrain: words("Terrain around the anemometer", "The ground over which the strong winds reach the anemometer.", {
    choices: TERRAINS,
  }),
  factor: words("Correction factor", "Every speed is multiplied by it, for example to correct an old instrument.", {
    title: "Correction factor on the recorded speeds",
    otherwise: "No correction",
  }),
  gustFactor: GUST_FACTOR,
  sampling: words(
    "Short means are",
    "Whether a mean of under 10 minutes is the highest of its interval, or one reading.",
    {
      title: "How means of under 10 minutes were taken",
      otherwise: "As the record suggests",
      choices: { peak: "The highest of their interval", "fixed-time": "Read at fixed times" },
    },
  ),
  alpha: words(
    "Own exponent α",
    "The exponent of the station's own wind profile, in place of its terrain's. U10 then stays over the station's ground.",
    { title: "Exponent α of the wind profile at the anemometer", otherwise: "The terrain's" },
  ),
  sectorTerrain: words(
    "Terrain by direction",
    "In place of one terrain: 4, 8, 12 or 16 categories, clockwise from the sector centred on north.",
    { entry: "sector", choices: TERRAINS },
  ),
};

const TIME_EXAMPLES = "Write a year, a month or a day: 1971, 1971-04 or 1971-04-01.";

const DECISION: WordTable = {
  year: words("Year", "A whole year. Give one of: a year, a date, or a first and a last time."),
  date: words("Date", "A month, a day or one reading: 1999-10, 1999-10-03 or 1999-10-03 14:20."),
  from: words("From", `The start of a longer time. ${TIME_EXAMPLES}`),
  to: words("To", "The end of that time, which is included."),
  reason: words("Reason", "Why you decided so. The memo prints it."),
};

const STORM_TYPES = words("Column of storm types", "A column that says which type of storm each reading belongs to.", {
  names: "column",
});

const PERIOD: WordTable = {
  from: words("From", TIME_EXAMPLES, { otherwise: "The start" }),
  to: words("To", "This year, month or day is included.", { otherwise: "The next period" }),
  note: words("Note", "What was different in this period. The memo prints it."),
  ...inheriting({ ...ANEMOMETER, ...READING }, "The station's"),
  stormTypeColumn: {
    ...STORM_TYPES,
    help: `${STORM_TYPES.help} "none" says that this period's file has no such column.`,
    otherwise: "The station's",
    choices: { none: "No storm types" },
  },
};

const RECORD: WordTable = {
  ...READING,
  averaging: ANEMOMETER.averaging!,
  from: words("First year", "Earlier years are not used.", { title: "First year used", otherwise: "The record's" }),
  to: words("Last year", "Later years are not used.", { title: "Last year used", otherwise: "The record's" }),
  yearStart: words("Years begin in", "Choose a calm month, so that no season of storms is split between two years.", {
    title: "Month in which each year begins",
    default: YEAR_DEFAULTS.yearStart,
    choices: Object.fromEntries(MONTH_NAMES.map((month, i) => [i + 1, month])),
  }),
  minCoverage: words("Least coverage", "A year with a smaller share of readings is left out. Write 80 % as 0.8.", {
    title: "Least share of a year that must be observed",
    default: YEAR_DEFAULTS.minCoverage,
    share: true,
  }),
  exclude: words("Exclusions", "Years, days or readings that must not be used, each with its reason.", {
    entry: "exclusion",
    where: "of an exclusion",
    keys: DECISION,
  }),
  keep: words("Values to keep", "Years, days or readings that you trust although the screening doubts them.", {
    entry: "value to keep",
    where: "of a value to keep",
    keys: DECISION,
  }),
  stormTypeColumn: STORM_TYPES,
  stormDates: words("File of storm dates", "A table with the date of each storm, and if known its end and its type.", {
    names: "file",
  }),
};

export const STATION: WordTable = {
  name: words("Station name", "The memo uses it. Each of several stations needs its own."),
  ...Object.fromEntries(Object.entries(RECORD).map(([key, each]) => [key, { ...each, group: "record" as const }])),
  ...Object.fromEntries(Object.entries(ANEMOMETER).filter(([key]) => !(key in RECORD))),
  history: words(
    "History of the station",
    "Periods in which the wind was measured differently. Each takes from the station what it does not state.",
    { entry: "period", where: "in one period", keys: PERIOD },
  ),
  origin: words("Origin of the record", "Where the record comes from, and what you assumed. The memo prints it.", {
    long: true,
  }),
  location: locationOf("the anemometer", "Typhoon tracks and elevation grids need it."),
  topography: STATION_GROUND,
  sectorRatios: words(
    "Site ratios by direction",
    "The site's U10 divided by the station's: 4, 8, 12 or 16 values, clockwise from the sector centred on north.",
    { entry: "sector" },
  ),
  siteRecord: words(
    "Short record at the site",
    "From it, the ratios of the site's wind to the station's are measured.",
    {
      where: "in the site's own record",
      keys: {
        records: READING.records!,
        ...ANEMOMETER,
        ...READING,
        strongFrom: words("Strong winds from", "Only winds from this speed at the station are compared.", {
          title: "Least speed that counts as a strong wind",
          default: SITE_RECORD_DEFAULTS.strongFrom,
        }),
        shiftHours: words("Shift of the clock", "Added to this record's times, to put them on the station's clock.", {
          default: SITE_RECORD_DEFAULTS.shiftHours,
        }),
      },
    },
  ),
};

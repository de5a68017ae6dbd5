import { CODE_DEFINITIONS, defineSpeed } from "../../../codes/given-speed.js";
import { CODES } from "../../../codes/index.js";
import { Rule } from "../../../core/settings.js";
import { DEFAULT_METHOD, ESTIMATORS } from "../../../extremes/estimators/index.js";
import { DEFAULT_CONFIDENCE } from "../../../extremes/fit.js";
import { FACTOR_DEFAULTS } from "../../../hazard/basic-speed.js";
import { type Value, type Words, type WordTable, words } from "../setting.js";
import { AVERAGINGS, GUST_FACTOR, TERRAINS } from "./common.js";

const METHODS = Object.fromEntries(ESTIMATORS.map(({ id, name }) => [id, name]));

/** The default of the first method that has one for this option. */
function methodDefault(key: string): Partial<Words> {
  const usual = ESTIMATORS.map(({ defaults }) => (defaults?.({}) as Record<string, Value | Rule>)?.[key]).find(Boolean);
  return usual instanceof Rule ? { otherwise: usual.words } : { default: usual };
}

/** A code with several definitions tells them apart by what follows its id, as in asce7-II. */
const DEFINITIONS = Object.fromEntries(
  CODES.flatMap(({ id, name, definitions }) =>
    Object.keys(definitions).map((key) => {
      const variant = key.slice(id.length + 1).replaceAll("-", " ");
      return [key, [name, variant.replace(/^[IV]+$/, "risk category $&")].filter(Boolean).join(", ")];
    }),
  ),
);

const BY_CODE = { otherwise: "The code's" };

const GIVEN: WordTable = {
  speed: words("Speed", "As the code's map or the client gives it."),
  unit: words("Unit", "The unit of that speed.", {
    default: defineSpeed({ speed: 0, code: CODE_DEFINITIONS[0] }).default.unit,
  }),
  code: words(
    "Code",
    "The code that defines the speed. Without one, give its averaging time, height, terrain and return period.",
    {
      choices: DEFINITIONS,
    },
  ),
  averaging: words("Averaging time", "The time over which that speed is averaged.", {
    ...BY_CODE,
    choices: AVERAGINGS,
  }),
  height: words("Height", "The height above the ground to which that speed refers.", BY_CODE),
  terrain: words("Terrain", "The ground to which that speed refers.", { ...BY_CODE, choices: TERRAINS }),
  returnPeriod: words("Return period", "Of that speed, which need not be the design's.", BY_CODE),
  gustFactor: GUST_FACTOR,
};

export const BASIC_SPEED: WordTable = {
  returnPeriod: words("Return period", "U10 is exceeded on average once in this many years.", {
    title: "Return period of the basic wind speed",
    default: (standard) => standard.returnPeriod.value,
  }),
  adopt: words("Adopt U10", "The basic speed that governs: a 10-minute mean at 10 m. It replaces any derived speed.", {
    title: "Adopted basic wind speed",
    otherwise: "As derived",
  }),
  margin: words("Margin", "A factor on the derived speed, for the uncertainty of the fit. Write 10 % more as 1.1.", {
    title: "Margin for statistical uncertainty",
    default: FACTOR_DEFAULTS.margin,
  }),
  roundUpTo: words("Round up to", "U10 is rounded up to a multiple of this.", {
    title: "Step to which the basic wind speed is rounded up",
    otherwise: "Not rounded",
  }),
  method: words("Method", "How the curve of speed against return period is fitted to the record.", {
    title: "Method of fitting the extremes",
    default: DEFAULT_METHOD,
    choices: METHODS,
  }),
  serviceLife: words("Service life", "In place of a return period. It needs the chance of non-exceedance too."),
  nonExceedance: words(
    "Non-exceedance",
    "The chance that U10 is not exceeded in the service life. Write 60 % as 0.6.",
    {
      title: "Chance that the basic wind speed is not exceeded in the service life",
      share: true,
    },
  ),
  siteRatio: words("Site ratio", "The speed at the site divided by the speed at the station.", {
    title: "Ratio of the site's wind to the station's",
    default: FACTOR_DEFAULTS.siteRatio,
  }),
  reason: words("Reason", "Why you chose this speed, margin or ratio. The memo prints it.", {
    title: "Reason for the basic wind speed",
    long: true,
  }),
  governingStation: words("Governing station", "Of several stations, the one from which every speed is taken.", {
    names: "station",
    otherwise: "The highest at each return period",
  }),
  given: words(
    "Speed from another code",
    "Without a station: a basic speed in another definition, from which U10 is derived.",
    {
      where: "of the given speed",
      keys: GIVEN,
    },
  ),
  confidence: words("Confidence level", "Of the intervals that are shown beside the speeds. Write 95 % as 0.95.", {
    title: "Confidence level of the intervals",
    default: DEFAULT_CONFIDENCE,
    share: true,
  }),
  compare: words("Methods to compare", "They are shown beside the method that governs, and change no speed.", {
    title: "Methods shown beside the governing one",
    otherwise: "All that suit the record",
    entry: "method",
    mayBeEmpty: true,
    isSet: true,
    choices: METHODS,
  }),
  separation: words("Time between storms", "For methods that fit storms: peaks closer than this belong to one storm.", {
    title: "Least time between two independent storms",
    ...methodDefault("separation"),
  }),
  stormsPerYear: words(
    "Storms a year",
    "For methods that fit storms: how many of the strongest are used, for each year.",
    {
      title: "Number of storms fitted for each year",
      ...methodDefault("stormsPerYear"),
    },
  ),
  threshold: words(
    "Threshold",
    "For peaks over a threshold: storms above this speed are fitted. It is a speed reduced to U10.",
    {
      title: "Speed above which storms are fitted",
      ...methodDefault("threshold"),
    },
  ),
  months: words("Monthly maxima", "For the method on monthly maxima: whether all months share one distribution.", {
    title: "Treatment of monthly maxima",
    ...methodDefault("months"),
    choices: { pooled: "One distribution for all months", separate: "One distribution for each month" },
  }),
  effectiveN: words(
    "Independent readings a year",
    "For the Weibull method: how many readings of a year count as independent.",
    methodDefault("effectiveN"),
  ),
};

import * as z from "zod";
import { CODE_DEFINITIONS } from "../../codes/given-speed.js";
import { SAMPLINGS } from "../../core/averaging.js";
import { SECTOR_COUNTS } from "../../core/compass.js";
import { describeRange, RANGES } from "../../core/ranges.js";
import { SHOWN_UNITS, SPEED_UNITS } from "../../core/units.js";
import { DEFAULT_METHOD, describeMethodOption, METHOD_IDS, METHOD_OPTIONS } from "../../extremes/estimators/index.js";
import { ERECTION_RULES } from "../../hazard/erection-rules.js";
import { GUST_FACTOR_RULES } from "../../site/averaging-factor.js";
import { PROFILES, U10_TERRAINS } from "../../site/profile.js";
import { REFERENCE_BRIDGES, STANDARD_IDS } from "../../site/standard.js";
import { PROFILED_TERRAINS } from "../../site/terrain.js";
import { dynamics, stageDynamics } from "./dynamics.js";
import { memoKeys, siteWords } from "./memo.js";
import { optionKeys } from "./options.js";
import { choice, flag, height, list, location, number, section, siteTerrain, suggestion, text, time } from "./parts.js";
import { reading } from "./reading.js";
import { codes, deck, loads, stageDeck, stayCables, stayTable, towers, turbulence } from "./structure.js";
import { siteGround, stationTopography } from "./topography.js";
import { typhoon } from "./typhoon.js";

const AVERAGING = { error: "Write it with its unit: 10min, 3s, 1h or fastest-mile." };

function bySector<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  const error = "Give 4, 8, 12 or 16 values, clockwise from the sector centred on north.";
  return z.array(item, { error }).refine(({ length }) => [4, 8, 12, 16].includes(length), { error });
}

const measurement = {
  ...reading,
  averaging: z
    .string(AVERAGING)
    .optional()
    .describe("10min, 3s, 1h, fastest-mile, …; required unless the file states it"),
  sampling: choice(SAMPLINGS)
    .optional()
    .describe("Whether a speed of under 10 minutes is the highest of its interval, or is read at a fixed time"),
  height: height.optional().describe("Of the anemometer above the ground, m; required"),
  sectorTerrain: bySector(choice(PROFILED_TERRAINS)).optional().describe("In place of terrain: one for each direction"),
  terrain: choice(PROFILED_TERRAINS).optional().describe("Around the anemometer; required unless alpha is given"),
  alpha: number(RANGES.alpha).optional().describe("The station's own exponent, in place of the terrain table"),
  gustFactor: z
    .union([choice(GUST_FACTOR_RULES), number(RANGES.factor)], {
      error: ({ input }) => `${suggestion(input, GUST_FACTOR_RULES)} Or give ${describeRange(RANGES.factor)}.`,
    })
    .optional()
    .describe("Measured speed over 10-minute mean, as a rule or a number; durst if not given"),
  factor: number(RANGES.factor).optional().describe("A correction by which every speed is multiplied"),
};

const strongFrom = number(RANGES.speed).optional().describe("The speed from which winds count as strong, m/s");

const decision = section({
  date: time.optional().describe("A month, a day or one reading"),
  year: number(RANGES.year).optional(),
  from: time.optional(),
  to: time.optional().describe("Included"),
  reason: text.describe("Printed in the memo"),
});

const station = section({
  name: text.optional(),
  origin: text.optional().describe("Where the record comes from, and what was assumed; printed in the memo"),
  location: location.optional().describe("[latitude, longitude] of the anemometer, in degrees"),
  topography: stationTopography
    .optional()
    .describe("The ground about the station, for which its readings are corrected"),
  ...measurement,
  from: number(RANGES.year).optional().describe("The first year to use"),
  to: number(RANGES.year).optional().describe("The last year to use"),
  yearStart: number(RANGES.month).optional().describe("The month in which years begin; 1 if not given"),
  minCoverage: number(RANGES.coverage).optional().describe("A year less complete is left out; 0.8 if not given"),
  history: list(
    section({
      from: time.optional(),
      to: time.optional(),
      note: text.optional(),
      ...measurement,
      stormTypeColumn: text.optional().describe("In place of the station's; none if this file has no such column"),
    }),
    "[{ to: 1970, height: 20 }]",
  )
    .optional()
    .describe("Periods that were measured differently; each takes from the station what it does not state"),
  exclude: list(decision, "[{ year: 1999, reason: … }]").optional(),
  keep: list(decision, "[{ year: 1999, reason: … }]").optional(),
  sectorRatios: bySector(number(RANGES.factor))
    .optional()
    .describe("The site's U10 over the station's, for each direction"),
  siteRecord: section({
    ...measurement,
    strongFrom,
    shiftHours: number(RANGES.shift).optional().describe("Added to its times, to put them on the station's clock"),
  })
    .optional()
    .describe("A short record at the site, from which those ratios are measured"),
  stormTypeColumn: text.optional().describe("A column that labels each reading's type of storm"),
  stormDates: text.optional().describe("A file of storm passages: date, and optionally end and type"),
});

const basicSpeed = section({
  returnPeriod: number(RANGES.returnPeriod)
    .optional()
    .describe("Years; the standard's if neither it nor serviceLife is given"),
  serviceLife: number(RANGES.years).optional().describe("Years; needs nonExceedance"),
  nonExceedance: number(RANGES.probability)
    .optional()
    .describe("The chance that U10 is not exceeded in the service life"),
  method: choice(METHOD_IDS).optional().describe(`The governing fit; ${DEFAULT_METHOD} if not given`),
  compare: z
    .array(choice(METHOD_IDS), {
      error: `Give a list of methods, such as [${METHOD_IDS.slice(1, 3).join(", ")}], or [] for none.`,
    })
    .optional()
    .describe("The methods shown beside it"),
  confidence: number(RANGES.confidence).optional().describe("Of the intervals; 0.95 if not given"),
  margin: number(RANGES.factor).optional().describe("A factor for statistical uncertainty"),
  siteRatio: number(RANGES.factor).optional().describe("Speed at the site over speed at the station"),
  roundUpTo: number(RANGES.rounding).optional().describe("U10 is rounded up to a multiple of this, m/s"),
  adopt: number(RANGES.speed).optional().describe("The U10 that governs, m/s; required without a station"),
  given: section({
    speed: number(RANGES.positive),
    unit: choice(SPEED_UNITS).optional().describe("m/s if not given"),
    code: choice(CODE_DEFINITIONS).optional().describe("Its definition, in place of the next four"),
    averaging: z.string(AVERAGING).optional(),
    height: height.optional(),
    terrain: choice(PROFILED_TERRAINS).optional(),
    returnPeriod: number(RANGES.returnPeriod).optional(),
    gustFactor: measurement.gustFactor,
  })
    .optional()
    .describe("Without a station: a basic speed in another definition, from which U10 is derived"),
  governingStation: text.optional().describe("One of stations, by name; the highest if not given"),
  reason: text.optional().describe("Why this value, margin or ratio; printed in the memo"),
  ...optionKeys(METHOD_OPTIONS, describeMethodOption),
});

const mast = section({
  ...reading,
  records: list(text, "[mast.csv]"),
  levels: list(
    section({ height, column: text, deviation: text.optional() }),
    "[{ height: 40, column: v40, deviation: sd40 }]",
  )
    .optional()
    .describe("Recognised from headings such as speed_40m if not given"),
  strongFrom,
  adopt: list(choice(["alpha", "iu"]), "[alpha, iu]")
    .optional()
    .describe("The measured values that replace the terrain's"),
});

const climate = section({
  sectors: z.literal(SECTOR_COUNTS, { error: "Give 8, 12 or 16." }).optional(),
  calm: number(RANGES.calm).optional().describe("Speeds at or under this are calms, m/s; 0 if not given"),
  above: list(number(RANGES.speed), "[10, 15]")
    .optional()
    .describe("Reduced speeds whose hours or days of exceedance are wanted"),
  strongFrom,
  durationMonths: number(RANGES.months)
    .optional()
    .describe("Of the works in the table by starting month; 3 if not given"),
});

const site = section({
  location: location.optional().describe("[latitude, longitude], in degrees"),
  azimuth: number(RANGES.bearing).optional().describe("The bearing of the bridge's axis"),
  mast: mast.optional().describe("A mast at the site, with several heights"),
  terrain: siteTerrain,
  profile: choice(PROFILES)
    .optional()
    .describe("If not given: table up to 100 m and formula above, or power-law with alpha"),
  alpha: number(RANGES.alpha).optional().describe("The power law's exponent"),
  iu: number(RANGES.iu).optional().describe("Turbulence intensity at every height"),
  muF: number(RANGES.muF).optional().describe("μ_F, for flutter in place of E_r1, and for galloping"),
  factorsOf: choice(REFERENCE_BRIDGES)
    .optional()
    .describe("The bridge whose μ_F, μ2 and μ3 the Honshu-Shikoku standard takes"),
  airDensity: number(RANGES.density).optional().describe("In place of the standard's"),
  inclination: number(RANGES.angle).optional().describe("The wind's mean angle above the horizontal; 0 if not given"),
  u10Over: choice(U10_TERRAINS).optional().describe("The terrain to which U10 refers, for the power law"),
  gradientHeight: height.optional().describe("z_G of terrain 0, m"),
  ...siteGround,
  ...siteWords,
}).meta({ required: [], anyOf: [{ required: ["terrain"] }, { required: ["upwind"] }] });

const geometry = {
  height: height.optional().describe("The reference height above ground or water, m"),
  deckElevations: list(height, "[38, 42, 38]")
    .optional()
    .describe("A deck: evenly spaced elevations of the main span, m"),
  towerHeight: height.optional().describe("A tower: from its base to its top, m"),
  towerBase: number(RANGES.towerBase).optional().describe("A tower: the height of its base, if on a deck or a pier, m"),
  deckHeight: height.optional().describe("Cables: the deck's reference height, m"),
  towerTop: height.optional().describe("Cables: the height of the tower's top, m"),
  e1: number(RANGES.factor).optional().describe("In place of the profile's E1"),
  iu: number(RANGES.iu).optional().describe("In place of the profile's Iu"),
};

const element = section({
  name: text,
  ...geometry,
  fullModel: flag.optional().describe("Flutter is verified on a full model in turbulent flow"),
});

const works = {
  years: number(RANGES.years).optional().describe("Duration of the works; 0.5 is six months"),
  months: list(text, "[Nov, Dec, Jan]").optional().describe("In place of years: the months of the works"),
  from: time.transform(String).optional().describe("In place of years: their first day"),
  to: time.transform(String).optional().describe("Their last day"),
  nonExceedance: number(RANGES.probability).optional().describe("The standard's if not given"),
  heights: list(section({ element: text, ...geometry }), "[{ element: tower, towerHeight: 122 }]")
    .optional()
    .describe("Of the elements that are lower or higher than when completed"),
  freeStanding: flag.optional().describe("No cables hold the towers yet; true if not given"),
  deck: stageDeck.optional(),
  dynamics: stageDynamics.optional(),
  rule: choice(ERECTION_RULES).optional().describe("If not given: record with a station, manual without"),
};

const stage = section({
  name: text,
  ...works,
  elements: list(text, "[tower]").optional().describe("All of them if not given"),
});

export const projectSchema = section({
  version: z.literal(1, { error: "Write version: 1. A higher number needs a newer windbasis." }),
  title: text.optional().describe("The project's name"),
  author: text.optional(),
  checker: text.optional(),
  revision: text.optional(),
  date: text.optional(),
  notes: text.optional().describe("Printed on the memo's first page"),
  ...memoKeys,
  alsoIn: choice(SHOWN_UNITS).optional().describe("A unit in which the results are shown beside m/s"),
  // The nearest spelling is no guide here: that to "hsb" is the other standard.
  standard: z
    .enum(STANDARD_IDS, { error: `Use one of: ${STANDARD_IDS.join(", ")}.` })
    .optional()
    .describe("The set of design rules; road-manual if not given"),
  station: station.optional().describe("Leave it out, and give basicSpeed.adopt, to start from a code's map"),
  stations: list(station, "[{ name: Harbour, … }]").optional().describe("In place of station: several, to be compared"),
  typhoon: typhoon.optional().describe("Simulates tropical cyclones from best tracks; needs site.location"),
  basicSpeed: basicSpeed.optional(),
  climate: climate.optional(),
  site,
  elements: list(element, "[{ name: deck, height: 20 }]"),
  codes: codes.optional(),
  turbulence: turbulence.optional(),
  loads: loads.optional(),
  deck: deck.optional().describe("For the aerodynamic screening"),
  towers: towers.optional().describe("For the aerodynamic screening: an entry to each mode and state"),
  stayCables: stayCables.optional(),
  stayTable: stayTable.optional(),
  dynamics: dynamics.optional(),
  erection: section({
    ...works,
    stages: list(stage, "[{ name: tower, years: 1 }]")
      .optional()
      .describe("Each takes from erection what it does not state"),
  }).optional(),
}).meta({ title: "windbasis project file" });

/** A site that describes the ground upwind need not state its terrain. */
export const upwindProjectSchema = projectSchema.extend({ site: site.partial({ terrain: true }) });
export type ProjectWithUpwind = z.output<typeof upwindProjectSchema>;

export type Project = z.output<typeof projectSchema>;
export type StationSettings = NonNullable<Project["station"]>;
export type Measurement = z.output<z.ZodObject<typeof measurement>>;

export const MEASUREMENT_KEYS = Object.keys(measurement) as (keyof Measurement)[];

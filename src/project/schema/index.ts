import * as z from "zod";
import { CODE_DEFINITIONS } from "../../codes/given-speed.js";
import { SECTOR_COUNTS } from "../../core/compass.js";
import { RANGES } from "../../core/ranges.js";
import { SHOWN_UNITS, SPEED_UNITS } from "../../core/units.js";
import { METHOD_IDS, METHOD_OPTIONS } from "../../extremes/estimators/index.js";
import { ERECTION_RULES } from "../../hazard/erection-rules.js";
import { PROFILES, U10_TERRAINS } from "../../site/profile.js";
import { REFERENCE_BRIDGES, STANDARD_IDS } from "../../site/standard.js";
import { PROFILED_TERRAINS } from "../../site/terrain.js";
import { dynamics, stageDynamics } from "./dynamics.js";
import { memoKeys, siteWords } from "./memo.js";
import { optionKeys } from "./options.js";
import { choice, flag, height, list, location, number, section, siteTerrain, text, time } from "./parts.js";
import { reading } from "./reading.js";
import { AVERAGING, measurement, station, strongFrom } from "./station.js";
import { codes, deck, loads, stageDeck, stayCables, stayTable, towers, turbulence } from "./structure.js";
import { siteGround } from "./topography.js";
import { typhoon } from "./typhoon.js";

const basicSpeed = section({
  returnPeriod: number(RANGES.returnPeriod).optional(),
  serviceLife: number(RANGES.years).optional(),
  nonExceedance: number(RANGES.probability).optional(),
  method: choice(METHOD_IDS).optional(),
  compare: z
    .array(choice(METHOD_IDS), {
      error: `Give a list of methods, such as [${METHOD_IDS.slice(1, 3).join(", ")}], or [] for none.`,
    })
    .optional(),
  confidence: number(RANGES.confidence).optional(),
  margin: number(RANGES.factor).optional(),
  siteRatio: number(RANGES.factor).optional(),
  roundUpTo: number(RANGES.rounding).optional(),
  adopt: number(RANGES.speed).optional(),
  given: section({
    speed: number(RANGES.positive),
    unit: choice(SPEED_UNITS).optional(),
    code: choice(CODE_DEFINITIONS).optional(),
    averaging: z.string(AVERAGING).optional(),
    height: height.optional(),
    terrain: choice(PROFILED_TERRAINS).optional(),
    returnPeriod: number(RANGES.returnPeriod).optional(),
    gustFactor: measurement.gustFactor,
  }).optional(),
  governingStation: text.optional(),
  reason: text.optional(),
  ...optionKeys(METHOD_OPTIONS),
});

const mast = section({
  ...reading,
  records: list(text, "[mast.csv]"),
  levels: list(
    section({ height, column: text, deviation: text.optional() }),
    "[{ height: 40, column: v40, deviation: sd40 }]",
  ).optional(),
  strongFrom,
  adopt: list(choice(["alpha", "iu"]), "[alpha, iu]").optional(),
});

const climate = section({
  sectors: z.literal(SECTOR_COUNTS, { error: "Give 8, 12 or 16." }).optional(),
  calm: number(RANGES.calm).optional(),
  above: list(number(RANGES.speed), "[10, 15]").optional(),
  strongFrom,
  durationMonths: number(RANGES.months).optional(),
});

const site = section({
  location: location.optional(),
  azimuth: number(RANGES.bearing).optional(),
  mast: mast.optional(),
  terrain: siteTerrain,
  profile: choice(PROFILES).optional(),
  alpha: number(RANGES.alpha).optional(),
  iu: number(RANGES.iu).optional(),
  muF: number(RANGES.muF).optional(),
  factorsOf: choice(REFERENCE_BRIDGES).optional(),
  airDensity: number(RANGES.density).optional(),
  inclination: number(RANGES.angle).optional(),
  u10Over: choice(U10_TERRAINS).optional(),
  gradientHeight: height.optional(),
  ...siteGround,
  ...siteWords,
}).meta({ required: [], anyOf: [{ required: ["terrain"] }, { required: ["upwind"] }] });

const geometry = {
  height: height.optional(),
  deckElevations: list(height, "[38, 42, 38]").optional(),
  towerHeight: height.optional(),
  towerBase: number(RANGES.towerBase).optional(),
  deckHeight: height.optional(),
  towerTop: height.optional(),
  e1: number(RANGES.factor).optional(),
  iu: number(RANGES.iu).optional(),
};

const element = section({
  name: text,
  ...geometry,
  fullModel: flag.optional(),
});

const works = {
  years: number(RANGES.years).optional(),
  months: list(text, "[Nov, Dec, Jan]").optional(),
  from: time.transform(String).optional(),
  to: time.transform(String).optional(),
  nonExceedance: number(RANGES.probability).optional(),
  heights: list(section({ element: text, ...geometry }), "[{ element: tower, towerHeight: 122 }]").optional(),
  freeStanding: flag.optional(),
  deck: stageDeck.optional(),
  dynamics: stageDynamics.optional(),
  rule: choice(ERECTION_RULES).optional(),
};

const stage = section({
  name: text,
  ...works,
  elements: list(text, "[tower]").optional(),
});

export const projectSchema = section({
  version: z.literal(1, { error: "Write version: 1. A higher number needs a newer windbasis." }),
  title: text.optional(),
  author: text.optional(),
  checker: text.optional(),
  revision: text.optional(),
  date: text.optional(),
  notes: text.optional(),
  ...memoKeys,
  alsoIn: choice(SHOWN_UNITS).optional(),
  // The nearest spelling is no guide here: that to "hsb" is the other standard.
  standard: z.enum(STANDARD_IDS, { error: `Use one of: ${STANDARD_IDS.join(", ")}.` }).optional(),
  station: station.optional(),
  stations: list(station, "[{ name: Harbour, … }]").optional(),
  typhoon: typhoon.optional(),
  basicSpeed: basicSpeed.optional(),
  climate: climate.optional(),
  site,
  elements: list(element, "[{ name: deck, height: 20 }]"),
  codes: codes.optional(),
  turbulence: turbulence.optional(),
  loads: loads.optional(),
  deck: deck.optional(),
  towers: towers.optional(),
  stayCables: stayCables.optional(),
  stayTable: stayTable.optional(),
  dynamics: dynamics.optional(),
  erection: section({
    ...works,
    stages: list(stage, "[{ name: tower, years: 1 }]").optional(),
  }).optional(),
}).meta({ title: "windbasis project file" });

/** A site that describes the ground upwind need not state its terrain. */
export const upwindProjectSchema = projectSchema.extend({ site: site.partial({ terrain: true }) });
export type ProjectWithUpwind = z.output<typeof upwindProjectSchema>;

export type Project = z.output<typeof projectSchema>;
export type StationSettings = NonNullable<Project["station"]>;

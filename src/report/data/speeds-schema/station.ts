import * as z from "zod";
import { SAMPLINGS } from "../../../core/averaging.js";
import { SPEED_UNITS } from "../../../core/units.js";
import { siteRatios } from "./climate.js";
import { account, added, name, optionalSpeed, speed, steps, whole, word, years } from "./parts.js";

const unit = word(...SPEED_UNITS);
const provenance = word("given", "file", "assumed");
const record = z.object({
  format: name,
  formatName: name,
  station: name.nullable(),
  column: name,
  meaning: name,
  alternatives: z.array(z.object({ column: name, meaning: name })),
  directionColumn: name.nullable(),
  directionMeaning: name.optional(),
  unit,
  unitFrom: provenance,
  averaging: z.union([z.number(), z.literal("fastest-mile")]).nullable(),
  averagingSeconds: z.number().nullable(),
  averagingFrom: provenance.nullable(),
  statistic: word("maximum", "sample", "average"),
  resolution: word("none", "year", "month", "day", "time"),
  clock: word("as written", "UTC"),
  intervalSeconds: z.number().nullable(),
  files: z.array(
    z.object({
      name,
      format: name,
      encoding: name,
      column: name,
      unit,
      rows: whole,
      missing: whole,
      unreadable: whole,
      untimed: whole.default(0),
      duplicates: whole.default(0),
      others: whole.default(0),
      unreadableRows: z.array(z.object({ line: whole, text: name })),
    }),
  ),
});

const observation = { time: name, speed, file: name, line: whole };
const parameters = z.record(name, z.number());
const returnLevels = z.array(z.object({ returnPeriod: years, speed, lower: optionalSpeed, upper: optionalSpeed }));
const test = { statistic: z.number(), pValue: z.number() };
const verdict = { pValue: z.number(), significant: z.boolean() };

export const station = z.object({
  name: name.nullable(),
  origin: name.nullable(),
  siteRatios: z.object({ applied: z.array(z.number()), measured: siteRatios.nullable(), steps, account }).nullable(),
  record,
  periods: z.array(
    z.object({
      period: name,
      note: name.nullable(),
      record,
      height: z.number(),
      terrain: word("I", "II", "III", "IV").nullable(),
      sectorTerrain: z.array(word("I", "II", "III", "IV")).nullable(),
      alpha: z.number().nullable(),
      averaging: name,
      sampling: added(word(...SAMPLINGS).nullable()),
      steps,
    }),
  ),
  yearStart: whole,
  minCoverage: z.number(),
  maxima: z.array(
    z.object({
      year: whole,
      ...observation,
      measured: speed,
      direction: z.number().nullable(),
      coverage: z.number(),
      used: z.boolean(),
      status: word("complete", "highest", "kept", "incomplete", "excluded"),
    }),
  ),
  emptyYears: z.array(whole),
  monthlyCoverage: z.array(z.object({ year: whole, months: z.array(z.number()) })),
  account,
  removed: z.array(z.object({ ...observation, code: word("impossible-value", "provider-rejected") })),
  stuck: added(z.array(z.object({ from: name, to: name, speed, readings: whole, file: name, line: whole }))),
  suspects: z.array(
    z.object({
      ...observation,
      cause: word("improbable", "repeated", "held", "spike", "low", "above-gust", "provider"),
      isAnnualMaximum: z.boolean(),
    }),
  ),
  decisions: z.array(z.object({ action: word("exclude", "keep"), what: name, reason: name, values: whole })),
  homogeneity: z
    .object({
      step: z.object({ year: whole, meanBefore: speed, meanAfter: speed, ...verdict }),
      trend: z.object({ slope: z.number().describe("m/s a year"), ...verdict }),
    })
    .nullable(),
  gustRatios: added(
    z.array(
      z.object({
        years: z.array(z.object({ year: whole, ratio: z.number(), days: whole })),
        step: z
          .object({
            year: whole,
            earliest: whole,
            latest: whole,
            meanBefore: z.number(),
            meanAfter: z.number(),
            ...verdict,
          })
          .nullable(),
      }),
    ),
  ),
  confidence: z.number(),
  fits: z.array(
    z.object({
      method: name,
      name,
      failure: name.optional(),
      cause: name.optional().describe("The failure without its remedy"),
      basis: name.optional(),
      parameters,
      intervalMethod: word("exact", "profile-likelihood", "fiducial", "fiducial-years", "bootstrap", "none"),
      returnLevels,
      parts: z.array(z.object({ type: name, parameters, returnLevels })).optional(),
    }),
  ),
  highest: added(
    z
      .object({ ...observation, measured: speed, returnPeriod: years.nullable(), suspect: z.boolean() })
      .describe("The highest reading, reduced to U10 and multiplied by the site ratio"),
  ),
  leadingMethod: name.nullable(),
  sensitivity: z.array(
    z.object({
      case: word("without-suspects", "later-part"),
      description: name,
      years: whole,
      failure: name.optional(),
      returnLevels: z.array(z.object({ returnPeriod: years, speed })),
    }),
  ),
  influence: z
    .object({
      returnPeriod: years,
      withoutLargest: z.object({ time: name, speed, change: z.number() }).nullable(),
      leaveOneOut: z.object({ least: z.number(), greatest: z.number() }).nullable(),
      summary: name,
    })
    .nullable(),
  quality: z
    .object({
      correlation: z.object(test),
      andersonDarling: z.object(test),
      likelihoodRatio: z.object({ ...test, shape: z.number() }).nullable(),
      slsc: z.number(),
      suitsGumbel: z.boolean(),
      verdict: name,
    })
    .nullable(),
  steps,
  worksheet: z.object({ columns: z.array(name), rows: z.array(z.array(z.number())) }).nullable(),
});

import { isDailyOrFiner, MONTH_NAMES } from "../core/calendar.js";
import { SECTOR_COUNTS } from "../core/compass.js";
import { WindbasisError } from "../core/errors.js";
import { checkChoice, checkRange, RANGES } from "../core/ranges.js";
import { DEFAULT_NON_EXCEEDANCE, DEFAULT_RETURN_PERIOD } from "../core/risk.js";
import { type AppliedDefault, Rule, settle } from "../core/settings.js";
import { percent } from "../core/text.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/climate.js";
import { tallyAbove, type Weibull } from "../extremes/weibull.js";
import type { Series } from "../quality/series.js";
import { Flag, type RecordInfo } from "../records/record.js";
import { type ClimateExtremes, climateExtremes } from "./climate-extremes.js";
import { NO_SPEED, type PartSpeed } from "./directional.js";
import { type Everyday, everydayWind, sectorWeibulls, type TimeAbove, timeAbove } from "./everyday.js";
import type { PartFitter } from "./part-fit.js";
import { directionStep, type Rose, roses, STRONG_SHARE } from "./rose.js";
import { sectored } from "./sectored.js";
import { type Works, worksPeriod } from "./works-period.js";

export interface ClimateSettings {
  /** 8, 12 or 16. If not given: 12 for directions in tens of degrees, else 16. */
  sectors?: number;
  /** The bearing of the bridge's axis, degrees clockwise from north. */
  azimuth?: number;
  /** Speeds at or under this are calms, m/s; 0 if not given. */
  calm?: number;
  /** Speeds whose hours or days of exceedance are wanted, m/s. */
  above?: readonly number[];
  /** The speed from which winds count as strong, m/s. */
  strongFrom?: number;
  returnPeriod?: number;
  works?: Works;
  /** The length of works in the table by starting month; 3 if not given. */
  durationMonths?: number;
  /** Through the works; 0.6 if not given. */
  nonExceedance?: number;
}

export const SECTORS_DEFAULT = { sectors: new Rule("16, or 12 for directions in tens of degrees") };
export const CLIMATE_DEFAULTS = {
  ...SECTORS_DEFAULT,
  calm: 0,
  above: [10, 15, 20],
  strongFrom: new Rule(`the strongest ${percent(STRONG_SHARE)}`),
  durationMonths: 3,
};

export interface Sector extends PartSpeed {
  /** Its middle, degrees clockwise from north. */
  direction: number;
  /** The share of the readings that are calm or have a direction. */
  frequency: number;
  weibull: Weibull | null;
}

export interface Climate extends Everyday {
  /** What the Weibull distribution and the times above a speed describe, for this record. */
  meaning: string;
  timeAbove: TimeAbove[];
  azimuth: number | null;
  /** Empty, and the roses null, for a record without directions. */
  sectors: Sector[];
  rose: Rose | null;
  strongRose: Rose | null;
  /** Null where the record is too short, or holds averages. */
  extremes: ClimateExtremes | null;
}

export function sectorCount(series: Series, given: number | undefined): number {
  checkChoice("sectors", given?.toString(), SECTOR_COUNTS.map(String));
  return given ?? (directionStep(series) === 10 ? 12 : 16);
}

function checkSettings(settings: ClimateSettings): void {
  checkRange("azimuth", settings.azimuth, RANGES.bearing);
  checkRange("calm", settings.calm, RANGES.calm);
  for (const speed of [...(settings.above ?? []), settings.strongFrom]) checkRange("speed", speed, RANGES.speed);
  checkRange("returnPeriod", settings.returnPeriod, RANGES.returnPeriod);
  checkRange("durationMonths", settings.durationMonths, RANGES.months);
  checkRange("nonExceedance", settings.nonExceedance, RANGES.probability);
}

function meaningOf({ statistic, resolution }: RecordInfo): string {
  if (resolution !== "day")
    return "The distribution is that of all readings, and the times are hours for which the readings are above each speed.";
  return statistic === "average"
    ? "The record holds daily averages. The distribution is theirs, and a day counts only if its average is above the speed; the wind passes it on many more."
    : "The record holds each day's highest speed. The distribution is that of daily maxima, not of the wind at any moment, and a day counts if the wind passed the speed at any time in it.";
}

/** Everyday wind, direction and season. `fitter` is absent where the record cannot give extremes. */
export function describeClimate(
  series: Series,
  info: RecordInfo,
  fitter: PartFitter | undefined,
  settings: ClimateSettings,
): { climate: Climate; warnings: Warning[]; defaults: AppliedDefault[] } {
  checkSettings(settings);
  if (!isDailyOrFiner(series.resolution))
    throw new WindbasisError(
      "insufficient-data",
      "A climate needs a reading at least every day.",
      "Give the daily or hourly record.",
    );
  const { values, defaults } = settle({
    stated: settings,
    default: { returnPeriod: DEFAULT_RETURN_PERIOD, nonExceedance: DEFAULT_NON_EXCEEDANCE, ...CLIMATE_DEFAULTS },
  });
  const { calm, above, azimuth } = values;
  const period = settings.works && worksPeriod(settings.works);
  const count = sectorCount(series, settings.sectors);
  const censored = series.flags.some((flag) => flag & Flag.belowThreshold);
  const tally = tallyAbove(series.values, calm);
  const everyday = everydayWind(series, tally);
  const directed = series.directions.some((direction, i) => direction >= 0 && series.values[i]! > calm);
  const readings = directed ? sectored(series, count) : undefined;

  const fitted = fitter && climateExtremes(fitter, readings, { ...values, period });
  const { rose = null, strongRose = null } = readings ? roses(readings, tally, calm, settings.strongFrom) : {};
  const weibulls = readings && !censored ? sectorWeibulls(readings, calm) : [];
  const climate: Climate = {
    ...everyday,
    weibull: censored ? null : everyday.weibull,
    meaning: `${meaningOf(info)}${censored ? " Light winds are not reported, so they count as calms and no distribution is fitted." : ""}`,
    timeAbove: above.map((limit) => timeAbove(series, limit)),
    azimuth: azimuth ?? null,
    sectors: (rose?.sectors ?? []).map(({ direction, frequency }, i) => ({
      direction,
      frequency,
      weibull: weibulls[i] ?? null,
      ...(fitted?.bySector[i] ?? NO_SPEED),
    })),
    rose,
    strongRose,
    extremes: fitted?.extremes ?? null,
  };
  const unused = [
    ...(climate.extremes ? [] : ["returnPeriod", "nonExceedance", "durationMonths"]),
    ...(directed ? [] : ["sectors", "strongFrom"]),
  ];
  return {
    climate,
    defaults: defaults.filter(({ setting }) => !unused.includes(setting)),
    warnings: climateWarnings(series, climate, info),
  };
}

function climateWarnings(
  series: Series,
  { sectors, rose, readings, azimuth, extremes, timeAbove: above }: Climate,
  info: RecordInfo,
): Warning[] {
  const warnings: Warning[] = [];
  const step = directionStep(series);
  if (rose && step && (360 / sectors.length) % step !== 0) {
    warnings.push(warn.directionSteps({ step, sectors: sectors.length }));
  }
  if (rose ? rose.readings < 0.9 * readings : azimuth !== null) {
    warnings.push(warn.readingsWithoutDirection({ share: 1 - (rose?.readings ?? 0) / readings }));
  }
  if (extremes?.normal && info.resolution === "day") {
    warnings.push(warn.dailyDirection());
  }
  const unseen = MONTH_NAMES.filter((_, month) => above[0]?.byMonth[month] === null);
  if (unseen.length > 0) {
    warnings.push(warn.monthsScaledUp({ months: unseen }));
  }
  return warnings;
}

import { variateOfReturnPeriod } from "../core/risk.js";
import { directionalExtremes, type PartSpeed } from "./directional.js";
import type { PartFitter } from "./part-fit.js";
import { byStartingMonth, type MonthExtremes, monthlyExtremes, type SeasonalSpeed, seasonalSpeed } from "./seasons.js";
import type { Sectored } from "./sectored.js";
import type { WorksPeriod } from "./works-period.js";

export interface ClimateExtremes {
  method: string;
  returnPeriod: number;
  /** Of all directions and months, m/s. */
  speed: number;
  combinedReturnPeriod: number | null;
  normal: PartSpeed | null;
  months: MonthExtremes[];
  works: SeasonalSpeed | null;
  durationMonths: number;
  byStartingMonth: (SeasonalSpeed & { month: number })[];
}

interface ExtremesSettings {
  returnPeriod: number;
  azimuth?: number;
  period?: WorksPeriod;
  durationMonths: number;
  nonExceedance: number;
}

/** The extremes by season and, with `readings`, by direction. Undefined if the whole record cannot be fitted. */
export function climateExtremes(
  fitter: PartFitter,
  readings: Sectored | undefined,
  { returnPeriod, azimuth, period, durationMonths, nonExceedance }: ExtremesSettings,
): { extremes: ClimateExtremes; bySector: PartSpeed[] } | undefined {
  const whole = fitter.fit(fitter.years);
  if (!whole) return undefined;
  const variate = variateOfReturnPeriod(returnPeriod);
  const speed = whole.speedAt(variate);
  const directional = readings && directionalExtremes(fitter, readings, variate, speed, azimuth);
  return {
    extremes: {
      method: fitter.method,
      returnPeriod,
      speed,
      combinedReturnPeriod: directional?.combinedReturnPeriod ?? null,
      normal: directional?.normal ?? null,
      months: monthlyExtremes(fitter, variate, speed),
      works: period ? seasonalSpeed(fitter, whole, period, nonExceedance) : null,
      durationMonths,
      byStartingMonth: byStartingMonth(fitter, whole, durationMonths, nonExceedance),
    },
    bySector: directional?.sectors ?? [],
  };
}

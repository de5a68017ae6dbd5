import { MONTH_NAMES } from "../core/calendar.js";
import { riskVariateStep } from "../core/risk.js";
import { findRoot } from "../core/solve.js";
import { lookedUp, type Step, solved } from "../core/step.js";
import { monthlyPeaks } from "../extremes/annual-maxima.js";
import { exceedanceRate } from "../extremes/exceedance.js";
import type { Model } from "../extremes/model.js";
import { type PartSpeed, partSpeed, TOO_FEW_DATA } from "./directional.js";
import type { PartFitter } from "./part-fit.js";
import { monthsPeriod, type Season, type WorksPeriod } from "./works-period.js";

/** The speed that stays unexceeded through the works with the given probability. */
export interface SeasonalSpeed {
  works: string;
  years: number;
  nonExceedance: number;
  /** m/s, from the storms of the works' own months; null with too few data. */
  speed: number | null;
  /** m/s, for works as long, if storms were spread evenly over the year. */
  allYear: number;
  note: string | null;
  steps: Step[];
}

const SOURCE = "Seasonal maxima†";
const WORKS_SPEED = { symbol: "x_S", label: "Speed during the works", unit: "m/s", source: SOURCE };

function variateOver(years: number, nonExceedance: number): Step {
  return riskVariateStep(years, nonExceedance, "y_S", "Reduced variate of the season");
}

/** The variate of the whole years that hold the works. No season's speed passes the one there. */
export function wholeYearsVariate({ wholeYears, season }: WorksPeriod, nonExceedance: number): Step {
  return variateOver(wholeYears + Number(season.length > 0), nonExceedance);
}

/** The working of the speed through some whole years and a season, which is the last step; undefined with too few data. */
function seasonSteps(
  fitter: PartFitter,
  whole: Model,
  wholeYears: number,
  season: Season,
  nonExceedance: number,
): Step[] | undefined {
  const [model, once] = [fitter.fitSeason(season), variateOver(1, nonExceedance)];
  if (!model || !(model.speedAt(once.value) > 0)) return undefined;
  const name = [...new Set([season[0]!.name, season.at(-1)!.name])].join(" to ");
  const line = model
    .steps()
    .slice(-2)
    .map((each) => ({
      ...each,
      label: `${each.label} for ${name}, from ${model.basis.replace("annual", "seasonal")}`,
    }));
  if (wholeYears === 0) return [...line, once, ...model.speedSteps(once, "x_S")];

  // Whole years and the remaining season are independent, so their rates of exceedance add up to −ln q.
  const root = findRoot(
    (speed) => wholeYears * exceedanceRate(whole, speed) + exceedanceRate(model, speed) + Math.log(nonExceedance),
    whole.speedAt(variateOver(wholeYears, nonExceedance).value),
    3 * whole.speedAt(variateOver(wholeYears + 1, nonExceedance).value),
    40,
  );
  return [...line, solved(WORKS_SPEED, root, `root of F_year^${wholeYears} × F_season = q`)];
}

/** Every run of a season's months, the whole season first. */
export function runsOf(season: Season): Season[] {
  return season.flatMap((_, from) => season.slice(from).map((_, cut) => season.slice(from, season.length - cut)));
}

/**
 * A quiet month added to a stormy one raises the low maxima, flattens the line, and can lower its upper end. Works are
 * never safer for lasting longer, so the speed is the highest of any run of their months.
 */
export function seasonalSpeed(
  fitter: PartFitter,
  whole: Model,
  period: WorksPeriod,
  nonExceedance: number,
): SeasonalSpeed {
  const { title, years, wholeYears, season } = period;
  const evenly = variateOver(years, nonExceedance);
  const result = { works: title, years, nonExceedance, allYear: whole.speedAt(evenly.value), note: null };
  if (season.length === 0)
    return { ...result, speed: result.allYear, steps: [evenly, ...whole.speedSteps(evenly, "x_S")] };

  const [own, ...shorter] = runsOf(season).map((run) => seasonSteps(fitter, whole, wholeYears, run, nonExceedance));
  if (!own) return { ...result, speed: null, note: TOO_FEW_DATA, steps: [] };
  const speedOf = (steps: Step[]): number => steps.at(-1)!.value;
  const steps = shorter.reduce((best: Step[], each) => (each && speedOf(each) > speedOf(best) ? each : best), own);

  const ceiling = whole.speedAt(wholeYearsVariate(period, nonExceedance).value);
  if (speedOf(steps) <= ceiling) return { ...result, speed: speedOf(steps), steps };
  const capped = lookedUp(WORKS_SPEED, ceiling, "capped at the speed for whole years");
  return { ...result, speed: ceiling, note: "capped", steps: [...steps, capped] };
}

export interface MonthExtremes extends PartSpeed {
  /** From 1. */
  month: number;
  /** The highest observed, m/s. */
  highest: number | null;
}

/** Each month's speed that is exceeded in that month once in the return period. */
export function monthlyExtremes(fitter: PartFitter, variate: number, whole: number): MonthExtremes[] {
  const { series } = fitter;
  const all = monthlyPeaks(series);
  return MONTH_NAMES.map((_, month) => {
    const peaks = all.filter((peak) => peak.month % 12 === month).map(({ index }) => series.values[index]!);
    return {
      month: month + 1,
      highest: peaks.length > 0 ? Math.max(...peaks) : null,
      ...partSpeed(fitter.fitSeason(monthsPeriod([month + 1]).season), variate, whole),
    };
  });
}

/** The erection speed of works lasting `duration` months, by the month in which they start. */
export function byStartingMonth(
  fitter: PartFitter,
  whole: Model,
  duration: number,
  nonExceedance: number,
): (SeasonalSpeed & { month: number })[] {
  const wholeYears = Math.floor(duration / 12);
  return MONTH_NAMES.map((_, start) => {
    const rest =
      duration % 12 === 0
        ? undefined
        : monthsPeriod(Array.from({ length: duration % 12 }, (_, i) => ((start + i) % 12) + 1));
    const period = {
      title: `${duration} months from ${MONTH_NAMES[start]}`,
      years: duration / 12,
      wholeYears,
      season: rest?.season ?? [],
    };
    return { month: start + 1, ...seasonalSpeed(fitter, whole, period, nonExceedance), steps: [] };
  });
}

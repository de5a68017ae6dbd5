import { type PartFitter, partFitter } from "../climate/part-fit.js";
import type { Cache } from "../core/cache.js";
import { isDailyOrFiner } from "../core/calendar.js";
import { type Placed, within } from "../core/errors.js";
import { variateStep } from "../core/risk.js";
import type { Step } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import { ratioOnRatios } from "../core/warnings/climate.js";
import { shortReturnPeriod } from "../core/warnings/hazard.js";
import type { MethodOptions } from "../extremes/estimators/index.js";
import { analyseFits, type FitAnalysis, type FitResult, type Governing } from "../extremes/fit-analysis.js";
import type { Model, Worksheet } from "../extremes/model.js";
import type { AppliedRatios } from "../site/sector-ratios.js";
import { type ReducedStation, reduceStation, type Station, type StationPeriod } from "../site/station.js";
import { type BasicSpeed, type BasicSpeedFactors, basicSpeedChain, basicSpeedOfFit } from "./basic-speed.js";
import type { Hazard } from "./hazard.js";
import { type HighestObserved, highestObserved } from "./highest-observed.js";
import { recordHazard } from "./record-hazard.js";

/** How every station of a design is fitted, and what is made of its fit. */
export interface Derivation extends Governing {
  /** The return period of U10. */
  period: Step;
  confidence: number;
  /** Only those that are stated, since the methods that are compared have defaults of their own. */
  options: MethodOptions;
  factors: BasicSpeedFactors;
  place: Placed;
}

/** The record's part in a design. Its maxima and fits are reduced to U10. */
export interface StationStudy extends Omit<FitResult, "warnings"> {
  name: string | null;
  origin: string | null;
  periods: StationPeriod[];
  siteRatios: AppliedRatios | null;
  highest: HighestObserved;
  /** The working of the governing fit, to x_T and its interval. */
  steps: Step[];
  worksheet: Worksheet | null;
}

/** What one station gives alone. */
export interface StationHazard {
  hazard: Hazard;
  basicSpeed: BasicSpeed & { derived: number };
  study: StationStudy;
  analysis: FitAnalysis;
  /** Absent unless the record is daily or finer. */
  seasons?: PartFitter;
  warnings: Warning[];
}

export const SHORTEST_BASIC_PERIOD = 20;

function fitWorking(model: Model, { period, confidence }: Derivation): Step[] {
  const variate = variateStep(period.value);
  const interval = model.intervalSteps?.(variate, confidence) ?? [];
  return [...model.steps(), period, variate, ...model.speedSteps(variate, "x_T"), ...interval];
}

/** The station's name and its storms' labels are left out, so that a change to them reduces nothing again. */
export function reducedOnce(
  { periods, years, ratios, ground, warnings, place }: Station,
  cache: Cache,
): ReducedStation {
  return cache.reuse(reduceStation, { periods, years, ratios, ground, warnings, place });
}

/** Reduces and fits a station's record. `name` marks its speeds where there are others to tell them from. */
export function stationHazard(
  station: Station,
  derivation: Derivation,
  name: string | null,
  cache: Cache,
): StationHazard {
  const { period, confidence, factors, method, compare } = derivation;
  const returnPeriod = period.value;
  const reduced = reducedOnce(station, cache);
  const options = { ...derivation.options, ...station.labels, confidence, returnPeriods: [returnPeriod] };
  const analysis = within([derivation.place], () =>
    cache.reuse(analyseFits, reduced.examination, options, { method, compare }),
  );
  const { warnings, ...result } = analysis.result;
  const { model, fit } = analysis.lead!;
  const fitted = fit.returnLevels[0]!.speed;

  const chain = basicSpeedChain(fitted, factors);
  const { series } = reduced.examination;
  const seasons = isDailyOrFiner(series.resolution)
    ? cache.reuse(partFitter, series, result.maxima, result.minCoverage, method, options)
    : undefined;
  const { u10, factor } = chain;
  const hazard = recordHazard({ u10, returnPeriod, station: name, model, confidence, factor, seasons });
  const interval = hazard.intervalAt(variateStep(returnPeriod).value);
  return {
    hazard,
    basicSpeed: basicSpeedOfFit({ returnPeriod, method, fitted, interval, confidence }, factors, chain),
    study: {
      ...result,
      name: station.name,
      origin: station.origin,
      periods: reduced.periods,
      siteRatios: reduced.siteRatios,
      highest: highestObserved(result, model, factors.siteRatio),
      steps: fitWorking(model, derivation),
      worksheet: model.worksheet?.() ?? null,
    },
    analysis,
    seasons,
    warnings: [
      ...(returnPeriod < SHORTEST_BASIC_PERIOD ? [shortReturnPeriod({ returnPeriod })] : []),
      ...warnings,
      ...reduced.warnings,
      ...(reduced.siteRatios && factors.siteRatio !== 1 ? [ratioOnRatios()] : []),
    ],
  };
}

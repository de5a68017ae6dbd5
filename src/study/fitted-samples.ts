import { highestPossible } from "../core/averaging.js";
import { DAY, firstFrom, isAnnual, MONTH_NAMES, monthIndex } from "../core/calendar.js";
import { sectorOf } from "../core/compass.js";
import type { Step } from "../core/step.js";
import type { SpeedUnit } from "../core/units.js";
import { monthlyPeaks, takeAnnualMaxima } from "../extremes/annual-maxima.js";
import { gringortenMethod } from "../extremes/estimators/gumbel-positions.js";
import type { Model, Worksheet } from "../extremes/model.js";
import type { StationHazard } from "../hazard/station-hazard.js";
import { coveredShare } from "../quality/coverage.js";
import { type Observation, observationAt } from "../quality/series.js";
import { withSectorRatios } from "../site/sector-reduction.js";
import type { Station } from "../site/station.js";

/** A reading that is fitted, with all that leads from its file to its reduced speed. */
export interface FittedReading extends Observation {
  /** Of an annual maximum. */
  year?: number;
  /** Its year or month has too many gaps, but it is the record's highest. */
  keptAsHighest?: boolean;
  /** It is from the time in which the site's ratios were measured. */
  besideSite: boolean;
  /** That of its file. */
  unit: SpeedUnit;
  /** The screening removes a measured speed above this, m/s. Absent if the engineer keeps such a one. */
  limit?: number;
  /** Its place among the study's periods. */
  period: number;
  /** Its place among that period's terrains; null without a direction, when the most severe one counts. */
  terrain: number | null;
  /** For the station's topography and the site's ratio. */
  directionFactor: number;
  reduced: number;
}

/** The readings behind one fitted distribution. */
export interface FittedSample {
  /** A type of storm or a month, where each is fitted apart. */
  name: string | null;
  /** `all` is every reading, and lists none. Storms are ranked from the largest, and the others from the smallest. */
  kind: "years" | "storms" | "months" | "all";
  /** In time order. */
  readings: FittedReading[];
  /** Years or months that are not fitted for their gaps. */
  leftOut: FittedReading[];
  steps: Step[];
  worksheet: Worksheet | null;
}

function readingsOf(station: Station, { analysis, study }: StationHazard): (index: number) => FittedReading {
  const { series } = analysis.examination;
  const periods = station.periods.filter(({ anemometer }) => anemometer);
  const atSite = station.ratios && !Array.isArray(station.ratios) ? station.ratios.record.times : [];
  // The two clocks may differ by a day, and readings are compared day by day.
  const isBesideSite = (time: number): boolean => time >= atSite[0]! - 2 * DAY && time <= atSite.at(-1)! + 2 * DAY;
  return (index) => {
    const [observation, direction] = [observationAt(series, index), series.directions[index]!];
    const period = periods.findIndex(({ span }) => series.times[index]! < span.end);
    const { anemometer, groundFactors, record } = periods[period]!;
    const terrains = anemometer!.sectorTerrain;
    const terrain = terrains?.[sectorOf(direction, terrains.length)];
    const place = terrain ? [...new Set(terrains)].indexOf(terrain) : null;
    const factorOf = (ratios = [1]): number => withSectorRatios(() => 1, ratios)(1, direction);
    const limit = highestPossible(record.info.averaging);
    return {
      ...observation,
      ...(observation.speed <= limit && { limit }),
      unit: (record.info.files.find(({ name }) => name === observation.file) ?? record.info).unit,
      period,
      besideSite: isBesideSite(series.times[index]!),
      terrain: terrains ? place : 0,
      directionFactor: factorOf(groundFactors) * factorOf(study.siteRatios?.applied),
      reduced: series.values[index]!,
    };
  };
}

function workingOf(model: Model): Pick<FittedSample, "steps" | "worksheet"> {
  return { steps: model.steps(), worksheet: model.worksheet?.() ?? null };
}

/** The maxima of all months, or of one month of the year, counted from 0. */
function monthsOf(
  { analysis }: StationHazard,
  readingAt: (index: number) => FittedReading,
  only?: number,
): Pick<FittedSample, "readings" | "leftOut"> {
  const { series, rules } = analysis.examination;
  const fitted = new Set(analysis.input.storms!.monthlyMaxima().map(({ time }) => monthIndex(time)));
  const peaks = monthlyPeaks(series).filter(({ month }) => only === undefined || month % 12 === only);
  return {
    readings: peaks
      .filter(({ month }) => fitted.has(month))
      .map(({ month, index }) => ({
        ...readingAt(index),
        keptAsHighest: coveredShare(series.coverage, month) < rules.minCoverage,
      })),
    leftOut: peaks.filter(({ month }) => !fitted.has(month)).map(({ index }) => readingAt(index)),
  };
}

/** What a station's governing method was fitted to: one sample, or one for each type of storm or each month. */
export function fittedSamples(station: Station, record: StationHazard): FittedSample[] {
  const { examination, lead } = record.analysis;
  const { series, rules } = examination;
  const { model, estimator } = lead!;
  const readingAt = readingsOf(station, record);
  const dated = (peaks: readonly { time: number }[]): FittedReading[] =>
    peaks.toSorted((a, b) => a.time - b.time).map(({ time }) => readingAt(firstFrom(series.times, time)));
  const whole = { name: null, leftOut: [] };

  if (estimator.uses === "annual") {
    const { maxima, indices } = takeAnnualMaxima(series, rules);
    const years = (chosen: (maximum: (typeof maxima)[number]) => boolean): FittedReading[] =>
      maxima.flatMap((maximum, i) =>
        chosen(maximum)
          ? { ...readingAt(indices[i]!), year: maximum.year, keptAsHighest: maximum.status === "highest" }
          : [],
      );
    const [readings, leftOut] = [years(({ used }) => used), years(({ status }) => status === "incomplete")];
    return [{ ...whole, kind: "years", readings, leftOut, ...workingOf(model) }];
  }
  const ofModel = (name: string | null, part: Model): FittedSample => {
    const { sample } = part;
    const listed = sample?.kind === "months" ? monthsOf(record, readingAt) : { readings: dated(sample?.storms ?? []) };
    return { ...whole, name, kind: sample?.kind ?? "all", ...listed, ...workingOf(part) };
  };
  if (model.parts) return model.parts.map((part) => ofModel(part.type, part.model));
  if (model.sample || !model.worksheet) return [ofModel(null, model)];

  // A line for each month, of which the model itself shows only the results.
  return MONTH_NAMES.map((name, month) => {
    const listed = monthsOf(record, readingAt, month);
    const speeds = listed.readings.map(({ reduced }) => reduced).sort((a, b) => a - b);
    const steps = gringortenMethod.steps(speeds, gringortenMethod.prepare(speeds.length)(speeds));
    return { name, kind: "months", ...listed, steps, worksheet: null };
  });
}

/** Whether other reduction factors would make other readings the peaks, or change the factors for direction. */
export function choiceRestsOnFactors(station: Station, { analysis, study }: StationHazard): boolean {
  const isUneven = study.periods.length > 1 || study.periods.some(({ sectorTerrain }) => sectorTerrain);
  const isMile = station.periods.some(({ anemometer }) => anemometer?.averaging === "fastest-mile");
  const isChosen = !isAnnual(analysis.examination.series.resolution);
  const isOnHill = station.periods.some(({ groundFactors }) => groundFactors);
  return Boolean(study.siteRatios?.measured) || isOnHill || (isChosen && (isUneven || isMile));
}

import { formatAveraging, type Sampling } from "../core/averaging.js";
import { firstFrom, type Span } from "../core/calendar.js";
import { type Placed, within } from "../core/errors.js";
import type { Location } from "../core/location.js";
import type { Step } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/climate.js";
import { indexOfHighest } from "../extremes/annual-maxima.js";
import { type Examination, examine, type MaximaOptions } from "../extremes/maxima-analysis.js";
import type { StormLabels } from "../extremes/storm-labels.js";
import type { Series } from "../quality/series.js";
import type { RecordInfo, WindRecord } from "../records/record.js";
import { type AppliedRatios, type RatioSource, sectorRatiosOf } from "./sector-ratios.js";
import { type SectorAnemometer, sectorReduction, TYPICAL_SPEED, withSectorRatios } from "./sector-reduction.js";
import type { ProfiledTerrain } from "./terrain.js";
import type { StationGround } from "./topography/grid-flow.js";

/** A time in which a station measured in one way. */
export interface HistoryPeriod {
  title: string;
  note?: string;
  span: Span;
  record: WindRecord;
  /** Absent if the record has no value in the span. */
  anemometer?: SectorAnemometer;
  /** Factors for the topography, by the reading's direction, clockwise from north. */
  groundFactors?: number[];
  place: Placed;
}

export interface Station {
  name: string | null;
  origin: string | null;
  location?: Location;
  /** In time order. */
  periods: HistoryPeriod[];
  years: MaximaOptions;
  labels: StormLabels;
  ratios?: RatioSource;
  ground?: StationGround;
  /** The doubts that arose when its settings were resolved. */
  warnings: Warning[];
  place: Placed;
}

/** How one period of the station's history was measured, and reduced to U10. */
export interface StationPeriod {
  period: string;
  note: string | null;
  record: RecordInfo;
  height: number;
  terrain: ProfiledTerrain | null;
  /** Clockwise from north, where the terrain differs with direction. */
  sectorTerrain: ProfiledTerrain[] | null;
  alpha: number | null;
  averaging: string;
  /** Null where it is neither stated nor of any account. */
  sampling: Sampling | null;
  /** The working of the factor k; for a fastest mile, at the period's highest value. */
  steps: Step[];
}

export interface ReducedStation {
  examination: Examination;
  periods: StationPeriod[];
  siteRatios: AppliedRatios | null;
  warnings: Warning[];
}

export function anemometersOf({ periods }: Pick<Station, "periods">): SectorAnemometer[] {
  return periods.flatMap(({ anemometer }) => anemometer ?? []);
}

function highestMeasured({ times, values, speeds }: Series, { start, end }: Span): number {
  return speeds[indexOfHighest(values, firstFrom(times, start), firstFrom(times, end))] || TYPICAL_SPEED;
}

function describePeriod(
  { title, note, record }: HistoryPeriod,
  anemometer: SectorAnemometer,
  steps: Step[],
): StationPeriod {
  return {
    period: title,
    note: note ?? null,
    record: record.info,
    height: anemometer.height,
    terrain: anemometer.terrain ?? null,
    sectorTerrain: anemometer.sectorTerrain ?? null,
    alpha: anemometer.alpha ?? null,
    averaging: formatAveraging(anemometer.averaging),
    sampling: anemometer.sampling ?? null,
    steps,
  };
}

/** Reduces each reading to U10 by its period's anemometer and its direction's ratio, and takes the maxima. */
export function reduceStation(station: Omit<Station, "name" | "origin" | "location" | "labels">): ReducedStation {
  const periods = station.periods.map((period) => {
    const { anemometer, place, groundFactors } = period;
    const reduction = anemometer && within([place], () => sectorReduction(anemometer));
    return {
      ...period,
      reduction,
      reduce: reduction && groundFactors ? withSectorRatios(reduction.reduce, groundFactors) : reduction?.reduce,
      sampling: anemometer?.sampling,
      instrument: JSON.stringify(anemometer),
    };
  });
  const plain = within([station.place], () => examine(periods, station.years));
  const atSite = station.ratios && sectorRatiosOf(station.ratios, plain.series);
  const examination = atSite
    ? examine(
        periods.map((each) => ({
          ...each,
          reduce: each.reduce && withSectorRatios(each.reduce, atSite.ratios.applied),
        })),
        station.years,
      )
    : plain;

  const bySector =
    atSite !== undefined ||
    (station.ground?.periods.some(({ applied }) => new Set(applied).size > 1) ?? false) ||
    anemometersOf(station).some(({ sectorTerrain }) => sectorTerrain);
  const undirected = examination.result.maxima.filter(({ used, direction }) => used && direction === null).length;
  const described = periods.flatMap(({ anemometer, reduction, ...period }) =>
    anemometer && reduction
      ? describePeriod(period, anemometer, reduction.steps(highestMeasured(examination.series, period.span)))
      : [],
  );
  return {
    examination,
    periods: described,
    siteRatios: atSite?.ratios ?? null,
    warnings: [
      ...station.warnings,
      ...(atSite?.warnings ?? []),
      ...(bySector && undirected > 0 ? [warn.maximaWithoutDirection({ maxima: undirected })] : []),
      ...periods.flatMap(({ reduction }) => reduction?.warnings ?? []),
    ],
  };
}

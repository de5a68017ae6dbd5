import { concatenated } from "../core/arrays.js";
import { firstFrom, formatTime, type Resolution, type Span } from "../core/calendar.js";
import { joinReadings } from "../records/readings.js";
import type { Readings } from "../records/record.js";
import { addCoverage, type Coverage } from "./coverage.js";

/** A screened record. `speeds` stay as measured; the analysis uses `values`. */
export interface Series extends Readings {
  /** m/s, reduced to U10 in a design; NaN where missing, removed or excluded. */
  values: Float64Array;
  resolution: Resolution;
  /** The month in which years begin. */
  yearStart: number;
  coverage: Coverage;
  fileNames: string[];
  stormTypes: string[];
}

/** One reading, with the place where a checker can find it. */
export interface Observation {
  time: string;
  /** As measured, m/s. */
  speed: number;
  file: string;
  line: number;
}

export function observationAt(series: Series, i: number): Observation {
  return {
    time: formatTime(series.times[i]!, series.resolution),
    speed: series.speeds[i]!,
    file: series.fileNames[series.files[i]!]!,
    line: series.lines[i]!,
  };
}

const COARSEST_FIRST: Resolution[] = ["none", "year", "month", "day", "time"];

/** Consecutive periods of a station's history as one series. */
export function joinSeries(pieces: readonly Series[]): Series {
  if (pieces.length === 1) return pieces[0]!;
  const fileNames = [...new Set(pieces.flatMap((piece) => piece.fileNames))];
  const stormTypes = [...new Set(pieces.flatMap((piece) => piece.stormTypes))];
  const readings = joinReadings(
    pieces.map((piece) => ({
      ...piece,
      files: piece.files.map((file) => fileNames.indexOf(piece.fileNames[file]!)),
      types: piece.types.map((type) => stormTypes.indexOf(piece.stormTypes[type]!)),
    })),
  );
  const withValues = pieces.filter(({ speeds }) => speeds.some((speed) => !Number.isNaN(speed)));
  const described = withValues.length > 0 ? withValues : pieces;
  return {
    ...readings,
    values: concatenated(pieces.map(({ values }) => values)),
    resolution: COARSEST_FIRST.find((resolution) => described.some((piece) => piece.resolution === resolution))!,
    yearStart: pieces[0]!.yearStart,
    coverage: addCoverage(pieces.map(({ coverage }) => coverage)),
    fileNames,
    stormTypes,
  };
}

/** The series without the values of some times, to show what they matter. Coverage stays, so that no year drops out with them. */
export function without(series: Series, spans: readonly Span[]): Series {
  const copy = { ...series, values: series.values.slice() };
  blankOut(copy, spans);
  return copy;
}

/** The same, in place: for a series that `without` has made, since each copy of a long record takes 20 MB. */
export function blankOut({ times, values }: Series, spans: readonly Span[]): void {
  for (const { start, end } of spans) values.fill(Number.NaN, firstFrom(times, start), firstFrom(times, end));
}

/** The times that are less than `reach` from a time. All are whole milliseconds. */
export function within(time: number, reach: number): Span {
  return { start: Math.floor(time - reach) + 1, end: time + reach };
}

import { isGust } from "../core/averaging.js";
import { DAY, firstFrom, isDailyOrFiner } from "../core/calendar.js";
import type { Series } from "../quality/series.js";
import type { WindRecord } from "../records/record.js";
import { type AnnualMaximum, indexOfHighest, takeAnnualMaxima } from "./annual-maxima.js";
import type { Examination } from "./maxima-analysis.js";

/** The readings around one annual maximum, as measured, by which a storm can be told from a fault. */
export interface Episode {
  time: string;
  /** m/s. */
  measured: number;
  suspect: boolean;
  /** What the record's own column holds; the readings' `other` speed is then the gust or the mean. */
  holds: "mean" | "gust";
  /** How many days are shown on each side. */
  reach: number;
  /** A null speed is a gap. */
  readings: { days: number; speed: number | null; other: number | null; direction: number | null }[];
}

const HIGHEST_SHOWN = 3;
const SUSPECTS_SHOWN = 6;
const REACH_IN_DAYS = { day: 7, time: 2 };
/** Of finer readings, each few are shown by their highest. */
const MOST_READINGS = 300;

function readingsAround(series: Series, peak: number, reach: number, { info }: WindRecord): Episode["readings"] {
  const { times, speeds, values, directions, companions } = series;
  const centre = times[peak]!;
  const [start, end] = [firstFrom(times, centre - reach * DAY), firstFrom(times, centre + reach * DAY + 1)];
  const stride = Math.ceil((end - start) / MOST_READINGS);
  const longestStep = 1.9 * stride * 1000 * (info.intervalSeconds ?? Infinity);
  const readings: Episode["readings"] = [];
  let before = Infinity;
  for (let from = start; from < end; from += stride) {
    const to = Math.min(from + stride, end);
    const i = from <= peak && peak < to ? peak : indexOfHighest(values, from, to);
    if (i < 0) continue;
    const days = (times[i]! - centre) / DAY;
    if (times[from]! - before > longestStep) readings.push({ days, speed: null, other: null, direction: null });
    before = times[from]!;
    readings.push({
      days,
      speed: speeds[i]!,
      other: companions?.[i] ? companions[i] / 100 : null,
      direction: Number.isNaN(directions[i]) ? null : directions[i]!,
    });
  }
  return readings;
}

type Candidate = AnnualMaximum & { index: number; record: WindRecord; suspect: boolean };

/** The annual maxima that have days around them: those where the record is daily or finer. */
function candidatesOf({ result, series, rules, periods }: Examination): Candidate[] {
  const { maxima, indices } = takeAnnualMaxima(series, rules);
  return maxima
    .map((maximum, k) => ({
      ...maximum,
      index: indices[k]!,
      record: periods.find(({ span }) => series.times[indices[k]!]! < span.end)!.record,
      suspect: result.suspects.some(({ time, line }) => time === maximum.time && line === maximum.line),
    }))
    .filter(({ record }) => isDailyOrFiner(record.info.resolution));
}

function episodeAt(series: Series, { time, measured, suspect, index, record }: Candidate): Episode {
  const { resolution, averaging } = record.info;
  const reach = REACH_IN_DAYS[resolution === "day" ? "day" : "time"];
  const gusts = averaging !== null && averaging !== "fastest-mile" && isGust(averaging);
  const holds = (record.companion ? record.companion.kind === "mean" : gusts) ? "gust" : "mean";
  return { time, measured, suspect, holds, reach, readings: readingsAround(series, index, reach, record) };
}

/** The highest few annual maxima that are not suspect, and the highest that are. */
export function episodesOf(examination: Examination): Episode[] {
  const candidates = candidatesOf(examination)
    .filter(({ used }) => used)
    .sort((a, b) => b.speed - a.speed);
  return [
    ...candidates.filter(({ suspect }) => !suspect).slice(0, HIGHEST_SHOWN),
    ...candidates.filter(({ suspect }) => suspect).slice(0, SUSPECTS_SHOWN),
  ].map((candidate) => episodeAt(examination.series, candidate));
}

/** One year's maximum, whether it is used or not. */
export function episodeOf(examination: Examination, year: number): Episode | undefined {
  const candidate = candidatesOf(examination).find((each) => each.year === year);
  return candidate && episodeAt(examination.series, candidate);
}

import { startOf, yearOf } from "../core/calendar.js";
import { settingError, WindbasisError } from "../core/errors.js";
import { checkRange, RANGES } from "../core/ranges.js";
import { count, runs } from "../core/text.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/tracks.js";
import { TRACK_FORMATS } from "./formats/index.js";
import { BASINS, type Basin, type BestTracks, hasIntensity, type Track } from "./track.js";

export interface YearOptions {
  /** The first and last years to use; all whose intensities are reliable if not given. */
  from?: number;
  to?: number;
}

export interface TrackYears {
  /** Whole years with intensities, ascending. Only these count toward the rate of storms. */
  counted: number[];
  /** The year from which intensities are taken as reliable, and what began then. */
  reliableFrom: { year: number; since: string };
  warnings: Warning[];
}

export const FEWEST_YEARS = 10;
const SOUND_YEARS = 30;
/** Depressions often have no intensity. Where under this share of a year's storms have one, strong ones lack it too. */
const LEAST_MEASURED = 0.2;
/** A file stops within a year if, in the rest of it, other years have this many storms and this share of theirs. */
const MISSED = { storms: 3, share: 0.2 };

function timeOfYear(time: number): number {
  return time - startOf(yearOf(time));
}

/** The first and the last year, if the file begins or ends in the middle of its storms. */
function partYears(byYear: ReadonlyMap<number, Track[]>): number[] {
  const years = [...byYear.keys()];
  const births = [...byYear.values()].flat().map(({ fixes }) => timeOfYear(fixes[0]!.time));
  const misses = (unseen: (birth: number) => boolean): boolean => {
    const missed = births.filter(unseen).length;
    return missed > MISSED.storms * years.length && missed > MISSED.share * births.length;
  };
  const [first, last] = [years[0]!, years.at(-1)!];
  const begins = timeOfYear(byYear.get(first)![0]!.fixes[0]!.time);
  const ends = Math.max(...byYear.get(last)!.map(({ fixes }) => fixes.at(-1)!.time)) - startOf(last);
  return [...(misses((birth) => birth < begins) ? [first] : []), ...(misses((birth) => birth > ends) ? [last] : [])];
}

function checkYears({ from, to }: YearOptions): void {
  checkRange("from", from, RANGES.year);
  checkRange("to", to, RANGES.year);
  if (from !== undefined && to !== undefined && to < from)
    throw settingError("to", `The years end in ${to}, before they start in ${from}.`, "Swap from and to.");
}

function stormsByYear(tracks: readonly Track[], basin: Basin): Map<number, Track[]> {
  const byYear = new Map<number, Track[]>();
  for (const track of tracks.filter(({ fixes }) => fixes.some((fix) => (fix.basin ?? basin) === basin))) {
    const year = yearOf(track.fixes[0]!.time);
    byYear.set(year, [...(byYear.get(year) ?? []), track]);
  }
  return byYear;
}

function shareOf(storms: readonly Track[] | undefined, holds: (track: Track) => boolean): number {
  return storms ? storms.filter(holds).length / storms.length : 0;
}

/**
 * The years that count. One for which the file has nothing is unknown and not quiet: it would dilute the rate. Where
 * storms come from several `basins`, the site's own first, each of them must have the year.
 */
export function chooseYears(
  { format, agency, files, tracks }: BestTracks,
  basins: readonly Basin[],
  stated: YearOptions,
): TrackYears {
  checkYears(stated);
  const oceans = basins.map((basin) => stormsByYear(tracks, basin));
  const held = [...oceans[0]!.keys()];
  const reliableFrom = basins
    .map((basin) => TRACK_FORMATS[format].reliableFrom(basin, agency))
    .reduce((latest, each) => (each.year > latest.year ? each : latest));
  const { from = Math.max(reliableFrom.year, held[0]!), to = held.at(-1)! } = stated;
  const wanted = Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);

  const empty = wanted.filter((year) =>
    oceans.some((byYear) => shareOf(byYear.get(year), ({ fixes }) => fixes.some(hasIntensity)) < LEAST_MEASURED),
  );
  const cut = oceans.flatMap(partYears);
  const isProvisional = (year: number): boolean =>
    oceans.some((byYear) => shareOf(byYear.get(year), ({ provisional }) => provisional) > 0.5);
  const unfinished = wanted.filter((year) => !empty.includes(year) && (cut.includes(year) || isProvisional(year)));
  const counted = wanted.filter((year) => !empty.includes(year) && !unfinished.includes(year));
  if (counted.length < FEWEST_YEARS) {
    const early =
      held[0]! < from && stated.from === undefined ? `; those before ${from} count only if from says so` : "";
    throw new WindbasisError(
      "insufficient-data",
      `The tracks give ${count(counted.length, "whole year")} with intensities in the ${basins.map((basin) => BASINS[basin]).join(" and the ")}, and at least ${FEWEST_YEARS} are needed. They hold storms of ${runs(held)}${early}.`,
      `Give the provider's whole archive, or widen from and to${agency ? `, or choose another agency than ${agency}` : ""}.`,
      (stated.from ?? stated.to) === undefined ? { file: files[0] } : { setting: stated.from ? "from" : "to" },
    );
  }
  const warnings = [
    ...(empty.length > 0 ? [warn.emptyYears({ years: empty })] : []),
    ...(unfinished.length > 0 ? [warn.unfinishedYears({ years: unfinished })] : []),
    ...(counted[0]! < reliableFrom.year ? [warn.earlyYears(reliableFrom)] : []),
    ...(counted.length < SOUND_YEARS ? [warn.fewTrackYears({ years: counted.length, sound: SOUND_YEARS })] : []),
  ];
  return { counted, reliableFrom, warnings };
}

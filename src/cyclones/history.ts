import { yearOf } from "../core/calendar.js";
import { checkLocation, type Location } from "../core/location.js";
import { checkChoice } from "../core/ranges.js";
import { runs } from "../core/text.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/tracks.js";
import { distanceOf, projectionAbout } from "./geography.js";
import { type Passage, passagesAt, REACH, type StormModel } from "./passage.js";
import { basinsOf, noStorm, placeWarnings, tracksNear } from "./place.js";
import { fitPressureLaw } from "./pressure-law.js";
import { type Basin, type BestTracks, hasIntensity, type Track, TYPHOON } from "./track.js";
import { RADIUS_LAW_IDS, RADIUS_LAWS, type RadiusLawId } from "./wind-field.js";
import { chooseYears, type TrackYears, type YearOptions } from "./years.js";

export interface HistoryOptions extends YearOptions {
  /** By the basin that the file names, if not given. */
  radiusLaw?: RadiusLawId;
}

/** The cyclones that have passed a site. */
export interface CycloneHistory extends StormModel {
  source: BestTracks;
  location: Location;
  basin: Basin;
  radiusLawId: RadiusLawId;
  years: TrackYears;
  /** Those of the years that count, the strongest first. */
  passages: Passage[];
  warnings: Warning[];
}

const SOUND_STORMS = 30;
const WORST = 10;

export function titleOf({ track: { id, name, fixes } }: Pick<Passage, "track">): string {
  return `${name ?? id} (${yearOf(fixes[0]!.time)})`;
}

/** Whether a storm was a typhoon within reach, before the chosen agency took it up or after it let go. */
function isUnseenTyphoon({ fixes }: Track, site: Location): boolean {
  const [first, last] = [fixes.find(hasIntensity)?.time ?? Infinity, fixes.findLast(hasIntensity)?.time ?? Infinity];
  const unseen = fixes.filter(
    ({ time, officialWind = 0 }) => officialWind >= TYPHOON.wind && (time < first || time > last),
  );
  return unseen.some(({ latitude, longitude }) => distanceOf(projectionAbout(site)(latitude, longitude)) <= REACH);
}

function unmeasuredWarnings(near: readonly Track[], passages: readonly Passage[], site: Location): Warning[] {
  const measured = new Set(passages.map(({ track }) => track));
  const storms = near.filter((track) => !measured.has(track) && !track.fixes.every(hasIntensity)).length;
  const typhoons = near.filter((track) => isUnseenTyphoon(track, site)).map((track) => titleOf({ track }));
  return [
    ...(typhoons.length > 0 ? [warn.typhoonsUnseen({ storms: typhoons })] : []),
    ...(storms > 0 ? [warn.stormsWithoutIntensity({ storms, of: near.length })] : []),
  ];
}

function stormWarnings(counted: readonly Passage[], all: readonly Passage[]): Warning[] {
  const third = counted[Math.min(2, counted.length - 1)]!;
  const leftOut = all.filter((each) => each.gradientWind > third.gradientWind && !counted.includes(each));
  const worst = counted.slice(0, WORST);
  const extratropical = worst.filter(({ peak }) => !peak.tropical).length;
  const estimated = worst.filter(({ peak }) => peak.estimated).length;
  return [
    ...(counted.length < SOUND_STORMS ? [warn.fewCyclones({ storms: counted.length, reach: REACH })] : []),
    ...(leftOut.length > 0 ? [warn.strongStormsLeftOut({ storms: leftOut.map(titleOf) })] : []),
    ...(estimated > 0 ? [warn.pressuresEstimated({ storms: estimated, of: worst.length })] : []),
    ...(2 * extratropical >= worst.length ? [warn.extratropical({ storms: extratropical, of: worst.length })] : []),
  ];
}

/** Chooses the years, and hindcasts every storm of them that came within reach. */
export function cycloneHistory(source: BestTracks, location: Location, options: HistoryOptions): CycloneHistory {
  checkLocation(location);
  checkChoice("radiusLaw", options.radiusLaw, RADIUS_LAW_IDS);
  const near = tracksNear(source.tracks, location);
  const basins = basinsOf(source.tracks, near, location);
  const [basin] = basins;
  const years = chooseYears(source, basins, options);
  if (near.length === 0) throw noStorm(source, location);

  const { radiusLaw: radiusLawId = basin === "WP" ? "west-pacific" : "elsewhere" } = options;
  const model = { pressureLaw: fitPressureLaw(source.tracks, basin), radiusLaw: RADIUS_LAWS[radiusLawId] };
  const all = passagesAt(near, location, model).sort((a, b) => b.gradientWind - a.gradientWind);
  const passages = all.filter(({ year }) => years.counted.includes(year));
  if (passages.length === 0) throw noStorm(source, location, ` of ${runs(years.counted)} with a known intensity`);

  const inYears = near.filter(({ fixes }) => years.counted.includes(yearOf(fixes[0]!.time)));
  const warnings = [
    ...source.warnings,
    ...placeWarnings(source, location, near),
    ...years.warnings,
    ...unmeasuredWarnings(inYears, passages, location),
    ...stormWarnings(passages, all),
  ];
  return { ...model, source, location, basin, radiusLawId, years, passages, warnings };
}

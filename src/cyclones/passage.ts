import { MINUTE, type Span, yearOf } from "../core/calendar.js";
import type { Location } from "../core/location.js";
import { distanceOf, EARTH_RADIUS, type Offset, projectionAbout, RADIANS } from "./geography.js";
import { type PressureLaw, pressureOf } from "./pressure-law.js";
import { type Fix, hasIntensity, type Track } from "./track.js";
import { AS_IT_WAS, type Centre, gradientWind, type RadiusLaw, type Vortex, vortexOf } from "./wind-field.js";

/** A storm counts while its centre is this near the site, km. */
export const REACH = 500;
export const TIME_STEP = 10 * MINUTE;
/** No storm moves this far between two fixes, km. Near the antipode a short leg would project across the site. */
const FAR = 3000;

export type PlacedFix = Offset & { fix: Fix };
type Leg = readonly [PlacedFix, PlacedFix];

export interface Moment extends Centre {
  time: number;
  tropical: boolean;
  /** The file gives no pressure on one side of it, so that comes from the wind. */
  estimated: boolean;
}

/** A storm's time within reach of a site. */
export interface Passage extends Span {
  track: Track;
  /** That of the storm's first fix. */
  year: number;
  legs: Leg[];
  closest: Moment;
  /** When its wind at the site was highest, with the median radius. */
  peak: Moment;
  gradientWind: number;
}

/** What turns a track into wind. */
export interface StormModel {
  pressureLaw: PressureLaw;
  radiusLaw: RadiusLaw;
}

function comesWithinReach([from, to]: Leg): boolean {
  if (distanceOf(from) > FAR || to.fix.time === from.fix.time) return false;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = Math.min(1, Math.max(0, -(from.x * dx + from.y * dy) / (dx * dx + dy * dy || 1)));
  return distanceOf({ x: from.x + share * dx, y: from.y + share * dy }) <= REACH;
}

/** The legs between some fixes that come within reach of a site. */
export function legsNear(fixes: readonly Fix[], site: Location): Leg[] {
  const band = (2 * REACH) / EARTH_RADIUS / RADIANS;
  const project = projectionAbout(site);
  const placed = (fix: Fix): PlacedFix => {
    const { x, y } = project(fix.latitude, fix.longitude);
    return { x, y, fix };
  };
  const legs: Leg[] = [];
  let last: PlacedFix | undefined;
  for (let i = 1; i < fixes.length; i++) {
    const from = fixes[i - 1]!;
    const before = from.latitude - site[0];
    const after = fixes[i]!.latitude - site[0];
    if (Math.min(before, after) > band || Math.max(before, after) < -band) continue;
    const leg: Leg = [last?.fix === from ? last : placed(from), placed(fixes[i]!)];
    last = leg[1];
    if (comesWithinReach(leg)) legs.push(leg);
  }
  return legs;
}

/** The centre at every whole ten minutes within reach. They are made when wanted, since a site has 200,000. */
export function momentsOf(legs: readonly Leg[], pressureLaw: PressureLaw): Moment[] {
  const moments: Moment[] = [];
  for (const [i, [from, to]] of legs.entries()) {
    const [start, duration] = [from.fix.time, to.fix.time - from.fix.time];
    const [first, last] = [pressureOf(from.fix, pressureLaw), pressureOf(to.fix, pressureLaw)];
    // km a millisecond, in m/s.
    const [u, v] = [(1e6 * (to.x - from.x)) / duration, (1e6 * (to.y - from.y)) / duration];
    const estimated = from.fix.pressure === undefined || to.fix.pressure === undefined;
    const end = legs[i + 1]?.[0].fix.time === to.fix.time ? to.fix.time - 1 : to.fix.time;
    for (let time = Math.ceil(start / TIME_STEP) * TIME_STEP; time <= end; time += TIME_STEP) {
      const share = (time - start) / duration;
      const x = from.x + share * (to.x - from.x);
      const y = from.y + share * (to.y - from.y);
      if (x * x + y * y > REACH * REACH) continue;
      const latitude = from.fix.latitude + share * (to.fix.latitude - from.fix.latitude);
      const pressure = first + share * (last - first);
      moments.push({ time, x, y, u, v, pressure, latitude, tropical: from.fix.tropical, estimated });
    }
  }
  return moments;
}

export function vorticesOf({ legs }: Passage, { pressureLaw, radiusLaw }: StormModel): Vortex[] {
  return momentsOf(legs, pressureLaw).map((moment) => vortexOf(moment, radiusLaw));
}

/** The hindcast of one storm; undefined unless it comes within reach while its intensity is known. */
function passageOf(track: Track, site: Location, { pressureLaw, radiusLaw }: StormModel): Passage | undefined {
  const legs = legsNear(track.fixes.filter(hasIntensity), site);
  const moments = momentsOf(legs, pressureLaw);
  if (moments.length === 0) return undefined;
  let [closest, peak, highest] = [moments[0]!, moments[0]!, 0];
  for (const moment of moments) {
    const wind = gradientWind(vortexOf(moment, radiusLaw), AS_IT_WAS);
    if (wind > highest) [peak, highest] = [moment, wind];
    if (distanceOf(moment) < distanceOf(closest)) closest = moment;
  }
  const span = { start: moments[0]!.time, end: moments.at(-1)!.time + TIME_STEP };
  return { ...span, track, year: yearOf(track.fixes[0]!.time), legs, closest, peak, gradientWind: highest };
}

/** The passages of some tracks. One storm that two basins' files both hold, under two numbers, counts once. */
export function passagesAt(tracks: readonly Track[], site: Location, model: StormModel): Passage[] {
  const passages = tracks.flatMap((track) => passageOf(track, site, model) ?? []);
  const key = ({ closest: { time, x, y } }: Passage): string => `${time} ${Math.round(x)} ${Math.round(y)}`;
  return [...new Map(passages.map((passage) => [key(passage), passage])).values()];
}

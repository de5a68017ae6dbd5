import { mode } from "simple-statistics";
import { WindbasisError } from "../core/errors.js";
import { describeLocation, type Location } from "../core/location.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/tracks.js";
import { basinAt, basinsAround } from "./geography.js";
import { legsNear, REACH } from "./passage.js";
import { BASINS, type Basin, type BestTracks, type Fix, type Track, TYPHOON } from "./track.js";

// Where a site lies among the tracks, and whether it can be the place that was meant.

/** An ocean's years matter to a site that has this share of its storms from there. */
const TELLING_SHARE = 0.05;
/** A site with fewer typhoons than `here` is doubted if its mirror image has `there`. */
const TYPHOONS = { here: 3, there: 10 };
/** Storms from beyond a file's edge matter if it is this near, km. */
const NEAR_EDGE = 300;

export function tracksNear(tracks: readonly Track[], site: Location): Track[] {
  return tracks.filter(({ fixes }) => legsNear(fixes, site).length > 0);
}

/** A basin's file also has a few storms that strayed in from its neighbours, so only storms that stay in one count. */
function basinsCovered(tracks: readonly Track[]): Basin[] {
  const stayers = tracks.flatMap(({ fixes }) => {
    const own = basinAt(fixes[0]!.latitude, fixes[0]!.longitude);
    return fixes.every(({ latitude, longitude }) => basinAt(latitude, longitude) === own) ? [own] : [];
  });
  return [...new Set(stayers)].filter(
    (basin) => stayers.filter((each) => each === basin).length > 0.01 * tracks.length,
  );
}

/** The site's basin, and then any other that the files cover and from which its storms come. */
export function basinsOf(tracks: readonly Track[], near: readonly Track[], site: Location): [Basin, ...Basin[]] {
  // The file's word for the basin decides, so that a storm gives the same wind wherever it is moved.
  const named = (near.length > 0 ? near : tracks).flatMap(
    ({ fixes }) => (legsNear(fixes, site)[0]?.[1].fix ?? fixes[0]!).basin ?? [],
  );
  if (named.length === 0) return [basinAt(...site)];
  const basins = Object.keys(BASINS) as Basin[];
  const own = basins[mode(named.map((each) => basins.indexOf(each)))]!;
  const others = basins.filter(
    (basin) => basin !== own && named.filter((each) => each === basin).length >= TELLING_SHARE * named.length,
  );
  if (near.length === 0 || others.length === 0) return [own];
  return [own, ...basinsCovered(tracks).filter((basin) => others.includes(basin))];
}

function typhoonsNear(tracks: readonly Track[], site: Location): number {
  const isTyphoon = ({ wind = 0, pressure = Infinity }: Fix): boolean =>
    wind >= TYPHOON.wind || pressure <= TYPHOON.pressure;
  return tracks.filter(({ fixes }) => legsNear(fixes, site).some(([{ fix }]) => isTyphoon(fix))).length;
}

/** The site with its coordinates swapped or a sign changed, if far more storms pass there: that may be the one meant. */
function likelierPlace(tracks: readonly Track[], site: Location, near: readonly Track[]): Location | undefined {
  const [latitude, longitude] = site;
  const swapped: Location = [longitude, latitude];
  if (Math.abs(longitude) <= 90 && tracksNear(tracks, swapped).length > 3 * near.length) return swapped;
  // Where typhoons do come, the other hemisphere is a place in its own right.
  if (typhoonsNear(near, site) >= TYPHOONS.here) return undefined;
  const mirrored: Location[] = [
    [latitude, -longitude],
    [-latitude, longitude],
  ];
  if (near.length === 0) return mirrored.find((slip) => tracksNear(tracks, slip).length > 0);
  // A minus sign is lost far more easily than it is gained.
  const lacksSign = [0 < longitude && longitude < 180, latitude > 0];
  return mirrored.find((slip, i) => lacksSign[i] && typhoonsNear(tracks, slip) >= TYPHOONS.there);
}

export function noStorm({ tracks }: BestTracks, site: Location, when = ""): WindbasisError {
  const covered = basinsCovered(tracks).map((basin) => `the ${BASINS[basin]}`);
  const meant = when ? undefined : likelierPlace(tracks, site, []);
  return new WindbasisError(
    "no-data",
    `No storm${when} comes within ${REACH} km of ${describeLocation(site)}.${covered.length > 0 ? ` The tracks cover ${covered.join(" and ")}.` : ""}`,
    meant
      ? `Are latitude and longitude swapped, or a sign lost? Storms do pass ${meant.join(", ")}.`
      : "Check the location (latitude first; south and west negative) and the file's ocean. If both are right, these tracks give the site no cyclone wind.",
    { setting: "location" },
  );
}

export function placeWarnings({ tracks }: BestTracks, site: Location, near: readonly Track[]): Warning[] {
  const covered = basinsCovered(tracks);
  const [own, ...neighbours] = basinsAround(site, NEAR_EDGE);
  const beyond = [own!, ...neighbours].find((basin) => !covered.includes(basin));
  const meant = likelierPlace(tracks, site, near);
  return [
    ...(beyond ? [warn.basinEdge({ basin: BASINS[beyond], inside: beyond === own, reach: NEAR_EDGE })] : []),
    ...(meant ? [warn.locationSwapped({ given: describeLocation(site), meant: describeLocation(meant) })] : []),
  ];
}

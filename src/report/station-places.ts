import { COMPASS_POINTS, sectorOf } from "../core/compass.js";
import type { Location } from "../core/location.js";
import { fixed } from "../core/text.js";
import { distanceOf, type Offset, projectionAbout, RADIANS } from "../cyclones/geography.js";
import type { Project } from "../project/schema/index.js";

/** Where a station stands, seen from the site. */
export interface StationPlace extends Offset {
  name?: string;
  location: Location;
  /** km along the great circle, on a sphere, which is within 0.6 % of the ellipsoid. */
  distance: number;
  /** Degrees clockwise from true north. It means nothing at no distance. */
  bearing: number;
  /** The nearest of 16 points, such as "north-north-east". */
  direction: string;
}

const WORDS: Record<string, string> = { N: "north", E: "east", S: "south", W: "west" };

/** The stations that have a location, in the project's order; none unless the site has one too. */
export function stationPlaces({
  site,
  station,
  stations,
}: Pick<Project, "site" | "station" | "stations">): StationPlace[] {
  return (stations ?? (station ? [station] : [])).flatMap(({ name, location }) => {
    if (!site.location || !location) return [];
    const offset = projectionAbout(site.location)(...location);
    const bearing = (Math.atan2(offset.x, offset.y) / RADIANS + 360) % 360;
    const direction = [...COMPASS_POINTS[sectorOf(bearing, 16)]!].map((letter) => WORDS[letter]).join("-");
    return { name, location, ...offset, distance: distanceOf(offset), bearing, direction };
  });
}

/** "350 m", "4.2 km" or "18 km". */
export function describeDistance(kilometres: number): string {
  if (kilometres < 0.995) return `${10 * Math.round(100 * kilometres)} m`;
  return `${fixed(kilometres, kilometres < 9.95 ? 1 : 0)} km`;
}

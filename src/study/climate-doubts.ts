import { bearingOnlyOn, hasCode, type Warning } from "../core/warning.js";
import type { Design } from "../project/resolve/index.js";
import type { Check } from "../structure/check.js";
import type { Wind } from "./basic-wind.js";

function speedsUseDirections({ topography, stationGrounds }: Design, { records = [] }: Wind): boolean {
  return (
    stationGrounds.length > 0 ||
    (topography?.kind === "grid" && topography.apply === "by-sector") ||
    records.some(({ study }) => study.siteRatios !== null || study.periods.some(({ sectorTerrain }) => sectorTerrain))
  );
}

/** The doubts about the wind and about its climate, with those marked that touch nothing but the climate. */
export function windAndClimateDoubts(
  design: Design,
  wind: Wind,
  ofClimate: readonly Warning[],
  checks: readonly Check[],
): Record<"ofWind" | "ofClimate", { warnings: readonly Warning[] }> {
  // A vortex check tells from the everyday wind how long the deck would swing.
  const marked = (warnings: readonly Warning[]): readonly Warning[] =>
    checks.some(({ exposure }) => exposure) ? warnings : bearingOnlyOn("climate", warnings);
  const ofWind = speedsUseDirections(design, wind)
    ? wind.warnings
    : wind.warnings.flatMap((each) => (hasCode(each, "direction-doubt") ? marked([each]) : each));
  return { ofWind: { warnings: ofWind }, ofClimate: { warnings: marked(ofClimate) } };
}

import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/site.js";
import { type CompletedSpeeds, type Element, localFactor } from "./element-speeds.js";
import type { Site } from "./profile.js";
import { heightStep } from "./station-reduction.js";
import { roughnessRank } from "./terrain.js";
import type { Siting } from "./u10-terrain.js";

/** The table's values are rounded to two decimals, so a smaller shortfall than this means nothing. */
const ROUNDING = 0.005;

/** An element down to this share of an anemometer's height is compared with it, at the element's own height. */
const NEARLY_AS_HIGH = 0.9;

/**
 * An element that stands about as high as an anemometer or higher, over ground no rougher, cannot have less wind. Yet
 * its design speed can come out lower: the anemometer is reduced by the formula or by its own exponent, while the
 * element's factor may come from a band of the table, or from another exponent.
 */
export function belowMeasuredWarnings(
  speeds: CompletedSpeeds,
  element: Element,
  site: Site,
  anemometers: readonly Siting[],
): Warning[] {
  if (element.e1 !== undefined) return [];
  const [highest] = anemometers
    .filter(({ height }) => NEARLY_AS_HIGH * height <= speeds.height)
    .flatMap(({ height: own, alpha, terrain: single, sectorTerrain }) => {
      const height = Math.min(own, speeds.height);
      return (sectorTerrain ?? [single]).map((terrain) => ({
        height,
        alpha,
        terrain: terrain ?? site.terrain,
        ratio: heightStep({ height, alpha, terrain }).value,
      }));
    })
    .filter(({ terrain }) => roughnessRank(terrain) >= roughnessRank(site.terrain))
    .sort((a, b) => b.ratio - a.ratio);
  if (!highest || highest.ratio - localFactor(speeds) <= ROUNDING) return [];
  const cause = speeds.profile === "table" && highest.alpha === undefined ? "band" : "exponent";
  return [warn.belowMeasured({ ...speeds, measured: { ...highest, speed: speeds.u10 * highest.ratio }, cause })];
}

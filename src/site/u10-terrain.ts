import { settingError } from "../core/errors.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/site.js";
import { type CompletedSpeeds, type Element, localFactor } from "./element-speeds.js";
import type { Site } from "./profile.js";
import type { SectorAnemometer } from "./sector-reduction.js";
import { heightStep } from "./station-reduction.js";
import { TERRAIN_CATEGORIES, type Terrain } from "./terrain.js";

// The terrain table reduces a record to terrain II. An own alpha corrects only for height, and leaves it over its own ground.

export type Exposure = Pick<SectorAnemometer, "height" | "terrain" | "sectorTerrain" | "alpha">;

export function staysOverOwnGround({ alpha, terrain }: Exposure): boolean {
  return alpha !== undefined && terrain !== "II";
}

/** The terrains to which some anemometers' reduced speeds refer. An unnamed ground is taken to be that of U10. */
export function groundsOf(anemometers: readonly Exposure[], site: Site): Terrain[] {
  const unnamed = site.u10Over === "II" ? "II" : site.terrain;
  return [...new Set(anemometers.map((each) => (staysOverOwnGround(each) ? (each.terrain ?? unnamed) : "II")))];
}

/** The terrain to which a U10 refers that is derived from these anemometers. */
export function footingOf(
  anemometers: readonly Exposure[],
  site: Site,
): { u10Over: Site["u10Over"]; warnings: Warning[] } {
  const own = anemometers.filter(staysOverOwnGround);
  if (own.length === 0) {
    if (site.u10Over !== "site" || site.terrain === "II") return { u10Over: "II", warnings: [] };
    throw settingError(
      "u10Over",
      "The speed is reduced to terrain II, so U10 does not refer to the site's terrain.",
      "Remove u10Over, or give the station its own alpha.",
    );
  }
  if (site.u10Over === "II" && own.some(({ terrain }) => terrain)) {
    throw settingError(
      "u10Over",
      "The station's own alpha leaves U10 over the station's terrain, which is not II.",
      "Remove u10Over, or remove the station's alpha so that the record is reduced to terrain II.",
    );
  }
  const grounds = groundsOf(anemometers, site);
  const warnings: Warning[] = [];
  if (site.u10Over === undefined && own.some(({ terrain }) => !terrain)) warnings.push(warn.groundAssumed(site));
  if (grounds.length > 1) warnings.push(warn.mixedFootings({ grounds }));
  if (own.some(({ terrain }) => terrain && terrain !== site.terrain)) warnings.push(warn.groundUnlikeSite(site));
  return { u10Over: site.u10Over ?? "site", warnings };
}

/** The table's values are rounded to two decimals, so a smaller shortfall than this means nothing. */
const ROUNDING = 0.005;

/** An element down to this share of an anemometer's height is compared with it, at the element's own height. */
const NEARLY_AS_HIGH = 0.9;

/**
 * An element that stands about as high as an anemometer or higher, over ground no rougher, cannot have less wind. But
 * the anemometer is reduced by the formula or its own exponent, and the element may be read from a band or another.
 */
export function bandWarnings(
  speeds: CompletedSpeeds,
  element: Element,
  site: Site,
  anemometers: readonly Exposure[],
): Warning[] {
  if (element.e1 !== undefined) return [];
  const roughness = (terrain: Terrain): number => TERRAIN_CATEGORIES.indexOf(terrain);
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
    .filter(({ terrain }) => roughness(terrain) >= roughness(site.terrain))
    .sort((a, b) => b.ratio - a.ratio);
  if (!highest || highest.ratio - localFactor(speeds) <= ROUNDING) return [];
  const cause = speeds.profile === "table" && highest.alpha === undefined ? "band" : "exponent";
  return [warn.belowMeasured({ ...speeds, measured: { ...highest, speed: speeds.u10 * highest.ratio }, cause })];
}

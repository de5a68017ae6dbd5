import { settingError } from "../core/errors.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/site.js";
import type { Site } from "./profile.js";
import type { SectorAnemometer } from "./sector-reduction.js";
import type { Terrain } from "./terrain.js";

// The terrain table reduces a record to terrain II. An own alpha corrects only for height, and leaves it over its own ground.

/** Where an anemometer stands. */
export type Siting = Pick<SectorAnemometer, "height" | "terrain" | "sectorTerrain" | "alpha">;

export function staysOverOwnGround({ alpha, terrain }: Siting): boolean {
  return alpha !== undefined && terrain !== "II";
}

/** The terrains to which some anemometers' reduced speeds refer. An unnamed ground is taken to be that of U10. */
export function groundsOf(anemometers: readonly Siting[], site: Site): Terrain[] {
  const unnamed = site.u10Over === "II" ? "II" : site.terrain;
  return [...new Set(anemometers.map((each) => (staysOverOwnGround(each) ? (each.terrain ?? unnamed) : "II")))];
}

/** The terrain to which a U10 refers that is derived from these anemometers. */
export function terrainAfterReduction(
  anemometers: readonly Siting[],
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
  if (grounds.length > 1) warnings.push(warn.mixedGrounds({ grounds }));
  if (own.some(({ terrain }) => terrain && terrain !== site.terrain)) warnings.push(warn.groundUnlikeSite(site));
  return { u10Over: site.u10Over ?? "site", warnings };
}

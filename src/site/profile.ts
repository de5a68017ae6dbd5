import { settingError } from "../core/errors.js";
import { checkChoice, checkRange, RANGES, requireChoice } from "../core/ranges.js";
import { cite } from "../core/references.js";
import { type Defaults, Rule } from "../core/settings.js";
import { derived, givenStep, lookedUp, type Step, valuesOf } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/site.js";
import { E1_TABLE, IU_TABLE, lookUp, TABLE_TOP } from "./profile-tables.js";
import { REFERENCE_BRIDGES, type ReferenceBridge } from "./standard.js";
import {
  heldHeight,
  type ProfiledTerrain,
  speedRatioStep,
  TERRAIN_CATEGORIES,
  TERRAIN_PROFILES,
  type Terrain,
  terrainRatioStep,
} from "./terrain.js";

export const PROFILES = ["table", "formula", "power-law"] as const;
export type Profile = (typeof PROFILES)[number];

/** Each fits after "by". */
export const PROFILE_NAMES: Record<Profile, string> = {
  table: "the table of height factors",
  formula: "the terrain's profile formula",
  "power-law": "the power law",
};

export const U10_TERRAINS = ["II", "site"] as const;

export interface Site {
  terrain: Terrain;
  /** Without one: the power law if `alpha` is given or U10 refers to the site, else the table up to 100 m and the formula above. */
  profile?: Profile;
  /** The power law's exponent, in place of the terrain's. */
  alpha?: number;
  /** Turbulence intensity at every height, in place of the profile's. */
  iu?: number;
  /** The height at which `iu` was measured. It then falls with height as the power law rises. */
  iuHeight?: number;
  /** μ_F of the Honshu-Shikoku standard, for flutter in place of E_r1, and for galloping. */
  muF?: number;
  /** The bridge whose μ_F applies if `muF` is not given. */
  factorsOf?: ReferenceBridge;
  /** The terrain that U10 refers to. Only the power law can start from the site's own. */
  u10Over?: (typeof U10_TERRAINS)[number];
  /** z_G of terrain 0, needed only to convert a U10 over terrain II. */
  gradientHeight?: number;
}

export function profileAt(site: Site, height: number): Profile {
  if (site.profile) return site.profile;
  if (site.alpha !== undefined || site.terrain === "0" || (site.u10Over === "site" && site.terrain !== "II"))
    return "power-law";
  return height <= TABLE_TOP ? "table" : "formula";
}

/** The terrain to which U10 refers. */
export function u10Terrain(site: Site): (typeof U10_TERRAINS)[number] {
  return site.u10Over ?? (profileAt(site, 10) === "power-law" && site.terrain !== "II" ? "site" : "II");
}

/** What a site that names no profile, or no terrain for U10, takes for elements at these heights. */
export function siteDefaults(site: Site, heights: readonly number[]): Defaults<Site> {
  const profiles = [...new Set(heights.map((height) => profileAt(site, height)))];
  return {
    profile: new Rule(profiles.join(" and ")),
    alpha: profiles.includes("power-law") && site.terrain !== "0" ? new Rule(`${exponentOf(site)}`) : undefined,
    u10Over: u10Terrain(site) === "site" ? new Rule("site") : undefined,
  };
}

export function exponentOf(site: Site): number {
  return site.alpha ?? TERRAIN_PROFILES[site.terrain as ProfiledTerrain].alpha;
}

export function checkSite(site: Site): void {
  requireChoice("terrain", site.terrain, TERRAIN_CATEGORIES);
  checkChoice("profile", site.profile, PROFILES);
  checkChoice("u10Over", site.u10Over, U10_TERRAINS);
  checkChoice("factorsOf", site.factorsOf, REFERENCE_BRIDGES);
  checkRange("alpha", site.alpha, RANGES.alpha);
  checkRange("iu", site.iu, RANGES.iu);
  checkRange("iuHeight", site.iuHeight, RANGES.height);
  checkRange("muF", site.muF, RANGES.muF);
  checkRange("gradientHeight", site.gradientHeight, RANGES.height);
  if (site.terrain === "0" && (site.alpha === undefined || site.iu === undefined)) {
    throw settingError(
      "terrain",
      "The sources give no profile for terrain 0.",
      "Give its exponent and turbulence intensity (--alpha and --iu; site.alpha and site.iu in a project), or use terrain I.",
    );
  }
  if (site.terrain !== "0" && site.gradientHeight !== undefined) {
    throw settingError("gradientHeight", `Terrain ${site.terrain} has its own gradient height.`, "Remove this one.");
  }
  if (site.u10Over === "site" && site.terrain !== "II" && site.profile && site.profile !== "power-law") {
    throw settingError(
      "profile",
      `U10 refers to the site's terrain ${site.terrain}, but the ${site.profile} profile starts from terrain II.`,
      "Choose the profile power-law. Or, if the station has its own alpha, give its terrain instead.",
    );
  }
  if (site.alpha !== undefined && site.profile && site.profile !== "power-law") {
    throw settingError(
      "alpha",
      `The ${site.profile} profile has its own exponent, so alpha would be ignored.`,
      "Choose the profile power-law, or remove alpha.",
    );
  }
}

/** The steps to E1, the ratio of the design speed at `height` to U10. The last is E1. */
export function heightFactorSteps(site: Site, height: number): Step[] {
  const profile = profileAt(site, height);
  if (profile === "power-law") return powerLawSteps(site, height);
  const terrain = site.terrain as ProfiledTerrain;
  const e1 = { symbol: "E_1", label: "Height and terrain factor" };
  if (profile === "table") {
    const { value, band } = lookUp(E1_TABLE, terrain, tabulated(height));
    return [lookedUp({ ...e1, source: cite("FKT", "Table 2.7") }, value, band)];
  }
  const constants = TERRAIN_PROFILES[terrain];
  return [speedRatioStep(e1, "z′", heldHeight(height, constants), constants)];
}

function tabulated(height: number): number {
  if (height <= TABLE_TOP) return height;
  throw settingError(
    "profile",
    `The tables of E1 and Iu end at ${TABLE_TOP} m, below the height of ${height} m.`,
    "Choose the profile formula, or name no profile: the table then serves up to 100 m and the formula above.",
  );
}

function powerLawSteps(site: Site, height: number): Step[] {
  const alpha = exponentOf(site);
  const about = { symbol: "E_1", label: "Height factor, power law", source: cite("FKT", "eq. 3.2") };
  const conversion = site.u10Over === "II" && site.terrain !== "II" ? [terrainConversion(site, alpha)] : [];
  const formula = [...conversion.map(({ symbol }) => symbol), "(z / 10)^α"].join(" × ");
  return [...conversion, derived(about, formula, { ...valuesOf(...conversion), z: height, α: alpha })];
}

/** The power law starts from the 10 m speed over the site's own terrain. */
function terrainConversion(site: Site, givenAlpha: number): Step {
  const { alpha, gradientHeight } =
    site.terrain === "0" ? { alpha: givenAlpha, gradientHeight: site.gradientHeight } : TERRAIN_PROFILES[site.terrain];
  if (gradientHeight === undefined) {
    throw settingError(
      "terrain",
      "U10 refers to terrain II, and the sources give no gradient height with which to carry it to terrain 0.",
      "Give one (--gradient-height; site.gradientHeight in a project), or use terrain I.",
    );
  }
  return terrainRatioStep(site.terrain, { alpha, gradientHeight });
}

/** Iu at `height`. The power law has no Iu of its own and takes the terrain's formula. */
export function turbulenceStep(site: Site, height: number): Step {
  const iu = { symbol: "I_u", label: "Turbulence intensity" };
  if (site.iu !== undefined && site.iuHeight === undefined) return givenStep(iu.symbol, iu.label, site.iu);
  if (site.iu !== undefined) {
    const known = { I_mast: site.iu, z_mast: site.iuHeight!, z: height, α: exponentOf(site) };
    return derived({ ...iu, source: cite("FKT", "eq. 3.4") }, "I_mast × (z_mast / z)^α", known);
  }
  const terrain = site.terrain as ProfiledTerrain;
  if (profileAt(site, height) === "table") {
    const { value, band } = lookUp(IU_TABLE, terrain, tabulated(height));
    return lookedUp({ ...iu, source: cite("FKT", "Table 2.8") }, value, band);
  }
  const constants = TERRAIN_PROFILES[terrain];
  const known = { "z′": heldHeight(height, constants), α: constants.alpha, z_0: constants.roughnessLength };
  return derived({ ...iu, source: cite("FKT", "Table 4.8") }, "(30 / z′)^α / ln(30 / z_0)", known);
}

export function profileWarnings(site: Site, height: number): Warning[] {
  const warnings: Warning[] = [];
  const powerLaw = profileAt(site, height) === "power-law";
  if (height > TABLE_TOP && site.iu === undefined) {
    warnings.push(warn.turbulenceExtrapolated({ top: TABLE_TOP }));
  }
  if (powerLaw && site.terrain !== "0" && height < TERRAIN_PROFILES[site.terrain].baseHeight) {
    warnings.push(warn.belowBaseHeight({ ...TERRAIN_PROFILES[site.terrain], terrain: site.terrain }));
  }
  if (powerLaw && site.terrain !== "II" && site.u10Over === undefined) {
    warnings.push(warn.powerLawFromSite(site));
  }
  return warnings;
}

import { placedAmong, settingError, within } from "../../core/errors.js";
import { Rule, settle } from "../../core/settings.js";
import { cycloneHistory } from "../../cyclones/history.js";
import { readTracks } from "../../cyclones/read-tracks.js";
import { type CycloneRun, runCyclones } from "../../cyclones/run.js";
import { USUAL_COPY_SETTINGS } from "../../cyclones/shifted-tracks.js";
import type { BestTracks } from "../../cyclones/track.js";
import { cycloneDefaults, type TyphoonOptions } from "../../cyclones/typhoons.js";
import { DEFAULT_SURFACE_RATIO } from "../../cyclones/wind-field.js";
import type { TyphoonSettings } from "../../hazard/typhoon-study.js";
import { type Site, u10Terrain } from "../../site/profile.js";
import type { Standard } from "../../site/standard.js";
import { anemometersOf, type Station } from "../../site/station.js";
import { type Siting, staysOverOwnGround } from "../../site/u10-terrain.js";
import type { OnProgress } from "../../structure/dynamics/model.js";
import { TYPHOON_DEFAULTS } from "../schema/defaults.js";
import type { Project } from "../schema/index.js";
import type { Resolver } from "./resolver.js";

type Stated = NonNullable<Project["typhoon"]>;

export const SIMULATED_SITING: Siting = { height: 10, terrain: "II" };

/** What `typhoon` itself settles. The return period and the factors are those of `basicSpeed`. */
export type TyphoonSection = Omit<TyphoonSettings, "period" | "confidence" | "factors">;

/** The key of a choice by which a speed can come out lower than the program's own. */
function loweringChoice({ governs = TYPHOON_DEFAULTS.governs, surfaceRatio, modelError }: Stated): string | undefined {
  if (governs !== "highest") return "governs";
  if (modelError !== undefined && modelError < USUAL_COPY_SETTINGS.modelError) return "modelError";
  if (surfaceRatio === undefined) return undefined;
  return surfaceRatio === "calibrated" || surfaceRatio < DEFAULT_SURFACE_RATIO ? "surfaceRatio" : undefined;
}

function checkSection(stated: Stated, stations: readonly Station[]): void {
  const lowering = loweringChoice(stated);
  if (stated.governs === "record" && stations.length === 0)
    throw settingError(
      "governs",
      "The record cannot govern: there is no station.",
      "Add a station, or remove governs.",
    );
  if (lowering && stated.reason === undefined)
    throw settingError(
      lowering,
      `This ${lowering} can lower the design speeds, and needs a reason.`,
      "Add typhoon.reason; the memo prints it.",
    );
  if (stations.flatMap(anemometersOf).some(staysOverOwnGround))
    throw settingError(
      "tracks",
      "The simulated speeds are over terrain II, but the station's own alpha leaves its record over its own ground, so the two cannot be compared.",
      "Describe the station by its terrain alone; the site's exponent goes under site.alpha.",
    );
}

/** Whether an adopted speed would refer to the site's terrain without the project's saying so. */
function isOverOwnGround({ terrain, profile, alpha, u10Over, mast }: Project["site"], standard: Standard): boolean {
  const { values } = settle({ stated: { terrain, profile, alpha } as Site, default: standard.site });
  const byMast = terrain !== "II" && Boolean(mast?.adopt?.includes("alpha"));
  return u10Over === undefined && (byMast || u10Terrain(values) === "site");
}

function simulated(tracks: BestTracks, options: TyphoonOptions, onProgress: OnProgress | undefined): CycloneRun {
  const history = cycloneHistory(tracks, options.location, options);
  return runCyclones(history, { ...options, onProgress: (share) => onProgress?.("Simulating storms", share) });
}

export async function resolveTyphoon(
  resolver: Resolver,
  stations: readonly Station[],
  standard: Standard,
): Promise<TyphoonSection | undefined> {
  const { file, inputs, onProgress } = resolver;
  const { typhoon: stated, site, basicSpeed } = file.project;
  if (!stated) return undefined;
  const sections = [file.section("typhoon"), file.section("site")];
  const { location } = site;
  if (!location)
    throw resolver.refusal(
      "site",
      "location",
      "The typhoon simulation needs the site's location.",
      "Add site.location: [latitude, longitude], such as [26.2, 127.7].",
    );
  within(sections, () => checkSection(stated, stations));
  // Tracks that are added must not move an adopted speed to another terrain in silence.
  const adoptedAlone = basicSpeed?.adopt !== undefined && !basicSpeed.given && stations.length === 0;
  if (adoptedAlone && isOverOwnGround(site, standard))
    throw resolver.refusal(
      "site",
      "u10Over",
      "The simulated speeds are over terrain II, but with the power law the adopted speed would be over the site's terrain.",
      "Adopt a speed over terrain II, and state u10Over: II.",
    );

  const { agency, from, to, radiusLaw, modelError, seed } = stated;
  const options = { location, from, to, radiusLaw, modelError, seed };
  const simulation = await inputs
    .readAll(readTracks, stated.tracks, { agency })
    .then((tracks) => inputs.cache.reuse(simulated, tracks, options, onProgress))
    .catch((error) => Promise.reject(placedAmong(sections, error)));
  const { history } = simulation;
  const surfaceRatio = new Rule(
    `${DEFAULT_SURFACE_RATIO}${stations.length > 0 ? ", or a station's own if higher" : ""}`,
  );
  const place = resolver.settle(
    { path: "typhoon" },
    {
      stated,
      default: {
        agency: history.source.agency ?? undefined,
        ...cycloneDefaults(history),
        surfaceRatio,
        ...TYPHOON_DEFAULTS,
      },
    },
  );
  const { governs, reason = null } = place.values;
  return { simulation, surfaceRatio: stated.surfaceRatio, governs, reason, place };
}

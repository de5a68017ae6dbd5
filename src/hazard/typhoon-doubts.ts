import { atStation, hasCode, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/cyclones.js";
import type { CycloneClimate } from "../cyclones/describe.js";
import { DEFAULT_SURFACE_RATIO } from "../cyclones/wind-field.js";
import { observedAboveDesign } from "./highest-observed.js";
import type { StatedRatio } from "./station-cyclones.js";
import type { AtStation, Beside } from "./typhoon-sources.js";

export function ratioWarnings({ model }: CycloneClimate, stated: StatedRatio, matters: boolean): Warning[] {
  const { surfaceRatio: used, surfaceRatioError } = model;
  return [
    ...(stated !== undefined && used < DEFAULT_SURFACE_RATIO
      ? [warn.ratioLowered({ used, usual: DEFAULT_SURFACE_RATIO, measured: false })]
      : []),
    ...(matters && surfaceRatioError === 0 ? [warn.ratioUnmeasured({ ratio: used })] : []),
  ];
}

/** By the manual's law, winds under this share of the cyclones' speed would raise the design speed by less than 1 %. */
const NEAR_ENOUGH = 0.8;

/**
 * A code's speed stands for all winds, so nothing is missing where it governs. Where the cyclones alone pass it, the
 * other winds within it are lost, as are those of a record that cannot be divided.
 */
export function besideGivenSpeed(beside: Beside | undefined, simulated: number): Warning[] {
  if (beside?.kind !== "given") return [];
  const given = beside.wind.hazard.u10;
  return given >= NEAR_ENOUGH * simulated ? [warn.otherWindsInCode({ simulated, given })] : [];
}

/**
 * The doubts of the stations, and of whatever else stands beside the simulation. Observations
 * were compared with the speed that governed without the tracks, and are now compared with `u10`.
 */
export function warningsBeside(
  beside: Beside | undefined,
  stations: readonly AtStation[],
  { u10, siteRatio }: { u10: number; siteRatio: number },
): Warning[] {
  return [
    ...stations.flatMap(({ station, record, warnings }) =>
      [...observedAboveDesign(record.study, siteRatio, u10), ...warnings].map((warning) =>
        stations.length > 1 ? atStation(station.name!, warning) : warning,
      ),
    ),
    ...(beside?.wind.warnings ?? []).filter((warning) => !hasCode(warning, "observed-above-design")),
  ];
}

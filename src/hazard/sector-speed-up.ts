import { Cache } from "../core/cache.js";
import { settingError } from "../core/errors.js";
import { derived, type Step, solved, valuesOf } from "../core/step.js";
import { significant } from "../core/text.js";
import type { Station } from "../site/station.js";
import type { GridFlow } from "../site/topography/grid-flow.js";
import { SPEED_UP, speedUpSteps } from "../site/topography/site-topography.js";
import { knowsDirections } from "../site/topography/station-ground.js";
import type { Derivation } from "./station-hazard.js";
import { windFromStations } from "./stations.js";

export interface Records {
  stations: readonly Station[];
  derivation: Derivation;
  named?: string;
}

export function refuseWithoutDirections(records: Records | undefined): asserts records is Records {
  const periods = records?.stations.flatMap((station) => station.periods.filter(({ anemometer }) => anemometer));
  if (periods?.every(knowsDirections)) return;
  throw settingError(
    "apply",
    records
      ? "To apply the speed-up by sector, every record needs a direction with each daily or finer reading."
      : "The speed-up can be applied by sector only where U10 comes from stations' records alone.",
    "Remove apply, so that the highest sector's is taken.",
  );
}

/**
 * The factor by which U10 grows when each reading is multiplied by its own sector's speed-up at a height, and the record
 * is fitted again. `level` is what the same records give without it. The last step is S.
 */
export function sectorSpeedUpSteps(
  { stations, derivation, named }: Records,
  level: number,
  flow: GridFlow,
  height: number,
): Step[] {
  const factors = flow.sectorsAt(height).map(({ speedUp }) => Math.max(speedUp, 1));
  const onHill = stations.map((station) => ({
    ...station,
    periods: station.periods.map((period) => ({
      ...period,
      groundFactors: factors.map((factor, i) => factor * (period.groundFactors?.[i] ?? 1)),
    })),
  }));
  const refitted = solved(
    {
      symbol: "U_hill",
      label: "Derived speed with the speed-up of each direction",
      unit: "m/s",
      source: "Record",
    },
    windFromStations(onHill, { ...derivation, compare: [] }, named, new Cache()).hazard.derived,
    `the same fit, with the speed-ups at ${significant(height)} m, none under 1`,
  );
  const ratio = derived(
    { symbol: "S_fit", label: "Ratio to the derived speed over level ground", source: "Record" },
    "U_hill / U_level",
    {
      ...valuesOf(refitted),
      U_level: level,
    },
  );
  const highest = speedUpSteps({ kind: "grid", flow, apply: "highest" }, height);
  // A fit's scatter can carry the ratio past the bounds that the true one has.
  if (ratio.value >= highest.at(-1)!.value) return [refitted, ratio, ...highest];
  const about = { ...SPEED_UP, source: "Record", remark: "at least the lowest sector's" };
  return [refitted, ratio, derived(about, "max(S_fit, S_min)", { ...valuesOf(ratio), S_min: Math.min(...factors) })];
}

import { sectorDirections, sectorName, sectorOf } from "../core/compass.js";
import type { Reduce } from "../quality/screen.js";
import { type Anemometer, type Reduction, stationReduction } from "./station-reduction.js";
import type { ProfiledTerrain } from "./terrain.js";

/** An anemometer whose terrain may differ with the wind's direction. */
export interface SectorAnemometer extends Anemometer {
  /** In place of `terrain`, clockwise from north. */
  sectorTerrain?: ProfiledTerrain[];
}

export interface SectorReduction extends Omit<Reduction, "reduce"> {
  reduce: Reduce;
}

/** A strong wind, m/s, for where a reduction is shown or compared without a reading. Only a fastest mile's depends on it. */
export const TYPICAL_SPEED = 30;

/** The entry for a direction in a list that runs clockwise from north; with no direction, the one that `severity` ranks highest. */
function bySector<Entry>(entries: readonly Entry[], severity: (entry: Entry) => number): (direction: number) => Entry {
  const severest = entries.toSorted((a, b) => severity(b) - severity(a))[0]!;
  return (direction) => entries[sectorOf(direction, entries.length)] ?? severest;
}

export function sectorReduction({ sectorTerrain: terrains, ...anemometer }: SectorAnemometer): SectorReduction {
  if (!terrains) return stationReduction(anemometer);
  const distinct = [...new Set(terrains)].map((terrain) => ({
    terrain,
    ...stationReduction({ ...anemometer, terrain }),
  }));
  const reductionFor = bySector(
    terrains.map((terrain) => distinct.find((each) => each.terrain === terrain)!),
    ({ reduce }) => reduce(TYPICAL_SPEED),
  );
  const sectorsOf = (terrain: ProfiledTerrain): string =>
    sectorDirections(terrains.length)
      .filter((_, i) => terrains[i] === terrain)
      .map((direction) => sectorName(direction, terrains.length))
      .join(" ");
  return {
    reduce: (speed, direction) => reductionFor(direction).reduce(speed),
    steps: (speed) =>
      distinct.flatMap(({ terrain, steps }) =>
        steps(speed).map((each, i, all) => ({
          ...each,
          label: `${each.label}, ${i === all.length - 1 ? `from ${sectorsOf(terrain)}` : `terrain ${terrain}`}`,
        })),
      ),
    warnings: distinct.flatMap(({ warnings }) => warnings),
  };
}

/** `reduce`, followed by the site's ratio for the reading's direction. */
export function withSectorRatios(reduce: Reduce, ratios: readonly number[]): Reduce {
  const ratioFor = bySector(ratios, (ratio) => ratio);
  return (speed, direction) => reduce(speed, direction) * ratioFor(direction);
}

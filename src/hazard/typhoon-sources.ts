import type { Passage } from "../cyclones/passage.js";
import type { Simulation } from "../cyclones/simulation.js";
import { DEFAULT_SURFACE_RATIO } from "../cyclones/wind-field.js";
import type { Station } from "../site/station.js";
import { type Contender, calledAs } from "./contenders.js";
import { type CycloneDerivation, type CycloneHazard, cycloneHazard } from "./cyclone-hazard.js";
import type { StatedRatio, StationAmongCyclones } from "./station-cyclones.js";
import type { StationHazard } from "./station-hazard.js";
import type { BasicWind } from "./stations.js";

// The sources of wind in a design that has best tracks.

/** What the design would rest on without the tracks. */
export type Beside =
  | { kind: "stations"; wind: BasicWind; stations: { station: Station; passages: Passage[] }[]; named?: string }
  | { kind: "given" | "adopted"; wind: BasicWind };

export type Simulated = Contender & CycloneHazard & { record?: StationHazard };
export type AtStation = StationAmongCyclones & { station: Station; record: StationHazard };

const SIMULATION = "the simulation";

export function contendersBeside(beside: Beside | undefined, stations: readonly AtStation[]): Contender[] {
  if (beside?.kind === "stations")
    return stations.map(({ station, record: { hazard, basicSpeed } }) => {
      const name = stations.length > 1 ? station.name! : "the record";
      return { name, kind: "record", station: station.name, hazard: calledAs(name, hazard), basicSpeed };
    });
  if (!beside) return [];
  const [name, { hazard, basicSpeed }] = [`the ${beside.kind} speed`, beside.wind];
  return [{ name, kind: beside.kind, station: null, hazard: calledAs(name, hazard), basicSpeed }];
}

/** The simulation with each station, and alone, so that a station that is added takes nothing away. */
export function simulatedContenders(
  simulation: Simulation,
  stations: readonly AtStation[],
  stated: StatedRatio,
  derivation: CycloneDerivation,
  named: string | undefined,
): Simulated[] {
  const withStations = stations.flatMap(({ station, record, ratio, other, study }): Simulated[] => {
    if (!other && !study.calibration?.chosen) return [];
    const whose = stations.length > 1 ? `${station.name}'s ` : "";
    const name = other
      ? `${SIMULATION} with ${whose}other winds`
      : `${SIMULATION} with ${whose || "the station's "}ratio`;
    const made = cycloneHazard(name, { simulation, ratio, other }, derivation);
    return made ? [{ ...made, name, kind: other ? "combination" : "simulation", station: station.name, record }] : [];
  });
  if (stated === "calibrated") return withStations;
  const name = stations.length > 0 ? `${SIMULATION} alone` : SIMULATION;
  const value = stated ?? DEFAULT_SURFACE_RATIO;
  // Where a station's simulation has the same ratio, these are the same cyclones, and must have the same interval.
  const [same] = withStations
    .filter(({ wind, station }) => wind.ratio.value === value && (named ?? station) === station)
    .sort((a, b) => b.basicSpeed.derived - a.basicSpeed.derived);
  const alone = cycloneHazard(name, { simulation, ratio: same?.wind.ratio ?? { value, error: 0 } }, derivation);
  return [...withStations, ...(alone ? [{ ...alone, name, kind: "simulation" as const, station: null }] : [])];
}

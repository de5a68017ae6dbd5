import { lazy, memoise } from "../core/memoise.js";
import { type Assumption, assumptionsOf } from "./assumptions.js";
import { fittedStorms } from "./fitted-storms.js";
import type { CycloneHistory } from "./history.js";
import { type Simulation, type SimulationOptions, simulate } from "./simulation.js";

/** All the slow work for one site. None of it depends on the surface ratio or on the rest of a design, so it can be kept. */
export interface CycloneRun extends Simulation {
  crossCheck(): ReturnType<typeof fittedStorms>;
  assumptionsAt(rate: number): Assumption[];
}

export function runCyclones(history: CycloneHistory, options: SimulationOptions): CycloneRun {
  const simulation = simulate(history, options);
  return {
    ...simulation,
    bySector: lazy(simulation.bySector),
    crossCheck: lazy(() => fittedStorms(history, simulation.copySettings)),
    assumptionsAt: memoise((rate: number) => assumptionsOf(simulation, rate)),
  };
}

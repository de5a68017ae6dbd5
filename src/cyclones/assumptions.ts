import { exceedancesOf, ranksRead } from "./exceedances.js";
import { vorticesOf } from "./passage.js";
import { type CopySettings, copyPeaks, errorDeviates } from "./shifted-tracks.js";
import { type Simulation, sortedTogether } from "./simulation.js";
import { AMBIENT_PRESSURE } from "./wind-field.js";

/** What the simulated speed would be under another assumption. */
export interface Assumption {
  id: "surface-ratio" | "model-error" | "shape" | "radius" | "shift" | "ambient-pressure";
  /** The value in use. For `shape` it is the change to B, and for `radius` the factor on it. */
  value: number;
  /** `change` is a share of the speed. */
  others: { value: number; change: number }[];
}

/** Fewer copies serve for a ratio, since both of its sides have the same random numbers. */
const COPIES = 50;
/** A storm with no copy exceeded this many times as often as the speed in question cannot matter to it. */
const NEAR_ENOUGH = 4;

/** The error only multiplies each peak, so no track need be run again. */
function speedWithError({ history, copySettings, peaks, years }: Simulation, modelError: number, rate: number): number {
  const changed = history.passages.map((passage, i) =>
    errorDeviates(passage, copySettings).map(
      (ε, copy) => peaks[i]![copy]! * Math.exp((modelError - copySettings.modelError) * ε),
    ),
  );
  return exceedancesOf(sortedTogether(changed), years).speedAt(rate);
}

/** Each assumption's effect on the speed that is exceeded at `rate`, by simulating again. */
export function assumptionsOf(simulation: Simulation, rate: number): Assumption[] {
  const { history, copySettings, peaks, all } = simulation;
  const floor = all.speedAt(NEAR_ENOUGH * rate);
  const strong = history.passages.filter((_, i) => peaks[i]!.some((peak) => peak >= floor));
  const vortices = strong.map((passage) => vorticesOf(passage, history));
  const years = COPIES * history.years.counted.length;
  const ranks = ranksRead(rate, years);
  const speedWith = (changes: Partial<CopySettings>): number => {
    const changed = { ...copySettings, copies: COPIES, ...changes };
    // The strongest storms come first, and most later copies cannot reach the ranks that are read.
    let highest: Float64Array = new Float64Array(ranks);
    const copies = strong.map((passage, i) => {
      const own = copyPeaks(passage, history, changed, { vortices: vortices[i], least: highest[0] });
      highest = sortedTogether([highest, own]).subarray(-ranks);
      return own;
    });
    return exceedancesOf(sortedTogether(copies), years).speedAt(rate);
  };
  const usual = speedWith({});
  if (usual === 0) return [];
  const varied = (id: Assumption["id"], key: keyof CopySettings, values: number[], base = 0): Assumption => ({
    id,
    value: base + copySettings[key],
    others: values.map((value) => ({ value: base + value, change: speedWith({ [key]: value }) / usual - 1 })),
  });
  return [
    {
      id: "model-error",
      value: copySettings.modelError,
      others: [0, 0.2]
        .filter((value) => value !== copySettings.modelError)
        .map((value) => ({ value, change: speedWithError(simulation, value, rate) / all.speedAt(rate) - 1 })),
    },
    varied("shape", "shapeChange", [-0.2, 0.2]),
    varied("radius", "radiusFactor", [0.7, 1.4]),
    varied("shift", "shift", [50, 200]),
    varied("ambient-pressure", "depthChange", [3], AMBIENT_PRESSURE),
  ];
}

/** Speeds are proportional to it, so it needs no simulation. */
export function ratioAssumption(ratio: number): Assumption {
  const others = [0.55, 0.8].filter((value) => value !== ratio).map((value) => ({ value, change: value / ratio - 1 }));
  return { id: "surface-ratio", value: ratio, others };
}

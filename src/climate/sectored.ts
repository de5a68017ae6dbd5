import { sectorOf } from "../core/compass.js";
import type { Series } from "../quality/series.js";

/** A record's readings with the sector of each, which is found once for the roses, the tallies and the fits. */
export interface Sectored {
  count: number;
  values: Float64Array;
  /** From 0 at north; NaN for a reading without a direction. */
  sectors: Float32Array;
}

export function sectored({ values, directions }: Series, count: number): Sectored {
  const sectors = new Float32Array(values.length);
  for (let i = 0; i < sectors.length; i++) sectors[i] = sectorOf(directions[i]!, count);
  return { count, values, sectors };
}

/** Writes one sector's speeds into `buffer`, with NaN in place of all the others. */
export function speedsFrom({ values, sectors }: Sectored, sector: number, buffer: ArrayBuffer): Float64Array {
  const speeds = new Float64Array(buffer).fill(Number.NaN);
  for (let i = 0; i < speeds.length; i++) if (sectors[i] === sector) speeds[i] = values[i]!;
  return speeds;
}

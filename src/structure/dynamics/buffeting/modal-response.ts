import type { StaticCoefficients } from "../derivatives/quasi-steady.js";
import type { GustyWind } from "../gusts.js";
import type { OnProgress } from "../model.js";
import type { ModalSystem } from "../system.js";
import type { Admittance } from "./admittance.js";
import { loadSpectra, meanDisplacements } from "./modal-loads.js";
import { integrateSpectra, type ModalSpectra, responseSpectra } from "./response-spectra.js";

/** How the modes move in a gusty wind. The motion at any place along the deck follows from this and their shapes. */
export interface ModalResponse {
  means: Float64Array;
  /** ∫S df, ∫f²·S df and ∫f⁴·S df of the modes' cross-spectra, each row by row. */
  moments: Float64Array[];
  /** Those at which the integral took its samples, Hz. */
  frequencies: number[];
  /** The cross-spectra, row by row. */
  densityAt(frequency: number): Float64Array;
}

/** With more modes than this the samples would fill gigabytes, so they are worked out again when they are asked for. */
const MOST_KEPT = 70;

/** From far under the slowest mode and the largest gusts, to far above the quickest mode; Hz. */
function bandOf({ model }: ModalSystem, { speed, lengthU, lengthW }: GustyWind): [number, number] {
  const own = model.modes.map(({ frequency }) => frequency);
  return [1e-4 * Math.min(...own, speed / Math.max(lengthU, lengthW)), 10 * Math.max(...own)];
}

export function modalResponse(
  system: ModalSystem,
  section: StaticCoefficients,
  wind: GustyWind,
  body: { admittance: Admittance; depth: number },
  onProgress?: OnProgress,
): ModalResponse {
  const spectraAt = responseSpectra(system, wind.speed, loadSpectra(system, section, wind, body));
  const moments = [0, 2, 4].map(() => new Float64Array(system.size ** 2));
  const samples = new Map<number, ModalSpectra | undefined>();
  const take = (sample: ModalSpectra, weight: number): void => {
    samples.set(sample.frequency, system.size <= MOST_KEPT ? sample : undefined);
    for (const [order, moment] of moments.entries()) {
      const factor = weight * sample.frequency ** (2 * order);
      for (let i = 0; i < moment.length; i++) moment[i]! += factor * sample.density[i]!;
    }
  };
  integrateSpectra(spectraAt, bandOf(system, wind), take, onProgress);
  return {
    means: meanDisplacements(system, section, wind.speed),
    moments,
    frequencies: [...samples.keys()],
    densityAt: (frequency) => (samples.get(frequency) ?? spectraAt(frequency)).density,
  };
}

import { firstFrom } from "../core/calendar.js";
import { returnPeriodOfVariate } from "../core/risk.js";
import { variateOf } from "../extremes/exceedance.js";
import type { Model } from "../extremes/model.js";
import type { Series } from "../quality/series.js";
import type { PartFitter } from "./part-fit.js";
import { type Sectored, speedsFrom } from "./sectored.js";

export const TOO_FEW_DATA = "too few data";

/** The return-period speed of a part of the wind. All numbers are null where `note` says that data are too few. */
export interface PartSpeed {
  /** m/s. */
  speed: number | null;
  /** Over the speed of all winds, by the same method. */
  factor: number | null;
  note: string | null;
}

export const NO_SPEED: Readonly<PartSpeed> = { speed: null, factor: null, note: TOO_FEW_DATA };

/** A part's own fit can pass the whole's by chance, but no part is stronger than the whole. */
export function partSpeed(model: Model | null, variate: number, whole: number): PartSpeed {
  const fitted = model?.speedAt(variate) ?? 0;
  if (!(fitted > 0)) return { ...NO_SPEED };
  return {
    speed: Math.min(fitted, whole),
    factor: Math.min(1, fitted / whole),
    note: fitted > whole * (1 + 1e-9) ? "capped" : null,
  };
}

export interface Directional {
  sectors: PartSpeed[];
  /** How often the speed of one sector or another is exceeded, in years, if sectors are independent. */
  combinedReturnPeriod: number | null;
  /** The component across the bridge. */
  normal: PartSpeed | null;
}

/** The years in which the vane worked; without it, a year's storms would belong to no sector. */
function withVane(fitter: PartFitter): PartFitter["years"] {
  const { times, values, directions } = fitter.series;
  const years = fitter.years.filter(([span]) => {
    let [windy, directed] = [0, 0];
    for (let i = firstFrom(times, span!.start); times[i]! < span!.end; i++) {
      windy += Number(values[i]! > 0);
      directed += Number(values[i]! > 0 && directions[i]! >= 0);
    }
    return directed >= 0.8 * windy;
  });
  return years.length === fitter.years.length ? fitter.years : years;
}

/** Writes each speed's component across the bridge into `buffer`. */
function speedsAcross({ values, directions }: Series, azimuth: number, buffer: ArrayBuffer): Float64Array {
  const speeds = new Float64Array(buffer);
  for (let i = 0; i < speeds.length; i++) {
    // A reading without a direction may have blown straight across.
    const share = Number.isNaN(directions[i]) ? 1 : Math.abs(Math.sin(((directions[i]! - azimuth) * Math.PI) / 180));
    const speed = values[i]! * share;
    speeds[i] = speed < 1e-9 ? 0 : speed;
  }
  return speeds;
}

export function directionalExtremes(
  fitter: PartFitter,
  readings: Sectored,
  variate: number,
  whole: number,
  azimuth: number | undefined,
): Directional {
  const years = withVane(fitter);
  // A fit keeps none of its readings, so one buffer serves for every sector.
  const buffer = new ArrayBuffer(readings.values.byteLength);
  const models = Array.from({ length: readings.count }, (_, sector) =>
    fitter.fit(years, speedsFrom(readings, sector, buffer)),
  );
  const speeds = models.map((model) => partSpeed(model, variate, whole));

  // Each sector's speed has its own yearly rate of exceedance, and the rates add.
  const rates = models.flatMap((model, i) =>
    model && speeds[i]!.speed ? [Math.exp(-(variateOf(model.speedAt, speeds[i]!.speed) ?? variate))] : [],
  );
  const rate = rates.reduce((a, b) => a + b, 0);
  return {
    sectors: speeds,
    combinedReturnPeriod: rate > 0 ? returnPeriodOfVariate(-Math.log(rate)) : null,
    normal:
      azimuth === undefined
        ? null
        : partSpeed(fitter.fit(years, speedsAcross(fitter.series, azimuth, buffer)), variate, whole),
  };
}

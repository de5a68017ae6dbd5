import { mean } from "simple-statistics";
import { firstFrom } from "../core/calendar.js";
import { sectorDirections, sectorOf } from "../core/compass.js";
import { WindbasisError } from "../core/errors.js";
import { cite } from "../core/references.js";
import { derived, type Step, tallied } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import type { FileAccount } from "../quality/account.js";
import type { Series } from "../quality/series.js";

const FEWEST_READINGS = 20;

export interface MastLevel {
  height: number;
  column: string;
  speeds: Series;
  account: FileAccount[];
  /** The standard deviation within each reading. */
  deviations?: Series;
}

export interface MastEstimate {
  readings: number;
  /** From the mean speeds at the lowest and the highest level. */
  alpha: number | null;
  /** At the highest level. */
  iu: number | null;
}

export interface MastProfile extends MastEstimate {
  alpha: number;
  /** Readings are taken where the highest level's speed is at least this, m/s. */
  strongFrom: number;
  /** From the lowest up. */
  levels: { height: number; column: string; meanSpeed: number; iu: number | null }[];
  sectors: (MastEstimate & { direction: number })[];
  /** What became of the rows, for the highest level. */
  account: FileAccount[];
  steps: Step[];
  /** What reading and screening found in the levels' columns. */
  warnings: Warning[];
}

function valueAt(series: Series | undefined, time: number): number {
  const i = series ? firstFrom(series.times, time) : 0;
  return series?.times[i] === time ? series.values[i]! : Number.NaN;
}

/** The power-law exponent and the turbulence intensity in strong winds. `levels` ascend. */
export function analyseMast(
  levels: readonly MastLevel[],
  sectors: number,
  strongFrom: number,
): Omit<MastProfile, "warnings"> {
  const [low, top] = [levels[0]!, levels.at(-1)!];
  // A zero under a strong wind is a failed or frozen anemometer.
  const rows = [...top.speeds.times].flatMap((time, i) => {
    if (!(top.speeds.values[i]! >= strongFrom)) return [];
    const speeds = levels.map((level) => valueAt(level.speeds, time));
    const intensities = levels.map((level, k) => valueAt(level.deviations, time) / speeds[k]!);
    return speeds.every((speed) => speed > 0)
      ? [{ speeds, intensities, sector: sectorOf(top.speeds.directions[i]!, sectors) }]
      : [];
  });
  if (rows.length < FEWEST_READINGS) {
    throw new WindbasisError(
      "insufficient-data",
      `Only ${rows.length} readings of the mast reach ${strongFrom} m/s at ${top.height} m with every level working; ${FEWEST_READINGS} are needed.`,
      "Lower the speed from which winds count as strong.",
    );
  }

  const meanSpeed = (some: typeof rows, level: number): number => mean(some.map(({ speeds }) => speeds.at(level)!));
  const meanIu = (some: typeof rows, level: number): number | null => {
    const known = some.map(({ intensities }) => intensities.at(level)!).filter((iu) => iu > 0);
    return known.length >= FEWEST_READINGS ? mean(known) : null;
  };
  const exponent = (some: typeof rows): Step =>
    derived(
      { symbol: "α", label: "Measured exponent of the profile", source: cite("FKT", "§4.2.4.1") },
      "ln(U_top / U_low) / ln(z_top / z_low)",
      { U_top: meanSpeed(some, -1), U_low: meanSpeed(some, 0), z_top: top.height, z_low: low.height },
    );
  const estimate = (some: typeof rows): MastEstimate =>
    some.length < FEWEST_READINGS
      ? { readings: some.length, alpha: null, iu: null }
      : { readings: some.length, alpha: exponent(some).value, iu: meanIu(some, -1) };

  const overall = estimate(rows);
  const turbulence = {
    symbol: "I_mast",
    label: `Measured turbulence intensity at ${top.height} m`,
    source: cite("FKT", "eq. 4.8"),
  };
  const steps = [exponent(rows), ...(overall.iu === null ? [] : [tallied(turbulence, overall.iu, "mean of σ_u / U")])];
  return {
    ...overall,
    alpha: overall.alpha!,
    strongFrom,
    levels: levels.map(({ height, column }, k) => ({
      height,
      column,
      meanSpeed: meanSpeed(rows, k),
      iu: meanIu(rows, k),
    })),
    sectors: sectorDirections(sectors).map((direction, sector) => ({
      direction,
      ...estimate(rows.filter((row) => row.sector === sector)),
    })),
    account: top.account,
    steps,
  };
}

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

/** One time at which every level was working. The lists run from the lowest level up. */
interface Row {
  speeds: number[];
  /** NaN where a level has no deviation. */
  intensities: number[];
  sector: number;
}

function strongRows(levels: readonly MastLevel[], sectors: number, strongFrom: number): Row[] {
  const top = levels.at(-1)!;
  const rows = [...top.speeds.times].flatMap((time, i) => {
    if (!(top.speeds.values[i]! >= strongFrom)) return [];
    const speeds = levels.map((level) => valueAt(level.speeds, time));
    // A zero under a strong wind is a failed or frozen anemometer.
    if (!speeds.every((speed) => speed > 0)) return [];
    const intensities = levels.map((level, k) => valueAt(level.deviations, time) / speeds[k]!);
    return [{ speeds, intensities, sector: sectorOf(top.speeds.directions[i]!, sectors) }];
  });
  if (rows.length >= FEWEST_READINGS) return rows;
  throw new WindbasisError(
    "insufficient-data",
    `Only ${rows.length} readings of the mast reach ${strongFrom} m/s at ${top.height} m with every level working; ${FEWEST_READINGS} are needed.`,
    "Lower the speed from which winds count as strong.",
  );
}

function meanSpeed(rows: readonly Row[], level: number): number {
  return mean(rows.map(({ speeds }) => speeds[level]!));
}

function meanIu(rows: readonly Row[], level: number): number | null {
  const known = rows.map(({ intensities }) => intensities[level]!).filter((iu) => iu > 0);
  return known.length >= FEWEST_READINGS ? mean(known) : null;
}

function exponentStep(rows: readonly Row[], levels: readonly MastLevel[]): Step {
  const top = levels.length - 1;
  return derived(
    { symbol: "α", label: "Measured exponent of the profile", source: cite("FKT", "§4.2.4.1") },
    "ln(U_top / U_low) / ln(z_top / z_low)",
    { U_top: meanSpeed(rows, top), U_low: meanSpeed(rows, 0), z_top: levels[top]!.height, z_low: levels[0]!.height },
  );
}

function estimate(rows: readonly Row[], levels: readonly MastLevel[]): MastEstimate {
  if (rows.length < FEWEST_READINGS) return { readings: rows.length, alpha: null, iu: null };
  return { readings: rows.length, alpha: exponentStep(rows, levels).value, iu: meanIu(rows, levels.length - 1) };
}

/** The power-law exponent and the turbulence intensity in strong winds. `levels` ascend. */
export function analyseMast(
  levels: readonly MastLevel[],
  sectors: number,
  strongFrom: number,
): Omit<MastProfile, "warnings"> {
  const top = levels.at(-1)!;
  const rows = strongRows(levels, sectors, strongFrom);
  const [exponent, iu] = [exponentStep(rows, levels), meanIu(rows, levels.length - 1)];
  const turbulence = {
    symbol: "I_mast",
    label: `Measured turbulence intensity at ${top.height} m`,
    source: cite("FKT", "eq. 4.8"),
  };
  return {
    readings: rows.length,
    alpha: exponent.value,
    iu,
    strongFrom,
    levels: levels.map(({ height, column }, k) => ({
      height,
      column,
      meanSpeed: meanSpeed(rows, k),
      iu: meanIu(rows, k),
    })),
    sectors: sectorDirections(sectors).map((direction, sector) => ({
      direction,
      ...estimate(
        rows.filter((row) => row.sector === sector),
        levels,
      ),
    })),
    account: top.account,
    steps: [exponent, ...(iu === null ? [] : [tallied(turbulence, iu, "mean of σ_u / U")])],
  };
}

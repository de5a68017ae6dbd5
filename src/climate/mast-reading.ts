import { ALL_TIME } from "../core/calendar.js";
import { settingError } from "../core/errors.js";
import { checkRange, RANGES } from "../core/ranges.js";
import { concerning, distinctWarnings, hasCode, inSection, type Warning } from "../core/warning.js";
import { stuckSensor } from "../core/warnings/screening.js";
import { accountFor, type FileAccount } from "../quality/account.js";
import { screen } from "../quality/screen.js";
import type { Series } from "../quality/series.js";
import { heldInMemory } from "../records/input/bytes.js";
import { levelsNamedIn, type MastColumns } from "../records/mast-levels.js";
import { readRecord } from "../records/read-record.js";
import type { ReadOptions, RecordSource } from "../records/record.js";
import { sectorCount } from "./climate.js";
import { analyseMast, type MastLevel, type MastProfile } from "./mast.js";

/** Turbulence and profile settle to their strong-wind values from about here, in m/s. */
export const STRONG_WIND = 10;

/** Ten years of a mast's 10-minute rows are about 100 MB. Files beyond this are read again for each column. */
const MOST_BYTES_HELD = 250_000_000;

export interface MastOptions extends ReadOptions {
  /** Recognised from headings such as `speed_40m_avg` and `speed_40m_std` if not given. */
  levels?: readonly MastColumns[];
  sectors?: number;
  strongFrom?: number;
}

export async function mastLevels(sources: readonly RecordSource[], options: MastOptions): Promise<MastColumns[]> {
  return options.levels?.toSorted((a, b) => a.height - b.height) ?? levelsNamedIn(sources[0]!, options);
}

/** A mast's screened readings at each height. */
export interface MastReading {
  measured: readonly MastLevel[];
  warnings: Warning[];
}

interface ColumnReading {
  series: Series;
  unit: ReadOptions["unit"];
  account: FileAccount[];
  ofReading: Warning[];
  faults: Warning[];
}

async function readColumn(sources: readonly RecordSource[], options: ReadOptions): Promise<ColumnReading> {
  const record = await readRecord(sources, options);
  const { series, stuck, warnings } = screen(record, { yearStart: 1, span: ALL_TIME, decisions: [] });
  const faults = [...warnings, ...(stuck.length > 0 ? [stuckSensor({ stuck })] : [])];
  return {
    series,
    unit: record.info.unit,
    account: accountFor([record], [{ record, span: ALL_TIME, series }], 1).account,
    ofReading: record.warnings,
    faults: faults.map((warning) => concerning(`Column "${record.info.column}"`, warning)),
  };
}

/** Each file is fetched once, and its columns are then taken from memory one after another. */
export async function readMastLevels(files: readonly RecordSource[], options: MastOptions): Promise<MastReading> {
  const sources = await heldInMemory(files, MOST_BYTES_HELD);
  const levels = await mastLevels(sources, options);
  for (const { height } of levels) checkRange("levels", height, RANGES.height);
  if (new Set(levels.map(({ height }) => height)).size < Math.max(2, levels.length)) {
    throw settingError(
      "levels",
      "A mast needs speeds at two or more different heights.",
      "List its levels, each with its height and column, and its deviation column if there is one.",
    );
  }
  const measured: MastLevel[] = [];
  const warnings: Warning[] = [];
  for (const { height, column, deviation } of levels) {
    const { series, unit, account, ofReading, faults } = await readColumn(sources, { ...options, column });
    // A deviation is no speed, but is read as one.
    const roles = deviation === undefined ? {} : { ...options.roles, [deviation]: "mean" as const };
    const deviations =
      deviation === undefined ? undefined : await readColumn(sources, { ...options, column: deviation, unit, roles });
    measured.push({ height, column, speeds: series, account, deviations: deviations?.series });
    // Deviations are small, and may well stay so for weeks.
    warnings.push(...ofReading, ...faults, ...(deviations?.faults ?? []).filter((each) => !hasCode(each, "long-calm")));
  }
  // A profile rests on means, so it does not matter that peaks are missed.
  const doubts = distinctWarnings(warnings).filter((each) => !hasCode(each, "sparse-sampling", "maxima-assumed"));
  return { measured, warnings: doubts.map((each) => inSection("site.mast", each)) };
}

/** The exponent and the turbulence that a mast with several heights measures. */
export function mastProfile(
  { measured, warnings }: MastReading,
  { sectors, strongFrom = STRONG_WIND }: Pick<MastOptions, "sectors" | "strongFrom">,
): MastProfile {
  checkRange("strongFrom", strongFrom, RANGES.speed);
  return { ...analyseMast(measured, sectorCount(measured.at(-1)!.speeds, sectors), strongFrom), warnings };
}

import { sum } from "simple-statistics";
import { firstFrom, type Span } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import { rowsUnaccounted } from "../core/warnings/rows.js";
import type { WindRecord } from "../records/record.js";
import { isExcludedOnly, labelledTimes } from "./screen.js";
import type { Series } from "./series.js";

/** What became of every row of one file. The five fates add up to `rows`. */
export interface FileAccount {
  file: string;
  rows: number;
  /** Passed screening. A fit to annual maxima may still leave out the year for its gaps. */
  used: number;
  /** Impossible, flagged wrong by the provider, stuck, or at the same time as another. */
  removed: number;
  /** Blank, a missing code, or unreadable. */
  missing: number;
  /** By the engineer's decision. */
  excluded: number;
  /** Outside the years asked for or the periods that read this file, or of another station or quantity. */
  outside: number;
}

/** The part of a record that lies in `span`, once screened. */
export interface ScreenedPart {
  record: WindRecord;
  span: Span;
  series: Series;
}

function lossOf({ speeds, flags }: Series, i: number): "removed" | "missing" | "excluded" {
  if (Number.isNaN(speeds[i])) return "missing";
  return isExcludedOnly(flags[i]!) ? "excluded" : "removed";
}

/** `parts` are those of `record`, in time order. */
function accountsOf(record: WindRecord, parts: readonly ScreenedPart[], yearStart: number): FileAccount[] {
  const accounts = record.info.files.map(({ name, rows, untimed = 0, others = 0, duplicates = 0 }) => ({
    file: name,
    rows: rows + untimed + others,
    used: 0,
    removed: duplicates,
    missing: untimed,
    excluded: 0,
    outside: others,
  }));
  const times = labelledTimes(record, yearStart);
  const countOutside = (from: number, to: number): void => {
    for (let i = from; i < to; i++) accounts[record.files[i]!]!.outside++;
  };
  let next = 0;
  for (const { span, series } of parts) {
    countOutside(next, firstFrom(times, span.start));
    next = Math.max(next, firstFrom(times, span.end));
    // The file is taken from the one record, since two columns may each keep another file's copy of a time.
    const files = record.files.subarray(next - series.times.length, next);
    const { values } = series;
    for (let i = 0; i < values.length; ) {
      const [start, file] = [i, files[i]!];
      while (i < values.length && values[i]! >= 0 && files[i] === file) i++;
      if (i > start) accounts[file]!.used += i - start;
      else accounts[file]![lossOf(series, i++)]++;
    }
  }
  countOutside(next, times.length);
  return accounts;
}

/** One period's account of a file. Its `duplicates` and `untimed` rows are the same for every period that reads it. */
type PeriodAccount = { account: FileAccount; duplicates: number; untimed: number };

/** Periods that read one file in different ways meet the same rows, and each row is to count once. */
function joined(periods: readonly PeriodAccount[]): FileAccount {
  if (periods.length === 1) return periods[0]!.account;
  const [{ account: first, untimed }] = periods as [PeriodAccount];
  const total = (count: (period: PeriodAccount) => number): number => sum(periods.map(count));
  const fates = {
    used: total(({ account }) => account.used),
    removed: total(({ account, duplicates }) => account.removed - duplicates),
    missing: total(({ account, untimed: own }) => account.missing - own) + untimed,
    excluded: total(({ account }) => account.excluded),
  };
  const left = first.rows - sum(Object.values(fates));
  // A row that one period drops for another file's copy may be used by a period that reads this file alone.
  const duplicates = Math.min(left, ...periods.map((period) => period.duplicates));
  return { ...first, ...fates, removed: fates.removed + duplicates, outside: left - duplicates };
}

/** The reader's count of rows is checked against the fates that screening gave them. */
export function accountFor(
  records: readonly WindRecord[],
  parts: readonly ScreenedPart[],
  yearStart: number,
): { account: FileAccount[]; warnings: Warning[] } {
  const warnings: Warning[] = [];
  const byFile = new Map<string, PeriodAccount[]>();
  for (const record of records) {
    const own = parts.filter((part) => part.record === record);
    const repeats = new Map<string, number>();
    for (const [i, account] of accountsOf(record, own, yearStart).entries()) {
      const { file, rows, used, removed, missing, excluded, outside } = account;
      const total = used + removed + missing + excluded + outside;
      if (total !== rows) warnings.push(rowsUnaccounted({ file, rows, total }));
      // Two files of one record are two, even if they have one name.
      const table = `${file.replace(/^\.[\\/]/, "")} ${rows}`;
      repeats.set(table, (repeats.get(table) ?? 0) + 1);
      const key = `${table} ${repeats.get(table)}`;
      const { duplicates = 0, untimed = 0 } = record.info.files[i]!;
      byFile.set(key, [...(byFile.get(key) ?? []), { account, duplicates, untimed }]);
    }
  }
  return { account: [...byFile.values()].map(joined), warnings };
}

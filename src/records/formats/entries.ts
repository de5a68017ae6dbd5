import type { Warning } from "../../core/warning.js";
import type { Layout } from "../table/layout.js";
import type { Fitting, Row, RowMaker, SpeedColumn } from "./format.js";
import { columnsOf } from "./tables.js";

/** One value of one element. */
export interface Entry {
  station: string;
  time: string;
  element: string;
  value: string;
  /** The provider's quality mark. */
  mark: string;
  /** The sensor's height in metres, where the file states it. */
  level?: string;
}

/** A series of a long file, which becomes a column of speeds. */
export interface ElementSeries extends Omit<SpeedColumn, "name" | "direction"> {
  name: string;
  /** The element that holds its directions. */
  direction?: string;
  /** Its entries, out of all the wind entries of a file. */
  pick<Each extends Entry>(entries: readonly Each[]): Each[];
}

export interface LongForm {
  /** A line's entries, of any element; undefined if it cannot be read. */
  entriesOf(line: string): Entry[] | undefined;
  isWind(element: string): boolean;
  series: ElementSeries[];
  /** Keeps some of the file's wind entries, and says which it leaves out. */
  narrow?<Each extends Entry>(entries: Each[]): { kept: Each[]; warnings: Warning[] };
}

/** The columns that every row begins with, by which checks name them. */
export const LONG_COLUMNS = { station: "station", time: "date", mark: "quality", level: "level" };

function cellsOf({ station, time, mark, level = "" }: Entry): string[] {
  return [station, time, mark, level];
}

function namesOf(series: readonly ElementSeries[]): string[] {
  const own = series.flatMap(({ name, direction }) => (direction ? [name, direction] : [name]));
  return [...new Set([...Object.values(LONG_COLUMNS), ...own])];
}

function rowsOf(entries: readonly (Entry & { line: number })[], series: readonly ElementSeries[]): Row[] {
  const names = namesOf(series);
  const keyOf = ({ station, time, level }: Entry, element: string): string =>
    [station, time, level, element].join("\t");
  const byKey = new Map(entries.map((entry) => [keyOf(entry, entry.element), entry]));
  return series.flatMap(({ name, direction, pick }) =>
    pick(entries).map((entry) => {
      const cells = Object.assign(
        names.map(() => ""),
        cellsOf(entry),
      );
      // A series owns the rows in which its column is filled, so a missing value must be written out.
      cells[names.indexOf(name)] = entry.value || "NaN";
      if (direction) cells[names.indexOf(direction)] = byKey.get(keyOf(entry, direction))?.value ?? "";
      return { cells, line: entry.line };
    }),
  );
}

/** A speed's direction may stand on any later line, so the wind entries are held until the file ends. */
function rowMaker({ entriesOf, isWind, series, narrow }: LongForm): RowMaker {
  const warnings: Warning[] = [];
  const held: (Entry & { line: number })[] = [];
  return {
    take: (text, line) => {
      const entries = entriesOf(text);
      for (const entry of entries ?? []) if (isWind(entry.element)) held.push({ ...entry, line });
      return entries && [];
    },
    finish: () => {
      const narrowed = narrow?.(held);
      warnings.push(...(narrowed?.warnings ?? []));
      return rowsOf(narrowed?.kept ?? held, series);
    },
    warnings: () => warnings,
  };
}

/** The table that a long file stands for. `first` are the entries of its first lines. */
export function longLayout(
  source: Pick<Layout, "preamble" | "dataLine">,
  first: readonly Entry[],
  series: readonly ElementSeries[],
): Layout {
  const rows = rowsOf(
    first.map((entry) => ({ ...entry, line: source.dataLine })),
    series,
  ).map(({ cells }) => cells);
  // The wind may begin decades into the file; other elements show how it is dated.
  const sample = (rows.length > 0 ? rows : first.map(cellsOf)).slice(0, 400);
  const { preamble, dataLine } = source;
  return { preamble, dataLine, separator: "none", columns: columnsOf(namesOf(series), sample), split: () => undefined };
}

/** What a format needs to read that table. */
export function longReading(form: LongForm): Required<Pick<Fitting, "rows" | "time" | "station" | "speeds">> {
  return {
    rows: () => rowMaker(form),
    time: [LONG_COLUMNS.time],
    station: { columns: [LONG_COLUMNS.station] },
    speeds: form.series.map(({ pick: _, ...column }) => ({
      ...column,
      title: column.name,
      only: [{ cell: column.name, is: /./ }],
    })),
  };
}

export function ofElement(name: string): ElementSeries["pick"] {
  return (entries) => entries.filter(({ element }) => element === name);
}

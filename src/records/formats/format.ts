import type { Averaging } from "../../core/averaging.js";
import type { SpeedUnit } from "../../core/units.js";
import type { Warning } from "../../core/warning.js";
import type { MarkedRows } from "../../core/warnings/providers.js";
import type { Flag, Statistic } from "../record.js";
import type { Layout } from "../table/layout.js";

export type { MarkedRows };

/**
 * A column by its heading, in any letter case and without what stands in brackets; or by a pattern for that.
 * A name that has brackets itself must match them too.
 */
export type ColumnName = string | RegExp;

/**
 * A column; or one of the comma-separated parts of its cells, counted from 0; or, where a heading such as "quality"
 * repeats, the column so headed that stands `offset` places to the right of another.
 */
export type CellName =
  | ColumnName
  | { column: ColumnName; part: number }
  | { column: ColumnName; beside: ColumnName; offset: number; part?: undefined };

export type Verdict = keyof typeof Flag | "missing";

/** What one cell of a row says of that row's speed. */
export interface Check {
  /** A file without this cell passes. */
  cell: CellName;
  is: RegExp;
  /**
   * Besides the verdicts: `calm` makes a blank or a missing code 0 m/s, and `unobserved` makes it missing even where
   * `blankIsCalm`; both leave a value as it is. Without `means`, the check only warns.
   */
  means?: Verdict | "calm" | "unobserved";
  /** Said once for a file in which some row matches. */
  warning?(rows: MarkedRows): Warning;
}

export interface Row {
  cells: string[];
  /** The line of the user's file on which its speed stands. */
  line: number;
}

/** For files in which a line is not a row: it holds a month of days, or one of a row's several values. */
export interface RowMaker {
  /** The rows that this line completes, often none; undefined if the line cannot be read. */
  take(text: string, line: number): Row[] | undefined;
  /** The rows still held at the end of the file. */
  finish(): Row[];
  /** What it left out, asked after `finish`. */
  warnings?(): Warning[];
}

/** What is known of a file beside its content. */
export interface Asked {
  file: string;
  station?: string;
  column?: string;
}

export interface SpeedColumn {
  name: ColumnName;
  part?: number;
  /** How outputs name it, where its heading alone would not do. */
  title?: string;
  meaning: string;
  statistic: Statistic;
  averaging?: Averaging;
  /** The provider does not state the averaging time, or it differs between stations: a design must state it. */
  averagingVaries?: boolean;
  /** Without one, the heading's; failing that, the user must give it. */
  unit?: SpeedUnit;
  direction?: CellName;
  /** The provider's quality mark, and what each mark means. Other marks leave the value as it is. */
  quality?: { cell: CellName; marks: [RegExp, Verdict][] };
  /** Of the checks that match a row, the first with a meaning decides. */
  checks?: Check[];
  /** A row that matches any of these has no direction. */
  noDirection?: Pick<Check, "cell" | "is">[];
  /** Rows that fail any of these are of another kind, and give no reading. A file without the cell passes. */
  only?: Pick<Check, "cell" | "is">[];
  /** The northward component, where the column itself is the eastward one. */
  northward?: ColumnName;
  /** A number that rises when the instrument or its place changes. */
  homogeneity?: ColumnName;
  /** A blank means "under the reporting threshold", not "missing". */
  blankIsCalm?: boolean;
  /** What every user of this column should know. */
  doubts?: readonly Warning[];
}

/** A gust whose averaging time the provider does not state. Three seconds is the usual one. */
export const HIGHEST_GUST = {
  meaning: "highest gust",
  statistic: "maximum",
  averaging: 3,
  averagingVaries: true,
} as const;

/** All that the shared reader needs to know of one provider's files. */
export interface Format {
  id: string;
  name: string;
  /** Sets of headings; a file that has all of any one set is this format. */
  signatures: ColumnName[][];
  /** For files without a header: the headings to give a first row that matches. */
  headerless?: { firstRow: RegExp; names: string[] }[];
  /** Finds the table where the general search might not. The table must still have a signature. */
  ownLayout?(head: readonly string[]): Layout | undefined;
  /** Further evidence, where other files have the same headings. */
  confirms?(layout: Layout): boolean;
  /** What this file's own preamble and first rows change, such as whether a mean is an hour's or a day's. May refuse. */
  fit?(layout: Layout, asked: Asked): Fitting;
  /** Headings of time columns, and the usual words for them. */
  aliases?: [ColumnName, string][];
  /** Makes the rows from the lines of data, in place of the layout's `split`. Each file needs a new one. */
  rows?(): RowMaker;
  /** Lines among the data that are the provider's notes, not damaged rows. */
  notes?: RegExp;
  /** The columns that may date a row. */
  time: ColumnName[];
  /** Readings are stamped with the end of their interval, so that 00:00 belongs to the day before. */
  midnightCloses?: boolean;
  /** Columns with the station's id, then its name; or a pattern for a line above the header; or the row above it. */
  station?: { columns: ColumnName[] } | { preamble: RegExp } | "above";
  /** Beside the codes that are missing in every table. */
  missing?: number[];
  /** Signs after a value, and what each means; undefined leaves the value as it is. */
  suffixes?: Record<string, Verdict | undefined>;
  /** Degrees in one unit of direction. */
  directionScale?: number;
  /** A direction of 0 is calm, north being 360. */
  zeroIsCalm?: boolean;
  /** Said when the unit has to be asked for. */
  unitAdvice?: string;
  /** What to download, said when the file holds only averages. */
  advice?: string;
  /** The first of `speeds` that a file has is taken, whatever its averaging time. */
  ordered?: boolean;
  /** In order of preference among columns that are equally near a 10-minute mean. */
  speeds: SpeedColumn[];
}

export type Fitting = Partial<Format> & { layout?: Layout };

/** A column's checks, with those of its quality mark first. */
export function checksOf({ quality, checks = [] }: Pick<SpeedColumn, "quality" | "checks">): Check[] {
  return [...(quality?.marks.map(([is, means]) => ({ cell: quality.cell, is, means })) ?? []), ...checks];
}

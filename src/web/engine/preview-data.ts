import type { TimePart } from "../../records/columns/vocabulary/concepts.js";
import type { ColumnDescription, TableDescription } from "../../records/describe-columns.js";

// What the worker tells the page of a record's first rows.

export interface PreviewColumn {
  heading: string;
  /** How a setting names it: by its heading, or by its number where that would not tell it from another. */
  reference: string;
  cells: string[];
  /** Absent for a column that has no role of its own: another station's, or one of many with times across. */
  description?: ColumnDescription;
  timePart?: TimePart;
  /** The key of `roles` that names it, in whatever spelling. */
  roleKey?: string;
}

export interface Preview {
  /** The file, or the member of it that is shown. */
  name: string;
  sheets: string[];
  /** Its first lines, as text. */
  lines: string[];
  /** Absent if no table was found. */
  table?: Omit<TableDescription, "columns" | "refusal">;
  columns: PreviewColumn[];
  /** What is measured, where that does not stand in columns of its own. */
  series: PreviewColumn[];
  /** Why it cannot be read as it is. */
  refusal?: string;
  doubts: string[];
}

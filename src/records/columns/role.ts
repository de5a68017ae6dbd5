import { excerpt } from "../../core/text.js";
import type { SpeedUnit } from "../../core/units.js";
import type { Format, SpeedColumn } from "../formats/format.js";
import type { GivenRole } from "../record.js";
import type { Column } from "../table/layout.js";
import type { Heading } from "./heading.js";
import type { Values } from "./values.js";
import type { Quantity } from "./vocabulary/concepts.js";

export type Role =
  | "time"
  | "station"
  | "index"
  /** In long form, the column that says what each row measures, and the one that holds the measurement. */
  | "parameter"
  | "value"
  /** The mean of a few minutes, at each reading. */
  | "mean"
  | "highest-mean"
  | "gust"
  /** Over a day or more. */
  | "average"
  | "component"
  | "direction"
  | "deviation"
  | "flag"
  | "unit"
  | "other"
  /** Numbers, with no evidence either way. */
  | "unknown";

/** All that is known of a column before its role is decided. */
export interface Clues {
  column: Column;
  /** Its heading, with whatever a group above it, a legend or a title adds. */
  heading: Heading;
  values: Values;
  /** What is known of it comes from the table's title. That is enough for a fit, but a design must confirm the averaging time. */
  fromTitle?: boolean;
  /** The column that states each row's unit. */
  unitColumn?: Column;
  given?: GivenRole;
  evidence: string[];
}

/** A column's role and the reasons for it. A `speed` becomes a mean, a gust or an average once the rows' spacing is known. */
export interface Finding extends Clues {
  role: Role | "speed";
  /** What it holds, in words that follow "holds". */
  meaning: string;
  quantity?: Quantity;
  /** Of a speed of the wind that cannot be used: Beaufort force, or the lowest speed. */
  unusableWind?: boolean;
  /** Its values are measurements, though not of a speed. */
  measured?: boolean;
  axis?: "eastward" | "northward";
  /** What the evidence said before the user's role replaced it. */
  overruled?: Pick<Finding, "role" | "meaning">;
}

export interface ColumnRole extends Finding {
  role: Role;
  /** How it would be read as the record's speed. */
  speeds?: Speeds;
}

/** A column of speeds with what is known of it. */
export interface Speeds extends Omit<SpeedColumn, "name"> {
  column: Column;
  /** How outputs name it. */
  title: string;
  /** Signs after a value, as a format's. */
  suffixes?: Format["suffixes"];
  /** Codes for no value, beside those of every table. */
  missing?: number[];
  /** It is taken to hold maxima only because its heading names no other statistic. */
  maximaAssumed?: boolean;
  /** Headed as a mean with no averaging time: once a day, that is the day's average. */
  headedAverage?: boolean;
  /** An averaging time cannot overrule that it is an average. */
  surelyAverage?: boolean;
  /** Why a column that is not headed as an average is taken for one. */
  averageBecause?: string;
  /** Read once a day at a fixed hour. */
  spot?: boolean;
  /** The northward component, where `column` is the eastward one. */
  partner?: Column;
  unit?: SpeedUnit;
}

export function titleOf({ name, label, index }: Column): string {
  return excerpt(name || label) || `column ${index + 1}`;
}

/** The finding with another role, and one more reason. */
export function decided(clues: Clues, role: Finding["role"], meaning: string, reason?: string): Finding {
  return { ...clues, role, meaning, evidence: reason ? [...clues.evidence, reason] : clues.evidence };
}

/** Quantities that a weather station measures, as opposed to those that describe it. */
export function isWeather({ quantity }: Finding): boolean {
  return quantity !== undefined && !["height", "position", "count", "ratio"].includes(quantity);
}

export const isSpeed = ({ role }: Finding): boolean => role === "speed";
export const isOpen = ({ role }: Finding): boolean => role === "speed" || role === "unknown";

export interface Surroundings {
  /** The lines above the table. */
  notes: readonly string[];
  subDaily: boolean;
}

/** What a table says of one column, given all the others; undefined where it adds nothing. */
export type NeighbourRule = (finding: Finding, all: readonly Finding[], table: Surroundings) => Finding | undefined;

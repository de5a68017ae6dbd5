import type { Range } from "../../core/ranges.js";
import type { Standard } from "../../site/standard.js";

/** The parts of the work, in its order. */
export const GROUPS = {
  record: "Record",
  station: "Station",
  basicSpeed: "Basic speed",
  site: "Site",
  erection: "Erection",
  structure: "Structure",
  memo: "Memo",
};
export type Group = keyof typeof GROUPS;

export type Value = string | number | boolean | readonly (string | number)[];

export interface Choice {
  value: string | number;
  label: string;
}

/** What a text refers to, so that the form can offer those that there are. */
export type Named = "file" | "column" | "sheet" | "element" | "stage" | "station";

/** What may be written under a key. The `choices` of a number or a text are only the usual values. */
export type Shape =
  | { kind: "number"; range?: Range; choices?: Choice[] }
  | { kind: "text"; names?: Named; choices?: Choice[]; long?: boolean }
  | { kind: "choice"; choices: Choice[] }
  /** A year, a month, a day or a minute. */
  | { kind: "time" }
  | { kind: "flag" }
  /** Two numbers, such as a latitude and a longitude. */
  | { kind: "pair"; parts: { label: string; range?: Range }[] }
  | { kind: "section"; keys: Setting[]; meansYes?: boolean }
  /** `entry` is what one of them is called. In a set, neither the order nor a repeat means anything. */
  | { kind: "list"; item: Shape; entry: string; mayBeEmpty: boolean; isSet: boolean }
  /** One of the choices for each of any columns. */
  | { kind: "map"; choices: Choice[] }
  /** One of the choices, or else a number or a section. */
  | { kind: "either"; choices: Choice[]; other: Shape; otherLabel: string };

/** One key of a project file. */
export interface Setting {
  key: string;
  /** Without the places in lists, as `station.history.height`. */
  path: string;
  group: Group;
  /** Its name among the other keys of its section. */
  label: string;
  /** A name that stands alone. */
  title: string;
  help: string;
  unit?: string;
  /** Its section is refused without it. */
  required: boolean;
  /** The value that holds if it is left out. */
  default?: Value | ((standard: Standard) => Value);
  /** What holds if it is left out, in words, where that is no fixed value. */
  otherwise?: string;
  /** It is a share of one, which people know as a percentage. */
  share?: boolean;
  /** Plain words for what a design's list of defaults says in short, such as "estimated". */
  rules?: Record<string, string>;
  shape: Shape;
}

/** What the schema cannot say of a key. */
export interface Words
  extends Pick<Setting, "label" | "help" | "default" | "otherwise" | "share" | "rules">,
    Partial<Pick<Setting, "title" | "unit" | "group">> {
  /** The label of each choice. A choice without one, such as a unit, is its own label. */
  choices?: Record<string, string>;
  names?: Named;
  long?: boolean;
  entry?: string;
  mayBeEmpty?: boolean;
  isSet?: boolean;
  parts?: [string, string];
  otherLabel?: string;
  /** The section says something by being there, even with no keys. */
  meansYes?: boolean;
  /** Follows the titles of a section's keys, where the same keys stand elsewhere too. */
  where?: string;
  keys?: WordTable;
}

export type WordTable = Record<string, Words>;

export function words(label: string, help: string, more: Partial<Words> = {}): Words {
  return { label, help, ...more };
}

/** The same keys in a section that takes from another whatever it does not state. */
export function inheriting(table: WordTable, otherwise: string): WordTable {
  return Object.fromEntries(
    Object.entries(table).map(([key, each]) => [key, { ...each, default: undefined, otherwise }]),
  );
}

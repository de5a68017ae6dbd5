import { WindbasisError } from "../core/errors.js";
import { excerpt, someOf } from "../core/text.js";
import type { ColumnRole } from "./columns/role.js";
import type { Format } from "./formats/format.js";
import { bareName, words } from "./table/heading-words.js";
import type { Column, Layout } from "./table/layout.js";

/** A station's id, then its name; either may stand alone. */
export type StationNames = string[];

const EVERY_STATION = "all";
/** The stations are remembered only to be chosen from. */
const MOST_LISTED = 1000;

/** A spreadsheet drops an id's leading zeros, and may give it a decimal. */
function keyOf(name: string): string {
  return words(name).replace(/^0+(?=\d)|\.0$/g, "");
}

/** Keeps a record to one station, across rows, columns and files. */
export class StationGuard {
  private readonly seen = new Map<string, { value: string; label: string }>();
  private readonly taken = new Map<string, string>();

  constructor(private readonly wanted: string | undefined) {}

  /** Whether readings of this station belong to the record. */
  admits(names: StationNames): boolean {
    const known = names.filter(Boolean);
    if (known.length === 0) return true;
    const keys = known.map(keyOf);
    const title = excerpt(known.length > 1 ? `${known[1]} (${known[0]})` : known[0]!, 80);
    if (this.seen.size < MOST_LISTED && !this.seen.has(keys[0]!))
      this.seen.set(keys[0]!, { value: known[0]!, label: title });
    const admitted = this.wanted === undefined || this.wanted === EVERY_STATION || keys.includes(keyOf(this.wanted));
    if (admitted && this.taken.size < MOST_LISTED && !this.taken.has(keys[0]!)) this.taken.set(keys[0]!, title);
    return admitted;
  }

  /** The station that was read. Refuses a mixture that was not asked for. */
  settle(file?: string): string | null {
    const choices = [...this.seen.values()];
    const listed = someOf(
      choices.map(({ label }) => label),
      10,
    );
    const place = { file, setting: "station", choices };
    if (this.seen.size > 0 && this.taken.size === 0) {
      throw new WindbasisError(
        "invalid-setting",
        `There is no station "${excerpt(this.wanted ?? "")}".`,
        `Choose from: ${listed}.`,
        place,
      );
    }
    if (this.taken.size > 1 && this.wanted !== EVERY_STATION) {
      const remedy = `Choose one by id or name with --station (station.id in a project), or give --station ${EVERY_STATION} if they are one station under several ids.`;
      throw new WindbasisError("ambiguous", `The record holds several stations: ${listed}.`, remedy, place);
    }
    return someOf([...this.taken.values()]) || null;
  }
}

/** The columns left once other stations' are set aside; `admitted` is false if the whole file is another station's. */
export function ownColumns(
  layout: Layout,
  format: Format | undefined,
  guard: StationGuard,
): { columns: Column[]; admitted: boolean } {
  const { columns } = layout;
  const where = format?.station;
  if (where === "above") {
    const own = columns.filter(({ above }) => guard.admits([above]));
    return { columns: own, admitted: own.length === columns.length || own.some(({ above }) => above !== "") };
  }
  if (where && "preamble" in where) {
    const name = layout.preamble.map((line) => where.preamble.exec(line)?.[1]?.trim()).find(Boolean);
    return { columns, admitted: guard.admits([name ?? ""]) };
  }
  return { columns, admitted: true };
}

/** In a table with a column or a group of columns for each station, the series of the one that is wanted. */
export function seriesOfStation(series: ColumnRole[], wanted: string | undefined, guard: StationGuard): ColumnRole[] {
  const namesOf = ({ column }: ColumnRole): string[] => [column.group ?? "", ...(column.over ?? []), column.name];
  const isWanted = (name: string): boolean => name !== "" && ` ${bareName(name)} `.includes(` ${words(wanted ?? "")} `);
  const own = wanted === undefined ? [] : series.filter((each) => namesOf(each).some(isWanted));
  if (!own.some(({ speeds }) => speeds)) return series;
  guard.admits([wanted!]);
  return own;
}

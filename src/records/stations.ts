import { isAnnual } from "../core/calendar.js";
import { WindbasisError } from "../core/errors.js";
import { excerpt, someOf } from "../core/text.js";
import { says } from "./columns/heading.js";
import { type ColumnRole, decided, type Finding } from "./columns/role.js";
import type { Format } from "./formats/format.js";
import { findColumn } from "./formats/names.js";
import type { ReadOptions } from "./record.js";
import type { Dating } from "./shapes/dating.js";
import { namesMeasure } from "./shapes/long-form.js";
import { sampledRows } from "./shapes/shape.js";
import { bareName, words } from "./table/heading-words.js";
import type { Column, Layout } from "./table/layout.js";

/** A station's id, then its name; either may stand alone. */
export type StationNames = string[];

const EVERY_STATION = "all";

/** Keeps a record to one station, across rows, columns and files. */
export class StationGuard {
  private readonly seen = new Map<string, string>();
  private readonly taken = new Map<string, string>();

  constructor(private readonly wanted: string | undefined) {}

  /** Whether readings of this station belong to the record. */
  admits(names: StationNames): boolean {
    const known = names.filter(Boolean);
    if (known.length === 0) return true;
    // A spreadsheet drops an id's leading zeros.
    const keys = known.map((name) => words(name).replace(/^0+(?=\d)|\.0$/g, ""));
    const title = excerpt(known.length > 1 ? `${known[1]} (${known[0]})` : known[0]!, 80);
    if (this.seen.size < 1000 && !this.seen.has(keys[0]!)) this.seen.set(keys[0]!, title);
    const admitted =
      this.wanted === undefined ||
      this.wanted === EVERY_STATION ||
      keys.includes(words(this.wanted).replace(/^0+(?=\d)/, ""));
    if (admitted && this.taken.size < 1000 && !this.taken.has(keys[0]!)) this.taken.set(keys[0]!, title);
    return admitted;
  }

  /** The station that was read. Refuses a mixture that was not asked for. */
  settle(file?: string): string | null {
    const listed = someOf([...this.seen.values()], 10);
    const place = { file, setting: "station" };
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

/** The columns that name each row's station: its id, then its name. */
export function stationFindings(
  findings: Finding[],
  layout: Layout,
  format: Format | undefined,
  dating: Dating,
  options: ReadOptions,
): Finding[] {
  const given = findings.filter((each) => each.given === "station");
  if (given.length > 0) return given;
  const free = findings.filter((each) => !each.given);
  const asStation = (finding: Finding, reason: string): Finding =>
    decided({ ...finding, evidence: [] }, "station", "the station", reason);
  if (format) {
    const names =
      format.station && format.station !== "above" && "columns" in format.station ? format.station.columns : [];
    const columns = names.map((name) =>
      findColumn(
        free.map(({ column }) => column),
        name,
      ),
    );
    return columns
      .flatMap((column) => free.filter((each) => each.column === column))
      .map((each) => asStation(each, `it is so in ${format.name} files`));
  }
  const isName = ({ heading }: Finding): boolean => says(heading, "name") !== undefined;
  const headed = free
    .filter(({ role }) => role === "station")
    .toSorted((a, b) => Number(isName(a)) - Number(isName(b)));
  // In a table of maxima, a column headed only "name" holds the storms' names, which do not repeat.
  const name = free.find(
    (each) =>
      each.role === "other" &&
      each.heading.concepts.size === 1 &&
      isName(each) &&
      each.values.distinct <= each.values.written.length / 10,
  );
  if (headed.length > 0)
    return name && !headed.some(isName) ? [...headed, asStation(name, "it names the station")] : headed;
  const divider = free.find((each) => dividesTimes(each, layout, dating, options));
  if (divider) return [asStation(divider, "times repeat, once for each of its values")];
  return name?.values.distinct === 1 && !isAnnual(dating.time.resolution)
    ? [asStation(name, "it has one name throughout")]
    : [];
}

/** Whether rows that share a time are told apart by a column of labels which say nothing of what is measured. */
function dividesTimes(
  { column, heading, values, role }: Finding,
  layout: Layout,
  { time, axis }: Dating,
  options: ReadOptions,
): boolean {
  const labelled = (role === "other" && !values.numeric) || (role === "index" && says(heading, "identifier"));
  const silent = [...heading.concepts.keys()].every((concept) =>
    ["name", "identifier", "index", "filler"].includes(concept),
  );
  if (!labelled || !silent || options.stormTypeColumn !== undefined || time.resolution === "none") return false;
  if (axis?.kind === "years" || values.distinct < 2 || values.distinct > values.written.length / 2) return false;
  const labels = [...new Set(values.written)];
  if (labels.filter(namesMeasure).length >= labels.length / 2) return false;
  const times = sampledRows(layout).map((cells) => time.columns.map(({ index }) => cells[index]).join("\t"));
  const apart = new Set(times.map((each, row) => `${each}\t${column.sample[row]}`));
  return new Set(times).size <= 0.7 * times.length && apart.size >= 0.98 * times.length;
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

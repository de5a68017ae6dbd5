import { isAnnual } from "../core/calendar.js";
import { says } from "./columns/heading.js";
import { decided, type Finding } from "./columns/role.js";
import type { Format } from "./formats/format.js";
import { findColumn } from "./formats/names.js";
import type { ReadOptions } from "./record.js";
import type { Dating } from "./shapes/dating.js";
import { namesMeasure } from "./shapes/long-form.js";
import { type Layout, sampledRows } from "./table/layout.js";

function asStation(finding: Finding, reason: string): Finding {
  return decided({ ...finding, evidence: [] }, "station", "the station", reason);
}

function providersStations(findings: Finding[], { name: format, station }: Format): Finding[] {
  const names = station && station !== "above" && "columns" in station ? station.columns : [];
  const columns = findings.map(({ column }) => column);
  return names
    .map((name) => findColumn(columns, name))
    .flatMap((column) => findings.filter((each) => each.column === column))
    .map((each) => asStation(each, `it is so in ${format} files`));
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
  if (format) return providersStations(free, format);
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

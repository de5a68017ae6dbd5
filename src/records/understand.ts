import { isAnnual } from "../core/calendar.js";
import { noSuchColumn } from "./columns/chosen-column.js";
import { cluesOf, notesAbove } from "./columns/clues.js";
import { partnerOf } from "./columns/components.js";
import { withGivenRoles } from "./columns/given-roles.js";
import { amongNeighbours } from "./columns/neighbours.js";
import { type Pace, plainSpeeds } from "./columns/plain-speeds.js";
import { type ColumnRole, decided, type Finding, type Speeds } from "./columns/role.js";
import { providerSpeeds, roleOf } from "./columns/speeds.js";
import { subjectOf } from "./columns/subject.js";
import type { Format } from "./formats/format.js";
import { findCell } from "./formats/names.js";
import { recognise } from "./formats/recognise.js";
import type { ReadOptions } from "./record.js";
import { asTime, type Dating, dateTable, isSubDaily } from "./shapes/dating.js";
import { type Framed, findShape, listShape, type Shape, type Survey } from "./shapes/shape.js";
import { stationFindings } from "./station-columns.js";
import { ownColumns, type StationGuard } from "./stations.js";
import { type Column, type Layout, sampledRows } from "./table/layout.js";

/** A table with a role for every column, before anything is chosen from it. */
export interface Table {
  layout: Layout;
  format?: Format;
  /** The chosen station's columns. */
  columns: Column[];
  /** False if the whole file is another station's. */
  admitted: boolean;
  notes: string[];
  dating: Dating;
  shape: Shape;
  stationColumns: Column[];
  /** Times, stations, and the columns that hold or label the series. */
  frame: ColumnRole[];
  /** What is measured. */
  series: ColumnRole[];
  /** The speeds that a provider's format describes, in its order. One column may hold several. */
  described: Speeds[];
}

/** Gives every column of the table in a file's first lines its role. */
export function understand(
  { head, file }: { head: string[]; file: string },
  options: ReadOptions,
  guard: StationGuard,
  survey?: Survey,
): Table {
  const { layout, format } = recognise(head, options.format, { ...options, file });
  const notes = notesAbove(layout);
  const { columns, admitted } = ownColumns(layout, format, guard);
  const own = columns.map((column) => subjectOf(cluesOf(column, notes)));
  const { findings, unmatched } = withGivenRoles(own, options.roles);

  const dating = dateTable(layout, format, findings, options);
  const times = findings.flatMap((finding) => asTime(finding, dating, options) ?? []);
  const stations = stationFindings(without(findings, times), layout, format, dating, options);
  const stationColumns = stations.map(({ column }) => column);
  const rest = without(findings, [...times, ...stations]);
  const framed: Framed = { layout, notes, dating, survey, stations: stationColumns, findings: rest };
  const shape = format ? listShape(framed) : findShape(framed, options);

  const measured = seriesWithRoles(shape, unmatched, columns, survey !== undefined);
  const subDaily = isSubDaily(dating, findings, sampledRows(layout), options);
  const paceOf = (index: number): Pace => {
    if (isAnnual(dating.time.resolution)) return "annual";
    if (dating.time.resolution === "month") return "monthly";
    const own = shape.byParameter ? isSubDaily(dating, findings, shape.series[index]!.rows, options) : subDaily;
    return own ? "sub-daily" : "daily";
  };
  const judged = amongNeighbours(measured, { notes: format ? [] : notes, subDaily });
  const free = judged.filter(({ given }) => !given).map(({ column }) => column);
  const described = format ? providerSpeeds(format, free) : [];
  const series = judged.map(
    (finding, i) => providersRole(finding, described, columns, format) ?? plainRole(finding, judged, paceOf(i)),
  );
  const frame = [...times, ...stations, ...shape.frame] as ColumnRole[];
  return { layout, format, columns, admitted, notes, dating, shape, stationColumns, frame, series, described };
}

function without(all: Finding[], taken: Finding[]): Finding[] {
  return all.filter(({ column }) => !taken.some((each) => each.column === column));
}

/** A role that the user gave to no column of the file may be meant for a series, such as a parameter in long form. */
function seriesWithRoles(shape: Shape, roles: ReadOptions["roles"], columns: Column[], surveyed: boolean): Finding[] {
  const series = shape.series.map(({ finding }) => finding);
  const { findings, unmatched } = withGivenRoles(series, roles);
  const [stray] = Object.keys(unmatched);
  // Until a long table is surveyed, the parameter may be further down.
  if (stray === undefined || (shape.byParameter && !surveyed)) return findings;
  throw noSuchColumn([...columns, ...findings.map(({ column }) => column)], stray, "roles");
}

function plainRole(finding: Finding, all: Finding[], pace: Pace): ColumnRole {
  const { role, axis } = finding;
  const leadsPair = role === "component" && axis === "eastward" && partnerOf(finding, all) !== undefined;
  if (role !== "speed" && role !== "unknown" && !leadsPair) return { ...finding, role };
  const speeds = plainSpeeds(finding, all, pace);
  if (role !== "speed") return { ...finding, role, speeds };
  const evidence = speeds.averageBecause ? [...finding.evidence, speeds.averageBecause] : finding.evidence;
  return { ...finding, role: roleOf(speeds), meaning: `the ${speeds.meaning}`, evidence, speeds };
}

/** What the provider says of a column counts before what its heading suggests. */
function providersRole(
  finding: Finding,
  described: Speeds[],
  columns: Column[],
  format: Format | undefined,
): ColumnRole | undefined {
  if (!format || finding.given) return undefined;
  const as = (role: ColumnRole["role"], meaning: string): ColumnRole => ({
    ...decided({ ...finding, evidence: [] }, role, meaning, `it is so in ${format.name} files`),
    role,
  });
  const speeds = described.find(({ column }) => column === finding.column);
  if (speeds) return { ...as(roleOf(speeds), `the ${speeds.meaning}`), speeds };
  const isAmong = (cells: (Speeds["direction"] | undefined)[]): boolean =>
    cells.some((cell) => cell !== undefined && findCell(columns, cell)?.column === finding.column);
  if (isAmong(described.map(({ direction }) => direction))) return as("direction", "directions");
  if (isAmong(described.map(({ northward }) => northward))) return as("component", "the northward component");
  const marks = described.flatMap(({ quality, checks = [], homogeneity }) => [
    quality?.cell,
    homogeneity,
    ...checks.map(({ cell }) => cell),
  ]);
  return isAmong(marks) && finding.role !== "speed" ? as("flag", "flags or codes") : undefined;
}

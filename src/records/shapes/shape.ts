import { settingError } from "../../core/errors.js";
import { cluesOf } from "../columns/clues.js";
import { joined, readHeading, says } from "../columns/heading.js";
import { decided, type Finding } from "../columns/role.js";
import { subjectOf } from "../columns/subject.js";
import type { ReadOptions, ShapeId } from "../record.js";
import { type Column, isBlankLine, type Layout, sampledRows } from "../table/layout.js";
import { isComment } from "../table/separator.js";
import type { Dating } from "./dating.js";
import {
  findLevelColumn,
  findParameterColumn,
  findQualifiers,
  findValueColumn,
  type Parameter,
  parametersIn,
  type RowFilter,
  type RowKey,
  withCompanions,
} from "./long-form.js";

/** One measured thing: a column of a list, a parameter in long form, or all the columns of a table with times across. */
export interface Series {
  finding: Finding;
  /** Its first rows. */
  rows: string[][];
  only?: RowFilter[];
}

/** How a table's values are arranged. */
export interface Shape {
  id: ShapeId;
  series: Series[];
  /** The columns that hold or label the series, and are none themselves. */
  frame: Finding[];
  /** Which series there are shows only in the whole file. */
  byParameter: boolean;
  /**
   * For series that are read with the speed, such as its direction: a layout whose rows hold them too, and their
   * columns in it. Undefined if their rows cannot be joined to the speed's.
   */
  beside(companions: Column[]): { layout: Layout; columns: Column[] } | undefined;
}

/** A long table's lines, beyond those in which its layout was found. */
export interface Survey {
  lines: string[];
  whole: boolean;
}

/** A table whose times and stations are known. */
export interface Framed {
  layout: Layout;
  notes: string[];
  dating: Dating;
  stations: Column[];
  /** The columns that are neither times nor stations. */
  findings: Finding[];
  survey?: Survey;
}

function rowsIn(lines: readonly string[], { dataLine, split }: Layout): string[][] {
  return lines
    .slice(dataLine - 1)
    .map((line) => (isBlankLine(line) || isComment(line) ? undefined : split(line)))
    .filter((cells) => cells !== undefined);
}

export function listShape({ layout, findings }: Framed): Shape {
  const rows = sampledRows(layout);
  const series = findings.map((finding) => ({ finding, rows }));
  return { id: "list", series, frame: [], byParameter: false, beside: (columns) => ({ layout, columns }) };
}

/** A series as if it were a column, headed by its name and by whatever heads its values. */
function seriesOf({ name, rows, only }: Parameter, valueColumns: Column[], heads: string, framed: Framed): Series {
  const sample = rows.flatMap((cells) => valueColumns.map(({ index }) => cells[index] ?? ""));
  const clues = cluesOf({ index: valueColumns[0]!.index, name, label: name, above: "", sample }, framed.notes);
  const units = framed.findings.find(({ role }) => role === "unit")?.column;
  const unitColumn = units && { ...units, sample: rows.map((cells) => cells[units.index] ?? "") };
  return {
    finding: subjectOf({ ...clues, heading: joined(clues.heading, readHeading(heads)), unitColumn }),
    rows,
    only,
  };
}

/** What spans the headings of a table with times across, what its corner says of the wind, and a unit under them. */
function headsAcross([first]: Column[], { layout }: Framed): string {
  const { name, label, group } = first!;
  const corner = layout.columns[0]!.label;
  const ofWind = says(readHeading(corner), "wind", "windSpeed", "speed", "gust");
  return [group, label !== name && label, ofWind && corner].filter(Boolean).join(" ");
}

/** The roles of the file's own columns, once it is known which hold the values and which labels them. */
function frameOf({ findings, dating }: Framed, holders: Finding[], parameter: Finding | undefined): Finding[] {
  return findings.map((finding) => {
    const clues = { ...finding, evidence: [] };
    if (finding.given || finding.role === "unit")
      return finding.role === "speed" ? { ...finding, role: "other" } : finding;
    if (finding === parameter)
      return decided(clues, "parameter", "what each row measures", "its cells name the series");
    if (!holders.includes(finding))
      return decided(clues, "other", "something beside the values", "it is neither a parameter nor a value");
    return decided(
      clues,
      "value",
      "the values",
      dating.axis ? `the headings are ${dating.axis.kind}` : "it is the one column of measurements",
    );
  });
}

/** Which columns hold the values, and which one says what each row measures. */
interface Arrangement {
  /** The one column of values in long form, or all those that are headed by times. */
  holders: Finding[];
  parameter?: Finding;
  /** The parameter is only a height or a sensor, and the heading of the values says what is measured there. */
  byLevel?: boolean;
}

function arrangementOf({ layout, dating, findings, stations }: Framed, key: RowKey): Arrangement {
  const { axis, time } = dating;
  if (axis) {
    const holders = findings.filter(({ column }) => axis.steps.some(({ index }) => index === column.index));
    if (holders.length === 0) return { holders };
    const others = findings.filter((finding) => !holders.includes(finding));
    // With years across, the rows have nothing but their label to tell them apart.
    const byLabel = axis.kind === "years" && time.columns.length + stations.length === 0;
    const label = byLabel ? others.find(({ values, role }) => !values.numeric && role !== "unit") : undefined;
    return { holders, parameter: findParameterColumn(others, undefined) ?? label };
  }
  const value = findValueColumn(findings);
  if (!value) return { holders: [] };
  const parameter = findParameterColumn(findings, value);
  if (parameter || time.resolution === "none") return { holders: [value], parameter };
  return { holders: [value], parameter: findLevelColumn(findings, sampledRows(layout), key), byLevel: true };
}

/** Whether a table is a list with a column for each series, is in long form, or has its times across. */
export function findShape(framed: Framed, options: ReadOptions): Shape {
  const { layout, dating, findings, survey } = framed;
  const { axis } = dating;
  if (options.shape === "list") return listShape(framed);
  const keys = [...dating.time.columns, ...framed.stations];
  const key: RowKey = (cells) => keys.map(({ index }) => cells[index]).join("\t");
  const { holders, parameter, byLevel } = arrangementOf(framed, key);
  if (!parameter && options.shape === "long") {
    throw settingError(
      "shape",
      "No column of parameters with one of values was found.",
      "Name them with --role NAME=parameter and --role NAME=value.",
    );
  }
  if (!parameter && !axis) return listShape(framed);

  const rows = survey ? rowsIn(survey.lines, layout) : sampledRows(layout);
  const valueColumns = holders.map(({ column }) => column);
  const heads = axis ? headsAcross(valueColumns, framed) : valueColumns[0]!.label;
  const [first, last] = [valueColumns[0]!, valueColumns.at(-1)!].map(({ name, label }) => name || label);
  const qualifiers = findQualifiers(findings.filter((each) => each !== parameter && !holders.includes(each)));
  const parameters = parameter
    ? parametersIn(rows, parameter.column, qualifiers, key)
    : [{ name: `${first} to ${last}`, only: [], rows }];
  const series = parameters.map((each) =>
    seriesOf(byLevel ? { ...each, name: `${first} at ${each.name}` } : each, valueColumns, heads, framed),
  );

  const beside: Shape["beside"] = (columns) => {
    if (columns.length === 0) return { layout, columns };
    if (axis || survey?.whole === false) return undefined;
    const companions = columns.map((column) => ({
      column,
      only: series.find(({ finding }) => finding.column === column)!.only!,
    }));
    return withCompanions(layout, rows, key, companions);
  };
  const frame = frameOf(framed, holders, parameter);
  return { id: axis ? `${axis.kind}-across` : "long", series, frame, byParameter: parameter !== undefined, beside };
}

import { fixed, startOfSentence } from "../../core/text.js";
import { STANDARDS, type Standard } from "../../site/standard.js";
import { COMPLETED } from "../../structure/check.js";
import type { LoadCase } from "../../structure/load-cases.js";
import type { MemberLoad } from "../../structure/member-loads.js";
import type { SpeedsDocument } from "../../study/results.js";
import {
  type Block,
  captioned,
  headed,
  introduced,
  numeric,
  paragraph,
  prose,
  sentences,
  type Table,
} from "../document.js";
import { stateColumn } from "./checks.js";
import { type Column, tableOf } from "./columns.js";

const INTRODUCTIONS: Record<Standard["load"], string> = {
  highway:
    "The manual takes its loads from the highway bridge specification, whose gust factor is the same whichever member is designed. It has no load along a deck or a cable: those are shares of the load across it, by FKT Table 3.7.",
  hsb: "The gust factor depends on the part that is being designed, so each member has a load for the deck's design and one for the tower's. Bearings, joints and stays take both directions at once.",
};

export function describeLoading({ direction, designOf }: Pick<LoadCase, "direction" | "designOf">): string {
  return designOf === "any" ? direction : `${direction}, ${designOf}'s design`;
}

function memberName({ name, kind }: MemberLoad): string {
  return name.toLowerCase().includes(kind) ? name : `${name} (${kind})`;
}

/** Three figures, with their zeros: a load sheet prints 5.90. */
function figures(value: number | null | undefined): string {
  if (value === null || value === undefined) return "";
  const magnitude = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  return fixed(value, Math.min(4, Math.max(0, 2 - magnitude)));
}

interface Row {
  name: string;
  stage: string;
  cases: LoadCase[];
}

/** A row to each member and state, a column to each loading. */
function casesTable(rows: readonly Row[], unit: string, value: (each: LoadCase) => number | null): Table {
  const loadings = [...new Set(rows.flatMap(({ cases }) => cases.map(describeLoading)))].sort();
  const shown = rows.filter(({ cases }) => cases.some((each) => value(each) !== null));
  const column = (loading: string): Column<Row> => [
    numeric(startOfSentence(loading)),
    ({ cases }) => figures(cases.filter((each) => describeLoading(each) === loading).map(value)[0]),
  ];
  return tableOf(shown, [[unit, ({ name }) => name], stateColumn(shown), ...loadings.map(column)]);
}

function rowsOf(loads: readonly MemberLoad[]): Row[] {
  return loads.flatMap((load) =>
    [COMPLETED, ...load.erection.map(({ stage }) => stage)].map((stage) => ({
      name: memberName(load),
      stage,
      cases: load.cases.filter((each) => each.stage === stage),
    })),
  );
}

/** The loads per metre alone; nothing if no member has one. */
export function loadTables(loads: readonly MemberLoad[]): Table[] {
  return [casesTable(rowsOf(loads), "Load, kN/m", ({ load }) => load)].filter(({ rows }) => rows.length > 0);
}

/** A table after the sentence that names it and `text`; nothing if it has no rows. */
function presented(figures: Table, subject: string, text = ""): Block[] {
  if (figures.rows.length === 0) return [];
  return introduced(captioned(startOfSentence(subject), figures), (name) =>
    sentences(prose`${name} gives ${subject}.`, text),
  );
}

function meanForcesTable(loads: readonly MemberLoad[]): Table {
  const rows = loads.flatMap((load) => load.meanForces.map((forces) => ({ ...forces, name: memberName(load) })));
  return tableOf(rows, [
    ["Member", ({ name }) => name],
    stateColumn(rows),
    [numeric("Drag (kN/m)"), ({ drag }) => figures(drag)],
    [numeric("Lift (kN/m)"), ({ lift }) => figures(lift)],
    [numeric("Moment (kN·m/m)"), ({ moment }) => figures(moment)],
  ]);
}

function specificationTable(loads: readonly MemberLoad[]): Table {
  return tableOf(
    loads.filter(({ tabulated }) => tabulated !== null),
    [
      ["kN/m, across", memberName],
      [numeric("Without live load"), ({ tabulated }) => figures(tabulated)],
      [numeric("With live load"), ({ tabulatedWithLiveLoad }) => figures(tabulatedWithLiveLoad)],
    ],
  );
}

/** The loads by the design's standard, and by no other. */
export function loadBlocks({ loads, standard }: SpeedsDocument): Block[] {
  if (loads.length === 0) return [];
  const { name, load: method, hasLoadTables } = STANDARDS[standard];
  const rows = rowsOf(loads);
  const notes = loads.flatMap((load) => load.remarks.map((remark) => `${load.name}: ${remark}`));
  const halves =
    "Half of a stay's load goes to the deck and half to the tower. Half of a hanger's goes to the deck and half to the main cable.";
  const tabulated = "They are for 40 m/s whatever the site. With live load, another 1.5 kN/m acts on the traffic.";
  return [
    paragraph(
      `The loads follow ${name}, at the design speed of each element, for a wind across the bridge and one along it. ${INTRODUCTIONS[method]}`,
    ),
    ...loadTables(loads).flatMap((each) => presented(each, "the wind loads per metre of each member")),
    ...presented(
      casesTable(rows, "Pressure, kN/m²", ({ pressure }) => pressure),
      "the pressures on the projected areas",
    ),
    ...(notes.length > 0 ? [paragraph(notes.join(" "), "note")] : []),
    ...headed("Stays and hangers", [
      ...presented(
        casesTable(rows, "kN per metre of cable", ({ share }) => share),
        "the half-loads of one cable",
        halves,
      ),
      ...presented(
        casesTable(rows, "kN at each end", ({ endForce }) => endForce),
        "the force at each end of one cable",
      ),
    ]),
    ...presented(
      meanForcesTable(loads),
      "the mean forces from the wind tunnel's coefficients",
      "They hold no gust factor, and have the signs of the coefficients.",
    ),
    ...(hasLoadTables
      ? presented(specificationTable(loads), "the loads that the specification tabulates", tabulated)
      : []),
  ];
}

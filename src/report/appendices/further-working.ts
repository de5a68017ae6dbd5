import { shownCodes } from "../../codes/index.js";
import type { Step } from "../../core/step.js";
import { STANDARDS } from "../../site/standard.js";
import { COMPLETED, checkTitle } from "../../structure/check.js";
import type { MemberLoad } from "../../structure/member-loads.js";
import type { Chapter } from "../chapters/chapter.js";
import { type Block, heading, working } from "../document.js";
import { describeLoading } from "../structure/loads.js";
import { apartFromStays } from "../structure/screening.js";
import { worstStays } from "../structure/stays.js";

function section(title: string, groups: [string, readonly Step[]][]): Block[] {
  const rows = groups.flatMap(([name, steps]) => (steps.length > 0 ? [name, ...steps] : []));
  return rows.length > 0 ? [heading(3, title), working(rows)] : [];
}

/** A step that an earlier loading of the member has shown is not shown again, unless it is a load. */
function loadWorking({ name, cases, meanForces, tabulatedSteps }: MemberLoad, withTables: boolean): [string, Step[]][] {
  const title = (stage: string, what: string): string =>
    `${name}${stage === COMPLETED ? "" : ` during "${stage}"`}: ${what}`;
  const groups: [string, Step[]][] = [
    ...cases.map((each): [string, Step[]] => [title(each.stage, describeLoading(each)), each.steps]),
    ...meanForces.map(({ stage, steps }): [string, Step[]] => [title(stage, "mean forces"), steps]),
    [title(COMPLETED, "the specification's table"), withTables ? tabulatedSteps : []],
  ];
  return groups.map(([label, steps], i) => {
    const earlier = groups.slice(0, i).flatMap(([, shown]) => shown);
    const isRepeat = ({ symbol, value }: Step): boolean =>
      earlier.findLast((step) => step.symbol === symbol)?.value === value;
    return [label, steps.filter((step) => step.unit === "kN/m" || !isRepeat(step))];
  });
}

/** The working of whatever is not on page one. */
export const furtherWorking: Chapter = {
  title: "Further working",
  write: ({ speeds: { stages, standard, checks, loads, elements, codes, project } }) => [
    ...section(
      "Erection rules that do not govern",
      stages.map(({ name, rule, rules }) => [name, rules.flatMap((each) => (each.rule === rule ? [] : each.steps))]),
    ),
    ...section(
      "Aerodynamic screening",
      apartFromStays(checks).others.map((check) => [checkTitle(check), check.steps]),
    ),
    ...section(
      "Stay cables: the worst in each check (speeds.csv has them all)",
      worstStays(checks).map((check) => [checkTitle(check), check.steps]),
    ),
    ...section(
      "Static wind loads",
      loads.flatMap((load) => loadWorking(load, STANDARDS[standard].hasLoadTables)),
    ),
    ...section(
      "Turbulence",
      elements.map(({ name, turbulence }) => [name, turbulence.steps]),
    ),
    ...section(
      "Other codes",
      shownCodes(codes, project.codes).flatMap(({ name, basic, steps, heights }): [string, readonly Step[]][] => [
        [name, [...steps, ...basic]],
        ...heights.map(({ element, values }): [string, Step[]] => [`${name}, ${element}`, values]),
      ]),
    ),
  ],
};

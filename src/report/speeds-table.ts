import { fixed, significant } from "../core/text.js";
import { fromMetresPerSecond, type SpeedUnit } from "../core/units.js";
import { type ErectionStage, SINGLE_STAGE } from "../hazard/erection.js";
import type { LocalSpeeds } from "../site/element-speeds.js";
import type { SpeedsDocument } from "../study/results.js";
import { type Block, numeric, paragraph, prose, type Table, type Text, table } from "./document.js";

type Element = SpeedsDocument["elements"][number];

/** One element in one state of the bridge. */
interface Line {
  element: Element;
  speeds: LocalSpeeds;
}

/** Page one has room for about so many rows, with their headings. */
const MOST_ROWS = 10;

export function stageTitle({ name }: Pick<ErectionStage, "name">): string {
  return name === SINGLE_STAGE ? "During erection" : `During erection: ${name}`;
}

/** "(return period 4.4 years, by Harbour)". The rules of a season and of half the load have no return period of their own. */
function stageBasis({ rule, returnPeriod, station }: ErectionStage): string {
  const hasPeriod = returnPeriod !== null && rule !== "half-load" && rule !== "season";
  const parts = [
    ...(hasPeriod ? [`return period ${fixed(returnPeriod)} years`] : []),
    ...(station === null ? [] : [`by ${station}`]),
  ];
  return parts.length > 0 ? ` (${parts.join(", ")})` : "";
}

function statesOf({ elements, stages }: SpeedsDocument): { title: string; lines: Line[] }[] {
  const during = stages.map((stage) => ({
    title: stageTitle(stage) + stageBasis(stage),
    lines: elements.flatMap((element) =>
      element.erectionStages.filter((each) => each.stage === stage.name).map((speeds) => ({ element, speeds })),
    ),
  }));
  return [{ title: "Completed bridge", lines: elements.map((element) => ({ element, speeds: element })) }, ...during];
}

/** The whole table is too long for page one. */
export function isAbridged(speeds: SpeedsDocument): boolean {
  return statesOf(speeds).reduce((rows, { lines }) => rows + 1 + lines.length, 0) > MOST_ROWS;
}

/** The completed elements with the highest design speeds, and the highest of all during erection. */
function mostExposed([completed, ...stages]: ReturnType<typeof statesOf>): ReturnType<typeof statesOf> {
  const highest = (lines: Line[], kept: number): Line[] => {
    const chosen = lines.toSorted((a, b) => b.speeds.ud - a.speeds.ud).slice(0, kept);
    return lines.filter((line) => chosen.includes(line));
  };
  const worst = stages
    .map(({ title, lines }) => ({ title, lines: highest(lines, 1) }))
    .toSorted((a, b) => b.lines[0]!.speeds.ud - a.lines[0]!.speeds.ud);
  const first = { ...completed!, lines: highest(completed!.lines, stages.length > 0 ? 5 : MOST_ROWS - 1) };
  return [first, ...worst.slice(0, Math.floor((MOST_ROWS - 1 - first.lines.length) / 2))];
}

/** Each element's speeds, completed and in each stage. */
export function speedsTable(study: SpeedsDocument, unit: SpeedUnit, abridged = false): Table {
  const shown = (speed: number): string => fixed(fromMetresPerSecond(speed, unit));
  const row = ({ element, speeds: { height, e1, speedUp, iu, u10, ud, urf, urg, urv } }: Line): Text[] => [
    element.name,
    significant(height),
    fixed(e1, element.profile === "table" ? 2 : 3),
    ...(speedUp === undefined ? [] : [fixed(speedUp, 3)]),
    fixed(iu, element.profile === "table" ? 2 : 3),
    shown(u10),
    { strong: shown(ud) },
    ...[urf, urg, urv].map(shown),
  ];
  const columns = [
    prose`$z$ (m)`,
    prose`$E_1$`,
    ...(study.topography ? [prose`$S$`] : []),
    prose`$I_u$`,
    prose`Basic $U_10$`,
    prose`Design $U_d$`,
    prose`Flutter $U_rf$`,
    prose`Galloping $U_rg$`,
    prose`Vortex $U_rv$`,
  ];
  const states = abridged ? mostExposed(statesOf(study)) : statesOf(study);
  return table(
    ["Element", ...columns.map(numeric)],
    states.flatMap(({ title, lines }) => [...(states.length > 1 ? [[title]] : []), ...lines.map(row)]),
  );
}

export function speedsNote({ topography }: SpeedsDocument): Block {
  return paragraph(
    prose`$z$ is the height, $E_1$ the factor for height and terrain${topography ? prose`, $S$ the speed-up over hills` : ""} and $I_u$ the turbulence intensity. $U_d$ gives the wind loads. Flutter, galloping and vortex shedding are checked against the last three speeds.`,
    "note",
  );
}

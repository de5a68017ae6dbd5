import { fixed, significant } from "../core/text.js";
import { fromMetresPerSecond, type SpeedUnit } from "../core/units.js";
import { type ErectionStage, SINGLE_STAGE } from "../hazard/erection.js";
import type { ErectionRule } from "../hazard/erection-rules.js";
import type { LocalSpeeds } from "../site/element-speeds.js";
import type { SpeedsDocument } from "../study/results.js";
import { type Block, numeric, paragraph, prose, type Table, type Text, table } from "./document.js";

type Element = SpeedsDocument["elements"][number];

/** One element in one state of the bridge. */
interface Line {
  element: Element;
  speeds: LocalSpeeds;
}

export function stageTitle({ name }: Pick<ErectionStage, "name">): string {
  return name === SINGLE_STAGE ? "During erection" : `During erection: ${name}`;
}

const RULE_BASES: Record<ErectionRule, (years: string) => string> = {
  record: (years) => `return period ${years} years`,
  eurocode: (years) => `the Eurocode's ${Number(years)} years`,
  season: () => "the storms of its own season",
  manual: () => "the manual's formula",
  "half-load": () => "half the wind load",
};

/** " (return period 4.4 years, by Harbour)". A speed that is scaled to an adopted one has lost its return period. */
function stageBasis({ rule, returnPeriod, station }: ErectionStage, { basicSpeed }: SpeedsDocument): string {
  const isScaled = basicSpeed.adopted !== null && basicSpeed.derived !== null;
  const basis = isScaled ? "in proportion to the adopted speed" : RULE_BASES[rule](fixed(returnPeriod ?? 0));
  return ` (${basis}${station === null ? "" : `, by ${station}`})`;
}

function linesByState(study: SpeedsDocument): { title: string; lines: Line[] }[] {
  const { elements, stages } = study;
  const during = stages.map((stage) => ({
    title: stageTitle(stage) + stageBasis(stage, study),
    lines: elements.flatMap((element) =>
      element.erectionStages.filter((each) => each.stage === stage.name).map((speeds) => ({ element, speeds })),
    ),
  }));
  return [{ title: "Completed bridge", lines: elements.map((element) => ({ element, speeds: element })) }, ...during];
}

/** The whole table has more rows than that, with its headings. */
export function isAbridged(speeds: SpeedsDocument, mostRows: number): boolean {
  return linesByState(speeds).reduce((rows, { lines }) => rows + 1 + lines.length, 0) > mostRows;
}

/** The first element, which is usually the deck, with those of the highest design speeds; and the highest in each stage. */
function mostExposed(
  [completed, ...stages]: ReturnType<typeof linesByState>,
  mostRows: number,
): ReturnType<typeof linesByState> {
  const highest = (lines: Line[], kept: number): Line[] => {
    const chosen = lines.toSorted((a, b) => b.speeds.ud - a.speeds.ud).slice(0, kept);
    return lines.filter((line) => chosen.includes(line));
  };
  const worst = stages
    .map(({ title, lines }) => ({ title, lines: highest(lines, 1) }))
    .toSorted((a, b) => b.lines[0]!.speeds.ud - a.lines[0]!.speeds.ud);
  const [leading, ...others] = completed!.lines;
  const kept = stages.length > 0 ? Math.floor(mostRows / 2) : mostRows - 1;
  const first = { ...completed!, lines: [leading!, ...highest(others, kept - 1)] };
  return [first, ...worst.slice(0, Math.floor((mostRows - 1 - first.lines.length) / 2))];
}

/** The tables have two decimals. Any other value gets three. */
function factor(value: number): string {
  return fixed(value, value === Number(value.toFixed(2)) ? 2 : 3);
}

/** Each element's speeds, completed and in each stage; or those of the most exposed, where there are too many. */
export function speedsTable(study: SpeedsDocument, unit: SpeedUnit, mostRows = Infinity): Table {
  const shown = (speed: number): string => fixed(fromMetresPerSecond(speed, unit));
  const row = ({ element, speeds: { height, e1, speedUp, iu, u10, ud, urf, urg, urv } }: Line): Text[] => [
    element.name,
    significant(height),
    factor(e1),
    ...(speedUp === undefined ? [] : [fixed(speedUp, 3)]),
    factor(iu),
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
  const states = isAbridged(study, mostRows) ? mostExposed(linesByState(study), mostRows) : linesByState(study);
  return table(
    ["Element", ...columns.map(numeric)],
    states.flatMap(({ title, lines }) => [...(study.stages.length > 0 ? [[title]] : []), ...lines.map(row)]),
  );
}

export function speedsNote({ topography }: SpeedsDocument): Block {
  return paragraph(
    prose`$z$ is the height, $E_1$ the factor for height and terrain${topography ? prose`, $S$ the speed-up over hills` : ""} and $I_u$ the turbulence intensity. $U_d$ gives the wind loads. Flutter, galloping and vortex shedding are checked against the last three speeds.`,
    "note",
  );
}

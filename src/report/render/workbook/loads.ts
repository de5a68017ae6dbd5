import { RANGES } from "../../../core/ranges.js";
import type { Step } from "../../../core/step.js";
import type { LoadCase } from "../../../structure/load-cases.js";
import type { MemberLoad } from "../../../structure/member-loads.js";
import type { SpeedsDocument } from "../../../study/results.js";
import type { Workings } from "../../../study/workings.js";
import type { Cell } from "./checks.js";
import type { ElementCells, StateCells } from "./elements.js";
import { addSizes, type Sizes, sizesDuring } from "./member-sizes.js";
import { bracketed, calculate, inputOn, type Meanings, Scope } from "./scope.js";
import { stateTitle } from "./stage-title.js";
import { WorkingSheet } from "./working-sheet.js";

const KINDS: Record<MemberLoad["kind"], string> = {
  girder: "girder",
  truss: "truss",
  tower: "shafts",
  cable: "stay cable",
  "main-cable": "main cable",
  hanger: "hanger",
};

function describeCase({ direction, designOf }: LoadCase): string {
  return `${direction} the bridge${designOf === "any" ? "" : `, for the ${designOf}'s design`}`;
}

/** A drag area is worked out once for each set of sizes. A tower's coefficient along the bridge is not that across it. */
function addDragArea({ scope, guards }: Sizes, step: Step, written: Set<string>): void {
  if (written.has(step.symbol)) return;
  written.add(step.symbol);
  const along = inputOn(
    scope.sheet,
    { label: "Drag coefficient, along the bridge", formula: "the standard's, unless one is given" },
    RANGES.drag,
  );
  const own = scope.inner(step.symbol === "A_along" ? { C_D: along } : {});
  scope.bind(step.symbol, own.step({ ...step, formula: step.expression! }, guards));
}

/** A tower shows another face to a wind along the bridge. */
function areaAlong(scope: Scope): Meanings {
  if (!scope.knows("A_web")) return {};
  const known = Object.fromEntries(["n", "w", "A_web"].map((name) => [name, scope.find(name) as Cell]));
  return { A_n: bracketed(calculate("n × w + A_web", known)) };
}

/** A member, with all that its loads rest on. */
interface Loaded extends Pick<Workings["members"][number], "member" | "during"> {
  title: string;
  load: MemberLoad;
  states: Map<string, StateCells>;
  ownWidthAlong: boolean;
}

function addMember(
  site: Scope,
  { title, load, member, during, states, ownWidthAlong }: Loaded,
  stages: Workings["stages"],
): void {
  const { sheet } = site;
  sheet.heading(`${title}: sizes`);
  const completed = addSizes(site, member, ownWidthAlong);
  const [ofCompleted, factors] = [new Set<string>(), new Map<string, Cell>()];
  const factorOf = (loading: LoadCase, step: Step): Cell => {
    if (loading.designOf === "any") return site.find(step.symbol) as Cell;
    // A tower that stands free has another entry of the table.
    const { stage, direction, designOf } = loading;
    const isFree =
      member.kind === "tower" && direction === "along" && designOf === "tower" && stages.get(stage)?.freeStanding;
    const key = [direction, designOf, Boolean(isFree)].join();
    if (!factors.has(key))
      factors.set(key, sheet.input({ ...step, label: `${step.label}, ${describeCase(loading)}` }, RANGES.factor));
    return factors.get(key)!;
  };

  for (const [stage, [speed]] of states) {
    const [cases, forces] = [
      load.cases.filter((each) => each.stage === stage),
      load.meanForces.filter((each) => each.stage === stage),
    ];
    if (cases.length + forces.length === 0) continue;
    sheet.heading(`${title}, ${stateTitle(stage)}`);
    const sizes = sizesDuring(completed, during.get(stage), stages.get(stage));
    const written = sizes === completed ? ofCompleted : new Set<string>();
    for (const loading of cases) {
      const [area, factor, ...loads] = loading.steps as [Step, Step, ...Step[]];
      addDragArea(sizes, area, written);
      const scope = sizes.scope.inner({
        U_d: speed!.cell,
        [factor.symbol]: factorOf(loading, factor),
        ...(loading.direction === "along" && areaAlong(sizes.scope)),
      });
      scope.steps(loads.map((step) => ({ ...step, label: `${step.label}, ${describeCase(loading)}` })));
    }
    // A coefficient from a wind tunnel gives the same drag area by either standard.
    const dragArea = cases[0] && sizes.scope.find(cases[0].steps[0]!.symbol);
    for (const { steps } of forces) sizes.scope.inner({ U_d: speed!.cell, A_D: dragArea }).steps(steps);
  }
}

/** The static loads by the design's standard, and the mean forces. */
export function addLoads(
  { loads, project }: SpeedsDocument,
  { members, stages }: Workings,
  elements: ElementCells,
): WorkingSheet {
  const sheet = new WorkingSheet(
    "Loads",
    "Static wind loads",
    "Each member's sizes, and its loads by the design's standard, per metre of its length.",
  );
  const site = new Scope(sheet);
  const steps = loads.flatMap(({ cases, meanForces }) => [...cases, ...meanForces]).flatMap((each) => each.steps);
  const density = steps.find(({ quantities }) => quantities?.ρ !== undefined)?.quantities?.ρ;
  if (density === undefined) return sheet;
  sheet.heading("For all members");
  site.bind(
    "ρ",
    sheet.input({ label: "Density of the air", symbol: "ρ", unit: "kg/m³", value: density }, RANGES.positive),
  );
  const gust = steps.find(({ symbol }) => symbol === "G");
  if (gust) site.step(gust, [], RANGES.factor);
  // Members without names of their own have their element's.
  const named = new Map<string, number>();
  for (const { name } of loads) named.set(name, (named.get(name) ?? 0) + 1);
  for (const [i, load] of loads.entries()) {
    if (load.cases.length + load.meanForces.length === 0) continue;
    const title = named.get(load.name)! > 1 ? `${load.name} (${KINDS[load.kind]})` : load.name;
    const ownWidthAlong = project.loads?.[i]?.widthAlong !== undefined;
    addMember(site, { ...members[i]!, title, load, states: elements.get(load.element)!, ownWidthAlong }, stages);
  }
  return sheet;
}

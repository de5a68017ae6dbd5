import { RANGES } from "../../../core/ranges.js";
import type { Step } from "../../../core/step.js";
import type { LocalSpeeds } from "../../../site/element-speeds.js";
import { COMPLETED } from "../../../structure/check.js";
import type { SpeedsDocument } from "../../../study/results.js";
import type { Workings } from "../../../study/workings.js";
import type { BasicCells } from "./basic-speed.js";
import type { Cell } from "./checks.js";
import { type HeightFactor, heightFactorOf } from "./height-factor.js";
import { inputOn, Scope } from "./scope.js";
import type { Sheet } from "./sheet.js";
import { type SpeedUp, speedUpOf } from "./speed-up.js";
import { WorkingSheet } from "./working-sheet.js";

/** An element's speeds in one state, each with its step. The design speed is the first. */
export type StateCells = { step: Step; cell: Cell }[];

/** By the element's name, then by the stage's or `completed`. */
export type ElementCells = Map<string, Map<string, StateCells>>;

/** The sizes in a reference height's formula, each with its key in the project. */
const SIZES: Record<string, { label: string; key: string }> = {
  z_base: { label: "Height of the tower's base", key: "towerBase" },
  H_tower: { label: "Height of the tower", key: "towerHeight" },
  z_deck: { label: "Height of the deck", key: "deckHeight" },
  z_top: { label: "Height of the tower's top", key: "towerTop" },
};

const ELEVATION = { label: "Elevation of the deck at one point", key: "deckElevations" };

interface SiteCells {
  heightFactor?: HeightFactor;
  speedUp?: SpeedUp;
  bySector: boolean;
}

/** `inherits` tells whether a part-built element keeps a key of the completed one, whose cell it then shares. */
function addHeightAndFactor(
  scope: Scope,
  steps: readonly Step[],
  site: SiteCells,
  inherits: (key: string) => boolean,
): void {
  const { sheet } = scope;
  const [height, e1] = ["z", "E_1"].map((symbol) => steps.find((step) => step.symbol === symbol)) as [Step, Step];
  for (const [name, value] of Object.entries(height.quantities ?? {})) {
    const { label, key } = SIZES[name] ?? ELEVATION;
    if (!inherits(key)) scope.bind(name, inputOn(sheet, { label, unit: "m" }, RANGES.towerBase)(name, value));
  }
  const z =
    height.kind === "given" && inherits("height") ? (scope.find("z") as Cell) : scope.step(height, [], RANGES.height);
  if (e1.kind !== "given") scope.bind(e1.symbol, site.heightFactor!(z, e1));
  else if (!inherits("e1"))
    scope.step({ ...e1, formula: "given, so it does not follow the height" }, [], RANGES.factor);
}

function addSpeedUp(scope: Scope, steps: readonly Step[], site: SiteCells, statesE1: boolean): void {
  const symbols = steps.map(({ symbol }) => symbol);
  const own = steps.slice(symbols.indexOf("E_1") + 1, symbols.lastIndexOf("S") + 1);
  if (site.speedUp) scope.bind("S", site.speedUp(own, { height: scope.find("z") as Cell, statesE1 }));
}

/** The design speed and the three reference speeds, with which a state's working ends. */
function addSpeeds(scope: Scope, { steps }: LocalSpeeds): StateCells {
  return steps.slice(-4).map((step) => ({ step, cell: scope.step(step) }));
}

function statesE1({ steps }: LocalSpeeds): boolean {
  return steps.some(({ symbol, kind }) => symbol === "E_1" && kind === "given");
}

function addSite(
  sheet: WorkingSheet,
  { elements, project }: SpeedsDocument,
  workings: Workings,
  basic: BasicCells,
  tables: Sheet,
): [Scope, SiteCells] {
  const { site, topography } = workings;
  sheet.heading(`The site, terrain ${site.terrain}`);
  const scope = new Scope(sheet, { U_10: basic.u10 });
  // A full model's allowance is its own.
  for (const [i, { steps }] of elements.entries()) {
    const shared = steps.filter(
      ({ symbol }) => symbol === "μ_F" || (symbol === "E_r1" && !project.elements[i]!.fullModel),
    );
    for (const step of shared) if (!scope.knows(step.symbol)) scope.step(step, [], RANGES.factor);
  }
  return [
    scope,
    {
      heightFactor: elements.every(statesE1) ? undefined : heightFactorOf(sheet, site, tables),
      speedUp: topography && speedUpOf(sheet, topography, basic.sameWind),
      bySector: topography?.bySector ?? false,
    },
  ];
}

/** From U10 to the speeds of each element, completed and in its stages. */
export function addElements(
  speeds: SpeedsDocument,
  workings: Workings,
  { basic, stages, tables }: { basic: BasicCells; stages: ReadonlyMap<string, Cell>; tables: Sheet },
): { sheet: WorkingSheet; elements: ElementCells } {
  const sheet = new WorkingSheet(
    "Speeds",
    "Design and reference speeds",
    "Each part's height, its factors, and its speeds when completed and during erection.",
  );
  const [shared, site] = addSite(sheet, speeds, workings, basic, tables);
  const elements = speeds.elements.map((element, i) => {
    sheet.heading(`${element.name}, completed`);
    const completed = shared.inner();
    addHeightAndFactor(completed, element.steps, site, () => false);
    addSpeedUp(completed, element.steps, site, statesE1(element));
    if (speeds.project.elements[i]!.fullModel) completed.steps(element.steps.filter(({ symbol }) => symbol === "E_r1"));
    const states = new Map([[COMPLETED, addSpeeds(completed, element)]]);
    for (const state of element.erectionStages) {
      sheet.heading(`${element.name}, during ${state.stage}`);
      const [scope, keys] = [
        completed.inner({ U_10E: stages.get(state.stage) }),
        workings.stages.get(state.stage)!.heights.get(element.name),
      ];
      if (keys) addHeightAndFactor(scope, state.steps, site, (key) => !keys.includes(key));
      if (keys || site.bySector) addSpeedUp(scope, state.steps, site, statesE1(keys ? state : element));
      states.set(state.stage, addSpeeds(scope, state));
    }
    return [element.name, states] as const;
  });
  return { sheet, elements: new Map(elements) };
}

import { RANGES } from "../../../core/ranges.js";
import type { Step } from "../../../core/step.js";
import type { LocalSpeeds } from "../../../site/element-speeds.js";
import { COMPLETED } from "../../../structure/check.js";
import type { SpeedsDocument } from "../../../study/results.js";
import type { Workings } from "../../../study/workings.js";
import type { BasicCells } from "./basic-speed.js";
import type { Cell, Guard } from "./checks.js";
import { type HeightFactor, heightFactorOf } from "./height-factor.js";
import { inputOn, Scope } from "./scope.js";
import type { Sheet } from "./sheet.js";
import { type SpeedUp, speedUpOf } from "./speed-up.js";
import { stateTitle } from "./stage-title.js";
import { addUpwind } from "./upwind.js";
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

/** Whether a part-built element keeps a key of the completed one, whose cell it then shares. */
type Inherits = (key: string) => boolean;

const NOTHING: Inherits = () => false;

function addHeight(scope: Scope, steps: readonly Step[], inherits: Inherits): Cell {
  const height = steps.find(({ symbol }) => symbol === "z")!;
  for (const [name, value] of Object.entries(height.quantities ?? {})) {
    const { label, key } = SIZES[name] ?? ELEVATION;
    if (!inherits(key)) scope.bind(name, inputOn(scope.sheet, { label, unit: "m" }, RANGES.towerBase)(name, value));
  }
  if (height.kind === "given" && inherits("height")) return scope.find("z") as Cell;
  const guards =
    height.quantities?.z_top === undefined
      ? []
      : [{ test: `${scope.find("z_top").text}>${scope.find("z_deck").text}`, reason: "the top is above the deck" }];
  return scope.step(height, guards, RANGES.height);
}

function addFactor(scope: Scope, steps: readonly Step[], site: SiteCells, inherits: Inherits): void {
  const e1 = steps.find(({ symbol }) => symbol === "E_1")!;
  if (e1.kind !== "given") scope.bind(e1.symbol, site.heightFactor!(scope.find("z") as Cell, e1));
  else if (!inherits("e1"))
    scope.step({ ...e1, formula: "given, so it does not follow the height" }, [], RANGES.factor);
}

function addSpeedUp(scope: Scope, steps: readonly Step[], site: SiteCells, statesE1: boolean): void {
  const symbols = steps.map(({ symbol }) => symbol);
  const own = steps.slice(symbols.indexOf("E_1") + 1, symbols.lastIndexOf("S") + 1);
  if (site.speedUp) scope.bind("S", site.speedUp(own, { height: scope.find("z") as Cell, statesE1 }));
}

/** The design speed and the three reference speeds, with which a state's working ends. */
function addSpeeds(scope: Scope, { steps }: LocalSpeeds, sameTerrain: readonly Guard[]): StateCells {
  return steps.slice(-4).map((step, i) => ({ step, cell: scope.step(step, i === 0 ? sameTerrain : []) }));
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
  const scopes = speeds.elements.map(() => shared.inner());
  // The heights that choose the terrain come first, since every speed rests on them.
  const { upwind } = workings;
  const deciding = upwind?.elements.map((i) => {
    const { name, steps } = speeds.elements[i]!;
    sheet.heading(`${name}: height, on which the terrain depends`);
    return addHeight(scopes[i]!, steps, NOTHING);
  });
  const sameTerrain = upwind ? [addUpwind(sheet, upwind, deciding!)] : [];
  const elements = speeds.elements.map((element, i) => {
    sheet.heading(`${element.name}, completed`);
    const completed = scopes[i]!;
    if (!completed.knows("z")) addHeight(completed, element.steps, NOTHING);
    addFactor(completed, element.steps, site, NOTHING);
    addSpeedUp(completed, element.steps, site, statesE1(element));
    if (speeds.project.elements[i]!.fullModel) completed.steps(element.steps.filter(({ symbol }) => symbol === "E_r1"));
    const states = new Map([[COMPLETED, addSpeeds(completed, element, sameTerrain)]]);
    for (const state of element.erectionStages) {
      sheet.heading(`${element.name}, ${stateTitle(state.stage)}`);
      const [scope, keys] = [
        completed.inner({ U_10E: stages.get(state.stage) }),
        workings.stages.get(state.stage)!.heights.get(element.name),
      ];
      if (keys) {
        const inherits: Inherits = (key) => !keys.includes(key);
        addHeight(scope, state.steps, inherits);
        addFactor(scope, state.steps, site, inherits);
      }
      if (keys || site.bySector) addSpeedUp(scope, state.steps, site, statesE1(keys ? state : element));
      states.set(state.stage, addSpeeds(scope, state, sameTerrain));
    }
    return [element.name, states] as const;
  });
  return { sheet, elements: new Map(elements) };
}

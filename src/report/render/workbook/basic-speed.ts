import { RANGES, type Range } from "../../../core/ranges.js";
import { variateStep } from "../../../core/risk.js";
import { renamed, type Step } from "../../../core/step.js";
import { capitalised } from "../../../core/text.js";
import { adoptedStep } from "../../../hazard/basic-speed.js";
import type { SpeedsDocument } from "../../../study/results.js";
import type { SourceWorking, Workings } from "../../../study/workings.js";
import { confidenceLevel } from "../../wording.js";
import { type Cell, type Guard, unchanged } from "./checks.js";
import { addGiven } from "./given-speed.js";
import { calculate, inputOn, Scope } from "./scope.js";
import type { StationCells } from "./station.js";
import { WorkingSheet } from "./working-sheet.js";

/** What one source of wind would give alone. */
interface SourceCells {
  admitted: boolean;
  fitted: Cell;
  derived: Cell;
  u10: Cell;
}

export type StationSource = SourceCells & { station: StationCells };

export interface BasicCells {
  sheet: WorkingSheet;
  period: Cell;
  variate: Cell;
  u10: Cell;
  /** Absent where U10 is adopted outright. */
  derived?: Cell;
  stations: StationSource[];
  /** It holds while every source of wind is as the program had it. */
  sameWind: Guard;
}

/** The inputs that every source shares. */
function addFactors(sheet: WorkingSheet, { factors, stations }: Workings, adopted: number | null): Scope {
  const scope = new Scope(sheet);
  const input = (symbol: string, label: string, value: number | undefined, range = RANGES.factor as Range): void => {
    if (value !== undefined) scope.bind(symbol, sheet.input({ symbol, label, value, unit: range.unit }, range));
  };
  input("k_m", "Margin for statistical uncertainty", factors?.margin);
  input("k_r", stations.length > 0 ? "Speed at the site over speed at the station" : "Site ratio", factors?.siteRatio);
  input("ΔU", "Step to which the speed is rounded up", factors?.roundUpTo, RANGES.rounding);
  if (adopted !== null) scope.bind("adopted", sheet.input(adoptedStep(adopted), RANGES.speed));
  return scope;
}

/** From a source's x_T to its U10. `by` names the source, where there are several. */
function addChain(shared: Scope, fitted: Cell, { admitted, chain }: SourceWorking, by?: string): SourceCells {
  const scope = shared.inner({ x_T: fitted });
  const [product, rounded] = chain
    .filter(({ kind }) => kind === "formula")
    .map((step) => (by === undefined ? step : { ...step, label: `${step.label}, by ${by}` }));
  const derived = scope.step(product!);
  const multiples = (symbol: string, value: number): Cell => {
    const line = { symbol, value, label: "Number of steps", formula: "U_derived / ΔU, rounded up" };
    // The allowance is the program's: 30 × 1.1 must not round up to 34.
    return scope.sheet.calculated(line, { text: `ROUNDUP(${derived.text}/${scope.find("ΔU").text}-1E-9,0)`, value });
  };
  const last = rounded ? scope.inner({ n: multiples }).step({ ...rounded, formula: rounded.expression! }) : derived;
  return { admitted, fitted, derived, u10: shared.knows("adopted") ? (shared.find("adopted") as Cell) : last };
}

/** A straight line's interval is at two variates that are simulated for the sample's size. Any other is the program's. */
function addInterval(scope: Scope, { working, changes }: StationCells, period: Cell): void {
  const { steps, fits, confidence } = working.study;
  const samePeriod = unchanged("this return period", [period]);
  const sameAll = [samePeriod, unchanged("this record", [changes])];
  for (const end of ["lower", "upper"] as const) {
    const [step, value] = [steps.find(({ symbol }) => symbol === `x_${end}`), fits[0]!.returnLevels[0]![end]];
    const label = `${end === "lower" ? "Lower" : "Upper"} end of the ${confidenceLevel(confidence)} interval`;
    const variate = (symbol: string, simulated: number): Cell =>
      scope.sheet.taken(
        { symbol, value: simulated, label: `Reduced variate of the ${end} end`, formula: "by simulation" },
        fits[0]!.intervalMethod === "exact" ? [samePeriod] : sameAll,
      );
    if (step) scope.inner({ [`y_${end}`]: variate }).step(step);
    else if (value !== null) scope.sheet.taken({ label, symbol: `x_${end}`, unit: "m/s", value }, sameAll);
  }
}

function addPeriod(sheet: WorkingSheet, step: Step): { period: Cell; variate: Cell } {
  const scope = new Scope(sheet, {
    n: inputOn(sheet, { label: "Service life", unit: "years" }, RANGES.years),
    q: inputOn(sheet, { label: "Probability that the speed is not exceeded in that time" }, RANGES.probability),
  });
  const period = scope.step(step, [], RANGES.returnPeriod);
  return { period, variate: scope.step(variateStep(step.value)) };
}

function highestOf(
  sheet: WorkingSheet,
  line: Pick<Step, "label" | "symbol" | "value">,
  cells: readonly Cell[],
  guards: readonly Guard[],
): Cell {
  if (cells.length === 1 && guards.length === 0) return cells[0]!;
  const known = Object.fromEntries(cells.map((cell, i) => [`U_${i}`, cell]));
  const formula = "the highest of the sources that may govern";
  return sheet.calculated(
    { ...line, unit: "m/s", formula },
    calculate(`max(${Object.keys(known).join(", ")})`, known),
    guards,
  );
}

/** The highest of the sources that may govern, before and after rounding. An adopted speed takes the place of the second. */
function addGoverning(
  shared: Scope,
  speeds: SpeedsDocument,
  sources: readonly SourceCells[],
  guards: readonly Guard[],
): Pick<BasicCells, "u10" | "derived"> {
  const { sheet } = shared;
  const admitted = sources.filter((source) => source.admitted);
  const highest = (key: "derived" | "u10", label: string, symbol: string, value: number): Cell =>
    highestOf(
      sheet,
      { label, symbol, value },
      admitted.map((source) => source[key]),
      guards,
    );
  if (admitted.length > 1 || (admitted.length > 0 && guards.length > 0)) sheet.heading("The speed that governs");
  const derived =
    admitted.length > 0
      ? highest("derived", "Highest basic wind speed, as derived", "U_derived", speeds.basicSpeed.derived!)
      : undefined;
  const u10 = shared.knows("adopted")
    ? (shared.find("adopted") as Cell)
    : highest("u10", "Basic wind speed", "U_10", speeds.u10);
  return { u10, derived };
}

/** From the return period and each source's fit to U10. */
export function addBasicSpeed(speeds: SpeedsDocument, workings: Workings, fitted: readonly StationCells[]): BasicCells {
  const { given, tracks } = workings;
  const sheet = new WorkingSheet(
    "Basic speed",
    "Basic wind speed",
    "The return period, the speed that belongs to it, and the basic wind speed.",
  );
  sheet.heading("Return period and allowances");
  const { period, variate } = addPeriod(sheet, workings.period);
  const shared = addFactors(sheet, workings, speeds.basicSpeed.adopted);

  const isOneOfSeveral = fitted.length + Number(given !== undefined) + Number(tracks !== undefined) > 1;
  const by = (name: string): string | undefined => (isOneOfSeveral ? name : undefined);

  const stations = fitted.map((station): StationSource => {
    const { working } = station;
    const whose = fitted.length > 1 ? `the record of ${working.study.name}` : "the record";
    sheet.heading(`By ${whose}${working.admitted ? "" : ", which the project does not let govern"}`);
    const scope = station.parameters(sheet, { y_T: variate });
    const speed = station.speed(scope, working.speedSteps, variate);
    addInterval(scope, station, period);
    return { ...addChain(shared, speed, working, by(whose)), station };
  });
  const sources: SourceCells[] = [...stations];
  if (given) {
    sheet.heading("By the given speed");
    sources.push(addChain(shared, addGiven(sheet, given, variate), given, by("the given speed")));
  }
  const records = fitted.map(({ changes }) => changes);
  const simulated = tracks?.usesStations
    ? [unchanged("this return period, site ratio and record", [period, shared.find("k_r") as Cell, ...records])]
    : [unchanged("this return period", [period])];
  if (tracks?.source) {
    sheet.heading(capitalised(tracks.source.name));
    const speed = new Scope(sheet, { y_T: variate }).found(tracks.source.steps, simulated);
    // The simulation is made at the site, so a ratio under 1 does not lower it.
    const [product, ...rest] = tracks.source.chain as [Step, ...Step[]];
    const expression = renamed(product.expression!, { k_r: "max(1, k_r)" });
    const chain = [{ ...product, expression, formula: expression }, ...rest];
    sources.push(addChain(shared, speed, { ...tracks.source, chain }, by(tracks.source.name)));
  }

  // Cyclones that are too rare at this return period may govern at another.
  const { u10, derived } = addGoverning(shared, speeds, sources, tracks && !tracks.source ? simulated : []);
  const wind = [period, u10, ...records, ...sources.flatMap((each) => [each.derived, each.u10])];
  return {
    sheet,
    period,
    variate,
    u10,
    derived,
    stations,
    sameWind: unchanged("this basic speed and all that it comes from", [...new Set(wind)]),
  };
}

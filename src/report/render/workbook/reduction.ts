import type { Operand } from "../../../core/expression/spreadsheet.js";
import { RANGES } from "../../../core/ranges.js";
import type { Step } from "../../../core/step.js";
import { METRES_PER_SECOND } from "../../../core/units.js";
import type { Cell } from "./checks.js";
import { bracketed, constant, inputOn, type Meanings, namesIn, Scope } from "./scope.js";
import type { WorkingSheet } from "./working-sheet.js";

/** One anemometer's factor k over one terrain. */
export interface Factor {
  cell: Cell;
  /** The factor for a measured speed in m/s, which matters only to a fastest mile. */
  at(speed: Operand): Operand;
}

function inMilesPerHour({ text, value }: Operand): Operand {
  return { text: `(${text}/${METRES_PER_SECOND.mph})`, value: value / METRES_PER_SECOND.mph };
}

function terrainNames(sheet: WorkingSheet): Meanings {
  const tabulated = { formula: "that of the anemometer's terrain" };
  return {
    z_G: inputOn(sheet, { ...tabulated, label: "Gradient height", unit: "m" }, RANGES.height),
    α: inputOn(
      sheet,
      {
        label: "Exponent of the wind's profile at the anemometer",
        formula: "that of its terrain, unless one is given",
      },
      RANGES.alpha,
    ),
  };
}

/** The rule that takes a gust factor from the turbulence has the terrain's profile, even beside a station's own exponent. */
function turbulenceScope(scope: Scope): Scope {
  const taken = (label: string, unit = ""): Meanings[string] =>
    inputOn(scope.sheet, { label, unit, formula: "by the terrain" });
  return scope.inner({
    α: taken("Exponent for the turbulence"),
    z_0: taken("Roughness length", "m"),
    "z′": (symbol, value) => {
      const height = scope.find("z_s") as Cell;
      const line = {
        symbol,
        value,
        label: "Height for the turbulence",
        unit: "m",
        formula: "the anemometer's, within the terrain's limits",
      };
      return scope.sheet.taken(line, [
        { test: `${height.difference}=0`, reason: "the anemometer's height is unchanged" },
      ]);
    },
  });
}

/** The whole working as one formula, from the steps that depend on the speed. */
function factorAt(steps: readonly Step[], scope: Scope, speed: Operand): Operand {
  const own = scope.inner({ V_mph: inMilesPerHour(speed) });
  const moving = new Set(["V_mph"]);
  for (const step of steps) {
    if (step.symbol === "D_600" || !namesIn(step.expression ?? "").some((name) => moving.has(name))) continue;
    moving.add(step.symbol);
    own.bind(step.symbol, bracketed(own.operand(step)));
  }
  return own.find("k") as Operand;
}

/**
 * The rows of one anemometer's reduction, with a factor for each of its terrains. `measured` is the speed of a fastest
 * mile where there is only one.
 */
export function addReduction(sheet: WorkingSheet, steps: readonly Step[], measured?: Operand): Factor[] {
  const example = {
    label: "A speed at which to show the working",
    unit: "mph",
    formula: "each reading takes the factor for its own speed",
  };
  const shared = new Scope(sheet, {
    z_s: inputOn(sheet, { label: "Height of the anemometer", unit: "m" }, RANGES.height),
    t: inputOn(sheet, { label: "Averaging time of the readings", unit: "s" }, RANGES.positive),
    V_mph: measured ? inMilesPerHour(measured) : (symbol, value) => sheet.taken({ ...example, symbol, value }, []),
  });
  const ends = steps.flatMap(({ symbol }, i) => (symbol === "k" ? i + 1 : []));
  return ends.map((end, i) => {
    const [own, scope] = [steps.slice(ends[i - 1] ?? 0, end), shared.inner(terrainNames(sheet))];
    for (const step of own) {
      if (step.expression === undefined) {
        if (!shared.knows(step.symbol)) shared.step(step, [], RANGES.factor);
      } else if (step.symbol === "D_600")
        scope.bind(
          step.symbol,
          scope
            .inner({ t: constant(step.quantities!.t!) })
            .step({ ...step, formula: `${step.expression}, with t = 600 s` }),
        );
      else if (step.symbol === "I_u") scope.bind(step.symbol, turbulenceScope(scope).step(step));
      else scope.step(step);
    }
    const cell = scope.find("k") as Cell;
    const isMile = own.some(({ quantities }) => quantities?.V_mph !== undefined);
    return { cell, at: (speed) => (isMile ? factorAt(own, scope, speed) : cell) };
  });
}

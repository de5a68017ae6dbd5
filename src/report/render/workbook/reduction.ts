import { TEN_MINUTES } from "../../../core/averaging.js";
import type { Operand } from "../../../core/expression/spreadsheet.js";
import { RANGES } from "../../../core/ranges.js";
import type { Step } from "../../../core/step.js";
import { METRES_PER_SECOND } from "../../../core/units.js";
import type { Cell, Guard } from "./checks.js";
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

/** The words for what the speeds come from. */
const WORDS = {
  station: {
    height: "Height of the anemometer",
    averaging: "Averaging time of the readings",
    exponent: "Exponent of the wind's profile at the anemometer",
    terrain: "that of the anemometer's terrain",
    ownExponent: "that of the anemometer's terrain, unless one is given",
  },
  given: {
    height: "Height of the given speed",
    averaging: "Averaging time of the given speed",
    exponent: "Exponent of the wind's profile for the given speed",
    terrain: "that of the given speed's terrain",
    ownExponent: "that of the given speed's terrain",
  },
};

function terrainNames(sheet: WorkingSheet, words: typeof WORDS.station): Meanings {
  return {
    z_G: inputOn(sheet, { label: "Gradient height", formula: words.terrain, unit: "m" }, RANGES.height),
    α: inputOn(sheet, { label: words.exponent, formula: words.ownExponent }, RANGES.alpha),
  };
}

/** The range in which the program would use this step's formula. */
function rangeOf({ symbol, quantities = {} }: Step, scope: Scope): Guard[] {
  const cell = (name: string): string => scope.find(name, quantities[name]).text;
  if (symbol === "E_s" && quantities.z_G !== undefined)
    return [{ test: `${cell("z_s")}<=${cell("z_G")}`, reason: "z_s is at most z_G" }];
  if (symbol !== "D_t") return [];
  // A shorter mean takes a factor only if it is a peak, which a record of longer ones does not say.
  const least = quantities.t! > TEN_MINUTES ? TEN_MINUTES : 0;
  return [{ test: `${cell("t")}>=${least},${cell("t")}<=3600`, reason: `t is from ${least} to 3600 s` }];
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
 * The rows of one anemometer's reduction, with a factor for each of its terrains. `given` is the one speed that is
 * reduced, where there is no record.
 */
export function addReduction(sheet: WorkingSheet, steps: readonly Step[], given?: Operand): Factor[] {
  const words = WORDS[given ? "given" : "station"];
  const example = {
    label: "A speed at which to show the working",
    unit: "mph",
    formula: "each reading takes the factor for its own speed",
  };
  const shared = new Scope(sheet, {
    z_s: inputOn(sheet, { label: words.height, unit: "m" }, RANGES.height),
    t: inputOn(sheet, { label: words.averaging, unit: "s" }, RANGES.positive),
    V_mph: given ? inMilesPerHour(given) : (symbol, value) => sheet.taken({ ...example, symbol, value }, []),
  });
  const ends = steps.flatMap(({ symbol }, i) => (symbol === "k" ? i + 1 : []));
  return ends.map((end, i) => {
    const [own, scope] = [steps.slice(ends[i - 1] ?? 0, end), shared.inner(terrainNames(sheet, words))];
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
      else scope.step(step, rangeOf(step, scope));
    }
    const cell = scope.find("k") as Cell;
    const isMile = own.some(({ quantities }) => quantities?.V_mph !== undefined);
    return { cell, at: (speed) => (isMile ? factorAt(own, scope, speed) : cell) };
  });
}

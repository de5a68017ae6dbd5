import type { Operand } from "../../../core/expression/spreadsheet.js";
import type { Step } from "../../../core/step.js";
import type { FittedSample } from "../../../study/fitted-samples.js";
import type { StationWorking } from "../../../study/workings.js";
import { type Cell, type Guard, unchanged } from "./checks.js";
import { choiceGuards, type Listed } from "./choice.js";
import { addFit, fitNames } from "./fit.js";
import { Ranks, ranksSheet } from "./ranks.js";
import { ReadingsSheet } from "./readings.js";
import { addReduction } from "./reduction.js";
import { constant, type Meanings, Scope } from "./scope.js";
import type { Sheet } from "./sheet.js";
import { addRoot } from "./trials.js";
import { WorkingSheet } from "./working-sheet.js";

/** A station's sheets, and what the later ones take from them. */
export interface StationCells {
  working: StationWorking;
  sheets: Sheet[];
  /** 0 while its readings and their reduction are the program's. */
  changes: Cell;
  /** The fit's parameters, for the working of a speed on another sheet. */
  parameters(sheet: WorkingSheet, known?: Meanings): Scope;
  /** The rows of the fit's speed at a reduced variate, which is the last step. */
  speed(scope: Scope, steps: readonly Step[], variate: Operand): Cell;
}

const TITLES: Record<FittedSample["kind"], string> = {
  years: "Annual maxima",
  storms: "Peaks of the storms",
  months: "Monthly maxima",
  all: "Readings",
};

function listSample(sheet: ReadingsSheet, sample: FittedSample): Listed {
  const { name, readings, leftOut } = sample;
  if (name !== null) sheet.heading(name);
  const fitted = sheet.list(readings);
  if (leftOut.length === 0) return { sample, fitted };
  sheet.heading("Left out of the fit, because the record has too many gaps then");
  return { sample, fitted, leftOut: sheet.list(leftOut) };
}

/** One row for all the guards, so that each rank's formula stays short. */
function sameChoice(sheet: WorkingSheet, guards: readonly Guard[]): Guard[] {
  if (guards.length === 0) return [];
  const line = { label: "The program would fit the same readings", symbol: "", value: 1, formula: "1 if so" };
  return [{ test: `${sheet.calculated(line, constant(1), guards).text}=1` }];
}

/** Iwai's normal value, at the probability of a reduced variate. */
function normalValue(sheet: WorkingSheet, variate: Operand): Meanings[string] {
  return (symbol, value) => {
    const line = { label: "Standard normal value", symbol, value, formula: "at the probability exp(−exp(−y))" };
    return sheet.calculated(line, { text: `NORMSINV(EXP(-EXP(-${variate.text})))`, value });
  };
}

/** From a station's readings to its fit. `number` tells its sheets from another station's. */
export function addStation(working: StationWorking, number: string, trials: Sheet): StationCells {
  const { study, samples, choiceRestsOnFactors } = working;
  const { kind } = samples[0]!;
  const titled = (title: string): string => (study.name === null ? title : `${title}: ${study.name}`);
  const sheet = new WorkingSheet(
    `Fit${number}`,
    titled("Reduction and fit"),
    "The factor that reduces the anemometer's speeds, and the fitted distribution.",
  );
  const factors = study.periods.map(({ period, steps }) => {
    sheet.heading(study.periods.length > 1 ? `Reduction of the speeds, ${period}` : "Reduction of the speeds");
    return addReduction(sheet, steps);
  });
  const factorCells = factors.flat().map(({ cell }) => cell);
  const readings = new ReadingsSheet(`Maxima${number}`, titled(TITLES[kind]), kind === "years", factors);
  const ranked = ranksSheet(`Ranks${number}`, titled("Ranks"));
  const lists = kind === "all" ? [] : samples.map((sample) => listSample(readings, sample));

  sheet.heading("Changes made in this workbook");
  const changes = sheet.changes("Reduced speeds and reduction factors", [
    ...lists
      .flatMap(({ fitted, leftOut }) => (leftOut ? [fitted, leftOut] : [fitted]))
      .map(({ differences }) => differences),
    ...factorCells.map(({ difference }) => difference),
  ]);
  const sameRecord = [unchanged("this record and its reduction", [changes])];

  const scopes = samples.map((sample, i) => {
    sheet.heading(sample.name === null ? study.fits[0]!.name : `${study.fits[0]!.name}: line ${i + 1}, ${sample.name}`);
    const observed = sample.steps.find(({ symbol }) => symbol === "R");
    const time = observed && sheet.taken(observed, []);
    const list = lists[i];
    const guards = list ? choiceGuards(list, lists, factorCells, choiceRestsOnFactors) : [];
    const valid = sameChoice(sheet, time && list ? [...guards, unchanged("this observed time", [time])] : guards);
    if (list && sample.name !== null) ranked.heading(sample.name);
    const ranks = list && new Ranks(ranked, list.fitted, kind === "storms", valid);
    const scope = new Scope(sheet, { ...fitNames(sheet, ranks, sameRecord), R: time });
    addFit(scope, sample, ranks, sameRecord);
    return scope;
  });

  const isCombined = scopes.length > 1;
  const lines = Object.fromEntries(
    isCombined ? scopes.flatMap((scope, i) => ["u", "β"].map((name) => [`${name}_${i + 1}`, scope.find(name)])) : [],
  );
  return {
    working,
    sheets: kind === "all" ? [sheet] : [readings, ranked, sheet],
    changes,
    parameters: (on, known = {}) => new Scope(on, { ...lines, ...known }, isCombined ? undefined : scopes[0]),
    speed: (scope, steps, variate) => {
      if (isCombined) return addRoot(scope, steps, trials);
      return scope.bind(steps.at(-1)!.symbol, scope.inner({ z: normalValue(scope.sheet, variate) }).steps(steps));
    },
  };
}

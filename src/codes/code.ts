import { TEN_MINUTES } from "../core/averaging.js";
import type { OptionTable } from "../core/options.js";
import type { Source } from "../core/references.js";
import { variateStep } from "../core/risk.js";
import type { Completed, Defaults } from "../core/settings.js";
import { type About, derived, type Step, type Term } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import type { GrowthLaw } from "../hazard/growth-law.js";
import type { Hazard } from "../hazard/hazard.js";
import { durstRatio } from "../site/averaging-factor.js";
import type { ProfiledTerrain, Terrain } from "../site/terrain.js";
import type { Hill } from "../site/topography/hill.js";

/** A number in another code's terms, with that code's definition of it. */
export interface CodeValue extends Step {
  definition: string;
  /** Which of several stations gives it. */
  station?: string;
}

export interface CodeSpeeds {
  code: string;
  name: string;
  /** The code's own name for the site's terrain. */
  terrain: string;
  basic: CodeValue[];
  /** The working of the speeds at other return periods, on which `basic` rests. */
  steps: Step[];
  /** `values` is empty, and `note` says why, where the code does not reach. */
  heights: { element: string | null; height: number; values: CodeValue[]; note: string | null }[];
}

export interface CodeHeight {
  name: string | null;
  height: number;
  isTower?: boolean;
  /** The site's topography at this height: its factor on the mean speed, and the hill if that is stated. */
  topography?: { speedUp: number; hill?: Hill };
}

export interface CodeInput {
  hazard: Hazard;
  /** The hazard's U10 over terrain II. */
  u10: number;
  heights: readonly CodeHeight[];
}

/** What a basic speed from a code's map means. */
export interface Definition {
  averaging: string;
  height: number;
  terrain: ProfiledTerrain;
  /** Absent where the code's maps differ in it. */
  returnPeriod?: number;
  law: GrowthLaw;
  /** The definition in words, with its marks, where it could not be checked against the code itself. */
  doubt?: string;
}

export const OPEN_COUNTRY = { height: 10, terrain: "II" } as const;

/** Another design code. Its section of a project, its defaults and the choices of `given.code` follow from these fields. */
export interface Code<
  Id extends string = string,
  Options extends object = object,
  Given extends Defaults<Options> = Defaults<Options>,
> {
  id: Id;
  name: string;
  /** It is worked out only for a design that names it. */
  onRequest?: true;
  options: OptionTable<Options>;
  /** For a site of this terrain, which may have a topography. */
  defaults(terrain: Terrain, hasTopography?: boolean): Given;
  definitions: Record<string, Definition>;
  speeds(input: CodeInput, options: Completed<Options, Given>): CodeResult;
}

/** `warnings` are about the hazard at the code's return periods, and `doubts` about the code's own settings. */
export type CodeResult = Omit<CodeSpeeds, "code" | "name"> & { warnings: Warning[]; doubts?: Warning[] };

/** From a 10-minute mean to a 3-second gust, in open country. */
export const TO_GUST: Term = {
  expression: "D_3 / D_600",
  quantities: { D_3: durstRatio(3), D_600: durstRatio(TEN_MINUTES) },
};

/**
 * What a formula ends in on a site with topography, for a code whose own rule for hills we do not have; else nothing.
 * The factor is that of the mean speed, which is on the safe side for a gust.
 */
export function onHill({ topography }: CodeHeight, on: "speed" | "pressure"): Term & { words: string } {
  if (!topography) return { expression: "", quantities: {}, words: "" };
  const expression = on === "speed" ? " × S" : " × S^2";
  return { expression, quantities: { S: topography.speedUp }, words: "; with the site's speed-up" };
}

/** The rows of a code that reaches every height. */
export function atEachHeight(
  { heights }: CodeInput,
  valuesAt: (element: CodeHeight) => CodeValue[],
): CodeSpeeds["heights"] {
  return heights.map((each) => ({ element: each.name, height: each.height, values: valuesAt(each), note: null }));
}

/** The result of a code that has one basic speed and reaches every height. */
export function speedsFrom(
  input: CodeInput,
  terrain: string,
  { value, steps, warnings }: ReturnType<typeof basicSpeedAt>,
  atHeight: (element: CodeHeight) => CodeValue[],
): CodeResult {
  return { terrain, basic: [value], steps, heights: atEachHeight(input, atHeight), warnings };
}

export function defined(definition: string, step: Step): CodeValue {
  return { ...step, definition };
}

/** A basic speed at a return period of the code's own: U10, times the hazard's ratio, times `factor` if there is one. */
export function basicSpeedAt(
  { hazard, u10 }: CodeInput,
  years: number,
  law: GrowthLaw,
  about: About & { definition: string },
  factor?: Term,
): { value: CodeValue; steps: Step[]; warnings: Warning[] } {
  const variate = variateStep(years, `y_${years}`, `Reduced variate at ${years} years`);
  const { ratio, steps, source, station, doubts } = hazard.at({ variate, symbol: `x_${years}`, law });
  const sources: Source = [about.source, source].flat();
  const speed = derived(
    { ...about, source: sources },
    ["U_10", ratio.expression, ...(factor ? [factor.expression] : [])].join(" × "),
    { U_10: u10, ...ratio.quantities, ...factor?.quantities },
  );
  return {
    value: { ...defined(about.definition, speed), ...(station !== null && { station }) },
    steps: [variate, ...steps],
    warnings: doubts(`at the ${years} years of another code`),
  };
}

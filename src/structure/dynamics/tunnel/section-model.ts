import { type AppliedDefault, Rule, settle } from "../../../core/settings.js";
import type { Step } from "../../../core/step.js";
import type { Warning } from "../../../core/warning.js";
import * as warn from "../../../core/warnings/wind-tunnel.js";
import { AIR_DENSITY } from "../../air.js";
import { atFullScale } from "./full-scale.js";
import { checkSectionInput, type SectionModelInput, type SectionProperties, type TunnelResults } from "./inputs.js";
import { similarityOf } from "./similarity.js";
import { type ModelTolerance, tolerancesOf } from "./tolerances.js";

export interface SectionModel {
  scale: number;
  /** What the model has to be, per metre of its length. */
  required: SectionProperties & { width: number; depth: number | null; frequencyRatio: number };
  /** The wind at the bridge over that in the tunnel, by the model's frequencies as built, or else as required. */
  speedRatios: { vertical: number; torsional: number };
  /** The speed that the test has to reach, at the bridge and in the tunnel; null without a design speed. */
  speedRange: { fullScale: number; model: number } | null;
  tolerances: ModelTolerance[];
  /** Selberg's factor on a coupled flutter speed that is scaled by the vertical ratio. */
  correction: number | null;
  /** The results at full scale, under the keys of a project's `deck.measured`. */
  measured: TunnelResults;
  steps: Step[];
  defaults: AppliedDefault[];
  warnings: Warning[];
}

function defaultsOf(
  { bridge, model = {}, tunnel = {}, results = {} }: SectionModelInput,
  frequencyRule?: Rule,
): AppliedDefault[] {
  return settle({
    stated: {
      tunnelAirDensity: tunnel.airDensity,
      testSection: tunnel.section,
      flutterKind: results.flutterKind,
    } as object,
    default: {
      // The bridge's air matters only where the tunnel's differs from it.
      airDensity: tunnel.airDensity !== undefined && bridge.airDensity === undefined ? AIR_DENSITY : undefined,
      tunnelAirDensity: new Rule("as at the bridge"),
      modelVerticalFrequency: frequencyRule,
      testSection: (tunnel.height ?? model.length) === undefined ? undefined : "closed",
      flutterKind: results.flutter === undefined ? undefined : "coupled",
    },
  }).defaults;
}

/** A model that is heavier or better damped than it should be, beyond the tolerances, gives results that are too good. */
function flatteryOf(
  { model = {} }: SectionModelInput,
  required: SectionProperties,
  failed: ModelTolerance[],
): Warning[] {
  if (!failed.some(({ deviation }) => deviation !== null && deviation > 0)) return [];
  const { mass, inertia, logDecrement } = settle({ stated: model, default: required }).values as SectionProperties;
  const excesses = {
    heave: (mass * logDecrement) / (required.mass * required.logDecrement) - 1,
    twist: (inertia * (model.torsionalLogDecrement ?? logDecrement)) / (required.inertia * required.logDecrement) - 1,
  };
  return Object.entries(excesses).flatMap(([motion, excess]) =>
    excess > 0.02 ? warn.modelFlatters({ motion, excess }) : [],
  );
}

function speedWarnings(range: SectionModel["speedRange"], top: number | undefined): Warning[] {
  if (!range || top === undefined) return [];
  // A frequency that was chosen from the top speed gives that speed back, but for rounding.
  return range.model > 1.000001 * top ? [warn.tunnelTooSlow({ needed: range.model, top })] : [];
}

/**
 * A section model that keeps m/(ρB²), I/(ρB⁴), U/(fB), δ and f_θ/f_h: what it has to be, how well it is built, and
 * what its results mean for the bridge.
 *
 * Units: m, kg/m, kg·m²/m, Hz, m/s and kg/m³; amplitudes of twist in degrees.
 * @throws {WindbasisError} `invalid-setting` for a value that is missing or outside its range.
 * @example
 * const frequencies = { verticalFrequency: 0.395, torsionalFrequency: 1.23 };
 * const bridge = { width: 26, mass: 33_110, inertia: 2_231_200, logDecrement: 0.02, ...frequencies };
 * sectionModel({ scale: 60, bridge }).required.mass; // 9.197, from 33110 / 60²
 */
export function sectionModel(input: SectionModelInput): SectionModel {
  checkSectionInput(input);
  const { scale, bridge, tunnel = {}, results = {} } = input;
  const { width, required, speedRatios, speedRange, frequencyRule, known, steps } = similarityOf(input);
  const tolerances = tolerancesOf(input, required);
  const failed = tolerances.filter(({ pass }) => !pass);
  const fullScale = atFullScale(results, known);
  return {
    scale,
    required: {
      width,
      depth: bridge.depth === undefined ? null : bridge.depth / scale,
      ...required,
      frequencyRatio: required.torsionalFrequency / required.verticalFrequency,
    },
    speedRatios,
    speedRange,
    tolerances,
    correction: fullScale.correction,
    measured: fullScale.measured,
    steps: [...steps, ...fullScale.steps],
    defaults: defaultsOf(input, frequencyRule),
    warnings: [
      ...(failed.length > 0 ? [warn.modelOutsideTolerance({ items: failed.map(({ item }) => item) })] : []),
      ...flatteryOf(input, required, failed),
      ...speedWarnings(speedRange, tunnel.topSpeed),
      ...fullScale.warnings,
    ],
  };
}

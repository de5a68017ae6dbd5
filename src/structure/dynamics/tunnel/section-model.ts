import type { Quantities } from "../../../core/expression/evaluate.js";
import { cite } from "../../../core/references.js";
import { type AppliedDefault, Rule, settle } from "../../../core/settings.js";
import { type About, derived, givenStep, type Step, valuesOf } from "../../../core/step.js";
import type { Warning } from "../../../core/warning.js";
import * as warn from "../../../core/warnings/wind-tunnel.js";
import { AIR_DENSITY } from "../../air.js";
import { atFullScale } from "./full-scale.js";
import { checkSectionInput, type SectionModelInput, type SectionProperties, type TunnelResults } from "./inputs.js";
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

const SIMILARITY = cite("Can Tho", "Table 4.1");

/** Similarity leaves the frequency free. It is the built model's, or uses the tunnel's speed, or else keeps Froude's number. */
function modelFrequency(
  { model = {}, tunnel = {} }: SectionModelInput,
  known: Quantities,
): { step: Step; rule?: Rule } {
  const about = { symbol: "f_hm", label: "Model's vertical frequency", unit: "Hz", source: cite("Can Tho", "eq. 4.1") };
  if (model.verticalFrequency !== undefined)
    return { step: givenStep(about.symbol, about.label, model.verticalFrequency, about.unit) };
  if (model.torsionalFrequency !== undefined)
    return { step: derived(about, "f_θm × f_h / f_θ", { ...known, f_θm: model.torsionalFrequency }) };
  if (tunnel.topSpeed === undefined || known.U_t === undefined)
    return { step: derived(about, "f_h × √(n)", known), rule: new Rule("by Froude's number") };
  const step = derived(about, "n × f_h × U_top / U_t", { ...known, U_top: tunnel.topSpeed });
  return { step, rule: new Rule("the highest that the tunnel's speed allows") };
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

/**
 * A section model that keeps m/(ρB²), I/(ρB⁴), U/(fB), δ and f_θ/f_h: what it has to be, how well it is built, and
 * what
 * its results mean for the bridge.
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
  const { scale, bridge, model = {}, tunnel = {}, results = {} } = input;
  const density = bridge.airDensity ?? AIR_DENSITY;
  const given = {
    ...{
      n: scale,
      B: bridge.width,
      m: bridge.mass,
      I_p: bridge.inertia,
      ρ: density,
      ρ_m: tunnel.airDensity ?? density,
    },
    ...{ f_h: bridge.verticalFrequency, f_θ: bridge.torsionalFrequency },
  };
  const steps: Step[] = [];
  const known = (): Quantities => ({ ...given, ...valuesOf(...steps) });
  const shown = (about: Omit<About, "source">, formula: string, more: Quantities = {}, source = SIMILARITY): number => {
    steps.push(derived({ ...about, source }, formula, { ...known(), ...more }));
    return steps.at(-1)!.value;
  };
  const width = shown({ symbol: "B_m", label: "Model's width", unit: "m" }, "B / n");
  const mass = shown({ symbol: "m_m", label: "Required mass", unit: "kg/m" }, "m / n^2 × ρ_m / ρ");
  const inertia = shown({ symbol: "I_m", label: "Required inertia", unit: "kg·m²/m" }, "I_p / n^4 × ρ_m / ρ");
  const { designSpeed, referenceSpeed } = bridge;
  const demands = [...(designSpeed ? ["1.2 × U_d"] : []), ...(referenceSpeed ? ["U_rf"] : [])];
  const speeds = { U_d: designSpeed ?? 0, U_rf: referenceSpeed ?? 0 };
  const top = { symbol: "U_t", label: "Top of the test, at full scale", unit: "m/s" };
  const highest = demands.length > 1 ? `max(${demands.join(", ")})` : demands[0];
  const fullScale = highest === undefined ? null : shown(top, highest, speeds, cite("FKT", "Appendix 1"));

  const { step: vertical, rule } = modelFrequency(input, known());
  steps.push(vertical);
  const wanted = shown({ symbol: "f_θr", label: "Required torsional frequency", unit: "Hz" }, "f_hm × f_θ / f_h");
  const built = { f_θm: model.torsionalFrequency ?? wanted };
  const scaling = cite("Can Tho", "eq. 4.1");
  const speedRatios = {
    vertical: shown({ symbol: "r_h", label: "Speed ratio in heave" }, "n × f_h / f_hm", {}, scaling),
    torsional: shown({ symbol: "r_θ", label: "Speed ratio in twist" }, "n × f_θ / f_θm", built, scaling),
  };
  const inTunnel = { symbol: "U_tm", label: "Top of the test, in the tunnel", unit: "m/s" };
  const speedRange =
    fullScale === null ? null : { fullScale, model: shown(inTunnel, "max(U_t / r_h, U_t / r_θ)", {}, scaling) };

  const { logDecrement, depth } = bridge;
  const required = { mass, inertia, verticalFrequency: vertical.value, torsionalFrequency: wanted, logDecrement };
  const tolerances = tolerancesOf(input, required);
  const failed = tolerances.filter(({ pass }) => !pass);
  const back = atFullScale(results, { ...known(), ...built });
  const { topSpeed = Infinity } = tunnel;
  const { defaults } = settle({
    stated: {
      tunnelAirDensity: tunnel.airDensity,
      testSection: tunnel.section,
      flutterKind: results.flutterKind,
    } as object,
    default: {
      airDensity: tunnel.airDensity !== undefined && bridge.airDensity === undefined ? density : undefined,
      tunnelAirDensity: new Rule("as at the bridge"),
      modelVerticalFrequency: rule,
      testSection: (tunnel.height ?? model.length) === undefined ? undefined : "closed",
      flutterKind: results.flutter === undefined ? undefined : "coupled",
    },
  });
  return {
    scale,
    required: {
      width,
      depth: depth === undefined ? null : depth / scale,
      ...required,
      frequencyRatio: wanted / vertical.value,
    },
    speedRatios,
    speedRange,
    tolerances,
    correction: back.correction,
    measured: back.measured,
    steps: [...steps, ...back.steps],
    defaults,
    warnings: [
      ...(failed.length > 0 ? [warn.modelOutsideTolerance({ items: failed.map(({ item }) => item) })] : []),
      ...flatteryOf(input, required, failed),
      ...(speedRange && speedRange.model > 1.000001 * topSpeed
        ? [warn.tunnelTooSlow({ needed: speedRange.model, top: topSpeed })]
        : []),
      ...back.warnings,
    ],
  };
}

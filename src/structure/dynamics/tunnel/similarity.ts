import type { Quantities } from "../../../core/expression/evaluate.js";
import { cite } from "../../../core/references.js";
import { Rule } from "../../../core/settings.js";
import { derived, givenStep, type Step, valuesOf } from "../../../core/step.js";
import { AIR_DENSITY } from "../../air.js";
import type { SectionModelInput, SectionProperties } from "./inputs.js";

// What a section model has to be, so that it moves in the tunnel as the bridge does in the wind.

const SIMILARITY = cite("Can Tho", "Table 4.1");
const SCALING = cite("Can Tho", "eq. 4.1");

/** Similarity leaves the frequency free. It is the built model's, or uses the tunnel's speed, or else keeps Froude's number. */
function modelFrequency(
  { model = {}, tunnel = {} }: SectionModelInput,
  known: Quantities,
): { step: Step; rule?: Rule } {
  const about = { symbol: "f_hm", label: "Model's vertical frequency", unit: "Hz", source: SCALING };
  if (model.verticalFrequency !== undefined)
    return { step: givenStep(about.symbol, about.label, model.verticalFrequency, about.unit) };
  if (model.torsionalFrequency !== undefined)
    return { step: derived(about, "f_θm × f_h / f_θ", { ...known, f_θm: model.torsionalFrequency }) };
  if (tunnel.topSpeed === undefined || known.U_t === undefined)
    return { step: derived(about, "f_h × √(n)", known), rule: new Rule("by Froude's number") };
  const step = derived(about, "n × f_h × U_top / U_t", { ...known, U_top: tunnel.topSpeed });
  return { step, rule: new Rule("the highest that the tunnel's speed allows") };
}

/** The highest wind at the bridge that the test has to stand for; undefined if no speed is given. */
function topOfTest({ designSpeed, referenceSpeed }: SectionModelInput["bridge"]): Step | undefined {
  const demands = [...(designSpeed ? ["1.2 × U_d"] : []), ...(referenceSpeed ? ["U_rf"] : [])];
  if (demands.length === 0) return undefined;
  return derived(
    { symbol: "U_t", label: "Top of the test, at full scale", unit: "m/s", source: cite("FKT", "Appendix 1") },
    demands.length > 1 ? `max(${demands.join(", ")})` : demands[0]!,
    { ...(designSpeed && { U_d: designSpeed }), ...(referenceSpeed && { U_rf: referenceSpeed }) },
  );
}

function bridgeQuantities({ scale, bridge, tunnel = {} }: SectionModelInput): Quantities {
  const { width, mass, inertia, verticalFrequency, torsionalFrequency, airDensity = AIR_DENSITY } = bridge;
  return {
    n: scale,
    B: width,
    m: mass,
    I_p: inertia,
    f_h: verticalFrequency,
    f_θ: torsionalFrequency,
    ρ: airDensity,
    ρ_m: tunnel.airDensity ?? airDensity,
  };
}

export interface Similarity {
  width: number;
  required: SectionProperties;
  speedRatios: { vertical: number; torsional: number };
  speedRange: { fullScale: number; model: number } | null;
  /** How the model's frequency was chosen, where none is given. */
  frequencyRule?: Rule;
  /** The bridge's quantities, the model's frequencies and the speed ratios, by their symbols. */
  known: Quantities;
  steps: Step[];
}

export function similarityOf(input: SectionModelInput): Similarity {
  const given = bridgeQuantities(input);
  const scaled = (symbol: string, label: string, unit: string, formula: string, more: Quantities = {}): Step =>
    derived({ symbol, label, unit, source: SIMILARITY }, formula, { ...given, ...more });
  const width = scaled("B_m", "Model's width", "m", "B / n");
  const mass = scaled("m_m", "Required mass", "kg/m", "m / n^2 × ρ_m / ρ");
  const inertia = scaled("I_m", "Required inertia", "kg·m²/m", "I_p / n^4 × ρ_m / ρ");
  const top = topOfTest(input.bridge);
  const { step: vertical, rule } = modelFrequency(input, { ...given, ...(top && valuesOf(top)) });
  const torsional = scaled("f_θr", "Required torsional frequency", "Hz", "f_hm × f_θ / f_h", valuesOf(vertical));

  const asBuilt = { ...given, f_hm: vertical.value, f_θm: input.model?.torsionalFrequency ?? torsional.value };
  const heave = derived({ symbol: "r_h", label: "Speed ratio in heave", source: SCALING }, "n × f_h / f_hm", asBuilt);
  const twist = derived({ symbol: "r_θ", label: "Speed ratio in twist", source: SCALING }, "n × f_θ / f_θm", asBuilt);
  const about = { symbol: "U_tm", label: "Top of the test, in the tunnel", unit: "m/s", source: SCALING };
  const inTunnel = top && derived(about, "max(U_t / r_h, U_t / r_θ)", valuesOf(top, heave, twist));
  return {
    width: width.value,
    required: {
      mass: mass.value,
      inertia: inertia.value,
      verticalFrequency: vertical.value,
      torsionalFrequency: torsional.value,
      logDecrement: input.bridge.logDecrement,
    },
    speedRatios: { vertical: heave.value, torsional: twist.value },
    speedRange: top && inTunnel ? { fullScale: top.value, model: inTunnel.value } : null,
    frequencyRule: rule,
    known: { ...asBuilt, ...valuesOf(heave, twist) },
    steps: [width, mass, inertia, top, vertical, torsional, heave, twist, inTunnel].filter(
      (step) => step !== undefined,
    ),
  };
}

import type { Quantities } from "../core/expression/evaluate.js";
import { cite } from "../core/references.js";
import { derived, givenOr, givenStep, lookedUp, type Step, valuesOf } from "../core/step.js";
import type { ReferenceSpeeds } from "../site/element-speeds.js";
import { type Check, COMPLETED } from "./check.js";
import { compared, dampingNeeded, type Finding, measuredAs, scrutonNumber } from "./finding.js";
import { vortexVerdict } from "./vortex-verdict.js";

/** One mode in which a tower sways across the wind, in one state. SI. */
export interface TowerMode {
  element: string;
  name?: string;
  /** `completed`, or an erection stage's name. */
  stage: string;
  freeStanding: boolean;
  /** D: a shaft's width facing the wind. */
  width: number;
  frequency: number;
  /** The mode's equivalent mass, kg/m. */
  mass: number;
  logDecrement?: number;
  strouhal?: number;
  /** dC_L/dα per radian, on the width and in the section's own axes. */
  liftSlope?: number;
  /** At the top, as its strength and fatigue allow. */
  allowableAmplitude?: number;
  measured?: { onset?: number; amplitude?: number; galloping?: number };
  airDensity: number;
}

/** FKT Table 3.10. */
export function towerDamping(freeStanding: boolean): number {
  return freeStanding ? 0.01 : 0.02;
}

/** The acceleration that workers bear, in gal, which is cm/s². */
const WORKERS_LIMIT = 50;
const WORKERS = cite("FKT", "§9.1.2.1");
const DEN_HARTOG = cite("Bago", ", Den Hartog's criterion");

/** The lesser of what the structure allows and, during the works, what workers bear. */
function allowableSway({ stage, allowableAmplitude }: TowerMode, known: Quantities): Step | { lack: string } {
  const about = { symbol: "y_a", label: "Allowable amplitude, for workers", unit: "m", source: WORKERS };
  const limits = [
    ...(allowableAmplitude === undefined ? [] : [givenStep("y_a", "Allowable amplitude", allowableAmplitude, "m")]),
    ...(stage === COMPLETED ? [] : [derived(about, "a_w / 100 / (2 × π × f)^2", { ...known, a_w: WORKERS_LIMIT })]),
  ];
  const lack = "A finished tower's amplitude is limited by its strength and fatigue, and no such limit is given.";
  return limits.toSorted((a, b) => a.value - b.value)[0] ?? { lack };
}

function vortexOnset({ strouhal, measured }: TowerMode, known: Quantities): Finding {
  const about = {
    symbol: "U_cv",
    label: "Onset speed of vortex shedding",
    unit: "m/s",
    source: cite("Bago", ", Kármán vortices"),
  };
  if (measured?.onset !== undefined) return measuredAs(about.symbol, about.label, measured.onset, about.unit);
  if (strouhal === undefined)
    return { lack: "The onset needs the section's Strouhal number or a measured onset speed, and neither is given." };
  return { steps: [derived(about, "f × D / St", { ...known, St: strouhal })], measured: false };
}

function towerVortex(tower: TowerMode, known: Quantities, urv: number): Check {
  const amplitude = tower.measured?.amplitude;
  const swing: Finding =
    amplitude === undefined
      ? {
          lack: "Vortex shedding begins below the design speed. No formula gives a tower's amplitude, so it has to be measured.",
        }
      : measuredAs("y_c", "Amplitude", amplitude, "m");
  const onset = compared("tower-vortex", true, vortexOnset(tower, known), urv);
  const check = vortexVerdict(onset, swing, allowableSway(tower, known));
  if (amplitude === undefined) return check;
  const acceleration = derived(
    { symbol: "a", label: "Acceleration", unit: "gal", source: cite("FKT", "eq. 8.1") },
    "100 × (2 × π × f)^2 × y_c",
    { ...known, y_c: amplitude },
  );
  return { ...check, steps: [...check.steps, acceleration] };
}

function towerGalloping({ liftSlope, measured }: TowerMode, known: Quantities, urg: number): Check {
  const about = { symbol: "U_cg", label: "Galloping speed", unit: "m/s", source: DEN_HARTOG };
  const judged = (finding: Finding): Check => compared("tower-galloping", true, finding, urg);
  if (measured?.galloping !== undefined)
    return judged(measuredAs(about.symbol, about.label, measured.galloping, about.unit));
  if (liftSlope === undefined)
    return judged({
      lack: "Galloping needs the slope of the section's lift or a measured galloping speed, and neither is given.",
    });
  if (liftSlope >= 0)
    return {
      ...judged({ lack: "The slope of the lift is not negative, so the section does not gallop." }),
      pass: true,
    };

  const scruton = scrutonNumber(known, DEN_HARTOG);
  const speed = derived({ ...about, remark: "with a_1 = −dC_L/dα" }, "2 × S_c × f × D / a_1", {
    ...known,
    ...valuesOf(scruton),
    a_1: -liftSlope,
  });
  const needed = dampingNeeded("δ × U_rg / U_cg", { ...known, ...valuesOf(speed), U_rg: urg }, DEN_HARTOG);
  const check = judged({ steps: [scruton, speed], measured: false });
  return { ...check, dampingNeeded: needed.value, steps: [...check.steps, needed] };
}

/** Vortex shedding and galloping. The section's own coefficients are inputs, and without them there is no verdict. */
export function screenTower(tower: TowerMode, { urv, urg }: Pick<ReferenceSpeeds, "urv" | "urg">): Check[] {
  const { element, name, stage, freeStanding, width, frequency, mass, airDensity } = tower;
  const about = { symbol: "δ", label: "Logarithmic decrement", source: cite("FKT", "Table 3.10") };
  const usual = lookedUp(about, towerDamping(freeStanding), freeStanding ? "free-standing" : "held by cables");
  const damping = givenOr(tower.logDecrement, usual);
  const known = { f: frequency, D: width, m: mass, ρ: airDensity, ...valuesOf(damping) };
  const vortex = towerVortex(tower, known, urv);
  return [{ ...vortex, steps: [damping, ...vortex.steps] }, towerGalloping(tower, known, urg)].map((check) => ({
    ...check,
    member: element,
    mode: name ?? `${frequency} Hz`,
    stage,
  }));
}

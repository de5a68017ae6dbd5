import { settingError } from "../../../core/errors.js";
import type { Quantities } from "../../../core/expression/evaluate.js";
import { cite } from "../../../core/references.js";
import { derived, type Step, valuesOf } from "../../../core/step.js";
import type { Warning } from "../../../core/warning.js";
import * as warn from "../../../core/warnings/wind-tunnel.js";
import type { SectionModelInput, TunnelResults } from "./inputs.js";

const SCALED = [
  ["galloping", "U_cg", "Galloping speed", "m/s", "r_h"],
  ["verticalOnset", "U_cvh", "Onset of vertical vortices", "m/s", "r_h"],
  ["verticalAmplitude", "h_c", "Amplitude in heave", "m", "n"],
  ["torsionalOnset", "U_cvθ", "Onset of torsional vortices", "m/s", "r_θ"],
  ["torsionalAmplitude", "θ_c", "Amplitude in twist", "°", "1"],
] as const;

/**
 * Selberg's speed goes with f_h·√((f_θ/f_h)² − 1), so this factor for a wrong frequency ratio belongs with the speed
 * ratio of heave. With that of twist it would count the same error twice, on the unsafe side.
 */
function selbergCorrection(known: Quantities): Step {
  if (!(known.f_θ! > known.f_h! && known.f_θm! > known.f_hm!))
    throw settingError(
      "flutterKind",
      "Selberg's correction of coupled flutter needs twist to be the quicker mode, in the bridge and in the model.",
      "Check the frequencies, or say that the flutter was torsional.",
    );
  return derived(
    { symbol: "c_S", label: "Selberg's correction for the frequency ratio", source: cite("Can Tho", "eq. 4.5") },
    "√(((f_θ / f_h)^2 − 1) / ((f_θm / f_hm)^2 − 1))",
    known,
  );
}

export interface FullScale {
  measured: TunnelResults;
  correction: number | null;
  steps: Step[];
  warnings: Warning[];
}

/** `known` has the scale n, the frequencies of bridge and model, and the speed ratios r_h and r_θ. */
export function atFullScale(results: NonNullable<SectionModelInput["results"]>, known: Quantities): FullScale {
  const source = cite("Can Tho", "eq. 4.1");
  const scaled = SCALED.flatMap(([key, symbol, label, unit, factor]): [string, Step][] => {
    const value = results[key];
    if (value === undefined) return [];
    return [
      [key, derived({ symbol, label, unit, source }, `${factor} × ${symbol}m`, { ...known, [`${symbol}m`]: value })],
    ];
  });
  const measured = Object.fromEntries(scaled.map(([key, { value }]) => [key, value]));
  const steps = scaled.map(([, step]) => step);
  if (results.flutter === undefined) return { measured, correction: null, steps, warnings: [] };

  const about = { symbol: "U_cf", label: "Flutter speed", unit: "m/s", source };
  const given = { ...known, U_cfm: results.flutter };
  const torsional = derived(about, "r_θ × U_cfm", given);
  const correction = results.flutterKind === "torsional" ? undefined : selbergCorrection(known);
  const flutter = correction ? derived(about, "c_S × r_h × U_cfm", { ...given, ...valuesOf(correction) }) : torsional;
  const matters = results.flutterKind === undefined && torsional.value < 0.99 * flutter.value;
  return {
    measured: { flutter: flutter.value, ...measured },
    correction: correction?.value ?? null,
    steps: [...(correction ? [correction] : []), flutter, ...steps],
    warnings: matters ? [warn.flutterKindMatters({ speed: torsional.value })] : [],
  };
}

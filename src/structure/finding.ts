import type { Quantities } from "../core/expression/evaluate.js";
import type { Source } from "../core/references.js";
import { derived, givenStep, type Step, valuesOf } from "../core/step.js";
import { type Check, type CheckId, COMPLETED } from "./check.js";

/** A quantity as a wind tunnel measured it or a formula estimates it, which is the last step; or why there is none. */
export type Finding = { steps: Step[]; measured: boolean } | { lack: string };

export function measuredAs(symbol: string, label: string, value: number, unit: string): Finding {
  return { steps: [givenStep(symbol, `${label}, measured`, value, unit)], measured: true };
}

/** A critical speed of the form k·f·B, unless the wind tunnel has measured it. */
export function criticalSpeed(
  symbol: string,
  label: string,
  measured: number | undefined,
  k: number | string,
  frequency: Step | undefined,
  width: number,
  source: Source,
): Finding {
  if (measured !== undefined) return measuredAs(symbol, label, measured, "m/s");
  if (typeof k === "string") return { lack: k };
  if (!frequency) return { lack: "The torsional frequency of this deck cannot be estimated, and is not given." };
  const speed = derived({ symbol, label, unit: "m/s", source }, `k × ${frequency.symbol} × B`, {
    k,
    ...valuesOf(frequency),
    B: width,
  });
  return { steps: [speed], measured: false };
}

/** A capacity against its demand. */
export function compared(id: CheckId, needed: boolean, capacity: Finding, reference: number): Check {
  const { steps, measured } = "lack" in capacity ? { steps: [], measured: false } : capacity;
  const critical = steps.at(-1)?.value ?? null;
  return {
    id,
    stage: COMPLETED,
    member: null,
    needed,
    critical,
    reference,
    ratio: critical === null ? null : critical / reference,
    amplitude: null,
    allowable: null,
    pass: critical === null ? null : critical > reference,
    measured,
    selberg: null,
    returnPeriod: null,
    station: null,
    note: "lack" in capacity ? capacity.lack : null,
    steps,
  };
}

/** The formulas for steel I-girders hold for 1.9 ≤ B/d < 4.5. */
export function outsideIGirderRange(aspect: number): string | undefined {
  return aspect >= 1.9 && aspect < 4.5
    ? undefined
    : `B/d = ${aspect.toFixed(2)} is outside the I-girder formula's range of 1.9 to 4.5.`;
}

/** Sc = 2mδ/(ρD²), from quantities of those names. */
export function scrutonNumber(known: Quantities, source: Source): Step {
  return derived({ symbol: "S_c", label: "Scruton number", source }, "2 × m × δ / (ρ × D^2)", known);
}

/** The logarithmic decrement with which a check would just pass. */
export function dampingNeeded(expression: string, known: Quantities, source: Source): Step {
  return derived({ symbol: "δ_req", label: "Logarithmic decrement needed to pass", source }, expression, known);
}

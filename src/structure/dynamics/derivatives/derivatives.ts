import { settingError } from "../../../core/errors.js";
import { checkChoice, checkRange, type Range, requireChoice } from "../../../core/ranges.js";
import { flatPlate } from "./flat-plate.js";
import { DERIVATIVE_NAMES, type DerivativeValues, involvesSway } from "./names.js";
import { quasiSteady, type StaticCoefficients, type Triple } from "./quasi-steady.js";
import { type DerivativeCurve, interpolated } from "./table.js";

export const THEORIES = ["flat-plate", "theodorsen", "quasi-steady"] as const;
export const SWAY_FORCES = ["none", "quasi-steady"] as const;

export const LEVER: Range = { name: "lever k_θ", min: -1, max: 1, unit: "of the width" };

/** Where the forces of the deck's own motion come from. `theodorsen` is the flat plate with the air's rotary inertia. */
export type Derivatives = ({ kind: (typeof THEORIES)[number] } | { kind: "table"; curves: DerivativeCurve[] }) & {
  /** What stands for those derivatives of sway that a plate or the table lacks; none if not given. */
  sway?: (typeof SWAY_FORCES)[number];
  /** k_θ of the quasi-steady forces; 0 if not given. */
  kTheta?: number;
};

function isSound({ name, reducedSpeeds, values }: DerivativeCurve): boolean {
  const ascends = reducedSpeeds.every((speed, i) => Number.isFinite(speed) && speed > (reducedSpeeds[i - 1] ?? 0));
  const isWhole = values.length > 1 && values.length === reducedSpeeds.length && values.every(Number.isFinite);
  return DERIVATIVE_NAMES.includes(name) && ascends && isWhole;
}

export function checkDerivatives(derivatives: Derivatives, coefficients: StaticCoefficients | undefined): void {
  requireChoice("derivatives", derivatives?.kind, [...THEORIES, "table"]);
  checkChoice("sway", derivatives.sway, SWAY_FORCES);
  checkRange("kTheta", derivatives.kTheta, LEVER);
  if (!coefficients && (derivatives.kind === "quasi-steady" || derivatives.sway === "quasi-steady"))
    throw settingError("derivatives", "Quasi-steady forces come from the static coefficients.", "Give coefficients.");
  if (derivatives.kind === "table" && !(derivatives.curves?.length > 0 && derivatives.curves.every(isSound)))
    throw settingError(
      "derivatives",
      "The table has no curves, or one that is not two or more numbers at ascending reduced speeds.",
      "Read it with readDerivatives.",
    );
}

/** The derivatives as a function of v = U/(ωB). Those that are absent are zero. */
export function derivativesAt(source: Derivatives, section?: StaticCoefficients): (v: number) => DerivativeValues {
  const steady = (v: number): DerivativeValues => quasiSteady(section!, v, source.kTheta ?? 0);
  if (source.kind === "quasi-steady") return steady;
  const curves = source.kind === "table" ? source.curves.map((curve) => ({ ...curve, at: interpolated(curve) })) : [];
  const filled = source.sway === "quasi-steady" ? DERIVATIVE_NAMES.filter(involvesSway) : [];
  return (v) => {
    const values = source.kind === "table" ? {} : flatPlate(v, source.kind === "theodorsen");
    for (const { name, at } of curves) values[name] = at(v);
    const fill = filled.length > 0 ? steady(v) : {};
    for (const name of filled) values[name] ??= fill[name];
    return values;
  };
}

/** The static slopes to which the derivatives tend in very slow motion. */
export function impliedSlopes(at: (v: number) => DerivativeValues): Triple {
  const v = 1e6;
  const { P3 = 0, H3 = 0, A3 = 0 } = at(v);
  return [P3 / v ** 2, H3 / v ** 2, A3 / v ** 2];
}

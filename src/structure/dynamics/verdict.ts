import { cite } from "../../core/references.js";
import { derived, type Step, solved, valuesOf } from "../../core/step.js";
import type { Check } from "../check.js";
import { compared } from "../finding.js";
import type { ModalState, Reservation } from "./design.js";
import type { FlutterAnalysis } from "./flutter/analysis.js";
import { SEARCH_LIMIT } from "./flutter/neutral-point.js";

const WHY_NO_PASS: Record<Reservation, string> = {
  plate: "A flat plate's result is a reference, and never a pass: a real section may flutter much earlier.",
  "quasi-steady": "Quasi-steady forces are no model of flutter.",
  "unsound-table": "The table of derivatives is incomplete, or its signs or sizes are in doubt.",
  "beyond-table": "The table of derivatives ends before the reference speed.",
  "implied-divergence": "By its derivatives the deck would diverge under the reference speed.",
  "few-modes": "Coupled flutter cannot show without modes of both heave and twist.",
  "estimated-modes": "The deck's frequencies or inertia are estimated.",
  "unusual-mass": "The generalised masses are in doubt.",
  "unusual-damping": "The damping is in doubt.",
  "no-partner": "The mode of heave with which the lowest twist would flutter seems to be missing.",
  "other-frequency": "The deck states a lower frequency of twist than the modes have.",
  "other-width": "The deck states a greater width than the analysis has.",
  "full-model": "The lower reference speed for a full model holds only against that model's own flutter speed.",
};

const ONE_ANGLE = "The pass is by analysis, and holds for the angle of attack at which the derivatives were measured.";

function reservationsOf({ model, reservations }: ModalState, analysis: FlutterAnalysis, urf: number): Reservation[] {
  const { kind } = model.derivatives;
  const has = (wanted: string): boolean => analysis.modes.some(({ motion }) => motion === wanted);
  const found: [Reservation, boolean][] = [
    ["plate", kind === "flat-plate" || kind === "theodorsen"],
    ["quasi-steady", kind === "quasi-steady"],
    ["beyond-table", analysis.tableReach !== null && analysis.tableReach < urf],
    ["implied-divergence", analysis.impliedDivergence !== null && analysis.impliedDivergence.speed <= urf],
    ["few-modes", !has("z") || !has("twist")],
  ];
  return [...found.flatMap(([reservation, applies]) => (applies ? reservation : [])), ...reservations];
}

/** Quasi-steady theory holds for galloping but not where the deck twists, and no theory overrules a wind tunnel. */
function isConclusive({ model, isMeasured }: ModalState, analysis: FlutterAnalysis, urf: number): boolean {
  const { flutter, divergence, modes } = analysis;
  const { kind } = model.derivatives;
  if (kind === "table" || (model.coefficients && divergence && divergence.speed <= urf)) return true;
  const twists = flutter?.modes.some(({ name }) => modes.some((mode) => mode.name === name && mode.motion === "twist"));
  return !isMeasured && !(kind === "quasi-steady" && twists);
}

function working({ flutter, divergence, critical }: FlutterAnalysis): Step[] {
  const source = cite("FKT", "eq. 7.5–7.9");
  const about = (symbol: string, label: string): Parameters<typeof solved>[0] => ({
    symbol,
    label,
    unit: "m/s",
    source,
  });
  const steps = [
    flutter && solved(about("U_F", "Flutter speed"), flutter.speed, "the lowest U at which a root has no damping"),
    divergence &&
      solved(
        { ...about("U_D", "Divergence speed"), source: "Statics" },
        divergence.speed,
        "the lowest U with det(K − U^2 × K_s) = 0",
      ),
  ].filter((step) => step !== null);
  if (steps.length < 2) return steps;
  const lower = critical?.by === "flutter" ? "U_F" : "U_D";
  return [...steps, derived({ ...about("U_c", "Critical speed"), remark: "the lower" }, lower, valuesOf(...steps))];
}

/** The lower of flutter and divergence against U_rf. */
export function flutterCheck(state: ModalState, analysis: FlutterAnalysis, urf: number): Check {
  const check = compared("flutter-analysis", true, { steps: working(analysis), measured: false }, urf);
  const reservations = reservationsOf(state, analysis, urf);
  const fails = check.pass === false;
  if (fails && isConclusive(state, analysis, urf)) {
    const note = reservations.includes("plate")
      ? "Even a flat plate would be unstable under the reference speed."
      : null;
    return { ...check, stage: state.stage, note };
  }
  const notes = [
    ...(analysis.critical ? [] : [`Neither flutter nor divergence is found up to ${SEARCH_LIMIT} m/s.`]),
    ...reservations.map((reservation) => WHY_NO_PASS[reservation]),
  ];
  const pass = reservations.length > 0 ? null : true;
  return {
    ...check,
    stage: state.stage,
    needed: !state.isMeasured,
    pass,
    note: [...notes, ...(pass ? [ONE_ANGLE] : [])].join(" "),
  };
}

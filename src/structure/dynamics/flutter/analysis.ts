import { checkRange, RANGES } from "../../../core/ranges.js";
import type { Warning } from "../../../core/warning.js";
import * as warn from "../../../core/warnings/dynamics.js";
import { rangeOf } from "../derivatives/table.js";
import { type ModeSummary, summaryOf } from "../mode-summary.js";
import type { ModalModel, OnProgress } from "../model.js";
import { ModalSystem } from "../system.js";
import { type Branch, branchesOf } from "./branches.js";
import { SEARCH_LIMIT } from "./neutral-point.js";
import { firstOnset, type Onset, type Stability, stabilityOf } from "./stability.js";

export interface FlutterOptions {
  /** The speeds at which the branches are wanted; if not given, 40 up to a little beyond the critical one. */
  speeds?: number[];
  /** The speed that the bridge has to withstand. The branches reach it at least. */
  reference?: number;
  onProgress?: OnProgress;
}

export interface FlutterAnalysis extends Stability {
  /** The lower of flutter and divergence. */
  critical: Onset | null;
  /** Above this speed a branch that could flutter is beyond the table of derivatives. Null without a table. */
  tableReach: number | null;
  modes: ModeSummary[];
  branches: Branch[];
  warnings: Warning[];
}

const STEPS = 40;

/** The reduced speed by which a bluff deck may already flutter in twist alone. */
const LATE_START = 5.5;

/** The wind in which a branch passes a reduced speed, and whether its damping is falling there. */
function passing({ points }: Branch, still: number, top: number, width: number): { speed: number; falling: boolean } {
  const excess = ({ speed, frequency }: Branch["points"][number]): number => speed - top * frequency * width;
  const at = points.findIndex((point) => excess(point) > 0);
  const [before, after] = at < 0 ? points.slice(-2) : [points[at - 1], points[at]];
  if (!before || !after) return { speed: top * still * width, falling: false };
  const falling = after.damping < 0.999 * before.damping;
  if (at < 0) return { speed: top * after.frequency * width, falling };
  const share = excess(before) / (excess(before) - excess(after));
  return { speed: before.speed + share * (after.speed - before.speed), falling };
}

/**
 * The lowest wind in which a branch that could flutter passes the table's `top` reduced speed. Low modes of sway and
 * heave pass it early, but are well damped. So only twist counts, and heave that is losing its damping.
 */
function reachOf(top: number, width: number, modes: readonly ModeSummary[], branches: readonly Branch[]): number {
  const twists = modes.some(({ motion }) => motion === "twist");
  const exits = modes.flatMap(({ motion, frequency }, j) => {
    const { speed, falling } = passing(branches[j]!, frequency, top, width);
    return motion === "twist" || (motion === "z" && falling) || !twists ? speed : [];
  });
  return Math.min(...exits);
}

function tableDoubts(range: { from: number; to: number }, reach: number, stability: Stability): Warning[] {
  const { flutter } = stability;
  if (flutter && (flutter.reducedSpeed > range.to || flutter.reducedSpeed < range.from))
    return [warn.flutterBeyondTable({ ...flutter, ...range, reach })];
  return reach < (firstOnset(stability)?.speed ?? SEARCH_LIMIT) ? [warn.searchBeyondTable({ reach, ...range })] : [];
}

/** A table that begins late says nothing of the lowest twist in lighter winds, where a bluff deck flutters. */
function earlyDoubts(
  range: { from: number; to: number },
  modes: readonly ModeSummary[],
  width: number,
  reference: number | undefined,
): Warning[] {
  const twists = modes.filter(({ motion }) => motion === "twist").map(({ frequency }) => frequency);
  const speed = range.from * width * Math.min(...twists);
  const isUnseen = range.from > LATE_START || (reference !== undefined && speed > reference);
  return twists.length > 0 && isUnseen ? [warn.searchBelowTable({ speed, ...range })] : [];
}

/** The reference speed that is assumed for the branches of a bridge which has no critical speed and is given none, m/s. */
const TYPICAL_REFERENCE = 50;

/** The branches go a little beyond the critical speed or, without one, beyond twice the reference speed. */
function topSpeed(critical: Onset | null, reference: number | undefined, speeds: readonly number[] = []): number {
  const end = critical?.speed ?? 2 * (reference ?? TYPICAL_REFERENCE);
  return Math.max(1.05 * end, reference ?? 0, ...speeds);
}

export function analyseFlutter(
  system: ModalSystem,
  { speeds, reference, onProgress }: FlutterOptions,
): FlutterAnalysis {
  const { x, width, derivatives } = system.model;
  for (const speed of speeds ?? []) checkRange("speeds", speed, RANGES.criticalSpeed);
  checkRange("reference", reference, RANGES.criticalSpeed);
  const stability = stabilityOf(system, onProgress);
  const critical = firstOnset(stability);
  const top = topSpeed(critical, reference, speeds);
  const steps = Array.from({ length: STEPS }, (_, i) => (top * (i + 1)) / STEPS);
  const wanted = speeds ?? [...steps, ...(critical?.by === "flutter" ? [critical.speed] : [])];
  const all = [...new Set([...steps, ...wanted])].sort((a, b) => a - b);
  const branches = branchesOf(system, all, onProgress);
  const modes = system.model.modes.map((mode) => summaryOf(mode, x, width));

  const range = derivatives.kind === "table" ? rangeOf(derivatives.curves) : null;
  const tableReach = range && reachOf(range.to, width, modes, branches);
  const implied = stability.impliedDivergence?.speed ?? SEARCH_LIMIT;
  return {
    ...stability,
    critical,
    tableReach,
    modes,
    branches: branches.map(({ mode, points }) => ({
      mode,
      points: points.filter(({ speed }) => wanted.includes(speed)),
    })),
    warnings: [
      ...(range ? tableDoubts(range, tableReach!, stability) : []),
      ...(range ? earlyDoubts(range, modes, width, reference) : []),
      ...(implied < 0.99 * (critical?.speed ?? SEARCH_LIMIT) ? [warn.divergesByDerivatives({ speed: implied })] : []),
    ],
  };
}

/**
 * Flutter by complex eigenvalues and static divergence, with each mode's frequency and damping as the wind rises.
 *
 * Units: m, rad, Hz, kg, m/s and kg/m³; damping as a share of critical.
 * @throws {WindbasisError} `invalid-setting` for a model that is incomplete or has a value outside its range;
 * `fit-failed` if its eigenvalues cannot be found.
 * @example
 * const modes = sineModes(1000, [
 *   { motion: "z", frequency: 0.1, mass: 22_740, damping: 0.003 },
 *   { motion: "twist", frequency: 0.278, mass: 2_470_000, damping: 0.003 },
 * ]);
 * const model = { ...modes, width: 31, airDensity: 1.22, derivatives: { kind: "flat-plate" } };
 * flutterAnalysis(model).divergence.speed; // 90.5, from a flat plate's √(4·I·ω² / (π·ρ·B²))
 */
export function flutterAnalysis(model: ModalModel, options: FlutterOptions = {}): FlutterAnalysis {
  return analyseFlutter(new ModalSystem(model), options);
}

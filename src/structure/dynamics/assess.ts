import type { Cache } from "../../core/cache.js";
import { within } from "../../core/errors.js";
import { during } from "../../core/stage-names.js";
import { startOfSentence } from "../../core/text.js";
import { concerning, inSection, type Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/dynamics.js";
import type { Hazard } from "../../hazard/hazard.js";
import type { CompletedSpeeds, LocalSpeeds } from "../../site/element-speeds.js";
import { type Check, COMPLETED } from "../check.js";
import { type DesignWind, withRarity } from "../design-checks.js";
import { analyseBuffeting, type BuffetingResponse } from "./buffeting/response.js";
import type { BridgeDynamics, DynamicsCurves, DynamicsDesign, ModalState, StateDynamics } from "./design.js";
import { analyseFlutter } from "./flutter/analysis.js";
import { earliestOnset, type Stability } from "./flutter/stability.js";
import { type GustyWind, windAtDeck } from "./gusts.js";
import { summaryOf } from "./mode-summary.js";
import { COMPONENTS, MOTION_NAMES, type ModalModel, type OnProgress } from "./model.js";
import { ModalSystem } from "./system.js";
import { flutterCheck } from "./verdict.js";

export interface AssessedDynamics {
  dynamics: BridgeDynamics;
  /** In the order of the states. */
  curves: DynamicsCurves[];
  checks: Check[];
  warnings: Warning[];
}

/** The cache takes functions, and not constructors. */
function systemOf(model: ModalModel): ModalSystem {
  return new ModalSystem(model);
}

/**
 * There is no response beyond the onset of flutter or divergence. If the user stated such a speed, that is an error.
 * If it is the design speed, that is a finding, and becomes a warning so that the memo can show it.
 */
function buffetingOf(
  system: ModalSystem,
  state: ModalState,
  wind: GustyWind,
  options: { stability: Stability; ud: number; staticGustFactor: number; onProgress?: OnProgress },
  cache: Cache,
): Partial<BuffetingResponse> & { warnings: Warning[] } {
  if (!state.model.coefficients) return { warnings: [warn.noCoefficients()] };
  const [onset, design] = [earliestOnset(options.stability), options.ud];
  // An error would hide the doubts about the input, which are then the likelier cause.
  const isDoubted = state.reservations.some((each) => each === "unsound-table" || each === "unusual-mass");
  if ((state.wind.speed === undefined || isDoubted) && onset && wind.speed >= onset.speed)
    return { warnings: [warn.unstableInWind({ ...onset, wind: wind.speed })] };
  const { at, admittance, depth } = state;
  const { stability, staticGustFactor, onProgress } = options;
  const asked = { stability, staticGustFactor, onProgress, at, admittance, depth };
  const response = within([state.place], () => cache.reuse(analyseBuffeting, system, wind, asked));
  const low = wind.speed < 0.995 * design ? [warn.buffetingBelowDesign({ speed: wind.speed, design })] : [];
  const { x, modes, width } = state.model;
  const present = modes.map((mode) => summaryOf(mode, x, width).motion);
  const motions = COMPONENTS.filter((key) => !present.includes(key)).map((key) => MOTION_NAMES[key]);
  const lacking = motions.length > 0 ? [warn.responseWithoutModes({ motions })] : [];
  return { ...response, warnings: [...response.warnings, ...low, ...lacking] };
}

/** A stage that was begun as a copy of the completed bridge passes on a stiffness that it does not have yet. */
function copiedStages([completed, ...stages]: readonly ModalState[]): Warning[] {
  const frequencies = ({ model }: ModalState): string => model.modes.map(({ frequency }) => frequency).join();
  return stages.filter((each) => frequencies(each) === frequencies(completed!)).map(warn.stageAsCompleted);
}

interface AssessedState {
  result: StateDynamics;
  check: Check;
  curves: DynamicsCurves;
  warnings: Warning[];
}

/** `speeds` are those of the deck's `element` in one state. */
interface Setting {
  speeds: LocalSpeeds;
  element: CompletedSpeeds;
  hazard: Hazard;
  staticGustFactor: number;
}

function assessState(
  state: ModalState,
  { speeds, element, hazard, staticGustFactor }: Setting,
  cache: Cache,
  onProgress?: OnProgress,
): AssessedState {
  const { stage, model, convention, admittance } = state;
  const system = within([state.place], () => cache.reuse(systemOf, model));
  const analysis = cache.reuse(analyseFlutter, system, { reference: speeds.urf, onProgress });
  const { branches, warnings, ...stability } = analysis;
  const check = withRarity(flutterCheck(state, analysis, speeds.urf), speeds, hazard);
  const wind = windAtDeck(state.wind, speeds, element);
  const response = buffetingOf(system, state, wind, { stability, ud: speeds.ud, staticGustFactor, onProgress }, cache);
  const placed = (doubt: Warning): Warning =>
    stage === COMPLETED ? doubt : concerning(startOfSentence(during(stage)), inSection("erection", doubt));
  return {
    result: {
      stage,
      derivatives: model.derivatives.kind,
      shapes: state.shapes,
      convention,
      width: model.width,
      airDensity: model.airDensity,
      ...stability,
      reference: speeds.urf,
      pass: check.pass,
      note: check.note,
      wind,
      staticGustFactor,
      admittance,
      at: state.at ?? null,
      largest: response.largest ?? null,
      buffeting: response.buffeting ?? [],
    },
    check,
    curves: { nodes: model.x, branches, envelope: response.envelope ?? [], spectra: response.spectra ?? null },
    warnings: [...state.warnings, ...[...warnings, ...response.warnings].map(placed)],
  };
}

/** Flutter, divergence and buffeting of each state, in the wind that the project gives its deck then. */
export function assessDynamics(
  design: DynamicsDesign & { staticGustFactor: number },
  { speedsOf, hazard }: DesignWind,
  cache: Cache,
  onProgress?: OnProgress,
): AssessedDynamics {
  const element = speedsOf(design.element);
  const assessed = design.states.map((state, i) => {
    const speeds = i === 0 ? element : element.erectionStages.find(({ stage }) => stage === state.stage)!;
    return assessState(
      state,
      { speeds, element, hazard, staticGustFactor: design.staticGustFactor },
      cache,
      onProgress,
    );
  });
  const [completed, ...stages] = assessed.map(({ result }) => result);
  const unchecked = element.erectionStages.filter(({ stage }) => !stages.some((each) => each.stage === stage));
  return {
    dynamics: { element: design.element, ...completed!, stages },
    curves: assessed.map(({ curves }) => curves),
    checks: assessed.map(({ check }) => check),
    warnings: [
      ...assessed.flatMap(({ warnings }) => warnings),
      ...copiedStages(design.states),
      ...(unchecked.length > 0 ? [warn.stageWithoutModes({ stages: unchecked.map(({ stage }) => stage) })] : []),
    ],
  };
}

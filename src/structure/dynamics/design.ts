import type { Placed } from "../../core/errors.js";
import type { Warning } from "../../core/warning.js";
import type { BuffetingOptions, BuffetingResponse, PointResponse } from "./buffeting/response.js";
import type { Convention } from "./derivatives/conventions.js";
import type { FlutterAnalysis } from "./flutter/analysis.js";
import type { GustyWind } from "./gusts.js";
import type { ModalModel } from "./model.js";

/** Why a critical speed above the demand may still be no pass. */
export type Reservation =
  | "plate"
  | "quasi-steady"
  | "unsound-table"
  | "beyond-table"
  | "implied-divergence"
  | "few-modes"
  | "estimated-modes"
  | "unusual-mass"
  | "unusual-damping"
  | "no-partner"
  | "other-frequency"
  | "other-width"
  | "full-model";

/** The bridge in one state, as a project describes it. */
export interface ModalState extends Pick<BuffetingOptions, "at" | "depth"> {
  /** `completed`, or an erection stage's name. */
  stage: string;
  model: ModalModel;
  /** Where the modes come from. */
  shapes: "table" | "sine";
  convention: Convention | null;
  admittance: NonNullable<BuffetingOptions["admittance"]>;
  /** What is not stated is the deck's own. */
  wind: Partial<GustyWind>;
  /** A wind tunnel has measured this state's flutter speed. */
  isMeasured: boolean;
  /** Those that the input alone gives. */
  reservations: Reservation[];
  warnings: Warning[];
  place: Placed;
}

export interface DynamicsDesign {
  /** The element whose wind applies. */
  element: string;
  /** The completed bridge comes first. */
  states: ModalState[];
}

/** Flutter, divergence and buffeting in one state. */
export interface StateDynamics
  extends Omit<FlutterAnalysis, "branches" | "warnings">,
    Pick<ModalModel, "width" | "airDensity">,
    Pick<ModalState, "stage" | "shapes" | "convention" | "admittance"> {
  derivatives: ModalModel["derivatives"]["kind"];
  /** U_rf, m/s. */
  reference: number;
  /** Null where there is no verdict, and `note` says why. */
  pass: boolean | null;
  note: string | null;
  wind: GustyWind;
  /** That of the design's static load across the deck, with which the sway's is compared. */
  staticGustFactor: number;
  /** The places asked for, m. */
  at: number[] | null;
  /** At those places, or else at every node. Empty where it is refused or cannot be computed. */
  buffeting: PointResponse[];
  largest: BuffetingResponse["largest"] | null;
}

/** The completed bridge, and the stages that have modes. */
export interface BridgeDynamics extends StateDynamics {
  element: string;
  stages: StateDynamics[];
}

/** What the plots of one state draw. */
export interface DynamicsCurves extends Pick<FlutterAnalysis, "branches"> {
  nodes: number[];
  envelope: PointResponse[];
  spectra: BuffetingResponse["spectra"] | null;
}

export function statesOf(dynamics: BridgeDynamics): StateDynamics[] {
  return [dynamics, ...dynamics.stages];
}

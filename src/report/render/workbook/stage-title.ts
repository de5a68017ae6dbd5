import { SINGLE_STAGE } from "../../../core/stage-names.js";
import { COMPLETED } from "../../../structure/check.js";

export function stageTitle(stage: string): string {
  return stage === SINGLE_STAGE ? "All the works" : stage;
}

/** It follows the name of a part or of a speed. */
export function stateTitle(state: string): string {
  if (state === COMPLETED) return state;
  return `during ${state === SINGLE_STAGE ? "the works" : state}`;
}

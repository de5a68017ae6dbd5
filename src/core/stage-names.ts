import { listed, quoted } from "./text.js";

/** The name of works that are not divided into stages. It is an id, and sentences say "the works". */
export const SINGLE_STAGE = "erection";

/** 'the works', 'the stage "a"', 'the stages "a", "b" and "c"'. */
export function stagesNamed(stages: readonly string[]): string {
  if (stages.length > 1) return `the stages ${listed(stages.map(quoted))}`;
  return stages[0] === SINGLE_STAGE ? "the works" : `the stage ${quoted(stages[0]!)}`;
}

/** 'during the works', 'during "a"'. */
export function during(stage: string): string {
  return `during ${stage === SINGLE_STAGE ? "the works" : quoted(stage)}`;
}

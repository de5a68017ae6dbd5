import type { Command } from "commander";
import { settingError } from "../core/errors.js";
import { entryNamed } from "../core/names.js";
import { deckElement } from "../project/resolve/deck-element.js";
import type { LocalSpeeds } from "../site/element-speeds.js";
import { COMPLETED } from "../structure/check.js";
import type { SpeedsDocument } from "../study/results.js";
import { flagName } from "./flags/common.js";

/** The element that carries a project's deck, and its speeds when completed or in a stage. */
export function deckSpeeds(
  { project, elements, dynamics }: SpeedsDocument,
  stage = COMPLETED,
): { element: SpeedsDocument["elements"][number]; speeds: LocalSpeeds } {
  const element = entryNamed("element", dynamics?.element ?? deckElement(project, elements), elements, "element");
  const stages = element.erectionStages.map((speeds) => ({ ...speeds, name: speeds.stage }));
  return { element, speeds: stage === COMPLETED ? element : entryNamed("stage", stage, stages, "erection stage") };
}

export function refuseLoneStage(stage: string | undefined): void {
  if (stage !== undefined)
    throw settingError("stage", "--stage names a stage of a project.", "Give the project file too.");
}

/** Ends with a usage error unless each of these has a value, from an option or from the project. */
export function requireOptions(command: Command, values: Record<string, unknown>, hasProject: boolean): void {
  const flags = Object.keys(values)
    .filter((key) => values[key] === undefined)
    .map(flagName);
  if (flags.length > 0)
    command.error(
      `error: give ${flags.join(", ")}${hasProject ? ", which the project does not state" : ", or a project"}`,
    );
}

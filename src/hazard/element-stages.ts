import type { Step } from "../core/step.js";
import { distinctWarnings, type Warning } from "../core/warning.js";
import { belowMeasuredWarnings } from "../site/below-measured.js";
import {
  type CompletedSpeeds,
  completedSpeeds,
  type Element,
  type LocalSpeeds,
  stageSpeeds,
} from "../site/element-speeds.js";
import type { Site } from "../site/profile.js";
import type { TurbulenceSettings } from "../site/turbulence.js";
import type { Siting } from "../site/u10-terrain.js";
import type { ErectionStage } from "./erection.js";
import type { ErectionRule } from "./erection-rules.js";

export interface ErectionSpeeds extends LocalSpeeds {
  stage: string;
  rule: ErectionRule;
  returnPeriod: number | null;
}

export interface ElementSpeeds extends CompletedSpeeds {
  /** The stage with the highest speed, or null without stages. */
  erection: ErectionSpeeds | null;
  erectionStages: ErectionSpeeds[];
}

/** The working of an element's topographic factor, completed and during erection. */
export type SpeedUps = Record<"completed" | "during", (element: Element) => Step[]>;

/** What all the elements of a design share. */
export interface Surroundings {
  site: Site;
  turbulence: TurbulenceSettings;
  /** Those from which U10 is derived. */
  anemometers: readonly Siting[];
  speedUps?: SpeedUps;
}

/** An element that stands at another height in a stage, as a tower that is part built. */
export interface PartBuilt extends Element {
  heightStep: Step;
}

/** Carries U10 to one part of the structure, completed and in each of its erection stages. */
export function elementSpeeds(
  u10: number,
  element: Element & { partBuilt?: ReadonlyMap<string, PartBuilt> },
  stages: readonly ErectionStage[],
  { site, turbulence, anemometers, speedUps }: Surroundings,
): { speeds: ElementSpeeds; warnings: Warning[] } {
  const { speeds, warnings } = completedSpeeds(u10, site, element, turbulence, speedUps?.completed(element));
  const during = stages.map(({ name, rule, returnPeriod, u10: stageU10 }) => {
    const own = element.partBuilt?.get(name);
    const state = stageSpeeds(stageU10, site, own ?? element, own?.heightStep, speedUps?.during(own ?? element));
    return { ...state, speeds: { stage: name, rule, returnPeriod, ...state.speeds } };
  });
  const erectionStages = during.map((state) => state.speeds);
  const { steps, ...completed } = speeds;
  return {
    speeds: {
      ...completed,
      erection: erectionStages.toSorted((a, b) => b.ud - a.ud)[0] ?? null,
      erectionStages,
      steps,
    },
    warnings: distinctWarnings([
      ...warnings,
      ...during.flatMap((state) => state.warnings),
      ...belowMeasuredWarnings(speeds, element, site, anemometers),
    ]),
  };
}

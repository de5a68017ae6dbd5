import { givenStep, lookedUp, type Step } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/structure.js";
import type { ElementSpeeds } from "../hazard/element-stages.js";
import type { Hazard } from "../hazard/hazard.js";
import { type LocalSpeeds, localFactor } from "../site/element-speeds.js";
import type { Standard } from "../site/standard.js";
import { type Angles, withAnglesLacking } from "./angles.js";
import { type Check, COMPLETED, kindOf } from "./check.js";
import { canEstimateTorsion, type Deck } from "./deck.js";
import { type EverydayWind, LOCK_IN, withExposure } from "./exposure.js";
import { screenDeck } from "./screening.js";
import { hasFrequency } from "./stay.js";
import { type SettledStay, type StructureFrequencies, screenStay } from "./stay-checks.js";
import { screenTower, type TowerMode } from "./towers.js";

/** A deck, completed and in the stages that describe it. */
export interface DeckDesign {
  /** The element whose speeds apply. */
  element: string;
  /** That element's flutter is verified on a full model. */
  fullModel: boolean;
  completed: Deck;
  /** By the stage's name. */
  stages: ReadonlyMap<string, Deck>;
}

/** The wind that a structure stands in. */
export interface DesignWind {
  speedsOf(element: string): ElementSpeeds;
  hazard: Hazard;
  /** Absent without a daily or finer record. */
  everyday?: EverydayWind;
}

export interface Screened {
  checks: Check[];
  warnings: Warning[];
}

/** Adds how often the wind at the element reaches a capacity. */
export function withRarity(check: Check, speeds: LocalSpeeds, hazard: Hazard): Check {
  const isSpeed = check.critical !== null && kindOf(check).unit === "m/s";
  return { ...check, ...(isSpeed ? hazard.rarityOf(check.critical! / localFactor(speeds)) : undefined) };
}

function withoutFullModelTest(check: Check): Check {
  if (check.id !== "flutter" || !check.pass || check.measured) return check;
  const note =
    "The lower reference speed for a full model holds only against that model's own flutter speed, which is not given.";
  return { ...check, pass: null, needed: true, note };
}

/** Turbulence calms a deck, so a standard's figure never replaces a lower one of the site's. */
function turbulenceFor(phenomenon: "vortex" | "divergent", { turbulence }: Standard, iu: number): Step | undefined {
  const about = { symbol: "I_u", label: "Turbulence intensity for this check" };
  if (!turbulence) return undefined;
  if (iu < turbulence[phenomenon]) return givenStep(about.symbol, about.label, iu);
  return lookedUp({ ...about, source: turbulence.source }, turbulence[phenomenon], "as in the standard");
}

function estimateWarnings(deck: Deck): Warning[] {
  if (deck.verticalFrequency === undefined) return [warn.estimatedFrequencies({ torsionOnly: false })];
  const estimatesTorsion = deck.torsionalFrequency === undefined && canEstimateTorsion(deck, true);
  return estimatesTorsion ? [warn.estimatedFrequencies({ torsionOnly: true })] : [];
}

/** The screening of the deck in each state. */
export function deckChecks(design: DeckDesign, standard: Standard, angles: Angles, wind: DesignWind): Screened {
  const { completed, stages, fullModel } = design;
  const element = wind.speedsOf(design.element);
  const inState = (stage: string, deck: Deck, speeds: LocalSpeeds): Check[] => {
    const vortex = turbulenceFor("vortex", standard, speeds.iu);
    const divergent = turbulenceFor("divergent", standard, speeds.iu);
    const iu = divergent?.value ?? speeds.iu;
    return screenDeck(deck, { ...speeds, iu, vortexIu: vortex?.value }, deck === completed).map((screened) => {
      const judged = withAnglesLacking(fullModel ? withoutFullModelTest(screened) : screened, angles);
      const check = withRarity({ ...judged, stage }, speeds, wind.hazard);
      const isVortex = kindOf(check).amplitudeUnit !== undefined;
      const turbulence = isVortex ? vortex : check.id === "galloping" && divergent;
      const shown = turbulence ? { ...check, steps: [turbulence, ...check.steps] } : check;
      return isVortex && wind.everyday
        ? withExposure(shown, deck.lockIn ?? LOCK_IN, localFactor(speeds), wind.everyday)
        : shown;
    });
  };
  const during = element.erectionStages.flatMap((speeds) => {
    const deck = stages.get(speeds.stage);
    return deck ? inState(speeds.stage, deck, speeds) : [];
  });
  const unchecked = element.erectionStages.filter(({ stage }) => !stages.has(stage));
  return {
    checks: [...inState(COMPLETED, completed, element), ...during],
    warnings: [
      ...estimateWarnings(completed),
      ...(unchecked.length > 0 ? [warn.stageUnchecked({ stages: unchecked.map(({ stage }) => stage) })] : []),
    ],
  };
}

export function towerChecks(towers: readonly TowerMode[], { speedsOf, hazard }: DesignWind): Screened {
  const checks = towers.flatMap((tower) => {
    const element = speedsOf(tower.element);
    const speeds = element.erectionStages.find(({ stage }) => stage === tower.stage) ?? element;
    return screenTower(tower, speeds).map((check) => withRarity(check, speeds, hazard));
  });
  const warnings = [...new Set(towers.map(({ element }) => element))].flatMap((element) => {
    const stages = speedsOf(element)
      .erectionStages.map(({ stage }) => stage)
      .filter((stage) => !towers.some((each) => each.element === element && each.stage === stage));
    return stages.length > 0 ? [warn.towerUnchecked({ element, stages })] : [];
  });
  return { checks, warnings };
}

/** The finished structure's frequencies, as far as the project states them. `analysed` are the modes of `dynamics`. */
export function statedFrequencies(
  deck: DeckDesign | undefined,
  analysed: readonly { frequency: number }[],
  towers: readonly TowerMode[],
): StructureFrequencies {
  const { verticalFrequency, torsionalFrequency, modes = [] } = deck?.completed ?? {};
  const of = (each: readonly { frequency: number }[]): number[] => each.map(({ frequency }) => frequency);
  return {
    deck: [verticalFrequency ?? [], torsionalFrequency ?? [], of(modes), of(analysed)].flat(),
    towers: of(towers.filter(({ stage }) => stage === COMPLETED)),
  };
}

export function stayChecks(
  stays: readonly SettledStay[],
  airDensity: number,
  frequencies: StructureFrequencies,
  { speedsOf, hazard }: DesignWind,
): Screened {
  const byStay = stays.map((stay) => {
    const speeds = stay.element === undefined ? undefined : speedsOf(stay.element);
    const checks = screenStay(stay, { airDensity, urg: speeds?.urg, frequencies });
    return speeds ? checks.map((check) => withRarity(check, speeds, hazard)) : checks;
  });
  const unchecked = stays.filter((stay) => !hasFrequency(stay)).map(({ name }) => name);
  return {
    // Programs count on every stay's rain and wind coming first.
    checks: [...byStay.map(([first]) => first!), ...byStay.flatMap((checks) => checks.slice(1))],
    warnings: unchecked.length > 0 ? [warn.staysUnchecked({ stays: unchecked })] : [],
  };
}

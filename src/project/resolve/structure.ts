import { settingError, within } from "../../core/errors.js";
import { entryNamed } from "../../core/names.js";
import { Rule } from "../../core/settings.js";
import type { Warning } from "../../core/warning.js";
import { factorOfLowerHeight } from "../../core/warnings/structure-inputs.js";
import type { ReferenceBridge, Standard } from "../../site/standard.js";
import { COMPLETED } from "../../structure/check.js";
import type { Structure } from "../../structure/structure.js";
import { type TowerMode, towerDamping } from "../../structure/towers.js";
import { SITE_WIND_DEFAULTS, STAGE_DEFAULTS } from "../schema/defaults.js";
import { resolveDeck } from "./deck.js";
import type { Stage } from "./erection.js";
import { resolveMembers } from "./members.js";
import type { Resolver } from "./resolver.js";
import type { SiteElement } from "./site.js";
import { resolveStays } from "./stays.js";

export interface StructureBasis {
  standard: Standard;
  factorsOf?: ReferenceBridge;
  elements: readonly SiteElement[];
  stages: readonly Stage[];
  hasClimate: boolean;
}

/** A tower that is being built is taken to stand free, which is the worse for its load and its damping. */
function freeStandingStages(resolver: Resolver, stages: readonly Stage[]): Set<string> {
  const { towers = [], loads = [] } = resolver.file.project;
  const described = [...towers, ...loads.filter(({ kind }) => kind === "tower")];
  const free = stages
    .filter(({ elements }) => described.some(({ element }) => elements.includes(element)))
    .filter(({ works, path, freeStanding }) => {
      const layers = { stated: { freeStanding }, default: STAGE_DEFAULTS };
      return resolver.settle({ path, listedAs: "erection", of: works.name }, layers).values.freeStanding;
    });
  return new Set(free.map(({ works }) => works.name));
}

function checkTowerStage(name: string, element: string, stages: readonly Stage[]): void {
  const named = stages.map(({ works, elements }) => ({ name: works.name, elements }));
  if (!entryNamed("stage", name, named, "erection stage").elements.includes(element))
    throw settingError("stage", `Stage "${name}" does not apply to "${element}".`, "Add that to the stage's elements.");
}

function resolveTowers(
  resolver: Resolver,
  { elements, stages }: StructureBasis,
  free: ReadonlySet<string>,
  airDensity: number,
): TowerMode[] {
  const { towers = [] } = resolver.file.project;
  return towers.map(({ stage = COMPLETED, ...stated }, i) => {
    const freeStanding = free.has(stage);
    const of = stage === COMPLETED ? stated.element : `${stated.element}, ${stage}`;
    const usual = { logDecrement: new Rule(`${towerDamping(freeStanding)}`) };
    const place = resolver.settle({ path: `towers.${i}`, listedAs: "towers", of }, { stated, default: usual });
    within([place], () => {
      entryNamed("element", stated.element, elements, "element");
      if (stage !== COMPLETED) checkTowerStage(stage, stated.element, stages);
    });
    return { ...place.values, stage, freeStanding, airDensity };
  });
}

/** An element's own E1 is safe for a stage in which it is lower, but not for one in which it is higher. */
function factorsOutgrown({ name, height, e1, partBuilt }: SiteElement): Warning[] {
  return [...partBuilt]
    .filter(([, own]) => e1 !== undefined && own.e1 === e1 && own.height > height)
    .map(([stage]) => factorOfLowerHeight({ element: name, stage }));
}

export async function resolveStructure(
  resolver: Resolver,
  basis: StructureBasis,
): Promise<{ structure: Structure; warnings: Warning[] }> {
  const { standard, factorsOf, elements, stages, hasClimate } = basis;
  const { site, deck: statedDeck, loads, towers, stayCables, stayTable } = resolver.file.project;
  const isDescribed = (statedDeck ?? loads ?? towers ?? stayCables ?? stayTable) !== undefined;
  const { airDensity, inclination } = resolver.settle(
    { path: "site", informative: !isDescribed },
    { stated: site, default: { airDensity: standard.airDensity, ...SITE_WIND_DEFAULTS } },
  ).values;

  const deck = resolveDeck(resolver, stages, { airDensity, inclination, hasClimate });
  const { members, warnings } = resolveMembers(resolver, deck);
  const freeStanding = freeStandingStages(resolver, stages);
  const towerModes = resolveTowers(resolver, basis, freeStanding, airDensity);
  const { stays, warnings: unread } = await resolveStays(resolver, elements);
  return {
    structure: {
      rules: { standard, factorsOf, airDensity },
      inclination,
      deck,
      members,
      towerElements: elements.filter(({ isTower }) => isTower).map(({ name }) => name),
      towers: towerModes,
      freeStanding,
      stays,
    },
    warnings: [...warnings, ...unread, ...elements.flatMap(factorsOutgrown)],
  };
}

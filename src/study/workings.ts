import { wholeYearsVariate } from "../climate/seasons.js";
import { u10FromGiven } from "../codes/given-speed.js";
import { variateStep } from "../core/risk.js";
import { derived, type Step } from "../core/step.js";
import { type BasicSpeedFactors, basicSpeedChain } from "../hazard/basic-speed.js";
import type { ErectionStage, SettledStage } from "../hazard/erection.js";
import { type ErectionRule, ruleWorkings } from "../hazard/erection-rules.js";
import { MANUAL_GROWTH } from "../hazard/growth-law.js";
import type { Hazard } from "../hazard/hazard.js";
import type { StationStudy } from "../hazard/station-hazard.js";
import type { SingleSource } from "../project/resolve/basic-speed.js";
import type { Design } from "../project/resolve/index.js";
import type { ChosenTerrain } from "../project/site-terrain.js";
import type { Site } from "../site/profile.js";
import type { Hill } from "../site/topography/hill.js";
import type { LoadedMember } from "../structure/member-loads.js";
import { basisOf, type Wind } from "./basic-wind.js";
import { choiceRestsOnFactors, type FittedSample, fittedSamples } from "./fitted-samples.js";

/** A source of wind that could give U10. */
export interface SourceWorking {
  /** It takes part in the choice of the highest. */
  admitted: boolean;
  /** From its x_T to the U10 that it would give alone. */
  chain: Step[];
}

export interface StationWorking extends SourceWorking {
  study: StationStudy;
  samples: FittedSample[];
  choiceRestsOnFactors: boolean;
  /** From the fit to x_T. */
  speedSteps: Step[];
  /** For each stage, the working of each rule's ratio by this station alone. */
  rules: Partial<Record<ErectionRule, Step[]>>[];
}

/** What a stage states for itself, and so does not take from the completed bridge. */
export interface StageStatements {
  /** The keys of each part-built element's height. */
  heights: Map<string, string[]>;
  /** The deck's sizes. */
  width: boolean;
  depth: boolean;
  freeStanding: boolean;
}

/**
 * What must be known, beside speeds.json, to repeat a design with other inputs: the workings that did not govern, and
 * the settings by which formulas were chosen.
 */
export interface Workings {
  period: Step;
  /** Absent where U10 is adopted outright. */
  factors?: BasicSpeedFactors;
  stations: StationWorking[];
  given?: SourceWorking & { steps: Step[]; returnPeriod: number };
  /** Present if best tracks may govern. They have no `source` where cyclones are too rare to give U10. */
  tracks?: { usesStations: boolean; source?: SourceWorking & { name: string; steps: Step[] } };
  site: Site;
  upwind?: ChosenTerrain;
  topography?: { hill?: Hill; bySector: boolean; inExponent: boolean };
  /** By the stage's name. */
  stages: Map<string, StageStatements>;
  members: Pick<LoadedMember, "member" | "during">[];
}

function rulesBy(
  hazard: Hazard,
  { years, nonExceedance, season }: SettledStage,
  stage: ErectionStage,
): StationWorking["rules"][number] {
  if (years === undefined || nonExceedance === undefined) return {};
  const [period, variate] = stage.steps as [Step, Step];
  const workings = ruleWorkings(hazard, { years, nonExceedance, season, period, variate });
  const rules = Object.fromEntries(workings.map(({ rule, steps }) => [rule, steps]));
  const ratio = stage.rules.find(({ rule }) => rule === "season")?.steps.at(-1);
  if (rules.season || !season || !ratio) return rules;
  // Beside stations that know the season, one that does not counts with its speed for whole years.
  const whole = wholeYearsVariate(season, nonExceedance);
  const level = hazard.at({ variate: whole, symbol: "x_S", law: MANUAL_GROWTH });
  return { ...rules, season: [whole, ...level.steps, derived(ratio, level.ratio.expression, level.ratio.quantities)] };
}

function givenWorking(source: SingleSource | undefined, admitted: boolean): Workings["given"] {
  if (source?.kind !== "given") return undefined;
  const { given, period, factors } = source;
  const { u10, steps } = u10FromGiven(given, period.value, { symbol: "x_T", label: "Given speed, as U10 is defined" });
  return { admitted, steps, returnPeriod: given.returnPeriod, chain: basicSpeedChain(u10, factors).steps };
}

function tracksWorking({ source }: Design, { typhoon, records = [] }: Wind): Workings["tracks"] {
  if (source.kind !== "typhoon" || source.settings.governs === "record") return undefined;
  const [{ factors }, { working }] = [source.settings, typhoon!.study];
  const usesStations = records.some(({ seasons }) => seasons);
  if (!working) return { usesStations };
  const atSite = { ...factors, siteRatio: Math.max(1, factors.siteRatio) };
  const chain = basicSpeedChain(working.steps.at(-1)!.value, atSite).steps;
  return { usesStations, source: { name: working.source, steps: working.steps.slice(2), admitted: true, chain } };
}

function statementsOf({ works, heights, deck }: Design["stages"][number], { structure }: Design): StageStatements {
  return {
    heights: new Map(heights.map((own) => [own.element, Object.keys(own)])),
    width: deck?.width !== undefined,
    depth: (deck?.depth ?? deck?.loadedDepth) !== undefined,
    freeStanding: structure.freeStanding.has(works.name),
  };
}

export function workingsOf(design: Design, wind: Wind, stages: readonly ErectionStage[]): Workings {
  const { source, topography } = design;
  const { period, factors } = basisOf(source);
  const single = source.kind === "typhoon" ? source.beside : source;
  const admitted = source.kind !== "typhoon" || source.settings.governs !== "simulation";
  const { stations = [], named } = single?.kind === "stations" ? single : {};
  return {
    period,
    factors,
    stations: stations.map((station, i) => {
      const record = wind.records![i]!;
      return {
        admitted: admitted && (named === undefined || named === station.name),
        chain: record.basicSpeed.steps,
        study: record.study,
        samples: fittedSamples(station, record),
        choiceRestsOnFactors: choiceRestsOnFactors(station, record),
        speedSteps: record.analysis.lead!.model.speedSteps(variateStep(period.value), "x_T"),
        rules: stages.map((stage, at) => rulesBy(record.hazard, design.stages[at]!.works, stage)),
      };
    }),
    given: givenWorking(single, admitted),
    tracks: tracksWorking(design, wind),
    site: design.surroundings.site,
    upwind: design.upwind,
    topography: topography && {
      hill: topography.kind === "hill" ? topography.hill : undefined,
      bySector: topography.kind === "grid" && topography.apply === "by-sector",
      inExponent: topography.inExponent,
    },
    stages: new Map(design.stages.map((stage) => [stage.works.name, statementsOf(stage, design)])),
    members: design.structure.members.map(({ member, during }) => ({ member, during })),
  };
}

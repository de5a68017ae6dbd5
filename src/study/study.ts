import { type Climate, describeClimate } from "../climate/climate.js";
import { otherCodes } from "../codes/index.js";
import type { Cache } from "../core/cache.js";
import { within } from "../core/errors.js";
import { VERSION } from "../core/version.js";
import { rankedWarnings, type Warning, withoutHarmlessEffect } from "../core/warning.js";
import { needsDailyRecord } from "../core/warnings/climate.js";
import type { Examination } from "../extremes/maxima-analysis.js";
import { withAdoptedRarity } from "../hazard/adoption.js";
import { basicSpeedDoubts } from "../hazard/basic-speed-doubts.js";
import { type ElementSpeeds, elementSpeeds } from "../hazard/element-stages.js";
import { type ErectionStage, erectionStage } from "../hazard/erection.js";
import { reducedOnce } from "../hazard/station-hazard.js";
import type { BasicWind } from "../hazard/stations.js";
import { openProject } from "../project/file.js";
import { Inputs, type OpenFile } from "../project/inputs.js";
import type { ClimateRequest } from "../project/resolve/climate.js";
import { type Design, resolveProject } from "../project/resolve/index.js";
import { projectText } from "../project/text.js";
import type { RecordSource } from "../records/record.js";
import { u10Terrain } from "../site/profile.js";
import { assess } from "../structure/assess.js";
import type { OnProgress } from "../structure/dynamics/model.js";
import { deckGustFactor } from "../structure/member-loads.js";
import { basicWind, basisOf } from "./basic-wind.js";
import { windAndClimateDoubts } from "./climate-doubts.js";
import { presentationOf } from "./presentation.js";
import type { SpeedsDocument, Study } from "./results.js";
import { siteGround } from "./topography.js";

/**
 * The whole road from a project file to the speeds of each element. It touches no file itself:
 * `open` is asked for each path that the project names.
 *
 * Units: m/s, m and years; the other quantities of `speeds` are as in speeds.json.
 * @throws With the file and the line, what `parseProject`, the readers, the fits and the checks do.
 * @example
 * const open = (name) => ({ name, content: readFileSync(name) });
 * const study = await runStudy(open("sample-records/bago/project.yaml"), open);
 * study.speeds.elements[0].ud; // 32.7, from Shirato's seminar on the Bago Bridge
 */
export function runStudy(source: RecordSource, open: OpenFile, onProgress?: OnProgress): Promise<Study> {
  return studyFrom(source, new Inputs(open), onProgress);
}

/** Is shown a design's only record as soon as it is screened and reduced, before the slow work of fitting it. */
export type OnRecord = (examination: Examination) => void;

/** As `runStudy`, but slow work whose inputs have not changed is taken from the cache of `inputs`. */
export async function studyFrom(
  source: RecordSource,
  inputs: Inputs,
  onProgress?: OnProgress,
  onRecord?: OnRecord,
): Promise<Study> {
  const text = await projectText(inputs.watch(source, source.name.split(/[\\/]/).at(-1)));
  const file = openProject(text, source.name);
  const design = await resolveProject(file, inputs, onProgress);
  const { cache } = inputs;
  if (onRecord && design.source.kind === "stations" && design.source.stations.length === 1)
    onRecord(reducedOnce(design.source.stations[0]!, cache).examination);

  const wind = cache.reuse(basicWind, design.source, cache);
  const { hazard, governing } = wind;
  const climate = climateOf(wind, design.climate, cache);
  const stages = design.stages.map(({ works, elements, place }) => ({
    ...within([place], () => erectionStage(works, hazard)),
    elements,
  }));
  const ground = siteGround(design, hazard, cache);
  const surroundings = { ...design.surroundings, speedUps: ground.speedUps };
  const elements = design.elements.map((element) => speedsAt(element, hazard.u10, stages, surroundings));
  const speedsOf = (name: string): ElementSpeeds => elements.find(({ speeds }) => speeds.name === name)!.speeds;
  const codes = otherCodes(design.codes, hazard, surroundings.site, ground.forCodes);
  const everyday = climate.climate
    ? { climate: climate.climate, siteRatio: wind.basicSpeed.siteRatio, station: hazard.station }
    : undefined;
  const analysis = design.dynamics && (await import("../structure/dynamics/assess.js"));
  const modes = design.dynamics && {
    ...design.dynamics,
    staticGustFactor: deckGustFactor(design.structure, design.dynamics.element),
  };
  const modal = analysis?.assessDynamics(modes!, { speedsOf, hazard }, cache, onProgress);
  const structure = assess(design.structure, { speedsOf, hazard, everyday }, modal);

  const { ofWind, ofClimate } = windAndClimateDoubts(design, wind, climate.warnings, structure.assessment.checks);
  const basicSpeed = withAdoptedRarity(wind.basicSpeed, hazard);
  const erection = stages.map(({ stage }) => stage);
  const ofU10 = { warnings: basicSpeedDoubts(wind, basicSpeed, basisOf(design.source).factors, erection) };
  const doubters = [structure, ofU10, ofWind, codes, design, ground, ofClimate, ...elements, ...stages];
  const doubts = doubters.flatMap((each) => each.warnings);
  const seasonal = stages.some(({ stage }) => stage.rule === "season");
  const speeds: SpeedsDocument = {
    schemaVersion: 1,
    program: { name: "windbasis", version: VERSION },
    title: file.project.title ?? null,
    u10: hazard.u10,
    u10Over: u10Terrain(surroundings.site),
    basicSpeed,
    hazard: { source: design.source.kind, hasCurve: hazard.hasCurve },
    elements: elements.map((element) => element.speeds),
    stages: erection,
    warnings: [...structure.verdicts, ...rankedWarnings(seasonal ? doubts.map(withoutHarmlessEffect) : doubts)],
    defaults: design.defaults,
    station: governing?.study ?? null,
    stations: wind.stations,
    ...(wind.typhoon && { typhoon: wind.typhoon.study }),
    climate: climate.climate,
    mast: design.mast,
    ...(ground.study && { topography: ground.study }),
    ...(design.stationGrounds.length > 0 && { stationTopography: design.stationGrounds }),
    ...(file.terrainChoice && { terrainChoice: file.terrainChoice }),
    codes: codes.codes,
    ...structure.assessment,
    ...(modal && { dynamics: modal.dynamics }),
    inputs: inputs.files,
    project: file.project,
  };
  const presentation = presentationOf({ design, wind, speeds, text, ground, curves: modal?.curves }, cache);
  return { speeds, presentation };
}

/** An element's speeds when completed, and in each stage that applies to it. */
function speedsAt(
  element: Design["elements"][number],
  u10: number,
  stages: readonly { stage: ErectionStage; elements: string[] }[],
  surroundings: Design["surroundings"],
): { speeds: SpeedsDocument["elements"][number]; warnings: Warning[] } {
  const { name, heightStep, place } = element;
  const own = stages.filter(({ elements }) => elements.includes(name)).map(({ stage }) => stage);
  const { speeds, warnings } = within([place, surroundings.place], () =>
    elementSpeeds(u10, element, own, surroundings),
  );
  return { speeds: { name, ...speeds, steps: [heightStep, ...speeds.steps] }, warnings };
}

/** The climate of the governing station's reduced readings, if they are daily or finer. */
function climateOf(
  { governing, hazard }: BasicWind,
  { settings, asked }: ClimateRequest,
  cache: Cache,
): { climate: Climate | null; warnings: Warning[] } {
  if (!governing?.seasons) return { climate: null, warnings: asked.map((setting) => needsDailyRecord({ setting })) };
  const { seasons, study } = governing;
  return cache.reuse(describeClimate, seasons.series, study.record, seasons, {
    ...settings,
    returnPeriod: hazard.returnPeriod,
  });
}

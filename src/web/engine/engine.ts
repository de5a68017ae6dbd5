import { WindbasisError } from "../../core/errors.js";
import type { AppliedDefault } from "../../core/settings.js";
import type { Warning } from "../../core/warning.js";
import { episodesOf } from "../../extremes/episodes.js";
import { examineRecord, type MaximaResult } from "../../extremes/maxima-analysis.js";
import { draftProject } from "../../project/file.js";
import { Inputs, type OpenFile } from "../../project/inputs.js";
import { recordOf } from "../../project/resolve/measurement.js";
import { yearsUsed } from "../../report/chapters/data.js";
import { basicSpeedBlocks, doubtBlocks, speedBlocks } from "../../report/chapters/summary.js";
import type { Block } from "../../report/document.js";
import { facts, headed, paragraph } from "../../report/document.js";
import { dynamicsBlocks } from "../../report/dynamics/blocks.js";
import { dataFiles, renderStudy, renderStudyWithWord } from "../../report/outputs.js";
import { recordFigures, studyFigures } from "../../report/plots/figures.js";
import { type Rasteriser, renderFigures } from "../../report/plots/render.js";
import type { Figure } from "../../report/plots/theme.js";
import { recordFacts } from "../../report/record-facts.js";
import { zipFiles } from "../../report/render/archive.js";
import { loadTables } from "../../report/structure/loads.js";
import { tunnelTestBlocks, verdictTables } from "../../report/structure/screening.js";
import { harmlessBlocks } from "../../report/warning-list.js";
import type { Study } from "../../study/results.js";
import { studyFrom } from "../../study/study.js";
import { namedFiles, withPaths } from "../settings.js";
import { fileOpener, type Progress } from "./browser-files.js";
import {
  baseName,
  type Evaluation,
  type Plot,
  PROJECT_NAME,
  type Problem,
  type StationView,
  type Workspace,
} from "./evaluation.js";

const MAIN_PLOTS = ["cyclone-hazard", "cyclone-tracks", "gumbel-plot", "annual-maxima", "storm-days", "profile"];

function studyOf(workspace: Workspace, open: OpenFile): Promise<Study> {
  return studyFrom({ name: PROJECT_NAME, content: workspace.text }, new Inputs(open));
}

/** Remedies name the command's options, which are settings here. */
function withoutFlags(text: string): string {
  return text
    .replace(/(?<= )--([a-z]+(?:-[a-z]+)*)/g, (_, option: string) => `the ${option.replaceAll("-", " ")} setting`)
    .replace(/\b(the|its|a) the /g, "$1 ");
}

function doubtsOf(warnings: readonly Warning[], defaults: AppliedDefault[] = []): Block[] {
  const reworded = warnings.map((warning) => ({ ...warning, message: withoutFlags(warning.message) }));
  return [...doubtBlocks({ warnings: reworded, defaults }), ...harmlessBlocks(reworded)];
}

function problemOf(error: unknown): Problem {
  if (!(error instanceof WindbasisError)) throw error;
  const { message, problem, remedy, setting, blank = false } = error;
  return {
    message: withoutFlags(message),
    brief: withoutFlags(`${problem} ${remedy}`),
    setting,
    blank,
  };
}

async function plotsOf(figures: Figure[]): Promise<Plot[]> {
  return (await renderFigures(figures)).map(({ name, caption, svg, width, height, spots }) => ({
    name,
    caption,
    svg,
    width,
    height,
    spots,
  }));
}

function stationView(result: Omit<MaximaResult, "warnings">, path: StationView["path"]): StationView {
  const { record, maxima, yearStart } = result;
  return { path, record, maxima, yearStart, facts: [facts([...recordFacts(record), ["Years", yearsUsed(result)]])] };
}

async function designed(study: Study, allPlots: boolean): Promise<Evaluation> {
  const { speeds, presentation } = study;
  const { station, project } = speeds;
  const figures = studyFigures(study);
  const index = project.stations?.findIndex(({ name }) => name === station?.name);
  return {
    problems: [],

    speeds: [
      ...basicSpeedBlocks(speeds, presentation.alsoIn),
      ...(project.notes ? [paragraph(project.notes, "note")] : []),
      ...speedBlocks(speeds, presentation.alsoIn),
      ...headed("Aerodynamic screening", verdictTables(speeds, true)),
      ...headed("Flutter and buffeting", speeds.dynamics ? dynamicsBlocks(speeds.dynamics) : []),
      ...headed("Static wind loads", loadTables(speeds.loads)),
      ...headed("Wind tunnel tests", tunnelTestBlocks(speeds)),
    ],
    doubts: doubtsOf(speeds.warnings, speeds.defaults),
    station: station
      ? stationView(station, index === undefined ? ["station"] : ["stations", Math.max(0, index)])
      : undefined,
    plots: await plotsOf([
      ...MAIN_PLOTS.flatMap((wanted) => figures.filter(({ name }) => name === wanted)),
      ...figures.filter(({ name }) => allPlots && !MAIN_PLOTS.includes(name)),
    ]),
  };
}

/** Short of a design: what is wrong with the project, and what its record holds. */
async function previewed(workspace: Workspace, open: OpenFile, failure: unknown): Promise<Evaluation> {
  const { errors, station } = draftProject(workspace.text, PROJECT_NAME);
  const problems = (errors.length > 0 ? errors : [failure]).map(problemOf);
  const preview = { problems, speeds: [], doubts: [], plots: [] };
  // Periods may differ in column and unit, and cannot be read as one.
  if (!station?.records || station.history) return preview;
  try {
    const inputs = new Inputs(open);
    const record = await recordOf(inputs, station, station.stormTypeColumn);
    const examination = examineRecord(record, station);
    const { result } = examination;
    const figures = recordFigures(result, episodesOf(examination));
    const doubts = doubtsOf(result.warnings);
    return { ...preview, doubts, station: stationView(result, ["station"]), plots: await plotsOf(figures) };
  } catch (error) {
    const problem = problemOf(error);
    return problems.some(({ brief }) => brief === problem.brief)
      ? preview
      : { ...preview, problems: [problem, ...problems] };
  }
}

export function evaluate(workspace: Workspace, allPlots: boolean, progress: Progress): Promise<Evaluation> {
  const open = fileOpener(workspace.files, progress);
  return studyOf(workspace, open).then(
    (study) => designed(study, allPlots),
    (failure) => previewed(workspace, open, failure),
  );
}

/** Every output, with the project and its records, laid out so that the command can run it again. */
async function archive(workspace: Workspace, open: OpenFile, rasterise: Rasteriser): Promise<Uint8Array> {
  // A path that leads out of the project's folder must not lead out of the archive.
  const text = withPaths(workspace.text, (path) => (/^[\\/]|\.\.|:/.test(path) ? baseName(path) : path));
  const outputs = await renderStudyWithWord(await studyOf({ ...workspace, text }, open), rasterise);
  const files = Object.fromEntries(Object.entries(outputs).map(([name, content]) => [`report/${name}`, content]));
  for (const path of namedFiles(text)) {
    const file = workspace.files.find(({ name }) => baseName(name) === baseName(path));
    if (file) files[path] = new Uint8Array(await file.arrayBuffer());
  }
  return zipFiles({ ...files, [PROJECT_NAME]: text });
}

/** One output by its name, as the command writes it; a .zip is all of them. */
export async function output(workspace: Workspace, name: string, rasterise: Rasteriser): Promise<string | Uint8Array> {
  const open = fileOpener(workspace.files, () => undefined);
  if (name.endsWith(".zip")) return archive(workspace, open, rasterise);
  const study = await studyOf(workspace, open);
  if (!name.startsWith("memo.")) return dataFiles(study)[name]!;
  return (await (name.endsWith(".docx") ? renderStudyWithWord(study, rasterise) : renderStudy(study)))[name]!;
}

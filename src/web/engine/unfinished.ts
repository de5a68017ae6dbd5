import { atStation } from "../../core/warning.js";
import { type Episode, episodeOf, episodesOf } from "../../extremes/episodes.js";
import { type Examination, examineRecord } from "../../extremes/maxima-analysis.js";
import { type DraftStation, draftProject } from "../../project/file.js";
import type { Inputs } from "../../project/inputs.js";
import { recordOf } from "../../project/resolve/measurement.js";
import { reading } from "../../project/schema/reading.js";
import { recordFigures } from "../../report/plots/figures.js";
import { isSame } from "../form/paths.js";
import { namedFiles, type Path } from "../settings.js";
import { ofStation, stationView, type Undrawn } from "./designed.js";
import { PROJECT_NAME, type Problem, type Showing, type StationView } from "./evaluation.js";
import { problemOf } from "./problems.js";

/** The record as measured. Periods that have files, columns or units of their own cannot be read as one. */
async function examined({ settings }: DraftStation, inputs: Inputs): Promise<Examination | undefined> {
  const readsOtherwise = (period: object): boolean =>
    Object.keys(period).some((key) => key in reading || key === "averaging");
  if (!settings?.records || settings.history?.some(readsOtherwise)) return undefined;
  const { from, to, yearStart, minCoverage, exclude, keep } = settings;
  const record = await recordOf(inputs, settings, settings.stormTypeColumn);
  return inputs.cache.reuse(examineRecord, record, { from, to, yearStart, minCoverage, exclude, keep });
}

function nameOf({ path: [, index], settings }: DraftStation): string | undefined {
  return index === undefined ? undefined : (settings?.name ?? `Station ${Number(index) + 1}`);
}

/** The reader of records does not know whose settings it was given. */
function refusalAt({ path }: DraftStation, error: unknown): Problem {
  return { ...problemOf(error), section: path };
}

/** Every file that is still to be dropped, where a design stops at the first. */
function missingFiles(text: string, inputs: Inputs): Problem[] {
  return [...new Set(namedFiles(text))].flatMap((path) => {
    try {
      inputs.nameOf(path);
      return [];
    } catch (error) {
      return problemOf(error);
    }
  });
}

/** A refusal that the design made too is told once: at its line if it has one in the project, or else at its station. */
function merged(refusals: readonly Problem[], ofDesign: readonly Problem[]): Problem[] {
  const isAtLine = ({ file }: Problem): boolean => file === PROJECT_NAME;
  const repeats = (a: Problem, b: Problem): boolean => a.brief === b.brief && (a.file === b.file || isAtLine(a));
  const kept = ofDesign.filter((problem) => isAtLine(problem) || !refusals.some((each) => repeats(problem, each)));
  return [...refusals.filter((refusal) => !kept.some((each) => repeats(each, refusal))), ...kept];
}

/** Short of a design: what is wrong with the project, and what its records hold. */
export async function drafted(text: string, inputs: Inputs, failure: unknown, showing: Showing): Promise<Undrawn> {
  const { errors, stations } = draftProject(text, PROJECT_NAME);
  const problems = (errors.length > 0 ? errors : [failure]).map(problemOf);
  const refusals: Problem[] = [];
  const records: { view: StationView; examination: Examination }[] = [];
  for (const station of stations) {
    const examination = await examined(station, inputs).catch((error) => void refusals.push(refusalAt(station, error)));
    if (examination)
      records.push({ view: stationView(examination.result, station.path, nameOf(station)), examination });
  }
  const shown = records.find(({ view }) => view.path[1] === showing.station) ?? records[0];
  return {
    problems: merged(refusals, merged(missingFiles(text, inputs), problems)),
    warnings: records.flatMap(({ view: { name }, examination: { result } }) =>
      result.warnings.map((warning) => (name === undefined ? warning : atStation(name, warning))),
    ),
    stations: records.map(({ view }) => view),
    shown: shown?.view,
    figures: () =>
      shown ? ofStation(shown.view.name, recordFigures(shown.examination.result, episodesOf(shown.examination))) : [],
  };
}

export async function daysAroundInDraft(
  text: string,
  inputs: Inputs,
  path: Path,
  year: number,
): Promise<Episode | undefined> {
  const station = draftProject(text, PROJECT_NAME).stations.find((each) => isSame(each.path, path));
  const examination = station && (await examined(station, inputs));
  return examination && episodeOf(examination, year);
}

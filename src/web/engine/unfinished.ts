import { WindbasisError } from "../../core/errors.js";
import { type Episode, episodeOf, episodesOf } from "../../extremes/episodes.js";
import { type Examination, examineRecord } from "../../extremes/maxima-analysis.js";
import { draftProject } from "../../project/file.js";
import type { Inputs } from "../../project/inputs.js";
import { recordOf } from "../../project/resolve/measurement.js";
import type { StationSettings } from "../../project/schema/index.js";
import { reading } from "../../project/schema/reading.js";
import { recordFigures } from "../../report/plots/figures.js";
import { stationView, type Undrawn } from "./designed.js";
import { PROJECT_NAME, type Problem } from "./evaluation.js";

/** Remedies name the command's options, which are settings here. */
export function withoutFlags(text: string): string {
  return text
    .replace(/ \([^()]* in a project\)/g, "")
    .replace(/(?<= )--([a-z]+(?:-[a-z]+)*)/g, (_, option: string) => `the ${option.replaceAll("-", " ")} setting`)
    .replace(/\b(the|its|a) the /g, "$1 ");
}

function problemOf(error: unknown): Problem {
  if (!(error instanceof WindbasisError)) throw error;
  const { message, problem, remedy, file, setting, blank = false } = error;
  return { message: withoutFlags(message), brief: withoutFlags(`${problem} ${remedy}`), file, setting, blank };
}

/** The record as measured. Periods that have files, columns or units of their own cannot be read as one. */
async function examined(station: StationSettings | undefined, inputs: Inputs): Promise<Examination | undefined> {
  const readsOtherwise = (period: object): boolean =>
    Object.keys(period).some((key) => key in reading || key === "averaging");
  if (!station?.records || station.history?.some(readsOtherwise)) return undefined;
  const { from, to, yearStart, minCoverage, exclude, keep } = station;
  const record = await recordOf(inputs, station, station.stormTypeColumn);
  return inputs.cache.reuse(examineRecord, record, { from, to, yearStart, minCoverage, exclude, keep });
}

/** Short of a design: what is wrong with the project, and what its record holds. */
export async function drafted(text: string, inputs: Inputs, failure: unknown): Promise<Undrawn> {
  const { errors, station } = draftProject(text, PROJECT_NAME);
  const problems = (errors.length > 0 ? errors : [failure]).map(problemOf);
  const bare = { problems, warnings: [], figures: () => [] };
  try {
    const examination = await examined(station, inputs);
    if (!examination) return bare;
    const { result } = examination;
    const figures: Undrawn["figures"] = () => recordFigures(result, episodesOf(examination));
    return { problems, warnings: result.warnings, station: stationView(result, ["station"]), figures };
  } catch (error) {
    const problem = problemOf(error);
    return problems.some(({ brief }) => brief === problem.brief) ? bare : { ...bare, problems: [problem, ...problems] };
  }
}

export async function daysAroundInDraft(text: string, inputs: Inputs, year: number): Promise<Episode | undefined> {
  const examination = await examined(draftProject(text, PROJECT_NAME).station, inputs);
  return examination && episodeOf(examination, year);
}

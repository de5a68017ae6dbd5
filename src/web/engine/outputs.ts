import { checkWorkbook, dataFiles, renderStudy, renderStudyWithWord } from "../../report/outputs.js";
import type { Rasteriser } from "../../report/plots/render.js";
import { zipFiles } from "../../report/render/archive.js";
import type { Study } from "../../study/results.js";
import { namedFiles, withPaths } from "../settings.js";
import { bytesOf, fileFinder } from "./browser-files.js";
import { ARCHIVES, baseName, fileAt, PROJECT_NAME, type Workspace } from "./evaluation.js";

interface Means {
  /** `paths` gives the path by which the workspace knows a file that the text names otherwise. */
  study(text: string, paths?: ReadonlyMap<string, string>): Promise<Study>;
  rasterise: Rasteriser;
}

const REPORT_FOLDER = "report";

/** A path that leads out of the project's folder must not lead out of the archive, nor may two files then fall together. */
function placesInArchive(paths: readonly string[]): Map<string, string> {
  const isOutside = (path: string): boolean => /^[\\/]|\.\.|:/.test(path);
  const taken = new Set([PROJECT_NAME, ...paths.filter((path) => !isOutside(path))]);
  const moved = (path: string): string => {
    let place = baseName(path);
    for (let copy = 2; taken.has(place); copy++) place = `files-${copy}/${baseName(path)}`;
    taken.add(place);
    return place;
  };
  return new Map([...new Set(paths)].map((path) => [path, isOutside(path) ? moved(path) : path]));
}

/** The project and its files, laid out so that the command can run it and the page can open it. */
async function archive({ text, files }: Workspace, report?: Means): Promise<Uint8Array> {
  const places = placesInArchive(namedFiles(text));
  const find = fileFinder(files);
  // A project that still waits for a file is worth saving all the same.
  const held = [...places].flatMap(([path, place]) => (fileAt(files, path) ? [{ place, file: find(path) }] : []));
  const moved = withPaths(text, (path) => places.get(path)!);
  const entries: Record<string, string | Uint8Array> = {};
  if (report) {
    const study = await report.study(moved, new Map([...places].map(([path, place]) => [place, path])));
    const outputs = await renderStudyWithWord(study, report.rasterise);
    for (const [name, content] of Object.entries(outputs)) entries[`${REPORT_FOLDER}/${name}`] = content;
  }
  for (const { place, file } of held) entries[place.replaceAll("\\", "/")] = await bytesOf(file);
  return zipFiles({ ...entries, [PROJECT_NAME]: moved });
}

export async function outputOf(workspace: Workspace, name: string, means: Means): Promise<string | Uint8Array> {
  if (name === ARCHIVES.project) return archive(workspace);
  if (name === ARCHIVES.everything) return archive(workspace, means);
  const study = await means.study(workspace.text);
  if (name === "check.xlsx") return checkWorkbook(study);
  if (name === "memo.docx") return (await renderStudyWithWord(study, means.rasterise))[name]!;
  return (name.startsWith("memo.") ? await renderStudy(study) : dataFiles(study))[name]!;
}

import { fileAt, PROJECT_NAME, type Workspace } from "./engine/evaluation.js";
import { namedFiles } from "./settings.js";

export function namesOf(files: readonly File[]): string[] {
  return files.map(({ name }) => name.normalize());
}

/** A later file replaces an earlier one of its name. */
export function workspaceOf(text: string, files: readonly File[] = []): Workspace {
  return { text, files: [...new Map(files.map((file) => [file.name.normalize(), file])).values()] };
}

export function sampleWorkspace({ files: { [PROJECT_NAME]: text, ...records } }: (typeof SAMPLES)[number]): Workspace {
  return workspaceOf(
    text!,
    Object.entries(records).map(([name, content]) => new File([content], name)),
  );
}

/** The files that the project still names. */
export function filesInUse({ text, files }: Workspace): File[] {
  const named = namedFiles(text).map((path) => fileAt(files, path));
  return files.filter((file) => named.includes(file));
}

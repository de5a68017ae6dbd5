import { WindbasisError } from "../../core/errors.js";
import { someOf } from "../../core/text.js";
import { kindsOf } from "../../project/file-kinds.js";
import { projectText } from "../../project/text.js";
import { collect, startsWith } from "../../records/input/bytes.js";
import { LIMITS, limitError, megabytes } from "../../records/input/limits.js";
import { type ZipEntry, zipEntries } from "../../records/input/zip.js";
import { namedFiles, settingsOf } from "../settings.js";
import { bytesOf, sourceOf } from "./browser-files.js";
import { baseName, type Drop } from "./evaluation.js";

type Opened = Drop & { project: object };

const YAML = /\.ya?ml$/i;

function oneAtATime(names: readonly string[]): WindbasisError {
  return new WindbasisError(
    "ambiguous",
    `There are several project files: ${someOf(names, 3)}.`,
    "Open one at a time.",
  );
}

/** A path in an archive without its detours, as "job/../data/r.csv" is "data/r.csv". */
function direct(path: string): string {
  const parts: string[] = [];
  for (const part of path.normalize().split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** The project files among an archive's members. A provider's archive may hold YAML of its own. */
async function projectsIn(entries: readonly ZipEntry[], archive: string): Promise<{ name: string; text: string }[]> {
  const projects = [];
  for (const { name, open } of entries.filter((entry) => YAML.test(entry.name))) {
    const text = await projectText({ name: `${archive} [${name}]`, content: open }).catch(() => "");
    const read = settingsOf(text);
    // One whose YAML is broken can be mended in the page.
    const isProject = read
      ? read(["version"]) && (read(["site"]) ?? read(["elements"])) !== undefined
      : /^elements:/m.test(text);
    if (isProject) projects.push({ name, text });
  }
  return projects;
}

/** Only the files that the project names are unpacked, each from where the command would look for it. */
async function filesOf(project: Opened["project"], entries: readonly ZipEntry[], archive: string): Promise<File[]> {
  const paths = [...new Set(namedFiles(project.text))];
  const files: File[] = [];
  for (const path of paths) {
    const entry = entries.find(({ name }) => direct(name) === direct(`${project.name}/../${path}`));
    if (!entry) continue;
    const bytes = await collect(entry.open(), LIMITS.archiveBytes);
    const tooLarge = `${entry.name} unpacks to more than ${megabytes(LIMITS.archiveBytes)}`;
    if (!bytes) throw limitError(tooLarge, "Unpack the archive, and drop its files.", { file: archive });
    const hasNamesake = paths.some((other) => other !== path && baseName(other) === baseName(path));
    files.push(new File([bytes], hasNamesake ? path : baseName(path)));
  }
  return files;
}

async function entriesOf(file: File): Promise<ZipEntry[]> {
  if (file.size > LIMITS.archiveBytes || !startsWith(await bytesOf(file, 0, 4), 0x50, 0x4b, 3, 4)) return [];
  return zipEntries(await bytesOf(file), file.name);
}

/** The project in a file, with the files that came with it; undefined if it holds none. */
async function projectIn(file: File): Promise<Opened | undefined> {
  const { name } = file;
  if (YAML.test(name)) return { project: { name, text: await projectText(sourceOf(file)) }, files: [] };
  const entries = await entriesOf(file);
  const [project, ...others] = await projectsIn(entries, name);
  if (!project) return undefined;
  if (others.length > 0) throw oneAtATime([project, ...others].map((each) => `${name} [${each.name}]`));
  return { project: { name, text: project.text }, files: await filesOf(project, entries, name) };
}

/** Finds the project among some files, even in a .zip. If there is none, tells what each file is. */
export async function identify(files: readonly File[]): Promise<Drop> {
  const found = await Promise.all(files.map(projectIn));
  const [opened, ...others] = found.filter((each) => each !== undefined);
  if (!opened) return { files: [...files], kinds: await Promise.all(files.map((file) => kindsOf(sourceOf(file)))) };
  if (others.length > 0) throw oneAtATime([opened, ...others].map(({ project }) => project.name));
  return { project: opened.project, files: [...opened.files, ...files.filter((_, i) => !found[i])] };
}

import { WindbasisError } from "../core/errors.js";
import { someOf } from "../core/text.js";
import { settingAt } from "../project/catalogue/index.js";
import type { FileKind } from "../project/file-kinds.js";
import { baseName, type Drop, fileAt, type Workspace } from "./engine/evaluation.js";
import { PLACED_KINDS, placed, takesMany } from "./placing.js";
import { type RecordUse, recordsIn, usedAs } from "./record-uses.js";
import { NEW_PROJECT, namedFiles, type ReadSetting, settingsOf, withSetting, withSettings } from "./settings.js";
import { filesInUse, namesOf, workspaceOf } from "./workspace.js";

/** What opening something led to. */
export interface Opening {
  workspace: Workspace;
  notice: string;
  /** The project is still the one that was open, with whatever was not saved. */
  continues?: boolean;
  /** Settings that were made are gone from it. */
  clears?: boolean;
}

/** What was said of one station's wind does not hold for another's. */
const OF_THE_OLD_RECORD = [
  ["stations"],
  ...["siteRatio", "adopt", "given", "governingStation", "reason", "threshold"].map((key) => ["basicSpeed", key]),
];

function refuseNamesakes(names: readonly string[]): void {
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (!twice) return;
  const remedy = "Rename one of them, or open the project and its folders as one .zip.";
  throw new WindbasisError("ambiguous", "Two files have this name.", remedy, { file: twice });
}

function readable(text: string): ReadSetting {
  const read = settingsOf(text);
  if (read) return read;
  throw new WindbasisError("invalid-project", "The project file cannot be read.", "Put it right first, or choose New.");
}

/** The bridge stays, and so do the files that describe it. */
function withNewRecord({ text, files }: Workspace, names: string[]): { workspace: Workspace; cleared: string[] } {
  const read = readable(text);
  const cleared = [["station"], ...OF_THE_OLD_RECORD].filter((path) => read(path));
  const rest = withSettings(
    text,
    OF_THE_OLD_RECORD.map((path) => [path, undefined]),
  );
  const next = withSetting(rest, ["station"], { records: names });
  const [before, after] = [filesInUse({ text, files }), filesInUse({ text: next, files })];
  return {
    workspace: { text: next, files: files.filter((file) => after.includes(file) || !before.includes(file)) },
    cleared: cleared.map((path) => settingAt(path)!.title.toLowerCase()),
  };
}

/** A record under another name would clear the settings of a station whose own file is only late. */
function refuseWhileWaiting({ text, files }: Workspace, strangers: readonly string[]): void {
  const missing = namedFiles(text).filter((path) => !fileAt(files, path));
  if (missing.length === 0) return;
  const problem = `The project asks for ${someOf(missing, 3)}, not for ${someOf(strangers, 3)}.`;
  throw new WindbasisError("unreadable-file", problem, "Change the name in the project file, or choose New.");
}

/** Files that the project names join it. Any other goes where its kind belongs, and a record replaces the station's. */
function withFiles(current: Workspace, { files, kinds }: Drop & { project?: undefined }): Opening {
  const names = namesOf(files);
  const paths = [...new Set(namedFiles(current.text))];
  for (const name of names) refuseNamesakes(paths.map(baseName).filter((each) => each === name));
  const isNamed = (name: string): boolean => paths.some((path) => baseName(path) === name);
  const ofKind = (kind: FileKind): string[] => names.filter((_, i) => kinds[i]!.includes(kind));
  const strangers = (kind: FileKind): string[] => ofKind(kind).filter((name) => !isNamed(name));

  let workspace = workspaceOf(current.text, [...current.files, ...files]);
  let cleared: string[] = [];
  const opened = names.filter((name) => isNamed(name) || ofKind("record").includes(name));
  const said = opened.length > 0 ? [`Opened ${someOf(opened, 3)}.`] : [];
  if (strangers("record").length > 0) {
    refuseWhileWaiting(workspace, strangers("record"));
    ({ workspace, cleared } = withNewRecord(workspace, ofKind("record")));
    if (cleared.length > 0) said.push(`The old record's settings are cleared (${cleared.join(", ")}).`);
  } else if (opened.some((name) => namesOf(current.files).includes(name)))
    said.push("The settings are kept: check that they still hold.");

  for (const kind of PLACED_KINDS.filter((each) => strangers(each).length > 0)) {
    const placing = placed(kind, takesMany(kind) ? ofKind(kind) : strangers(kind), readable(workspace.text));
    workspace = { ...workspace, text: withSettings(workspace.text, placing.changes) };
    said.push(placing.said);
  }
  return { workspace, notice: said.join(" "), clears: cleared.length > 0 };
}

/** The records among some files are put to a use, and the others go where their kinds belong. */
export function withRecordsAs(use: RecordUse, current: Workspace, drop: Drop & { project?: undefined }): Opening {
  const records = recordsIn(drop);
  const { text, files } = usedAs(use, current, records);
  const isOther = (_: unknown, i: number): boolean => !records.includes(drop.files[i]!);
  const others = { files: drop.files.filter(isOther), kinds: drop.kinds.filter(isOther) };
  const { workspace, notice } = withFiles(workspaceOf(text, [...current.files, ...files]), others);
  return { workspace, notice: `Took ${someOf(namesOf(files), 3)} as ${use.what}. ${notice}`.trim(), continues: true };
}

/** A project replaces the one that is open. Other files join that, or a new one. */
export function withOpened(current: Workspace | undefined, drop: Drop): Opening {
  refuseNamesakes(namesOf(drop.files));
  if (!drop.project)
    return { ...withFiles(current ?? workspaceOf(NEW_PROJECT), drop), continues: current !== undefined };
  // Earlier files are not kept: another project's station.csv is another station.
  const notice = `Opened ${someOf([drop.project.name, ...namesOf(drop.files)], 3)}.`;
  return { workspace: workspaceOf(drop.project.text, drop.files), notice };
}

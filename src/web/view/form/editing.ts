import { createContext } from "preact";
import { useContext, useMemo, useState } from "preact/hooks";
import type { Evaluation, Problem, StationView, Workspace } from "../../engine/evaluation.js";
import type { Preview } from "../../engine/preview-data.js";
import { isOnlyUnfilled, placeOf, type Unfilled, unfilledFields } from "../../form/needs.js";
import { pathFrom } from "../../form/paths.js";
import { readingAt } from "../../form/records.js";
import { type Change, type Path, type ReadSetting, settingsOf, withSettings } from "../../settings.js";
import { workspaceOf } from "../../workspace.js";

/** A problem, at the field or the section where it belongs. */
export interface Fault {
  path: Path;
  brief: string;
}

/** The project, for whatever shows or changes it. */
export interface Editing {
  /** Its text. It is the only state: no field keeps a value of its own. */
  text: string;
  files: readonly File[];
  read: ReadSetting;
  /** False while the text is not YAML with keys. */
  isReadable: boolean;
  /** Undefined removes the setting. */
  write(path: Path, value: unknown): void;
  /** Several changes as one step. One that is told of, by `said`, can be undone. */
  edit(changes: readonly Change[], said?: string): void;
  /** Opens files, with the changes that name them. */
  attach(changes: readonly Change[], files: readonly File[]): void;
  rewrite(change: (text: string) => string): void;
  problems: readonly Problem[];
  /** Those that say more than that a field is not filled in. */
  refusals: readonly Problem[];
  faults: readonly Fault[];
  unfilled: readonly Unfilled[];
  stations: readonly StationView[];
  /** The stations that a section's files are known to hold. */
  stationsInFiles(reader: Path): Problem["choices"];
  /** Shows the form, unfolds whatever hides a key, and puts the focus there. */
  reveal(path: Path | string): void;
  /** The key that is being revealed, until the form calls `onRevealed`. */
  wanted?: Path;
  onRevealed(): void;
  /** Shows the first rows of the record that a section reads; undefined closes them. */
  preview(reader: Path | undefined): void;
  previewed?: Path;
  /** Those that were asked for since the files last changed. */
  previews: Map<string, Promise<Preview>>;
}

export const EditingContext = createContext<Editing>(undefined as never);

interface Edited {
  workspace: Workspace;
  evaluation: Evaluation | undefined;
  onChange(change: (workspace: Workspace) => Workspace, said?: string): void;
  onReveal(): void;
}

/** Only a refusal lists a file's stations. They stay on offer once one is chosen, without the file being read again. */
function useStationsInFiles(
  read: ReadSetting,
  files: readonly File[],
  refusals: readonly Problem[],
): Editing["stationsInFiles"] {
  const known = useMemo(() => new Map<string, Problem["choices"]>(), [files]);
  const keyOf = (reader: Path): string => JSON.stringify(readingAt(read, reader).records);
  useMemo(() => {
    for (const problem of refusals) {
      const field = problem.choices && placeOf(read, problem);
      if (field) known.set(keyOf(field.slice(0, -1)), problem.choices);
    }
  }, [refusals]);
  return (reader) => known.get(keyOf(reader));
}

export function useEditing({ workspace: { text, files }, evaluation, onChange, onReveal }: Edited): Editing {
  const [wanted, setWanted] = useState<Path>();
  // A preview closes when other files come: left open, it would hide the results behind a record that needs nothing.
  const [opened, setOpened] = useState<{ reader?: Path; files: File[] }>();
  const previewed = opened?.files === files ? opened.reader : undefined;
  const preview: Editing["preview"] = (reader) => setOpened({ reader, files });
  const previews = useMemo(() => new Map(), [files]);
  const understood = useMemo(() => {
    const settings = settingsOf(text);
    const read = settings ?? ((): undefined => undefined);
    const { problems = [], stations = [] } = evaluation ?? {};
    const unfilled = settings ? unfilledFields(read, stations, problems) : [];
    return { read, isReadable: settings !== undefined, problems, stations, unfilled };
  }, [text, evaluation]);
  // Judged by the text that was evaluated: a field that has been filled in since is not thereby refused.
  const refusals = useMemo(
    () => understood.problems.filter((problem) => !isOnlyUnfilled(understood.read, problem, understood.unfilled)),
    [evaluation],
  );
  const faults = refusals.flatMap((problem) => {
    const path = placeOf(understood.read, problem);
    return path ? { path, brief: problem.brief } : [];
  });
  const stationsInFiles = useStationsInFiles(understood.read, files, refusals);

  const edit: Editing["edit"] = (changes, said) =>
    onChange((old) => ({ ...old, text: withSettings(old.text, changes) }), said);
  return {
    ...{ ...understood, refusals, faults, text, files, edit, wanted, preview, previewed, previews, stationsInFiles },
    write: (path, value) => edit([[path, value]]),
    attach: (changes, added) =>
      added.length > 0
        ? onChange((old) => workspaceOf(withSettings(old.text, changes), [...old.files, ...added]))
        : edit(changes),
    rewrite: (change) => onChange((old) => ({ ...old, text: change(old.text) })),
    reveal: (path) => {
      onReveal();
      setWanted(typeof path === "string" ? pathFrom(path) : path);
    },
    onRevealed: () => setWanted(undefined),
  };
}

export function useProject(): Editing {
  return useContext(EditingContext);
}

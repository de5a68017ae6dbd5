import type { Drop, Workspace } from "./engine/evaluation.js";
import { isSameFile, withFreeNames } from "./form/files.js";
import { listAt, stationPaths } from "./form/paths.js";
import { type Path, type ReadSetting, settingsOf, withAnotherStation, withSetting } from "./settings.js";

// What a dropped record can be to a project that has one already, other than its replacement.

export interface RecordUse {
  label: string;
  /** As in "Took mast.csv as the site's mast". */
  what: string;
  isOpenTo(read: ReadSetting): boolean;
  /** The list that will name the files. */
  path: Path;
  apply(text: string, names: string[], read: ReadSetting): string;
}

const RECORDS = ["station", "records"];

const USES: RecordUse[] = [
  {
    label: "Add to this station's record",
    what: "more of the station's record",
    isOpenTo: (read) => listAt(read, RECORDS).length > 0,
    path: RECORDS,
    apply: (text, names, read) => withSetting(text, RECORDS, [...new Set([...listAt(read, RECORDS), ...names])]),
  },
  {
    label: "Add as another station",
    what: "another station's record",
    isOpenTo: (read) => stationPaths(read).length > 0,
    path: ["stations"],
    apply: (text, records) => withAnotherStation(text, { records }),
  },
  {
    label: "Use as the site's mast",
    what: "the site's mast",
    isOpenTo: () => true,
    path: ["site", "mast", "records"],
    // What was said of an earlier mast does not hold for this one.
    apply: (text, records) => withSetting(text, ["site", "mast"], { records }),
  },
];

export function recordsIn(drop: Drop): File[] {
  return drop.project ? [] : drop.files.filter((_, i) => drop.kinds[i]!.includes("record"));
}

/** Weather services call every download data.csv, so a namesake may well be another station's. */
export function displacesFile({ files }: Workspace, drop: Drop): boolean {
  const isRival = (open: File, dropped: File): boolean =>
    open.name.normalize() === dropped.name.normalize() && !isSameFile(open, dropped);
  return recordsIn(drop).some((dropped) => files.some((open) => isRival(open, dropped)));
}

export function usesIn({ text }: Workspace): RecordUse[] {
  const read = settingsOf(text);
  return read ? USES.filter((use) => use.isOpenTo(read)) : [];
}

/** The records under names that displace no file, and the text that puts them to a use. */
export function usedAs(use: RecordUse, { text, files }: Workspace, records: readonly File[]): Workspace {
  const read = settingsOf(text)!;
  const named = withFreeNames(records, files, read, use.path);
  return {
    text: use.apply(
      text,
      named.map(({ name }) => name),
      read,
    ),
    files: named,
  };
}

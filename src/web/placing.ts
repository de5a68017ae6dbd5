import { someOf } from "../core/text.js";
import type { FileKind } from "../project/file-kinds.js";
import { isBlank } from "./form/paths.js";
import type { Change, Path, ReadSetting } from "./settings.js";

// Where a dropped file goes in the project, and what the project then needs besides.

interface Placement {
  /** As in "hill.tif is an elevation grid". */
  what: string;
  /** Several files together are one input. */
  many?: boolean;
  /** Undefined if the project has no one place for it. */
  changes(names: string[], read: ReadSetting): Change[] | undefined;
}

const GROUND = ["site", "topography"];

function at(...path: string[]): Placement["changes"] {
  return ([name]) => [[path, name]];
}

/** What was said of one file, such as its units or its signs, does not hold for the next, and so is not kept. */
const PLACEMENTS: Record<Exclude<FileKind, "record">, Placement> = {
  tracks: {
    what: "best tracks",
    many: true,
    changes: (names) => [
      [["typhoon", "tracks"], names],
      [["typhoon", "agency"], undefined],
    ],
  },
  grid: {
    what: "the site's elevation grid",
    changes: ([grid], read) => {
      const kept = ["z0", "apply", "inE1"].map((key) => [key, read([...GROUND, key])]);
      return [[GROUND, { grid, ...Object.fromEntries(kept.filter(([, value]) => !isBlank(value))) }]];
    },
  },
  modes: { what: "the list of modes", changes: at("dynamics", "modes") },
  shapes: {
    what: "the modes' shapes",
    changes: ([name]) => [
      [["dynamics", "shapes"], name],
      [["dynamics", "twist"], undefined],
    ],
  },
  derivatives: { what: "the flutter derivatives", changes: ([file]) => [[["dynamics", "derivatives"], { file }]] },
  stays: { what: "the table of stays", changes: at("stayTable", "file") },
  stormDates: {
    what: "the dates of storms",
    changes: ([name], read) => (read(["station"]) ? [[["station", "stormDates"], name]] : undefined),
  },
  logo: { what: "the memo's logo", changes: at("logo") },
};

export const PLACED_KINDS = Object.keys(PLACEMENTS) as (keyof typeof PLACEMENTS)[];

export function takesMany(kind: keyof typeof PLACEMENTS): boolean {
  return PLACEMENTS[kind].many ?? false;
}

/** The changes that put files of one kind into a project, and a sentence that says so. Between rivals it never guesses. */
export function placed(
  kind: keyof typeof PLACEMENTS,
  names: string[],
  read: ReadSetting,
): { changes: Change[]; said: string } {
  const { what, many, changes: changesFor } = PLACEMENTS[kind];
  const changes = many || names.length === 1 ? changesFor(names, read) : undefined;
  if (changes) return { changes, said: `Took ${someOf(names, 3)} as ${what}.` };
  return { changes: [], said: `Not used yet: ${someOf(names, 3)}. Choose ${what} in the form.` };
}

/** The settings without which the project's tracks, grid or modes give nothing. */
export function neededByFiles(read: ReadSetting): Path[] {
  const has = (...path: string[]): boolean => !isBlank(read(path));
  const needs: [boolean, Path][] = [
    [has("typhoon") || (has(...GROUND, "grid") && !has(...GROUND, "xy")), ["site", "location"]],
    [has("dynamics", "shapes") || (has("dynamics") && !has("deck")), ["dynamics", "modes"]],
    [has("dynamics", "modes") || (has("dynamics") && !has("deck")), ["dynamics", "shapes"]],
    [has("dynamics") && !has("deck"), ["dynamics", "width"]],
    [has("dynamics"), ["dynamics", "derivatives"]],
    [has("dynamics", "derivatives", "file"), ["dynamics", "derivatives", "convention"]],
  ];
  return needs.filter(([wanted, path]) => wanted && isBlank(read(path))).map(([, path]) => path);
}

import { type Placed, WindbasisError } from "../core/errors.js";
import { PROJECT_LIMITS } from "../core/project-limits.js";
import { excerpt } from "../core/text.js";
import { locate, projectDocument } from "./document.js";
import { refuseLongLists, refuseRunawayAliases, tooLarge } from "./limits.js";
import { parseLeniently } from "./respell.js";
import {
  type Project,
  type ProjectWithUpwind,
  projectSchema,
  type StationSettings,
  upwindProjectSchema,
} from "./schema/index.js";
import { schemaErrors } from "./schema-errors.js";
import { type SitedProject, withSiteTerrain } from "./site-terrain.js";

/** So many more errors are told after the first. */
const MOST_OTHERS = 9;

export interface ProjectFile extends SitedProject {
  /** The section at a path such as `stations.0.history.1`; "" is the whole file. */
  section(path: string): Placed;
}

/** A key with nothing after it is a key not yet filled in. Under `codes` it names a code, which needs nothing more. */
function withoutBlanks(value: unknown, depth = 0, namesCodes = false): unknown {
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((item) => withoutBlanks(item, depth + 1));
  const entries = Object.entries(value).filter(([, item]) => item !== null || namesCodes);
  return Object.fromEntries(
    entries.map(([key, item]) => [key, withoutBlanks(item ?? {}, depth + 1, depth === 0 && key === "codes")]),
  );
}

/** Asks at once for every blank that `init` left, rather than for one at each run. */
function refuseUnfilled(text: string, file: string): void {
  const blanks = text.split(/\r?\n/).flatMap((line, i) => {
    const [, key, hint] = /^\s*(\w+):\s+# FILL IN: (.*)/.exec(line) ?? [];
    return key ? [{ line: i + 1, question: `\n  line ${i + 1}, ${key}: ${excerpt(hint!, 100)}` }] : [];
  });
  if (blanks.length === 0) return;
  const remedy = `Give:${blanks.map(({ question }) => question).join("")}`;
  throw new WindbasisError("missing-setting", "The project is not filled in, and a design never guesses.", remedy, {
    file,
    line: blanks[0]!.line,
    blank: true,
  });
}

interface Inspected {
  data: unknown;
  lineOf(path: readonly PropertyKey[]): { line: number; found: boolean };
  /** Undefined if there are errors. */
  project?: ProjectWithUpwind;
  errors: WindbasisError[];
}

function inspect(text: string, file: string): Inspected {
  if (text.length > PROJECT_LIMITS.bytes) throw tooLarge(file);
  const { document, counter, strayTab } = projectDocument(text);
  if (strayTab !== undefined) {
    throw new WindbasisError(
      "invalid-project",
      "This line is indented with a tab and others with spaces, so it is not clear which section it belongs to.",
      "Replace the tab with spaces.",
      { file, line: strayTab },
    );
  }
  const lineOf: Inspected["lineOf"] = (path) => locate(document, counter, path);
  const notYaml = (cause: string, line?: number): WindbasisError =>
    new WindbasisError(
      "invalid-project",
      `This is not valid YAML: ${excerpt(cause, 120)}.`,
      "Indent with spaces, put a space after each colon, give each key once, and put quotes around text that holds a colon.",
      { file, line },
    );
  const [syntax] = document.errors;
  if (syntax) throw notYaml(syntax.message, counter.linePos(syntax.pos[0]).line);
  refuseRunawayAliases(document, counter, file);
  let data: unknown;
  try {
    data = withoutBlanks(document.toJS({ maxAliasCount: -1 }));
  } catch (error) {
    throw notYaml((error as Error).message);
  }
  refuseLongLists(data, file, (path) => lineOf(path).line);
  const hasUpwind = (data as Partial<Project> | null)?.site?.upwind !== undefined;
  const parsed = parseLeniently(hasUpwind ? upwindProjectSchema : projectSchema, data);
  const errors = schemaErrors(parsed.error?.issues ?? [], file, (path) => lineOf(path).line);
  return { data, lineOf, project: parsed.data, errors };
}

/** A station of an unfinished project, with those of its settings that are sound. */
export interface DraftStation {
  path: (string | number)[];
  settings?: StationSettings;
}

/** A project that may be unfinished: each of its errors, and its stations. */
export function draftProject(text: string, file: string): { errors: unknown[]; stations: DraftStation[] } {
  try {
    const { data, errors } = inspect(text, file);
    const draft = (path: DraftStation["path"], stated: unknown): DraftStation => {
      const isFaulty = (key: string): boolean =>
        errors.some(({ setting }) => `${setting}.`.startsWith(`${path.join(".")}.${key}.`));
      const sound = Object.entries(stated ?? {}).filter(([key]) => !isFaulty(key));
      return { path, settings: projectSchema.shape.station.safeParse(Object.fromEntries(sound)).data };
    };
    const { station, stations } = Object(data);
    const several = Array.isArray(stations) ? stations.map((each, i) => draft(["stations", i], each)) : [];
    return { errors, stations: station ? [draft(["station"], station), ...several] : several };
  } catch (error) {
    return { errors: [error], stations: [] };
  }
}

export function openProject(text: string, file: string): ProjectFile {
  const {
    project,
    lineOf,
    errors: [first, ...others],
  } = inspect(text, file);
  refuseUnfilled(text, file);
  if (first) {
    const more = others
      .slice(0, MOST_OTHERS)
      .map(({ line, problem, remedy }) => `\n  Also line ${line}: ${problem} ${remedy}`);
    throw new WindbasisError(first.code, first.problem, first.remedy + more.join(""), first);
  }

  const section = (path: string): Placed => ({
    locate: (setting) => {
      // The reader's option `station` is the key `id`.
      const keys = `${path}.${setting === "station" ? "id" : setting}`.split(".").filter(Boolean);
      const { line, found } = lineOf(keys);
      return { file, line, setting: keys.join("."), stated: found };
    },
  });
  return { ...withSiteTerrain(project!, section), section };
}

/**
 * Reads and checks a project file's text. `name` is how errors refer to the file.
 *
 * Units: those of each key, as the project file has them; nothing is converted.
 * @throws {WindbasisError} `invalid-project` or `missing-setting`, with the line, for a text that is not a whole
 * project.
 * @example
 * const project = parseProject(readFileSync("sample-records/bago/project.yaml", "utf8"));
 * project.elements[0].height; // 17.645, from the file
 */
export function parseProject(text: string, name = "project.yaml"): Project {
  return openProject(text, name).project;
}

import { type Document, isAlias, isCollection, isNode, isPair, type LineCounter, type Node } from "yaml";
import { type Place, WindbasisError } from "../core/errors.js";
import { PROJECT_LIMITS as MOST } from "../core/project-limits.js";
import { count } from "../core/text.js";

const DIVIDE = "Keep those that govern, or divide the bridge among several projects.";
const SIZE = `${MOST.bytes / 1e6} MB`;

/** The lists that cost time, by the end of their paths. */
const LISTS: [path: RegExp, most: number, remedy: string][] = [
  [/^elements$/, MOST.elements, DIVIDE],
  [/^loads$/, MOST.loads, DIVIDE],
  [/^erection\.stages$/, MOST.stages, DIVIDE],
  [/^stayCables$/, MOST.stays, DIVIDE],
  [/^towers$/, MOST.towerModes, DIVIDE],
  [/^stations$/, MOST.stations, "Keep those nearest to the site."],
  [/\.history$/, MOST.periods, "Join the periods that were measured alike."],
  [/\.(exclude|keep)$/, MOST.decisions, "Give spans of time, with from and to."],
  [/\bdeck\.modes$/, MOST.modes, "Keep the lowest."],
  [/\bdynamics\.at$/, MOST.places, "Keep those where the response is wanted."],
  [/^(basicSpeed\.compare|climate\.above|site\.mast\.levels)$/, MOST.choices, "Shorten the list."],
];

type Path = readonly (string | number)[];

const limitError = (problem: string, remedy: string, place: Place): WindbasisError =>
  new WindbasisError("limit-exceeded", problem, remedy, place);

export function tooLarge(file: string): WindbasisError {
  return new WindbasisError(
    "invalid-project",
    `This is too large to be a project file: the limit is ${SIZE}.`,
    "To make a project from a record, run windbasis init on it. A long list of stays can go in a file, under stayTable.",
    { file },
  );
}

/** An alias repeats its anchor's text, with the aliases in that, so a few lines can stand for gigabytes. */
export function refuseRunawayAliases(document: Document, counter: LineCounter, file: string): void {
  /** The length of each anchor's text, written out; undefined while that is being read. */
  const anchors = new Map<string, number | undefined>();
  const lengthOf = ({ range }: Node): number => (range ? range[1] - range[0] : 0);
  let [aliases, repeated] = [0, 0];
  const read = (node: unknown): void => {
    if (isPair(node)) {
      [node.key, node.value].forEach(read);
    } else if (isAlias(node)) {
      const place = { file, line: counter.linePos(node.range![0]).line };
      if (anchors.has(node.source) && anchors.get(node.source) === undefined)
        throw new WindbasisError("invalid-project", "This alias stands inside its own anchor.", "Remove it.", place);
      repeated += anchors.get(node.source) ?? 0;
      if (++aliases > MOST.aliases)
        throw limitError(`This alias passes the limit of ${MOST.aliases}.`, "Write the values out.", place);
      if (document.range![1] + repeated > MOST.bytes)
        throw limitError(
          `With its aliases written out as far as this one, the project passes the limit of ${SIZE}.`,
          "Remove the aliases that repeat other aliases, or long lists.",
          place,
        );
    } else if (isNode(node)) {
      const before = repeated;
      if (node.anchor) anchors.set(node.anchor, undefined);
      if (isCollection(node)) node.items.forEach(read);
      if (node.anchor) anchors.set(node.anchor, lengthOf(node) + repeated - before);
    }
  };
  read(document.contents);
}

function* listsIn(value: unknown, path: Path = []): Generator<[Path, unknown[]]> {
  if (Array.isArray(value)) yield [path, value];
  if (value instanceof Object)
    for (const [key, item] of Object.entries(value))
      yield* listsIn(item, [...path, Array.isArray(value) ? Number(key) : key]);
}

const listAt = (value: unknown, key: string): unknown[] | undefined => {
  const list = (value as Record<string, unknown> | null | undefined)?.[key];
  return Array.isArray(list) ? list : undefined;
};

/** The first stage with which the elements and loads have too many states. */
function stagePastLimit(project: unknown): number | undefined {
  const [elements, loads] = [listAt(project, "elements") ?? [], listAt(project, "loads") ?? []];
  const stages = listAt((project as { erection?: unknown } | null)?.erection, "stages") ?? [];
  let states = elements.length + loads.length;
  for (const [i, stage] of stages.entries()) {
    const listed = listAt(stage, "elements");
    const names = new Set(listed);
    const applies = (load: unknown): boolean => !listed || names.has((load as { element?: unknown } | null)?.element);
    states += (listed ? names.size : elements.length) + loads.filter(applies).length;
    if (states > MOST.states) return i;
  }
  return undefined;
}

/** Refuses a project that lists too much, at the first entry too many. It has not yet been checked otherwise. */
export function refuseLongLists(project: unknown, file: string, lineOf: (path: Path) => number): void {
  const placeOf = (path: Path): Place => ({ file, line: lineOf(path), setting: path.join(".") });
  for (const [path, { length }] of listsIn(project)) {
    const [, most, remedy] = LISTS.find(([pattern]) => pattern.test(path.join("."))) ?? [];
    if (most !== undefined && length > most)
      throw limitError(
        `The list ${path.at(-1)} has ${count(length, "entry", "entries")}, and the limit is ${most}.`,
        remedy!,
        placeOf([...path, most]),
      );
  }
  const stage = stagePastLimit(project);
  if (stage !== undefined)
    throw limitError(
      `With this stage, the elements and loads have over ${MOST.states} states to calculate, which is the limit.`,
      "Give each stage only the elements that it concerns, under its key elements.",
      placeOf(["erection", "stages", stage]),
    );
}

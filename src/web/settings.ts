import { type Document, isAlias, isCollection, isMap, isNode, isScalar, isSeq, type Scalar, visit } from "yaml";
import { allSettings, namesOf, settingAt } from "../project/catalogue/index.js";
import { projectDocument } from "../project/document.js";

export type Path = readonly (string | number)[];

/** A new value for a setting; undefined removes it. */
export type Change = readonly [Path, unknown];

export const NEW_PROJECT = `version: 1
station:
site:
  terrain:
elements:
  - name: deck
    height:
`;

/** A blank key has nothing after it. A blank entry of a list must be spelt out, as [ , 135] is no YAML. */
function textOf(document: Document): string {
  visit(document, {
    Scalar(key, scalar): void {
      if (typeof key === "number" && scalar.value === null) scalar.source = "null";
    },
  });
  return document.toString({ lineWidth: 0, nullStr: "" });
}

/** Gives the value at a path of the project; null for a key with nothing after it. */
export type ReadSetting = (path: Path) => unknown;

function readerOf(data: unknown): ReadSetting {
  const under = (value: unknown, key: Path[number]): unknown =>
    value instanceof Object && Object.hasOwn(value, key) ? value[key as never] : undefined;
  return (path) => path.reduce(under, data);
}

/** Undefined while the text is not YAML with keys, and the form cannot edit it. */
export function settingsOf(text: string): ReadSetting | undefined {
  const { document } = projectDocument(text);
  if (document.errors.length > 0 || !isMap(document.contents)) return undefined;
  try {
    return readerOf(document.toJS());
  } catch {
    return undefined;
  }
}

/** Puts a value at a path, with the comments and the anchor of what stood there. */
function replace(document: Document, path: Path, value: unknown, flow = false): void {
  const [old, node] = [document.getIn(path, true), document.createNode(value, { flow })];
  if (isNode(old)) {
    // A blank value holds the comment lines below it too.
    const comment = old.comment?.replace(/^ FILL IN.*\n*/, "") || undefined;
    Object.assign(node, { comment, commentBefore: old.commentBefore, anchor: isAlias(old) ? undefined : old.anchor });
  }
  document.setIn(path, node);
}

/** A blank or an alias on the way to a key becomes a section of its own. A lone value becomes its list's first. */
function openSections(document: Document, path: Path): void {
  for (let depth = 1; depth < path.length; depth++) {
    const node = document.getIn(path.slice(0, depth), true);
    if (isCollection(node)) continue;
    const value = isNode(node) ? node.toJS(document) : undefined;
    const opened = typeof path[depth] === "number" ? [value ?? []].flat() : {};
    replace(document, path.slice(0, depth), value instanceof Object ? value : opened);
  }
}

/**
 * Removes a key, and any section that it leaves empty. A list's entry stays even so, as it may be about to be filled
 * anew. A key with comments stays, blank, and so is as good as absent.
 */
function remove(document: Document, path: Path): void {
  const parent = path.length > 1 ? document.getIn(path.slice(0, -1)) : document.contents;
  if (!isCollection(parent)) return;
  const pair = isMap(parent) ? parent.items.find(({ key }) => String(key) === path.at(-1)) : undefined;
  const commented = [pair?.key, pair?.value].some((node) => isNode(node) && (node.comment ?? node.commentBefore));
  const { shape } = settingAt(path) ?? {};
  const blankMeansYes = shape?.kind === "section" && shape.meansYes;
  if (commented && !blankMeansYes) replace(document, path, null);
  else parent.delete(path.at(-1));
  if (parent.items.length === 0 && typeof path.at(-2) === "string") remove(document, path.slice(0, -1));
}

/** An alias of what is about to change keeps the old value, so that one field never changes another. */
function detachAliases(document: Document, path: Path): void {
  const touched = new Set<unknown>(path.map((_, depth) => document.getIn(path.slice(0, depth + 1), true)));
  const target = document.getIn(path, true);
  if (isNode(target)) visit(target, (_, node) => void touched.add(node));
  visit(document, {
    Alias: (_, alias) =>
      touched.has(alias.resolve(document)) ? document.createNode(alias.toJS(document), { flow: true }) : undefined,
  });
}

/** The text with several settings changed, in their order. Comments and all other keys stay. */
export function withSettings(text: string, changes: readonly Change[]): string {
  const { document } = projectDocument(text);
  for (const [path, value] of changes) {
    detachAliases(document, path);
    if (value === undefined && readerOf(document.toJS())(path) === undefined) continue;
    openSections(document, path);
    if (value === undefined) remove(document, path);
    else replace(document, path, value, Array.isArray(value));
    // A section that was left as {} would otherwise hold all its new keys on one line.
    const parent = document.getIn(path.slice(0, -1), true);
    if (value !== undefined && isMap(parent) && parent.items.length === 1 && typeof path.at(-2) === "number")
      parent.flow = false;
  }
  return textOf(document);
}

/** The text with one setting changed, or removed if the value is undefined. */
export function withSetting(text: string, path: Path, value: unknown): string {
  return withSettings(text, [[path, value]]);
}

/** The text with its `station` as the first of `stations`, comments and all. */
function withStationListed(text: string): string {
  const { document } = projectDocument(text);
  const pairs = isMap(document.contents) ? document.contents.items : [];
  const own = pairs.find(({ key }) => String(key) === "station");
  if (!own || !isScalar(own.key) || !isMap(own.value)) return text;
  const others = document.get("stations");
  const list = isSeq(others) ? others : document.createNode([]);
  list.items.unshift(own.value);
  document.delete("stations");
  own.key.value = "stations";
  own.value = list;
  return textOf(document);
}

/** The text with one more station. An only station that has no name is given `firstName`. */
export function withAnotherStation(text: string, station: object, firstName?: string): string {
  const listed = withStationListed(text);
  const stations = settingsOf(listed)!(["stations"]);
  const isUnnamed = listed !== text && !settingsOf(text)!(["station", "name"]);
  const naming: Change[] = isUnnamed && firstName ? [[["stations", 0, "name"], firstName]] : [];
  return withSettings(listed, [...naming, [["stations", Array.isArray(stations) ? stations.length : 0], station]]);
}

const FILE_KEYS = new Set(allSettings().flatMap(({ key, shape }) => (namesOf(shape) === "file" ? key : [])));

function pathsIn(document: Document): Scalar[] {
  const paths: Scalar[] = [];
  visit(document, {
    Pair(_, { key, value }): void {
      if (FILE_KEYS.has(String(key))) paths.push(...(isSeq(value) ? value.items : [value]).filter(isScalar));
    },
  });
  return paths.filter(({ value }) => typeof value === "string");
}

/** The paths of the files that a project names, even if it has errors. */
export function namedFiles(text: string): string[] {
  return pathsIn(projectDocument(text).document).map(String);
}

/** The text with each file's path changed by `move`; the same text if none changes. */
export function withPaths(text: string, move: (path: string) => string): string {
  const { document } = projectDocument(text);
  const moved = pathsIn(document).filter((path) => move(String(path)) !== path.value);
  for (const path of moved) path.value = move(String(path));
  return moved.length > 0 ? textOf(document) : text;
}

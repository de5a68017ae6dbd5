import { CATALOGUE, keysIn, namesOf, settingAt } from "../../project/catalogue/index.js";
import type { Named, Setting, Shape, Value } from "../../project/catalogue/setting.js";
import { valueInWords } from "../../project/catalogue/wording.js";
import type { Path, ReadSetting } from "../settings.js";
import { entriesAt, isBlank, listAt } from "./paths.js";

// What a project holds, seen through the catalogue.

/** A key of a section that the project has, or an entry of such a key's list. Its value may be blank. */
export interface Place {
  path: Path;
  setting: Setting;
  shape: Shape;
  value: unknown;
}

function placesAt(read: ReadSetting, path: Path, setting: Setting, shape: Shape): Place[] {
  const value = read(path);
  const own = { path, setting, shape, value };
  if (!(value instanceof Object)) return [own];
  const inner =
    shape.kind === "list"
      ? entriesAt(read, path).flatMap((entry) => placesAt(read, entry, setting, shape.item))
      : placesIn(read, path, keysIn(shape));
  return [own, ...inner];
}

export function placesIn(read: ReadSetting, section: Path = [], keys: readonly Setting[] = CATALOGUE): Place[] {
  return keys.flatMap((setting) => placesAt(read, [...section, setting.key], setting, setting.shape));
}

/** Whether a value says anything. A section of blanks does not. */
export function isStated(value: unknown): boolean {
  if (Array.isArray(value)) return true;
  return value instanceof Object ? Object.values(value).some(isStated) : !isBlank(value);
}

/** Whether a key is set. A code is named even by a blank. */
export function isSet(value: unknown, { shape }: Pick<Setting, "shape">): boolean {
  if (shape.kind !== "section" || shape.meansYes)
    return shape.kind === "section" ? value !== undefined : isStated(value);
  return value instanceof Object && shape.keys.some((each) => isSet(value[each.key as never], each));
}

/** A value in a few words. A list of sections is only counted. */
export function valueShown(setting: Setting, value: unknown): string {
  if (Array.isArray(value) && value.length === 0) return "None";
  if (Array.isArray(value) && keysIn(setting.shape).length > 0) return String(value.length);
  if (value instanceof Object && !Array.isArray(value))
    return Object.entries(value)
      .map(([key, each]) => `${key}: ${each}`)
      .join(", ");
  return valueInWords(setting, value as Value);
}

/** Each value that the project states, with a list of plain values as one. */
export function statedValues(read: ReadSetting, section?: Path, keys?: readonly Setting[]): Place[] {
  return placesIn(read, section, keys).filter(({ path, shape, value }) => {
    const holdsKeys = keysIn(shape).length > 0 && (shape.kind !== "either" || value instanceof Object);
    return typeof path.at(-1) === "string" && !holdsKeys && isStated(value);
  });
}

const NAMED_LISTS: Partial<Record<Named, Path>> = {
  element: ["elements"],
  stage: ["erection", "stages"],
  station: ["stations"],
};

/** The names of the project's elements, stages or stations. */
export function namesAmong(read: ReadSetting, kind: Named): string[] {
  const names = entriesAt(read, NAMED_LISTS[kind] ?? []).flatMap((entry) => read([...entry, "name"]) ?? []);
  return [...new Set(names.map(String))];
}

/** The settings that refer to the element, stage or station whose name stands at `path`. */
export function referencesTo(read: ReadSetting, path: Path): Path[] {
  const [list, name] = [path.slice(0, -2), read(path)];
  const kind = Object.entries(NAMED_LISTS).find(([, each]) => each.join() === list.join())?.[0];
  const namesakes = listAt(read, list).filter((_, i) => read([...list, i, "name"]) === name);
  if (!kind || path.at(-1) !== "name" || isBlank(name) || namesakes.length > 1) return [];
  return placesIn(read)
    .filter(({ shape, value }) => namesOf(shape) === kind && value === name)
    .map((place) => place.path);
}

/** The entries of lists on the way to a path, as "station 2, period 1". */
export function entriesOnTheWay(path: Path): string[] {
  return path.flatMap((key, i) => {
    const shape = typeof key === "number" ? settingAt(path.slice(0, i))?.shape : undefined;
    return shape?.kind === "list" ? `${shape.entry} ${Number(key) + 1}` : [];
  });
}

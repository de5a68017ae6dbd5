import { namesOf } from "../../project/catalogue/index.js";
import { baseName, fileAt } from "../engine/evaluation.js";
import type { Path, ReadSetting } from "../settings.js";
import { isSame, listAt } from "./paths.js";
import { type Place, placesIn } from "./stated.js";

export function isSameFile(a: File, b: File): boolean {
  return a.size === b.size && a.lastModified === b.lastModified;
}

function fileSettings(read: ReadSetting): Place[] {
  return placesIn(read).filter(({ shape, value }) => namesOf(shape) === "file" && typeof value === "string");
}

/**
 * The open files that the list at `path` could take: those that nothing names. A period, or a record that has no
 * file yet, may also share another record's, since one file can hold several stations.
 */
export function spareFiles(open: readonly File[], read: ReadSetting, path: Path): File[] {
  const shares = path.at(-1) === "records" && (path.includes("history") || listAt(read, path).length === 0);
  const taken = fileSettings(read)
    .filter((place) => !(shares && place.setting.key === "records") || isSame(place.path.slice(0, -1), path))
    .map(({ value }) => fileAt(open, String(value)));
  return open.filter((file) => !taken.includes(file));
}

/**
 * Files chosen for the setting at `path`, under names that take no other's place. Weather services call every
 * download data.csv, and a second station's must not replace the first's.
 */
export function withFreeNames(chosen: readonly File[], open: readonly File[], read: ReadSetting, path: Path): File[] {
  const inUse = fileSettings(read)
    .filter((place) => !isSame(place.path, path))
    .map(({ value }) => baseName(value as string));
  const taken = open.filter(({ name }) => inUse.includes(baseName(name)));
  return chosen.map((file) => {
    const isFree = (name: string): boolean =>
      taken.every((other) => baseName(other.name) !== baseName(name) || isSameFile(other, file));
    let { name } = file;
    for (let number = 2; !isFree(name); number++) name = file.name.replace(/(?=\.[^.]*$|$)/, ` (${number})`);
    const named = name === file.name ? file : new File([file], name, { lastModified: file.lastModified });
    taken.push(named);
    return named;
  });
}

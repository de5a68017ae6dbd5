import { namesOf } from "../../project/catalogue/index.js";
import { baseName } from "../engine/evaluation.js";
import type { Path, ReadSetting } from "../settings.js";
import { isSame } from "./paths.js";
import { placesIn } from "./stated.js";

function isSameFile(a: File, b: File): boolean {
  return a.size === b.size && a.lastModified === b.lastModified;
}

/**
 * Files chosen for the setting at `path`, under names that take no other's place. Weather services call every
 * download data.csv, and a second station's must not replace the first's.
 */
export function withFreeNames(chosen: readonly File[], open: readonly File[], read: ReadSetting, path: Path): File[] {
  const inUse = placesIn(read)
    .filter((place) => namesOf(place.shape) === "file" && typeof place.value === "string" && !isSame(place.path, path))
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

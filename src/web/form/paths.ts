import type { Path, ReadSetting } from "../settings.js";

export function pathFrom(dotted: string): Path {
  return dotted.split(".").flatMap((key) => (/^\d+$/.test(key) ? Number(key) : key || []));
}

/** Whether `path` is `section` or lies under it. */
export function isWithin(path: Path, section: Path): boolean {
  return section.every((key, i) => key === path[i]);
}

export function isSame(a: Path, b: Path): boolean {
  return a.length === b.length && isWithin(a, b);
}

export function fieldId(path: Path): string {
  return `field-${path.join("-")}`;
}

export function isBlank(value: unknown): value is undefined | null {
  return value === undefined || value === null;
}

export function listAt(read: ReadSetting, path: Path): unknown[] {
  const list = read(path);
  return Array.isArray(list) ? list : [];
}

export function entriesAt(read: ReadSetting, path: Path): Path[] {
  return listAt(read, path).map((_, i) => [...path, i]);
}

/** The project's station, or each of its several. */
export function stationPaths(read: ReadSetting): Path[] {
  return [...(read(["station"]) ? [["station"]] : []), ...entriesAt(read, ["stations"])];
}

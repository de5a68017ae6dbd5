import { keysIn, settingAt } from "../../project/catalogue/index.js";
import type { Setting } from "../../project/catalogue/setting.js";
import { STATEMENTS } from "../../site/reference-height.js";
import type { Path, ReadSetting } from "../settings.js";
import { entriesAt, isBlank } from "./paths.js";

// Which of a section's fields are shown at once. All the others stand under "More", so none can be left out.

/** By the end of the section's path; the first that fits counts. A section that is not listed shows all its keys. */
const SHOWN_FIRST: [string, string[]][] = [
  ["stations", ["name", "records", "height", "terrain", "unit", "averaging"]],
  ["history", ["from", "to", "height", "factor", "terrain", "note"]],
  ["stages", ["name", "years", "nonExceedance", "elements"]],
  ["siteRecord", ["records", "unit", "averaging", "height", "terrain"]],
  ["mast", ["records", "unit", "levels", "adopt"]],
  ["site.topography", ["grid", "hill", "speedUp"]],
  ["topography", ["grid", "lower"]],
  ["typhoon", ["tracks", "agency", "from", "to"]],
  ["erection.deck", ["verticalFrequency", "torsionalFrequency", "mass", "logDecrement"]],
  ["stages.deck", ["verticalFrequency", "torsionalFrequency", "mass", "logDecrement"]],
  [
    "deck",
    [
      ...["element", "type", "span", "width", "depth", "loadedDepth", "mass", "bearings"],
      ...["verticalFrequency", "torsionalFrequency"],
    ],
  ],
  ["modes", ["kind", "frequency"]],
  ["towers", ["element", "stage", "width", "frequency", "mass", "strouhal", "liftSlope"]],
  ["stayCables", ["name", "mass", "diameter", "length", "tension", "logDecrement"]],
  ["stayTable", ["file"]],
  ["dynamics", ["modes", "shapes", "derivatives", "width", "damping", "coefficients"]],
];

const MEMBER_SIZES: Record<string, string[]> = {
  girder: ["width", "depth"],
  truss: ["depth", "solidity"],
  tower: ["width", "shafts"],
  cable: ["diameter", "length"],
  hanger: ["diameter", "length"],
  "main-cable": ["diameter"],
};

/** The ways of stating an element's height. The keys that an entry has, even blank, tell which it is. */
export const HEIGHT_WAYS = {
  deck: { label: "One number", blanks: { height: null } },
  tower: { label: "A tower's height", blanks: { towerHeight: null } },
  cables: { label: "The ends of cables", blanks: { deckHeight: null, towerTop: null } },
  elevations: { label: "Deck elevations", blanks: { deckElevations: [null] } },
};

export const HEIGHT_KEYS: readonly string[] = STATEMENTS.flat();

export function hasHeight({ shape }: Setting): boolean {
  return keysIn(shape).some(({ key }) => key === "towerHeight");
}

/** The keys of the way in which an entry states its height. */
export function heightKeys(read: ReadSetting, entry: Path): string[] {
  const used = STATEMENTS.filter((keys) => keys.some((key) => read([...entry, key]) !== undefined));
  return used.length > 0 ? used.flat() : ["height"];
}

export function shownFirst({ path }: Setting): string[] | undefined {
  return SHOWN_FIRST.find(([end]) => `.${path}`.endsWith(`.${end}`))?.[1];
}

function firstKeys(read: ReadSetting, path: Path, setting: Setting): string[] | undefined {
  if (hasHeight(setting)) return ["name", "element", ...heightKeys(read, path)];
  if (setting.key === "loads") {
    const sizes = Object.entries(MEMBER_SIZES).find(([kind]) => kind === read([...path, "kind"]))?.[1];
    return ["element", "kind", ...(sizes ?? [])];
  }
  return shownFirst(setting);
}

export function pick(settings: readonly Setting[], keys: readonly string[]): Setting[] {
  return keys.flatMap((wanted) => settings.find(({ key }) => key === wanted) ?? []);
}

export function omit(settings: readonly Setting[], keys: readonly string[]): Setting[] {
  return settings.filter(({ key }) => !keys.includes(key));
}

/** The keys of the section or the entry at `path`: those shown at once, and the rest. */
export function arrange(read: ReadSetting, path: Path, setting: Setting): { first: Setting[]; more: Setting[] } {
  const all = keysIn(setting.shape);
  const first = firstKeys(read, path, setting) ?? all.map(({ key }) => key);
  // The other ways of stating a height are reached by choosing the way.
  const hidden = hasHeight(setting) ? HEIGHT_KEYS : [];
  return { first: pick(all, first), more: omit(all, [...first, ...hidden]) };
}

/** A name that no entry of the list has yet. */
export function unusedName(read: ReadSetting, list: Path, wanted: string): string {
  const taken = entriesAt(read, list).map((entry) => read([...entry, "name"]));
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** What is added to a list. It holds no number, so that nothing is designed on a value that nobody gave. */
export function newEntry(read: ReadSetting, list: Path): unknown {
  const setting = settingAt(list)!;
  const keys = keysIn(setting.shape);
  if (keys.length === 0) return null;
  if (!hasHeight(setting)) return {};
  // It is nearly always a tower that is lower during the works.
  const tower = entriesAt(read, ["elements"]).find((entry) => !isBlank(read([...entry, "towerHeight"])));
  return tower ? { element: read([...tower, "name"]), ...HEIGHT_WAYS.tower.blanks } : { element: null, height: null };
}

export function labelWithUnit({ label, unit }: Pick<Setting, "label" | "unit">): string {
  return unit ? `${label} (${unit})` : label;
}

/** An element's height is labelled with its name, as several stand together on the first screen. */
export function fieldLabel(read: ReadSetting, path: Path, setting: Setting): string {
  if (path[0] !== "elements" || path.length !== 3) return labelWithUnit(setting);
  const entry = `element ${Number(path[1]) + 1}`;
  if (setting.key === "name") return `Name of ${entry}`;
  const name = read(["elements", path[1]!, "name"]) ?? entry;
  return labelWithUnit({ ...setting, label: `${setting.label}, ${name}` });
}

/** The middle of an entry's sector, in a list by direction that goes all the way round. */
export function bearingOf({ key }: Setting, index: number, entries: number): string | undefined {
  const isWhole = ["sectorTerrain", "sectorRatios"].includes(key) && entries % 4 === 0;
  return isWhole ? `wind from ${(360 * index) / entries}°` : undefined;
}

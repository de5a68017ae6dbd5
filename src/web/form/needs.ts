import { keysIn, settingAt } from "../../project/catalogue/index.js";
import type { Problem, StationView } from "../engine/evaluation.js";
import { neededByFiles } from "../placing.js";
import type { Path, ReadSetting } from "../settings.js";
import { fieldLabel, hasHeight, heightKeys } from "./layout.js";
import { isBlank, isSame, isWithin, listAt, pathFrom, stationPaths } from "./paths.js";
import { optionAtFault, readersOf } from "./records.js";
import { entriesOnTheWay, isStated, type Place, placesIn } from "./stated.js";

// What a design still waits for, and at which field each of its problems belongs.

export interface Unfilled {
  path: Path;
  label: string;
}

function stationNeeds(read: ReadSetting, station: Path, views: readonly StationView[]): Path[] {
  const record = views.find(({ path }) => isSame(path, station))?.record;
  const has = (key: string): boolean => isStated(read([...station, key]));
  const named = station[0] === "stations" ? ["name"] : [];
  // Periods may state all of it between them. What they do not, the design's own refusal tells.
  if (has("history")) return named.map((key) => [...station, key]);
  const keys = [
    ...named,
    "records",
    ...(record && record.unitFrom !== "file" ? ["unit"] : []),
    ...(record && record.averagingFrom !== "file" ? ["averaging"] : []),
    "height",
    ...(has("alpha") || has("sectorTerrain") ? [] : ["terrain"]),
  ];
  return keys.map((key) => [...station, key]);
}

function placeNeeds(read: ReadSetting, { path, setting, shape, value }: Place): Path[] {
  const isEntry = typeof path.at(-1) === "number";
  if (shape.kind === "pair") return Array.isArray(value) ? shape.parts.map((_, i) => [...path, i]) : [];
  if (isEntry && hasHeight(setting)) {
    const keys = heightKeys(read, path).filter((key) => key !== "towerBase");
    // A stage keeps the other half of a pair from the element.
    const keeps = path[0] !== "elements" && keys.some((key) => !isBlank(read([...path, key])));
    return keeps ? [] : keys.map((key) => [...path, key]);
  }
  if (isEntry && keysIn(shape).length === 0) return [path];
  const isChosenByGround = setting.path === "site.terrain" && isStated(read(["site", "upwind"]));
  return !isEntry && setting.required && !isChosenByGround ? [path] : [];
}

function labelOf(read: ReadSetting, path: Path): string {
  const setting = settingAt(path)!;
  const own = fieldLabel(read, path, setting);
  if (path[0] === "elements" && path.length === 3) return own;
  const within = entriesOnTheWay(path);
  const section = settingAt(path.slice(0, -1));
  const isPlain = within.length > 0 || !section || ["station", "site", "basicSpeed"].includes(section.path);
  return [isPlain ? own : `${section.label}: ${own}`, ...within].join(", ");
}

/** Where a problem belongs: at its setting, or at the nearest section that the catalogue knows. */
export function placeOf(read: ReadSetting, problem: Problem): Path | undefined {
  const [reader, another] = readersOf(read, problem);
  // Of several sections that read one file, only the preview can tell which is at fault.
  if (another) return undefined;
  const section = reader ?? problem.section;
  const path = section
    ? [...section, ...pathFrom(optionAtFault(problem) ?? "records")]
    : pathFrom(problem.setting ?? "");
  return path.map((_, i) => path.slice(0, path.length - i)).find((each) => settingAt(each));
}

/** The fields that a design still waits for. `views` are of the stations whose records have been read. */
export function unfilledFields(
  read: ReadSetting,
  views: readonly StationView[] = [],
  problems: readonly Problem[] = [],
): Unfilled[] {
  const stations = stationPaths(read);
  const hasSource = stations.length > 0 || isStated(read(["typhoon"])) || isStated(read(["basicSpeed", "given"]));
  const asked = problems.flatMap((problem) => (problem.blank ? [placeOf(read, problem) ?? []] : []));
  const paths = [
    ...stations.flatMap((station) => stationNeeds(read, station, views)),
    ...(hasSource ? [] : [["basicSpeed", "adopt"]]),
    ...(read(["site"]) ? [] : [["site", "terrain"]]),
    ...placesIn(read).flatMap((place) => placeNeeds(read, place)),
    ...neededByFiles(read),
    ...asked.filter((path) => path.length > 0),
  ].filter((path) => isBlank(read(path)) && !isSame(path, ["site"]) && listAt(read, path).length === 0);
  return [...new Map(paths.map((path) => [path.join(), { path, label: labelOf(read, path) }])).values()];
}

/** Whether a problem says no more than that one of these fields is not filled in yet. */
export function isOnlyUnfilled(read: ReadSetting, problem: Problem, unfilled: readonly Unfilled[]): boolean {
  if (unfilled.length === 0) return false;
  if (problem.blank) return true;
  const place = placeOf(read, problem);
  if (!place) return false;
  // A grid asks for its own coordinates, where the site's location would do.
  if (isSame(place, ["site", "topography", "xy"]) && isBlank(read(place)))
    return unfilled.some(({ path }) => isWithin(path, ["site", "location"]));
  // An element without a height is refused at `height`, in whichever way it is meant to be stated.
  const owner = settingAt(place.slice(0, -1));
  const section = place.at(-1) === "height" && owner && hasHeight(owner) && isBlank(read(place));
  const isUnknownKey = !isSame(place, pathFrom(problem.setting ?? "")) && readersOf(read, problem).length === 0;
  return !isUnknownKey && unfilled.some(({ path }) => isWithin(path, section ? place.slice(0, -1) : place));
}

import { projectSchema } from "../schema/index.js";
import { settingsIn } from "./derive.js";
import type { Named, Setting, Shape } from "./setting.js";
import { PROJECT_WORDS } from "./words/index.js";

/** The top keys of a project file, each with all that lies under it. */
export const CATALOGUE: readonly Setting[] = settingsIn(projectSchema, PROJECT_WORDS, { path: "", group: "memo" });

/** The keys of a section, or of each entry of a list of sections. */
export function keysIn(shape: Shape): readonly Setting[] {
  if (shape.kind === "list") return keysIn(shape.item);
  if (shape.kind === "either") return keysIn(shape.other);
  return shape.kind === "section" ? shape.keys : [];
}

/** What a text, or each text of a list, refers to. */
export function namesOf(shape: Shape): Named | undefined {
  if (shape.kind === "list") return namesOf(shape.item);
  return shape.kind === "text" ? shape.names : undefined;
}

/** Every setting, each section before its keys. */
export function allSettings(settings: readonly Setting[] = CATALOGUE): Setting[] {
  return settings.flatMap((setting) => [setting, ...allSettings(keysIn(setting.shape))]);
}

/**
 * The setting at a path, with or without the places in lists. The names in a design's `defaults` are such paths.
 *
 * @example
 * settingAt("station.history.0.height")?.unit; // "m"
 */
export function settingAt(path: string | readonly (string | number)[]): Setting | undefined {
  const keys = (typeof path === "string" ? path.split(".") : path).filter((key) => !/^\d+$/.test(String(key)));
  let [found, among]: [Setting | undefined, readonly Setting[]] = [undefined, CATALOGUE];
  for (const wanted of keys) {
    found = among.find(({ key }) => key === wanted);
    among = found ? keysIn(found.shape) : [];
  }
  return found;
}

import { excerpt } from "../../core/text.js";
import { allSettings, settingAt } from "../../project/catalogue/index.js";
import { GROUPS, type Setting } from "../../project/catalogue/setting.js";
import { choicesOf } from "../../project/catalogue/wording.js";
import type { Path, ReadSetting } from "../settings.js";
import { entriesOnTheWay, statedValues, valueShown } from "./stated.js";

export interface Found {
  path: Path;
  title: string;
  remark: string;
}

export function statedSettings(read: ReadSetting): Found[] {
  return statedValues(read)
    .filter(({ setting }) => setting.path !== "version")
    .map(({ path, setting, value }) => {
      const entries = entriesOnTheWay(path);
      const title = entries.length > 0 ? `${setting.label}, ${entries.join(", ")}` : setting.title;
      return { path, title, remark: excerpt(valueShown(setting, value)) };
    });
}

function sectionsAround({ path }: Setting): Setting[] {
  const keys = path.split(".");
  return keys.slice(1).map((_, i) => settingAt(keys.slice(0, i + 1))!);
}

/** The settings that have all the words: first those that have them in their names, and the least hidden of those. */
export function foundSettings(read: ReadSetting, query: string): Found[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const has = (...texts: string[]): boolean => words.every((word) => texts.join(" ").toLowerCase().includes(word));
  const unused = read(["stations"]) ? "station" : "stations";
  return allSettings()
    .filter(({ path }) => !path.startsWith(`${unused}.`))
    .flatMap((setting) => {
      const { key, path, label, title, help, shape, group } = setting;
      if (!has(path, label, title, help, ...choicesOf(shape).map((choice) => choice.label))) return [];
      const around = sectionsAround(setting);
      const keys = around.flatMap((each) => (each.shape.kind === "list" ? [each.key, 0] : each.key));
      const remark = [...new Set([GROUPS[group], ...around.map((each) => each.label)])].join(" › ");
      return { path: [...keys, key], title, remark, isNamed: has(key, label, title), depth: around.length };
    })
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || a.depth - b.depth);
}

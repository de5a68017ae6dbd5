import type { Warning } from "../core/warning.js";
import { settingAt } from "../project/catalogue/index.js";
import type { Value } from "../project/catalogue/setting.js";
import { valueInWords } from "../project/catalogue/wording.js";
import type { Quantity, Summary } from "./engine/evaluation.js";

export interface Pair {
  about: Quantity;
  /** Absent where that design has no such result. */
  pinned?: Quantity;
  now?: Quantity;
}

export interface Comparison {
  /** Each setting or file that differs, in words. */
  changes: { title: string; pinned: string; now: string }[];
  /** The chief results, and all others that differ as they are printed. */
  pairs: Pair[];
  warnings: { come: Warning[]; gone: Warning[] };
}

interface Stated {
  title: string;
  words: string;
  /** Words can be alike for values that are not. */
  exact: string;
}

/** Every value of a project, by a key in which an entry of a list goes by its name, so that its place does not count. */
function statedIn(value: unknown, path: string[] = [], owners: string[] = []): [string, Stated][] {
  const isSection = (each: unknown): each is Record<string, unknown> => each instanceof Object && !Array.isArray(each);
  if (Array.isArray(value) && value.some(isSection)) {
    const isNamed = (name: unknown): boolean =>
      name !== undefined && value.filter((each) => each.name === name).length === 1;
    return value.flatMap((entry, i) =>
      statedIn(entry, path, [...owners, isNamed(entry.name) ? entry.name : `no. ${i + 1}`]),
    );
  }
  if (isSection(value) && Object.keys(value).length > 0)
    return Object.entries(value).flatMap(([key, each]) => statedIn(each, [...path, key], owners));
  if (value === undefined) return [];
  const setting = settingAt(path);
  const name = setting?.title ?? `${settingAt(path.slice(0, -1))?.title}: ${path.at(-1)}`;
  const said = setting ? valueInWords(setting, value as Value) : String(value);
  const title = owners.length > 0 ? `${name} (${owners.join(", ")})` : name;
  return [
    [
      JSON.stringify([path, owners]),
      { title, words: isSection(value) ? "yes" : said || "none", exact: JSON.stringify(value) },
    ],
  ];
}

function changedSettings(pinned: Summary, now: Summary): Comparison["changes"] {
  const [before, after] = [new Map(statedIn(pinned.project)), new Map(statedIn(now.project))];
  return [...new Map([...before, ...after])]
    .filter(([key]) => before.get(key)?.exact !== after.get(key)?.exact)
    .map(([key, { title }]) => ({
      title,
      pinned: before.get(key)?.words ?? "not stated",
      now: after.get(key)?.words ?? "not stated",
    }));
}

/** A file that was replaced by another of its name changes no setting. */
function changedFiles(pinned: Summary, now: Summary): Comparison["changes"] {
  return now.inputs
    .filter(({ file, sha256 }) => pinned.inputs.some((each) => each.file === file && each.sha256 !== sha256))
    .map(({ file }) => ({ title: `The file ${file}`, pinned: "as it was", now: "other content" }));
}

function differs({ pinned, now }: Pair): boolean {
  const printed = (each?: Quantity): string => `${each?.value?.toFixed(each.decimals)} ${each?.verdict}`;
  return printed(pinned) !== printed(now);
}

/** Namesakes, as two loads on one element can be, are paired in their order. */
function keyed(quantities: readonly Quantity[]): Map<string, Quantity> {
  const byKey = new Map<string, Quantity>();
  for (const quantity of quantities) {
    let key = JSON.stringify([quantity.group, quantity.name]);
    while (byKey.has(key)) key += "+";
    byKey.set(key, quantity);
  }
  return byKey;
}

function paired(pinned: Summary, now: Summary): Pair[] {
  const [before, after] = [keyed(pinned.quantities), keyed(now.quantities)];
  const pairs = [...new Map([...after, ...before])].map(([key, about]) => ({
    about,
    pinned: before.get(key),
    now: after.get(key),
  }));
  const groups = [...new Set(pairs.map(({ about }) => about.group))];
  return pairs
    .filter((pair) => pair.about.chief || differs(pair))
    .sort((a, b) => groups.indexOf(a.about.group) - groups.indexOf(b.about.group));
}

/** A warning whose figures have only moved is neither new nor gone. */
function onlyIn(one: Summary, other: Summary): Warning[] {
  const tally = ({ warnings }: Summary, code: string): number => warnings.filter((each) => each.code === code).length;
  return one.warnings.filter(
    ({ code, message }) =>
      tally(one, code) > tally(other, code) && !other.warnings.some((each) => each.message === message),
  );
}

/** What was changed since a design was pinned, and what came of it. */
export function compare(pinned: Summary, now: Summary): Comparison {
  return {
    changes: [...changedSettings(pinned, now), ...changedFiles(pinned, now)],
    pairs: paired(pinned, now),
    warnings: { come: onlyIn(now, pinned), gone: onlyIn(pinned, now) },
  };
}

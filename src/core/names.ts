import { settingError } from "./errors.js";
import { nearest } from "./text.js";

type Named = readonly { name: string }[];

export function refuseRepeats(entries: Named, what: string): void {
  const repeat = entries.findIndex(({ name }, i) => entries.findIndex((other) => other.name === name) < i);
  if (repeat >= 0)
    throw settingError(
      `${repeat}.name`,
      `Two ${what} are named "${entries[repeat]!.name}".`,
      "Give each its own name.",
    );
}

/** The entry that a setting names. */
export function entryNamed<Entries extends Named>(
  setting: string,
  name: string,
  entries: Entries,
  what: string,
): Entries[number] {
  const found = entries.find((entry) => entry.name === name);
  if (found) return found;
  const guess = nearest(
    name,
    entries.map((entry) => entry.name),
  );
  throw settingError(
    setting,
    `There is no ${what} "${name}".`,
    guess ? `Did you mean "${guess}"?` : `Add that ${what}, or remove ${setting}.`,
  );
}

/** The same names, with a number after each that an earlier one has too: "a", "a (2)". No two are then alike. */
export function toldApart(names: readonly string[]): string[] {
  const stated = new Set(names);
  const lastNumber = new Map<string, number>();
  return names.map((name) => {
    let number = (lastNumber.get(name) ?? 0) + 1;
    while (number > 1 && stated.has(`${name} (${number})`)) number++;
    lastNumber.set(name, number);
    return number === 1 ? name : `${name} (${number})`;
  });
}

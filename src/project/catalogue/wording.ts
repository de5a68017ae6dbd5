import { describeRange } from "../../core/ranges.js";
import type { AppliedDefault } from "../../core/settings.js";
import { significant } from "../../core/text.js";
import { STANDARDS, type Standard } from "../../site/standard.js";
import { settingAt } from "./index.js";
import type { Choice, Setting, Shape, Value } from "./setting.js";

export function choicesOf(shape: Shape): readonly Choice[] {
  if (shape.kind === "list") return choicesOf(shape.item);
  return ("choices" in shape && shape.choices) || [];
}

const FLAGS: Record<string, string> = { true: "Yes", false: "No" };

function isNumber(written: string): boolean {
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(written);
}

/** A value as people say it: a choice by its label, a number with its unit, a flag as yes or no. */
export function valueInWords({ shape, unit, share, rules = {} }: Setting, value: Value): string {
  const written = [value].flat().join(", ");
  if (Object.hasOwn(rules, written)) return rules[written]!;
  if (shape.kind === "flag") return FLAGS[written] ?? written;
  const parts = written.split(", ");
  const labels = parts.map((part) => choicesOf(shape).find((choice) => String(choice.value) === part)?.label);
  if (labels.every(Boolean)) return labels.join("; ");
  if (!parts.every(isNumber)) return written;
  if (share) return `${written} (${significant(100 * Number(written))} %)`;
  return unit ? `${written} ${unit}` : written;
}

export function defaultValue({ default: usual }: Setting, standard: Standard): Value | undefined {
  return typeof usual === "function" ? usual(standard) : usual;
}

/** What holds if a setting is left out; undefined if nothing does. Without a standard, it is told for each. */
export function defaultInWords(setting: Setting, standard?: Standard): string | undefined {
  if (setting.default === undefined) return setting.otherwise;
  const under = (each: Standard): string => valueInWords(setting, defaultValue(setting, each)!);
  if (standard) return under(standard);
  const standards = Object.values(STANDARDS);
  if (new Set(standards.map(under)).size === 1) return under(standards[0]!);
  return standards.map((each) => `${under(each)} under ${each.name}`).join("; ");
}

/** What may be written, such as "a number from 0 to 1" or "a list of files". */
export function shapeInWords(shape: Shape): string {
  const oneOf = (choices: readonly Choice[]): string => choices.map(({ value }) => value).join(", ");
  switch (shape.kind) {
    case "number":
      return shape.range ? describeRange(shape.range) : "a number";
    case "text":
      return shape.names ? `the name of ${shape.names === "element" ? "an" : "a"} ${shape.names}` : "text";
    case "choice":
      return `one of ${oneOf(shape.choices)}`;
    case "time":
      return "a year, a month, a day or a minute, as 1999, 1999-10, 1999-10-03 or 1999-10-03 14:20";
    case "flag":
      return "true or false";
    case "pair":
      return `[${shape.parts.map(({ label }) => label.toLowerCase()).join(", ")}]`;
    case "section":
      return "a section with keys";
    case "list":
      return `a list, each entry ${shapeInWords(shape.item)}`;
    case "map":
      return `columns, each with one of ${oneOf(shape.choices)}`;
    case "either":
      return `${oneOf(shape.choices)}, or ${shapeInWords(shape.other)}`;
  }
}

/**
 * An entry of a design's `defaults`, for a reader who has never seen a project file.
 *
 * @example
 * describeDefault({ setting: "station.minCoverage", value: "0.8" });
 * // { title: "Least share of a year that must be observed", value: "0.8 (80 %)" }
 */
export function describeDefault({ setting: path, value }: AppliedDefault): { title: string; value: string } {
  const setting = settingAt(path);
  return setting ? { title: setting.title, value: valueInWords(setting, value) } : { title: path, value };
}

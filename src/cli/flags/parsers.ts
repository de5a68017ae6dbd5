import { InvalidArgumentError } from "commander";
import { SHOWN_UNITS, SPEED_UNITS, type SpeedUnit, unitNamedIn } from "../../core/units.js";
import type { MastColumns } from "../../records/mast-levels.js";

/** A decimal number, or a fraction such as 1/7. */
export function number(text: string): number {
  const parts = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?:\/(\d+\.?\d*))?\s*$/i.exec(text);
  if (!parts) throw new InvalidArgumentError("Give a number, with a decimal point.");
  return Number(parts[1]) / Number(parts[2] ?? 1);
}

export function numberList(text: string, earlier: number[] = []): number[] {
  return [...new Set([...earlier, ...text.split(",").map(number)])];
}

function pair(example: string): (text: string) => [number, number] {
  return (text) => {
    const parts = text.replaceAll("−", "-").split(",");
    if (parts.length !== 2) throw new InvalidArgumentError(`Give two numbers and a comma, such as ${example}.`);
    return [number(parts[0]!), number(parts[1]!)];
  };
}

export const parseLocation = pair("26.2,127.7");
export const parseXy = pair("75383,823737");

export function wordList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((word) => word.trim())];
}

export function wordsAmong(choices: readonly string[]): (text: string, earlier?: unknown) => string[] {
  return (text, earlier) => {
    const words = wordList(text.toLowerCase(), Array.isArray(earlier) ? earlier : []);
    if (words.every((word) => choices.includes(word))) return words;
    throw new InvalidArgumentError(`Use any of ${choices.join(", ")}, separated by commas.`);
  };
}

function unitAmong(units: readonly SpeedUnit[]): (text: string) => SpeedUnit {
  return (text) => {
    const known = unitNamedIn(text);
    if (known && units.includes(known)) return known;
    throw new InvalidArgumentError(`Use one of: ${units.join(", ")}.`);
  };
}

export const unit = unitAmong(SPEED_UNITS);
export const shownUnit = unitAmong(SHOWN_UNITS);

/** `40:speed_40:sd_40`, added to the levels before it. */
export function mastLevel(text: string, earlier: MastColumns[] = []): MastColumns[] {
  const [height, column, deviation] = text.split(":");
  if (!column) throw new InvalidArgumentError("Give a height and a column, such as 40:speed_40 or 40:speed_40:sd_40.");
  return [...earlier, { height: number(height!), column, deviation }];
}

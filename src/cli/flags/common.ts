import { type Command, Option } from "commander";
import type { Option as DeclaredOption } from "../../core/options.js";
import { SHOWN_UNITS } from "../../core/units.js";
import { number, shownUnit } from "./parsers.js";

export const RECORDS = "the station's files; - is standard input";
export const OPTIONAL_PROJECT = "a project file, which gives whatever the options do not";

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

/** `--storms-per-year` is the flag of the key `stormsPerYear`. */
export function flagName(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The flag for an option that a table declares. */
export function flagFor(key: string, option: DeclaredOption, description: string): Option {
  const flag = flagName(key);
  return "range" in option
    ? new Option(`${flag} <${option.placeholder}>`, description).argParser(number)
    : choice(`${flag} <choice>`, description, option.choices);
}

export function withJson(command: Command): Command {
  return command.option("--json", "print one JSON document, with speeds in m/s and unrounded");
}

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText(
    "after",
    `\nExample${examples.length > 1 ? "s" : ""}:\n${examples.map((example) => `  windbasis ${example}`).join("\n")}`,
  );
}

export function withAlsoIn(command: Command): Command {
  return command.option("--also-in <unit>", `show the speeds beside m/s in ${SHOWN_UNITS.join(", ")}`, shownUnit);
}

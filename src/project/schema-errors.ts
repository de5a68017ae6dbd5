import type * as z from "zod";
import { WindbasisError } from "../core/errors.js";
import { excerpt, quoted, someOf } from "../core/text.js";
import { slipIn } from "./respell.js";

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

const MOST_NAMED = 10;

/** As "elements[2].height", where a list's entries count from 1. */
function nameOf(path: Path): string {
  const parts = path.map((key) => (typeof key === "number" ? `[${key + 1}]` : `.${String(key)}`));
  return parts.join("").replace(/^\./, "");
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return "this list";
  if (typeof value === "object") return "this";
  return typeof value === "string" ? JSON.stringify(excerpt(value)) : String(value);
}

function describeIssue(issue: Issue): { path: Path; problem: string; remedy: string; blank?: boolean } {
  const { path, input, message } = issue;
  const name = nameOf(path);
  if (issue.code === "unrecognized_keys") {
    const keys = someOf(
      issue.keys.slice(0, MOST_NAMED).map((key) => quoted(excerpt(key))),
      MOST_NAMED,
      issue.keys.length,
    );
    const problem = `Unknown key${issue.keys.length > 1 ? "s" : ""} ${keys}${name && ` in ${name}`}.`;
    return { path: [...path, issue.keys[0]!], problem, remedy: message };
  }
  const remedy = [slipIn(issue), message].filter(Boolean).join(" ");
  if (name === "") return { path, problem: "This is not a project file.", remedy, blank: false };
  const blank = input === undefined;
  return { path, problem: blank ? `${name} is missing.` : `${name} cannot be ${describeValue(input)}.`, remedy, blank };
}

/** What the schema refuses, in our own words. A misspelt key also makes its right form missing, so unknown keys come first. */
export function schemaErrors(issues: readonly Issue[], file: string, lineOf: (path: Path) => number): WindbasisError[] {
  const isUnknownKey = ({ code }: Issue): number => Number(code === "unrecognized_keys");
  return issues
    .toSorted((a, b) => isUnknownKey(b) - isUnknownKey(a))
    .map(describeIssue)
    .map(
      ({ path, problem, remedy, blank }) =>
        new WindbasisError("invalid-project", problem, remedy, {
          file,
          line: lineOf(path),
          setting: path.join("."),
          blank,
        }),
    );
}

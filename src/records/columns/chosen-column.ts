import { settingError, WindbasisError } from "../../core/errors.js";
import { excerpt, nearest, someOf } from "../../core/text.js";
import { bareName, words } from "../table/heading-words.js";
import type { Column } from "../table/layout.js";

/** The column that the user named, by heading or by number; undefined if there is none. */
export function columnNamed(columns: readonly Column[], wanted: string, setting: string): Column | undefined {
  const position = /^(?:column )?(\d+)$/i.exec(wanted)?.[1];
  const headed = (test: (heading: string) => boolean): Column[] =>
    columns.filter(({ name, label }) => [name, label].some((heading) => heading !== "" && test(heading)));
  const matches = [
    headed((heading) => heading === wanted),
    headed((heading) => words(heading) === words(wanted) || excerpt(heading) === wanted),
    columns.filter(({ name }) => name !== "" && bareName(name) === bareName(wanted)),
  ].find((found) => found.length > 0);
  if (!matches) return columns.find(({ index }) => index + 1 === Number(position));
  // The further columns under one JMA heading have longer labels; equal labels are a true ambiguity.
  const first = matches[0]!;
  const twins = matches.filter(({ name, label }) => label === first.label || name !== first.name);
  if (twins.length === 1) return first;
  throw new WindbasisError(
    "ambiguous",
    `Columns ${someOf(twins.map(({ index }) => index + 1))} are all headed "${excerpt(wanted)}".`,
    "Give the number of one in place of its name.",
    { setting },
  );
}

export function chosenColumn(columns: readonly Column[], wanted: string, setting: string): Column {
  const column = columnNamed(columns, wanted, setting);
  if (column) return column;
  throw noSuchColumn(columns, wanted, setting);
}

export function noSuchColumn(columns: readonly Column[], wanted: string, setting: string): WindbasisError {
  const headings = [...new Set(columns.map(({ name }) => excerpt(name)).filter(Boolean))];
  const remedy =
    headings.length > 0
      ? `The nearest is "${nearest(wanted, headings)}"; the file has: ${someOf(headings, 30)}.`
      : "The file has no header: give the column's number.";
  return settingError(setting, `There is no column "${excerpt(wanted)}".`, remedy);
}

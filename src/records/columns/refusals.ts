import { WindbasisError } from "../../core/errors.js";
import { someOf } from "../../core/text.js";
import { type ColumnRole, isWeather, type Speeds, titleOf } from "./role.js";
import { mayBeMaxima } from "./speeds.js";

const COLUMN_OPTION = "--column (station.column in a project)";
const DOWNLOAD = "Download the highest 10-minute mean or the highest gust instead.";
const EVIDENCE = '"windbasis columns" shows the evidence, and how to overrule it.';

/** Whether a column would give a storm's peak. Only such columns are ever offered. */
export function givesExtremes({ statistic, headedAverage, spot }: Speeds): boolean {
  return statistic !== "average" && !spot && !(headedAverage && statistic !== "sample");
}

function choices(usable: readonly Speeds[], advice = DOWNLOAD): string {
  const titles = usable.filter(givesExtremes).map(({ title }) => title);
  return titles.length > 0 ? `Choose ${titles.slice(0, 6).join(" or ")} with --column.` : advice;
}

export function averagesError(speeds: Speeds, alternatives: readonly Speeds[], advice?: string): WindbasisError {
  const what = speeds.spot
    ? "one reading a day, at a fixed hour, which misses"
    : "daily or monthly averages, which are far below";
  const because = speeds.averageBecause ? ` Its heading does not say so, but ${speeds.averageBecause}.` : "";
  const open = speeds.headedAverage && !speeds.partner && mayBeMaxima(speeds);
  return new WindbasisError(
    "not-extremes",
    `Column "${speeds.title}" holds ${what} a storm's peak and cannot give extremes.${because}`,
    [choices(alternatives, advice), open && "If its values are in fact maxima of a short mean, give their --averaging."]
      .filter(Boolean)
      .join(" "),
    { setting: "column" },
  );
}

function holding({ column, meaning, evidence }: ColumnRole): string {
  return `"${titleOf(column)}" holds ${meaning}${evidence.length > 0 ? ` (${evidence.at(-1)})` : ""}`;
}

function adviceFor({ role }: ColumnRole): string {
  return role === "component" ? "Download the speed itself, or both horizontal components at one height." : DOWNLOAD;
}

/** For a column that the user chose, and that is known to be something else. */
export function notASpeedError(chosen: ColumnRole, usable: readonly Speeds[]): WindbasisError {
  return new WindbasisError(
    "not-extremes",
    `Column ${holding(chosen)}.`,
    `${choices(usable, adviceFor(chosen))} ${EVIDENCE}`,
    {
      setting: "column",
    },
  );
}

/** Says what a table without a wind speed holds instead: first what is nearly one, then the weather. */
export function noSpeedsError(series: readonly ColumnRole[], advice?: string): WindbasisError {
  const nearly = series.filter(({ role, unusableWind }) => role === "component" || unusableWind);
  const measured = series.filter(({ role, values }) => values.numeric && !["index", "flag", "unknown"].includes(role));
  const shown = [nearly, measured.filter(isWeather), measured].find(({ length }) => length > 0) ?? [];
  const unknown = series.filter(({ role }) => role === "unknown").map(({ column }) => titleOf(column));
  const held = shown.slice(0, 3).map(holding).join("; ");
  const headings = someOf(
    series.map(({ column }) => titleOf(column)),
    12,
  );
  const unexplained = unknown.length > 0 && nearly.length === 0;
  const among = headings && ` among: ${headings}`;
  const problem = `No column of wind speeds was found${held ? `: ${held}` : among}.`;
  const download = advice ?? (shown[0] ? adviceFor(shown[0]) : DOWNLOAD);
  if (unexplained)
    return new WindbasisError(
      "no-data",
      `${problem} Nothing says what is in ${someOf(unknown, 8)}.`,
      `${download} If you know one of those to be a wind speed, name it with ${COLUMN_OPTION}. ${EVIDENCE}`,
      { setting: "column" },
    );
  return new WindbasisError(shown.length > 0 ? "not-extremes" : "no-data", problem, `${download} ${EVIDENCE}`, {
    setting: "column",
  });
}

export function rivalsError(rivals: readonly Speeds[], known: boolean): WindbasisError {
  const titles = rivals.map(({ title, column }) =>
    rivals.filter((other) => other.title === title).length > 1 ? `${title} (column ${column.index + 1})` : title,
  );
  return new WindbasisError(
    "ambiguous",
    known
      ? `Several columns could hold the speeds: ${someOf(titles, 12)}.`
      : `Nothing says which of these columns holds wind speeds, if any does: ${someOf(titles, 12)}.`,
    `Choose one with ${COLUMN_OPTION}.`,
    { setting: "column" },
  );
}

/** For what only the whole record shows. */
export function signedError({ title }: Speeds, file: string | undefined): WindbasisError {
  return new WindbasisError(
    "not-extremes",
    `Column "${title}" has many values below zero, so it is not a wind speed, but one component of it or another quantity.`,
    DOWNLOAD,
    { file, setting: "column" },
  );
}

/** A column may begin blank and hold values later, so only the whole record shows that it is empty. */
export function emptyError(speeds: Speeds, alternatives: readonly Speeds[], advice?: string): WindbasisError {
  const filled = alternatives.filter(({ column }) => column.sample.some((cell) => /\d/.test(cell)));
  const average = filled.find(({ statistic }) => statistic === "average");
  if (average && !filled.some(givesExtremes)) {
    const { problem, remedy } = averagesError({ ...average, headedAverage: false }, [], advice);
    return new WindbasisError("not-extremes", `Column "${speeds.title}" holds no values. ${problem}`, remedy);
  }
  const remedy = choices(filled, "Check the station and the period of the download.");
  return new WindbasisError("no-data", `Column "${speeds.title}" holds no values.`, remedy);
}

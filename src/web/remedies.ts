import { parseSpan, type Span, startOf } from "../core/calendar.js";
import { unlessRefused } from "../core/errors.js";
import type { Remedy, RemedySpan } from "../core/remedy.js";
import type { AnnualMaximum } from "../extremes/annual-maxima.js";
import { settingAt } from "../project/catalogue/index.js";
import { describePeriod } from "../quality/decisions.js";
import type { StationView } from "./engine/evaluation.js";
import { isBlank, listAt } from "./form/paths.js";
import { divided } from "./history-periods.js";
import type { Change, Path, ReadSetting } from "./settings.js";

/** An entry for a station's `exclude` or `keep`, which lacks only its reason. */
export interface Decision {
  action: "exclude" | "keep";
  station: Path;
  span: RemedySpan;
}

/** What a remedy's button says and does. */
export interface Offer {
  label: string;
  changes?: Change[];
  /** Tells what the changes did. */
  said?: string;
  /** The field to go to. */
  reveal?: Path;
  decision?: Decision;
}

function sectionsAt(read: ReadSetting, path: Path): Record<string, unknown>[] {
  return listAt(read, path).map(Object);
}

/** Undefined if there are several, and it is not said which. */
function stationPath(read: ReadSetting, name: string | undefined): Path | undefined {
  const stations = sectionsAt(read, ["stations"]);
  if (stations.length === 0) return ["station"];
  const index = stations.length === 1 ? 0 : stations.findIndex((station) => station.name === name);
  return index < 0 ? undefined : ["stations", index];
}

/** The field of a key that names no place in a list. Of a list with several entries, it is the list itself. */
export function fieldOf(read: ReadSetting, key: string, station?: string): Path {
  const [first, ...rest] = key.split(".");
  let path = first === "station" ? (stationPath(read, station) ?? ["stations"]) : [first!];
  for (const each of rest) {
    const entries = read(path);
    if (Array.isArray(entries) && entries.length !== 1) break;
    if (isBlank(entries) && settingAt(path)?.shape.kind === "list") break;
    path = Array.isArray(entries) ? [...path, 0, each] : [...path, each];
  }
  return path;
}

export function describeSpan(span: RemedySpan): string {
  if ("date" in span) return span.date;
  return "year" in span ? String(span.year) : `${span.from} to ${span.to}`;
}

export function decided({ action, station, span }: Decision, reason: string, read: ReadSetting): Change {
  return [[...station, action, sectionsAt(read, [...station, action]).length], { ...span, reason }];
}

/** Undefined if the project does not show where the remedy belongs. */
export function offerOf(remedy: Remedy, read: ReadSetting): Offer | undefined {
  if (remedy.kind === "setting") {
    const reveal = fieldOf(read, remedy.key, remedy.station);
    return { label: `Go to: ${settingAt(remedy.key)?.title ?? remedy.key}`, reveal };
  }
  const station = stationPath(read, remedy.station);
  if (!station) return undefined;
  if (remedy.kind === "start-from") {
    const { year } = remedy;
    return {
      label: `Start from ${year}`,
      changes: [[[...station, "from"], year]],
      said: `The years before ${year} are left out.`,
    };
  }
  if (remedy.kind === "add-period") {
    // The warning may be a moment older than a history that is being typed.
    const division = unlessRefused(() => divided(read, station, remedy.from));
    if (!division) return undefined;
    const { changes, earlier } = division;
    const said = `A period now ends with ${remedy.from - 1}. Say how the station measured until then.`;
    return {
      label: `${changes.length > 0 ? "Add a period" : "Go to the period"} before ${remedy.from}`,
      changes,
      said,
      reveal: [...earlier, "height"],
    };
  }
  const { kind: action, station: _, ...span } = remedy;
  return {
    label: `${action === "keep" ? "Keep" : "Exclude"} ${describeSpan(span)}…`,
    decision: { action, station, span },
  };
}

/** The entry that excludes a maximum, or else one that keeps it. */
export function decisionOn(
  read: ReadSetting,
  { path: station, yearStart }: Pick<StationView, "path" | "yearStart">,
  { year, time, status }: AnnualMaximum,
): { action: Decision["action"]; path: Path; what: string; reason: string } | undefined {
  const action = status === "excluded" ? "exclude" : "keep";
  const moment = parseSpan(time, yearStart)?.start ?? startOf(year, yearStart);
  const spanOf = (text: unknown): Partial<Span> =>
    isBlank(text) ? {} : (parseSpan(String(text), yearStart) ?? { end: -Infinity });
  const entries = sectionsAt(read, [...station, action]);
  const index = entries.findIndex((entry) => {
    const single = entry.date ?? entry.year;
    const { start = -Infinity } = spanOf(single ?? entry.from);
    const { end = Infinity } = spanOf(single ?? entry.to);
    return start <= moment && moment < end;
  });
  if (index < 0) return undefined;
  const entry = entries[index] as Partial<Record<"date" | "year" | "from" | "to" | "reason", string>>;
  const what = String(
    entry.date ?? entry.year ?? `The time ${describePeriod(entry.from ?? undefined, entry.to ?? undefined)}`,
  );
  return { action, path: [...station, action, index], what, reason: String(entry.reason ?? "") };
}

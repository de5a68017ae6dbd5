import type { AppliedDefault } from "../core/settings.js";
import { during } from "../core/stage-names.js";
import { count, describeReturnPeriod, fixed, significant, someOf, yearName } from "../core/text.js";
import { fromMetresPerSecond, type ShownUnit } from "../core/units.js";
import type { YearStatus } from "../extremes/annual-maxima.js";
import type { Interval, IntervalMethod } from "../extremes/model.js";
import type { StationStudy } from "../hazard/station-hazard.js";
import { COMPLETED } from "../structure/check.js";
import type { SpeedsDocument } from "../study/results.js";

// Phrases that the memo and the command share, so that both say one thing.

export const YEAR_NOTES: Record<YearStatus, string> = {
  complete: "",
  highest: "kept: highest",
  kept: "kept by decision",
  incomplete: "left out",
  excluded: "excluded",
};

export function describeInterval({ lower, upper }: Interval, method: IntervalMethod): string {
  if (method === "none") return "none";
  return `${lower === null ? "open" : fixed(lower)} to ${upper === null ? "open" : fixed(upper)}`;
}

/** "of 36.3 to 47.5 m/s", to follow the word "interval". */
export function intervalInWords({ lower, upper }: Interval): string {
  if (lower === null) return upper === null ? "that is open at both ends" : `up to ${fixed(upper)} m/s, open below`;
  return upper === null ? `from ${fixed(lower)} m/s, with no upper limit` : `of ${fixed(lower)} to ${fixed(upper)} m/s`;
}

/** To one decimal, or to two where an adopted or rounded speed has just two. */
export function u10InFigures(u10: number): string {
  const endsAt = (decimals: number): boolean => Math.abs(u10 - Number(u10.toFixed(decimals))) < 1e-9;
  return fixed(u10, endsAt(2) && !endsAt(1) ? 2 : 1);
}

export function midSentence(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

/** The engineer's words with a full stop, so that they do not run into the next sentence. */
export function asSentence(text: string | null | undefined): string | undefined {
  return text ? text.replace(/(?<![.!?。！？])$/u, ".") : undefined;
}

/** Whole years from a hundred on: a service life gives periods such as 196.3. */
export function periodInFigures(years: number): string {
  return years >= 100 ? `${Math.round(years)}` : significant(years, 3);
}

/** "when completed", "during the works" or 'during "closure"'. */
export function stateInWords(stage: string): string {
  return stage === COMPLETED ? "when completed" : during(stage);
}

/** "1941 to 1970", or "20 years" for maxima that have no years. */
export function yearsCovered({ maxima, yearStart, record }: StationStudy): string {
  const used = maxima.filter((maximum) => maximum.used);
  if (record.resolution === "none" || used.length === 0) return count(used.length || maxima.length, "year");
  return `${yearName(used[0]!.year, yearStart)} to ${yearName(used.at(-1)!.year, yearStart)}`;
}

/** " (63.6 kn)", to follow a speed in m/s; nothing without a unit. */
export function alsoAs(speed: number, unit: ShownUnit | undefined): string {
  return unit ? ` (${fixed(fromMetresPerSecond(speed, unit))} ${unit})` : "";
}

export function confidenceLevel(confidence: number): string {
  return `${significant(100 * confidence)} %`;
}

export { yearName };

export function describeParameters(parameters: Record<string, number>): string {
  const shown = Object.entries(parameters).filter(
    ([name]) => !/^(power|observedYears|monthlyLocation|months|storms)$|\d$/.test(name),
  );
  return (
    shown.map(([name, value]) => `${name} ${significant(value, 4)}`).join(", ") + (parameters.power ? " (of V²)" : "")
  );
}

export function describeDefaults(defaults: readonly AppliedDefault[]): string {
  return defaults.map(({ setting, value, of }) => `${setting} = ${value}${of ? ` (${someOf(of, 4)})` : ""}`).join("; ");
}

/** The highest observation of any station, for page one and the command; undefined without a record. */
export function describeHighest({ station, stations, project, typhoon, u10 }: SpeedsDocument): string | undefined {
  if (!station) return undefined;
  const studies = [station, ...stations.flatMap(({ study }) => study ?? [])];
  const { name, highest, record, siteRatios } = studies.toSorted((a, b) => b.highest.speed - a.highest.speed)[0]!;
  const { speed, measured, time, returnPeriod, suspect } = highest;
  const details = [
    record.resolution === "none" ? `${time} in the file` : time,
    stations.length > 0 && `at ${name}`,
    Math.abs(measured - speed) > 1e-9 && `measured as ${fixed(measured)} m/s`,
    suspect && "suspect",
  ];
  const terms = siteRatios || (project.basicSpeed?.siteRatio ?? 1) !== 1 ? "carried to the site" : "in the same terms";
  const isCut = studies.some(({ decisions }) => decisions.some(({ action }) => action === "exclude"));
  return `The highest observation${isCut ? " that was not excluded" : ""}, ${terms}, is ${fixed(speed)} m/s (${details.filter(Boolean).join(", ")})${speed > u10 * (1 + 1e-9) ? ", which is above the basic wind speed" : ""}. ${typhoon ? "The record's own fit" : "The fit"} puts its return period at ${describeReturnPeriod(returnPeriod)}.`;
}

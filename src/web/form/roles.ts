import { TIME_PARTS, type TimePart } from "../../records/columns/vocabulary/concepts.js";
import type { GivenRole } from "../../records/record.js";
import type { PreviewColumn } from "../engine/preview-data.js";
import type { Change, Path } from "../settings.js";
import type { ReadingSettings } from "./records.js";

export const TIME_PART_LABELS: Record<TimePart, string> = {
  date: "Date, or date and time",
  clock: "Time of day",
  year: "Year",
  month: "Month",
  day: "Day of the month",
  dayOfYear: "Day of the year",
  hour: "Hour",
  minute: "Minute",
};

/** The parts that cannot stand beside each one, as they say the same. */
const RIVALS: Record<TimePart, TimePart[]> = {
  date: ["year", "month", "day", "dayOfYear"],
  clock: ["hour", "minute"],
  year: ["date"],
  month: ["date", "dayOfYear"],
  day: ["date", "dayOfYear"],
  dayOfYear: ["date", "month", "day"],
  hour: ["clock"],
  minute: ["clock"],
};

export type ChosenRole = GivenRole | TimePart | undefined;

function isTimePart(role: ChosenRole): role is TimePart {
  return role !== undefined && role in TIME_PART_LABELS;
}

/** The role that the project gives a column; undefined if it is left to be recognised. */
export function chosenRole(column: PreviewColumn, { roles, timeColumns }: ReadingSettings): ChosenRole {
  const { reference, roleKey = reference, timePart } = column;
  // The preview may still be that of the last choice, so what the project says comes first.
  const times = [timeColumns ?? []].flat().map(String);
  const stated = TIME_PARTS.find((part) => times.includes(`${part}=${reference}`));
  const given = Object.entries(roles ?? {}).find(([key]) => key === roleKey || key === reference)?.[1];
  return stated ?? given ?? (timeColumns && timePart);
}

function datedBy(column: PreviewColumn, role: ChosenRole, all: readonly PreviewColumn[]): string[] {
  const displaced = isTimePart(role) ? [role, ...RIVALS[role]] : [];
  return all.flatMap((each) => {
    const part = each === column ? role : each.timePart;
    return isTimePart(part) && (each === column || !displaced.includes(part)) ? `${part}=${each.reference}` : [];
  });
}

/** The changes to a section by which one column of its record gets a role, and all others keep theirs. */
export function roleChanges(
  reader: Path,
  reading: ReadingSettings,
  all: readonly PreviewColumn[],
  column: PreviewColumn,
  role: ChosenRole,
): Change[] {
  const others = Object.entries(reading.roles ?? {}).filter(([key]) => key !== column.roleKey);
  const roles = role === undefined || isTimePart(role) ? others : [...others, [column.reference, role]];
  const redates = isTimePart(role) || (reading.timeColumns && column.timePart);
  const times = redates ? datedBy(column, role, all) : (reading.timeColumns ?? []);
  return [
    [[...reader, "roles"], roles.length > 0 ? Object.fromEntries(roles) : undefined],
    [[...reader, "timeColumns"], times.length > 0 ? times : undefined],
  ];
}

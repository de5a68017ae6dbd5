import { firstFrom, formatTime, parseSpan, type Span, yearOf } from "../core/calendar.js";
import { settingError } from "../core/errors.js";
import type { RemedySpan } from "../core/remedy.js";
import { Flag, type Readings } from "../records/record.js";
import type { Series } from "./series.js";

/** A time as `1999`, `1999-10`, `1999-10-03` or `1999-10-03 14:20`. */
export type TimeText = string | number;

/** The engineer's decision on a value (`date`), a `year`, or a period (`from` and `to`, both included). */
export interface Decision {
  date?: TimeText;
  year?: number;
  from?: TimeText;
  to?: TimeText;
  reason: string;
}

/** A decision with the time that it covers. */
export interface TimedDecision extends Span {
  action: "exclude" | "keep";
  /** The time as the engineer wrote it. */
  what: string;
  reason: string;
  /** It names a day or a time of day, and so is about particular values. */
  specific: boolean;
  setting: string;
}

/** The time from the start of `from` to the end of `to`; an end that is left out is open. */
export function periodSpan(
  from: TimeText | undefined,
  to: TimeText | undefined,
  yearStart: number,
  setting: string,
): Span {
  const span = (text: TimeText): Span => {
    const parsed = parseSpan(text, yearStart);
    if (parsed) return parsed;
    throw settingError(
      setting,
      `"${text}" is not a time in the calendar.`,
      "Write 1999, 1999-10, 1999-10-03 or 1999-10-03 14:20.",
    );
  };
  const period = {
    start: from === undefined ? -Infinity : span(from).start,
    end: to === undefined ? Infinity : span(to).end,
  };
  if (period.start < period.end) return period;
  throw settingError(setting, `The period from ${from} to ${to} ends before it starts.`, "Swap from and to.");
}

export function describePeriod(from: TimeText | undefined, to: TimeText | undefined): string {
  if (from === undefined) return to === undefined ? "whole record" : `up to ${to}`;
  return to === undefined ? `from ${from}` : `${from} to ${to}`;
}

/** How a decision names one reading and no other. A list without years has no way to. */
export function spanOfReading({ times, resolution, yearStart }: Series, i: number): RemedySpan | undefined {
  if (resolution === "none") return undefined;
  const [year, date] = [yearOf(times[i]!, yearStart), formatTime(times[i]!, resolution)];
  const { start, end } = parseSpan(resolution === "year" ? year : date, yearStart)!;
  // A history's series has the resolution of its coarsest period.
  if (firstFrom(times, end) - firstFrom(times, start) > 1) return { date: formatTime(times[i]!, "time") };
  return resolution === "year" ? { year } : { date };
}

export function timedDecisions(
  stated: { exclude?: Decision[]; keep?: Decision[] },
  yearStart: number,
): TimedDecision[] {
  return (["exclude", "keep"] as const).flatMap((action) =>
    (stated[action] ?? []).map(({ date, year, from, to, reason }, i) => {
      const setting = `${action}.${i}`;
      if ([date, year, from ?? to].filter((way) => way !== undefined).length !== 1) {
        throw settingError(
          setting,
          `Each entry of ${action} needs exactly one time.`,
          "Give date, or year, or from and to.",
        );
      }
      const single = date ?? year;
      return {
        ...periodSpan(single ?? from, single ?? to, yearStart, setting),
        action,
        what: single === undefined ? describePeriod(from, to) : String(single),
        reason,
        specific: /^\d+-\d\d-\d\d/.test(String(date)),
        setting,
      };
    }),
  );
}

/** Milliseconds from 1970, beyond any record. It stands for an open end, so that open periods differ in length too. */
const FAR_OFF = 1e15;

/**
 * Flags the readings as excluded or kept. Where decisions overlap the shorter wins, and of equal ones the exclusion.
 * A doubtful value counts as kept only if the decision names that value or its day: a year that is kept in spite of
 * its gaps must not bring back an impossible speed within it.
 */
export function markDecisions(times: Float64Array, flags: Uint8Array, decisions: readonly TimedDecision[]): void {
  const length = ({ start, end }: Span): number => Math.min(end, FAR_OFF) - Math.max(start, -FAR_OFF);
  const inOrder = decisions.toSorted(
    (a, b) => length(b) - length(a) || Number(a.action === "exclude") - Number(b.action === "exclude"),
  );
  for (const { action, specific, start, end } of inOrder) {
    const [first, last] = [firstFrom(times, start), firstFrom(times, end)];
    const kept = specific || last - first === 1 ? Flag.kept : 0;
    const mark = action === "exclude" ? Flag.excluded : kept;
    for (let i = first; i < last; i++) flags[i] = (flags[i]! & ~(Flag.excluded | Flag.kept)) | mark;
  }
}

export interface AppliedDecision {
  action: "exclude" | "keep";
  what: string;
  reason: string;
  /** How many values it covers. */
  values: number;
}

export function valuesCovered({ start, end }: Span, { times, speeds }: Pick<Readings, "times" | "speeds">): number {
  const covered = speeds.subarray(firstFrom(times, start), firstFrom(times, end));
  return covered.reduce((total, speed) => total + Number(!Number.isNaN(speed)), 0);
}

/** A decision that covers no value is refused: its time was mistyped, and the value that was meant is still in use. */
export function appliedDecision(decision: TimedDecision, readings: Readings): AppliedDecision {
  const { action, what, reason, setting } = decision;
  const values = valuesCovered(decision, readings);
  if (values > 0) return { action, what, reason, values };
  throw settingError(
    setting,
    `There is no value to ${action} at ${what}.`,
    "Write the time as the maxima command prints it, or remove the entry.",
  );
}

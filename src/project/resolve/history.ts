import { type Averaging, isGust } from "../../core/averaging.js";
import { formatTime, type Span, startOf, yearOf } from "../../core/calendar.js";
import { placedAmong, settingError, within } from "../../core/errors.js";
import { describePeriod, periodSpan } from "../../quality/decisions.js";
import type { WindRecord } from "../../records/record.js";
import type { ProjectFile } from "../file.js";
import type { StationSettings } from "../schema/index.js";
import type { Measurement } from "../schema/station.js";
import { measurementIn } from "./measurement.js";

/** A period as the project lists it, before anything is inherited. */
export interface ListedPeriod {
  title: string;
  span: Span;
  note?: string;
  stated: Measurement;
  stormTypeColumn?: string;
  path: string;
}

/** The listed periods in order. One without `to` lasts until the next begins. */
export function listedPeriods(
  file: Pick<ProjectFile, "section">,
  { history = [] }: StationSettings,
  station: string,
  yearStart: number,
): ListedPeriod[] {
  const periods = history
    .map((period, i) => {
      const { from, to, note, stormTypeColumn } = period;
      const path = `${station}.history.${i}`;
      const span = within([file.section(path)], () => periodSpan(from, to, yearStart, "from"));
      const open = { start: from === undefined, end: to === undefined };
      return {
        title: describePeriod(from, to),
        span,
        note,
        stated: measurementIn(period),
        stormTypeColumn,
        path,
        open,
      };
    })
    .sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end || 0);

  for (const [i, period] of periods.slice(1).entries()) {
    const before = periods[i]!;
    if (before.open.end && !period.open.start) before.span.end = period.span.start;
    else if (period.open.start && !before.open.end) period.span.start = before.span.end;
    if (
      period.span.start < before.span.end ||
      before.span.start >= before.span.end ||
      period.span.start >= period.span.end
    ) {
      const overlapping = settingError(
        "from",
        `The periods "${before.title}" and "${period.title}" overlap.`,
        "Let each end before the next begins; to includes the whole year, month or day that it names.",
      );
      throw placedAmong([file.section(period.path)], overlapping);
    }
  }
  return periods;
}

/** The time outside the listed periods, which was measured as the station itself states. */
export function remainingSpans(listed: readonly ListedPeriod[]): { title: string; span: Span }[] {
  const edges = [-Infinity, ...listed.flatMap(({ span }) => [span.start, span.end]), Infinity];
  const day = (time: number): string | undefined => (Number.isFinite(time) ? formatTime(time, "day") : undefined);
  return Array.from({ length: listed.length + 1 }, (_, i) => ({ start: edges[2 * i]!, end: edges[2 * i + 1]! }))
    .filter(({ start, end }) => start < end)
    .map((span) => ({ title: describePeriod(day(span.start), day(span.end - 1)), span }));
}

/**
 * What a period takes from its station. The station's exponent belongs to its terrain, and its gust factor to its
 * averaging time, so a period that differs in the one does not take the other. Restating either changes nothing.
 * How means are sampled says nothing of gusts, nor the other way round.
 */
export function inheritedBy(
  period: Measurement,
  station: Measurement,
  averaging: Record<"period" | "station", Averaging | null>,
): Measurement {
  const { terrain, alpha, sectorTerrain, gustFactor, sampling, ...others } = station;
  const ownGround = period.sectorTerrain !== undefined || (period.terrain !== undefined && period.terrain !== terrain);
  const sameAveraging =
    averaging.station === null
      ? period.averaging === undefined && period.column === undefined
      : averaging.period === averaging.station;
  const holdsGusts = (time: Averaging | null): boolean => time !== null && isGust(time);
  return {
    ...others,
    ...((sameAveraging || holdsGusts(averaging.period) === holdsGusts(averaging.station)) && { sampling }),
    ...(!ownGround && { terrain, alpha }),
    ...(!ownGround && period.alpha === undefined && { sectorTerrain }),
    ...(sameAveraging && { gustFactor }),
  };
}

/** An annual maximum cannot be divided between two periods, nor a value without a year placed in one. */
export function refuseUnsplittable({ info }: WindRecord, { start, end }: Span, yearStart: number): void {
  if (info.resolution === "none")
    throw settingError("history", "A history needs a record with years or dates.", "Add a column of years.");
  const inside = [start, end].find(
    (edge) => Number.isFinite(edge) && edge !== startOf(yearOf(edge, yearStart), yearStart),
  );
  if (info.resolution !== "year" || inside === undefined) return;
  throw settingError(
    "to",
    `A period changes on ${formatTime(inside, "day")}, but the record has one value a year.`,
    "Give whole years, with that year in the period in which its maximum fell.",
  );
}

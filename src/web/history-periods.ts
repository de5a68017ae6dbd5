import { formatTime, type Span, startOf, yearOf } from "../core/calendar.js";
import { listedPeriods } from "../project/resolve/history.js";
import type { StationSettings } from "../project/schema/index.js";
import { isBlank, listAt } from "./form/paths.js";
import type { Change, Path, ReadSetting } from "./settings.js";

/** Divides a station's history at the start of a year. `earlier` is the period that ends there. */
export function divided(read: ReadSetting, station: Path, year: number): { changes: Change[]; earlier: Path } {
  const path = [...station, "history"];
  const yearStart = Number(read([...station, "yearStart"]) ?? 1);
  const stated = listAt(read, path).map((period): Record<string, unknown> => Object(period));
  const history = stated.map(({ from, to }) => ({ from: from ?? undefined, to: to ?? undefined }));
  const nowhere = { section: () => ({ locate: () => ({ stated: false }) }) };
  const periods = listedPeriods(nowhere, { history } as StationSettings, "", yearStart).map(({ span, path: own }) => ({
    ...span,
    index: Number(own.split(".").at(-1)),
  }));
  const edge = startOf(year, yearStart);
  const ending = periods.find(({ end }) => end === edge);
  if (ending) return { changes: [], earlier: [...path, ending.index] };

  const startText = ({ start }: Pick<Span, "start">): string | number =>
    start === startOf(yearOf(start, yearStart), yearStart)
      ? yearOf(start, yearStart)
      : formatTime(start, "time").replace(" 00:00", "");
  // A period without a start begins where the one before it ends, and that must not come to be another.
  const changes = periods
    .filter(({ start, index }) => Number.isFinite(start) && isBlank(stated[index]!.from))
    .map((period): Change => [[...path, period.index, "from"], startText(period)]);
  const added = [...path, stated.length];
  const holder = periods.find(({ start, end }) => start < edge && edge < end);
  if (holder) {
    const earlier = [...path, holder.index];
    return {
      changes: [...changes, [[...earlier, "to"], year - 1], [added, { ...stated[holder.index], from: year }]],
      earlier,
    };
  }
  const before = periods.findLast(({ end }) => end < edge);
  const period = { ...(before && { from: startText({ start: before.end }) }), to: year - 1 };
  return { changes: [...changes, [added, period]], earlier: added };
}

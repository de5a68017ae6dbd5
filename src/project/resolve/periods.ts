import { parseAveraging } from "../../core/averaging.js";
import { firstFrom, overlap, type Span } from "../../core/calendar.js";
import { placedAmong, WindbasisError, within } from "../../core/errors.js";
import { settle } from "../../core/settings.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/site.js";
import { hasValuesIn } from "../../extremes/lost-years.js";
import type { WindRecord } from "../../records/record.js";
import type { HistoryPeriod } from "../../site/station.js";
import type { StationSettings } from "../schema/index.js";
import { reading } from "../schema/reading.js";
import type { Measurement } from "../schema/station.js";
import { inheritedBy, type ListedPeriod, listedPeriods, refuseUnsplittable, remainingSpans } from "./history.js";
import { measurementIn, recordOf, resolveAnemometer } from "./measurement.js";
import type { Resolver } from "./resolver.js";

/** A station's section of the project, and the time that is wanted of it. */
export interface StationEntry {
  stated: StationSettings;
  path: string;
  /** Its name, where there are several. */
  of?: string;
  wanted: Span;
  yearStart: number;
}

type ReadPeriod = ListedPeriod & { record: WindRecord; listed: boolean };

/** A period's own file may be unlike the station's, and then what it inherits is the likely cause. */
function withInheritance(error: unknown, inherited: readonly string[]): unknown {
  if (!(error instanceof WindbasisError) || inherited.length === 0) return error;
  const none = inherited.includes("stormTypeColumn") ? ", and stormTypeColumn: none for a file without labels" : "";
  const remedy = `${error.remedy} This period takes ${inherited.join(", ")} from the station; it can state its own${none}.`;
  return new WindbasisError(error.code, error.problem, remedy, error);
}

function read(
  { file, inputs }: Resolver,
  station: StationEntry,
  period: Pick<ListedPeriod, "stated" | "path" | "stormTypeColumn">,
): Promise<WindRecord> {
  const { values, origins } = settle({
    stated: { ...period.stated, stormTypeColumn: period.stormTypeColumn },
    inherited: { ...measurementIn(station.stated), stormTypeColumn: station.stated.stormTypeColumn },
  });
  const inherited = Object.keys(origins).filter(
    (key) => origins[key] === "inherited" && (key in reading || key === "stormTypeColumn"),
  );
  const labels = values.stormTypeColumn === "none" ? undefined : values.stormTypeColumn;
  return recordOf(inputs, values, labels).catch((error) => {
    const ownFiles = period.path !== station.path && origins.records === "stated";
    throw placedAmong(
      [file.section(period.path), file.section(station.path)],
      ownFiles ? withInheritance(error, inherited) : error,
    );
  });
}

/**
 * The station's own record, for the time outside its periods. Its settings need not be enough to read it, as long as
 * the periods read its files and leave none of their values out.
 */
async function readRemainder(
  resolver: Resolver,
  station: StationEntry,
  listed: readonly ReadPeriod[],
): Promise<{ own?: WindRecord; periods: ReadPeriod[]; warnings: Warning[] }> {
  const {
    path,
    wanted,
    yearStart,
    stated: { records, column },
  } = station;
  const [stated, spans] = [measurementIn(station.stated), remainingSpans(listed)];
  if (listed.length > 0 && !records) return { periods: [], warnings: [] };
  try {
    const own = await read(resolver, station, { stated, path });
    return { own, periods: spans.map((each) => ({ ...each, stated, path, record: own, listed: false })), warnings: [] };
  } catch (error) {
    if (!(error instanceof WindbasisError) || listed.length === 0) throw error;
    const sharing = listed.filter((period) => String(period.stated.records ?? records) === String(records));
    const gaps = spans
      .map(({ title, span }) => ({ title, span: overlap(span, wanted) }))
      .filter(({ span }) => span.start < span.end);
    const holdsValues = ({ span }: { span: Span }): boolean =>
      sharing.some(({ record }) => hasValuesIn(record, span, yearStart));
    if (gaps.length > 0 && (sharing.length === 0 || column !== undefined || gaps.some(holdsValues))) throw error;
    const unread = gaps.filter(({ span }) =>
      sharing.some(({ record: { times } }) => firstFrom(times, span.start) < firstFrom(times, span.end)),
    );
    return {
      periods: [],
      warnings: unread.map(({ title }) => warn.unreadPeriod({ period: title, problem: error.problem })),
    };
  }
}

/** Reads the record of each period of a station's history, listed or not, and settles how it was measured. */
export async function resolvePeriods(
  resolver: Resolver,
  station: StationEntry,
): Promise<{ periods: HistoryPeriod[]; warnings: Warning[] }> {
  const { stated, path, of, wanted, yearStart } = station;
  const listed: ReadPeriod[] = [];
  for (const period of listedPeriods(resolver.file, stated, path, yearStart))
    listed.push({ ...period, record: await read(resolver, station, period), listed: true });
  const { own, periods: remaining, warnings } = await readRemainder(resolver, station, listed);

  const place = resolver.file.section(path);
  const common = measurementIn(stated);
  const usual = within([place], () =>
    stated.averaging === undefined ? (own?.info.averaging ?? null) : parseAveraging(stated.averaging),
  );
  const inheritance = ({ stated: period, record }: ReadPeriod): Measurement =>
    inheritedBy(period, common, { period: record.info.averaging, station: usual });
  const divided = listed.length > 0;
  const observed = ({ record, span }: ReadPeriod): boolean =>
    !divided || hasValuesIn(record, overlap(span, wanted), yearStart);

  const all = [...listed, ...remaining].sort((a, b) => (a.span.start < b.span.start ? -1 : 1));
  const periods = all.map((period): HistoryPeriod => {
    const { title, note, span, record } = period;
    if (period.listed || (divided && observed(period)))
      within([resolver.file.section(period.path), place], () => refuseUnsplittable(record, span, yearStart));
    if (!observed(period)) return { title, note, span, record, place };
    const asking = { when: divided ? title : undefined, under: period.listed ? "this period" : path.split(".")[0]! };
    const { anemometer, section } = resolveAnemometer(
      resolver,
      { path: period.path, parent: path, listedAs: "station", of, ...asking },
      { stated: period.stated, inherited: period.listed ? inheritance(period) : undefined },
      record,
    );
    return { title, note, span, record, anemometer, place: section };
  });
  if (!all.some(observed))
    throw resolver.refusal(
      path,
      "history",
      "No period of the station's history has any values.",
      "Check the periods' dates and columns.",
    );

  const empty = listed.filter(
    (period) => !observed(period) && period.span.start < wanted.end && wanted.start < period.span.end,
  );
  const takesGustFactor = (period: ReadPeriod): boolean =>
    observed(period) && (!period.listed || inheritance(period).gustFactor !== undefined);
  return {
    periods,
    warnings: [
      ...empty.map(({ title, record }) => warn.emptyPeriod({ period: title, column: record.info.column })),
      ...warnings,
      ...(stated.gustFactor !== undefined && !all.some(takesGustFactor) ? [warn.gustFactorUnused()] : []),
    ],
  };
}

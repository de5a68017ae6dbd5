import type { Sampling } from "../core/averaging.js";
import { overlap, type Span } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import { stuckSensor } from "../core/warnings/screening.js";
import { accountFor, type FileAccount } from "../quality/account.js";
import { type AppliedDecision, appliedDecision, type TimedDecision, valuesCovered } from "../quality/decisions.js";
import { type GustRatios, gustRatios } from "../quality/gust-ratio.js";
import { labelledTimes, type Reduce, type Screened, screen } from "../quality/screen.js";
import { joinSeries, type Series } from "../quality/series.js";
import type { RecordInfo, WindRecord } from "../records/record.js";
import { hasValuesIn } from "./lost-years.js";

/** A period of a station's history that was measured in one way. */
export interface RecordPeriod {
  record: WindRecord;
  span: Span;
  reduce?: Reduce;
  sampling?: Sampling;
  /** Equal for periods whose anemometers are described alike. */
  instrument?: string;
}

/** The periods of a station's history, each screened alone and then joined. */
export interface ScreenedPeriods extends Pick<Screened, "series" | "removed" | "stuck" | "spikes" | "held"> {
  /** Each of the periods' records, once. */
  records: WindRecord[];
  /** The record of the latest period that has values. */
  info: RecordInfo;
  account: FileAccount[];
  decisions: AppliedDecision[];
  gustRatios: GustRatios[];
  readingWarnings: Warning[];
  screeningWarnings: Warning[];
}

/** A decision about years that are not asked for is no mistake. It is left out here, and applies once they are. */
function decisionsInForce(
  decisions: readonly TimedDecision[],
  periods: readonly RecordPeriod[],
  series: Series,
): AppliedDecision[] {
  const isInFiles = (decision: TimedDecision): boolean =>
    periods.some(({ record, span }) => {
      const times = labelledTimes(record, series.yearStart);
      return valuesCovered(overlap(decision, span), { times, speeds: record.speeds }) > 0;
    });
  return decisions
    .filter((decision) => valuesCovered(decision, series) > 0 || !isInFiles(decision))
    .map((decision) => appliedDecision(decision, series));
}

/** Screens the `wanted` part of each period. The periods are in time order. */
export function screenPeriods(
  periods: readonly RecordPeriod[],
  wanted: Span,
  yearStart: number,
  decisions: TimedDecision[],
): ScreenedPeriods {
  const screened = periods.map(({ record, span: whole, reduce, sampling, instrument }) => {
    const span = overlap(whole, wanted);
    const observed = hasValuesIn(record, span, yearStart);
    return { record, span, observed, instrument, ...screen(record, { yearStart, decisions, reduce, sampling, span }) };
  });
  // A period without values adds its empty years, but says nothing of how the record was measured.
  const observed = screened.filter((each) => each.observed);
  const series = joinSeries(screened.map((each) => each.series));
  // A run that crosses from one period into the next is reported by both.
  const stuck = [...new Map(screened.flatMap((each) => each.stuck).map((run) => [run.from, run])).values()];
  const records = [...new Set(periods.map(({ record }) => record))];
  const rows = accountFor(records, screened, yearStart);
  return {
    series,
    removed: screened.flatMap(({ removed }) => removed),
    stuck,
    spikes: screened.flatMap(({ spikes }) => spikes),
    held: screened.flatMap(({ held }) => held),
    records,
    info: (observed.at(-1) ?? screened.at(-1)!).record.info,
    account: rows.account,
    decisions: decisionsInForce(decisions, periods, series),
    gustRatios: gustRatios(observed),
    readingWarnings: [...rows.warnings, ...observed.flatMap(({ record }) => record.warnings)],
    screeningWarnings: [
      ...observed.flatMap(({ warnings }) => warnings),
      ...(stuck.length > 0 ? [stuckSensor({ stuck })] : []),
    ],
  };
}

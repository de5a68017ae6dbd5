import { WindbasisError } from "../../core/errors.js";
import type { Layout } from "../table/layout.js";
import { parseStamp } from "../time/dates.js";
import { type Asked, type Fitting, type Format, HIGHEST_GUST, type SpeedColumn } from "./format.js";
import { isNamed } from "./names.js";
import { has, hasTimesOfDay, sampleOf, tableUnder, withColumn, withNames } from "./tables.js";

const DATE = /^(date|datetime|time|日期)$/;
const HIGHEST_MEAN = "WindSpeed.TenMinutelyMaximum";

/** A fault, a gap or an unobserved hour is a sign, or a negative code such as −99.8 or −9997. */
function column(name: string, description: Omit<SpeedColumn, "name">): SpeedColumn {
  return {
    name,
    unit: "m/s",
    checks: [{ cell: name, is: /^(-\d.*|[Xx/&]|\.\.\.|--)$/, means: "missing" }],
    ...description,
  };
}

const MAXIMA = [
  column(HIGHEST_MEAN, {
    meaning: "highest 10-minute mean",
    statistic: "maximum",
    averaging: 600,
    direction: "WindDirection.TenMinutelyMaximum",
  }),
  column("WSGust", {
    ...HIGHEST_GUST,
    direction: "WDGust",
  }),
];
const HOURLY = column("WS", {
  meaning: "mean at each hour",
  statistic: "sample",
  averaging: 600,
  averagingVaries: true,
  direction: "WD",
});
const AVERAGE = column("WS", { meaning: "average over the day or month", statistic: "average", direction: "WD" });

/** ObsTime counts hours in a day's report, days in a month's and months in a year's. The longer reports time their extremes. */
function countedByObsTime(layout: Layout): string | undefined {
  if (sampleOf(layout, "ObsTime").some((cell) => parseStamp(cell))) return "date";
  if (!has(layout, /^(w ?gust ?time|stn ?pres ?max|t ?max)$/)) return hasTimesOfDay(layout, DATE) ? undefined : "hour";
  if (has(layout, DATE)) return undefined;
  return has(layout, "month") ? "day" : "month";
}

/** A report as it is downloaded holds no date. Its name does: 466920-2020-08.csv is a station's month. */
const REPORT_NAME = /(?<![0-9A-Z])([0-9A-Z]{6})-(\d{4})(?:-(\d\d))?(?:-(\d\d))?(?: ?\(\d+\))?\.\w+\]?$/;
const PARTS = ["year", "month", "day", "hour"];

function datedByName(layout: Layout, file: string): Layout {
  const [station, ...date] = REPORT_NAME.exec(file)?.slice(1).filter(Boolean) ?? [];
  const counted = PARTS[date.length]!;
  const stated = /觀測時間 ?\((hour|day|month)\)/.exec(layout.preamble.join())?.[1];
  const numbers = sampleOf(layout, "ObsTime");
  const isOneReport = numbers.length > 0 && new Set(numbers).size === numbers.length;
  if (!station || !isOneReport || (stated ?? counted) !== counted) {
    throw new WindbasisError(
      "ambiguous",
      "This report numbers its hours, days or months, but its date is only in the name that the file was downloaded with.",
      "Name it as CODiS did, such as 466920-2020-08.csv, or add a column Date that gives each row's day.",
    );
  }
  const named = withNames(layout, ({ name }) => (isNamed(name, "ObsTime") ? counted : undefined));
  return date.reduce(
    (dated, part, i) => withColumn(dated, PARTS[i]!, () => part),
    withColumn(named, "station", () => station),
  );
}

function dated(found: Layout, file: string): Layout {
  const unheaded = found.columns.find(({ name, sample }) => name === "" && parseStamp(sample[0] ?? ""));
  const layout = withNames(found, (column) => (column === unheaded && !has(found, DATE) ? "date" : undefined));
  const counted = countedByObsTime(layout);
  if (counted !== "date" && !has(layout, DATE) && !has(layout, "year")) return datedByName(layout, file);
  return withNames(layout, ({ name }) => (isNamed(name, "ObsTime") ? counted : undefined));
}

function fit(found: Layout, { file }: Asked): Fitting {
  const layout = dated(found, file);
  if (!has(layout, "hour") && !hasTimesOfDay(layout, DATE))
    return { layout, speeds: [...MAXIMA, AVERAGE], midnightCloses: false };
  // Hourly tables keep a column for the hour's highest mean even in years when it was not observed.
  const observed = sampleOf(layout, HIGHEST_MEAN).some(Boolean);
  return observed ? { layout } : { layout, speeds: [HOURLY, ...MAXIMA], ordered: true };
}

/** The reports of CODiS, by their row of English headings. */
export const cwa: Format = {
  id: "cwa",
  name: "Central Weather Administration of Taiwan",
  signatures: [[/^(obs ?time|stn ?pres)$/, "WS", "WD"]],
  ownLayout: tableUnder(/\b(Obs.?Time|Stn.?Pres)\b/i),
  time: [DATE, "year", "month", "day", "hour"],
  midnightCloses: true,
  station: { columns: [/^(station( ?(id|no|name))?|stno|站號)$/] },
  zeroIsCalm: true,
  advice: "Download the hourly reports, or a report that has WSGust.",
  speeds: [...MAXIMA, HOURLY],
  fit,
};

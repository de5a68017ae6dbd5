import { WindbasisError } from "../../core/errors.js";
import { unitNamedIn, unitsNamedIn } from "../../core/units.js";
import type { Layout } from "../table/layout.js";
import { type Fitting, type Format, HIGHEST_GUST, type SpeedColumn } from "./format.js";
import { findColumn } from "./names.js";
import { has, respelled, sampleOf, tableUnder } from "./tables.js";

const unit = "m/s";
const gust = { ...HIGHEST_GUST, unit } as const;
const hourlyMean = {
  meaning: "hourly mean",
  statistic: "sample",
  averaging: 3600,
  averagingVaries: true,
  unit,
} as const;
const dailyAverage = { meaning: "average over the day", statistic: "average", unit } as const;
const advice = "Download the 10-minute wind product, or the daily climate product (kl) with its gust FX.";

/** FMX_10 is left out: descriptions of it disagree. */
const SPEEDS: SpeedColumn[] = [
  {
    name: /^ff (st )?10$/,
    meaning: "10-minute mean",
    statistic: "sample",
    averaging: 600,
    unit,
    direction: /^dd (st )?10$/,
  },
  { ...hourlyMean, name: "FF", meaning: "mean at each report", averaging: 600, direction: "DD" },
  { ...hourlyMean, name: "F", direction: "D" },
  { ...gust, name: /^(fx( 911( [36])?| st 10)?|(ja )?mx fx|windspitze maximum)$/ },
  {
    name: "FX_10",
    meaning: "highest 3-second gust",
    statistic: "maximum",
    averaging: 3,
    unit,
    direction: "DX_10",
  },
  { ...dailyAverage, name: "FM" },
];

/** Until 2017 the headings were spelled out, and WINDGESCHWINDIGKEIT was the mean of an hour or of a day. */
function olderMean(layout: Layout): SpeedColumn {
  const hourly = sampleOf(layout, "MESS_DATUM").some((date) => /^\d{10}|:/.test(date));
  return { ...(hourly ? hourlyMean : dailyAverage), name: "WINDGESCHWINDIGKEIT", direction: "WINDRICHTUNG" };
}

/** Months and years are dated by their first day, and must not pass for days. */
function datedByPeriod(layout: Layout): Layout {
  const start = findColumn(layout.columns, "MESS_DATUM_BEGINN");
  if (!start) return layout;
  return respelled(layout, start, (date) =>
    date.replace(/^(\d{4})(\d\d)01$/, has(layout, "JA_MX_FX") ? "$1" : "$1-$2"),
  );
}

function fit(layout: Layout): Fitting {
  const speeds = [...SPEEDS, olderMean(layout)];
  const forces = findColumn(layout.columns, /^(fk ter|(mo|ja) fk|windstaerke)$/);
  if (forces && !speeds.some(({ name }) => has(layout, name))) {
    throw new WindbasisError("not-extremes", `Column "${forces.name}" holds Beaufort forces, not speeds.`, advice, {
      setting: "column",
    });
  }
  const aliases: Format["aliases"] = [["MESS_DATUM_BEGINN", has(layout, "JA_MX_FX") ? "year" : "date"]];
  return { speeds, aliases, layout: datedByPeriod(layout) };
}

/** The Climate Data Center's products. QN is a level of checking, not a fault flag. */
export const dwd: Format = {
  id: "dwd",
  name: "Deutscher Wetterdienst",
  signatures: [["STATIONS_ID", /^mess datum( beginn)?$/]],
  time: ["MESS_DATUM", "date", "year"],
  station: { columns: ["STATIONS_ID"] },
  zeroIsCalm: true,
  advice,
  speeds: SPEEDS,
  fit,
};

const REPORTED: SpeedColumn[] = [
  {
    name: "Windgeschwindigkeit",
    meaning: "mean of the last 10 minutes",
    statistic: "sample",
    averaging: 600,
    direction: "Windrichtung",
  },
  {
    name: "Maximalwind (letzte Stunde)",
    title: "Maximalwind (letzte Stunde)",
    meaning: "highest 10-minute mean",
    statistic: "maximum",
    averaging: 600,
  },
  { ...gust, name: "Windboen (letzte Stunde)", title: "Windboen (letzte Stunde)" },
];
const UNITS_ROW = /^\W*(\w+)\W+Unit\b/i;

/** The last day's reports: a row of English names, one of the station and the units, and one of German names. */
export const dwdReport: Format = {
  id: "dwd-report",
  name: "Deutscher Wetterdienst",
  signatures: [["Datum", "Uhrzeit", "Windgeschwindigkeit", "Maximalwind"]],
  ownLayout: tableUnder(/Uhrzeit.*Maximalwind|Maximalwind.*Uhrzeit/i),
  aliases: [["Uhrzeit", "time"]],
  time: ["Datum", "time"],
  station: { preamble: UNITS_ROW },
  midnightCloses: true,
  zeroIsCalm: true,
  ordered: true,
  unitAdvice: "This one has lost its row of units; the provider writes km/h.",
  speeds: REPORTED,
  fit: ({ columns, preamble, split }) => {
    const units = split(preamble.findLast((line) => unitsNamedIn(line).length > 0) ?? "") ?? [];
    const speeds = REPORTED.map((speed) => {
      const column = findColumn(columns, speed.name);
      return { ...speed, unit: column && unitNamedIn(units[column.index] ?? "") };
    });
    return { speeds };
  },
};

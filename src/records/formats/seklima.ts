import * as warn from "../../core/warnings/providers.js";
import { bareName } from "../table/heading-words.js";
import type { Layout } from "../table/layout.js";
import { type Fitting, type Format, HIGHEST_GUST, type SpeedColumn } from "./format.js";
import { findColumn } from "./names.js";
import { respelled, tableUnder } from "./tables.js";

const TIME = /^(tid|time)$/;
const STATION = /^(stasjon|station)$/;
const WIND = /middelvind|vindkast|wind speed|wind gust/;
const AVERAGE = /^(middel|gjennomsnitt\w*|average|mean) (av|of) /;
/** The period stands in brackets after the name. */
const DAY_OR_MORE = /\((døgn|mnd|måned|sesong|år|24 h|month|season|year)\)/i;

/** The elements are MET Norway's, as in Frost, under their Norwegian or English names. */
function describe(heading: string): Omit<SpeedColumn, "name"> | undefined {
  const [name, long] = [bareName(heading), DAY_OR_MORE.test(heading)];
  if (!WIND.test(name)) return undefined;
  const isMean = /^(middelvind|(mean )?wind speed)$/.test(name);
  if (AVERAGE.test(name) || (isMean && long)) return { meaning: "average over a day or more", statistic: "average" };
  if (isMean)
    return {
      meaning: "10-minute mean",
      statistic: "sample",
      averaging: 600,
      direction: /^(vindretning|wind direction)$/,
    };
  if (/^(høyeste middelvind|(maximum|highest) mean wind speed)$/.test(name)) {
    const doubts = long ? [warn.metNorwaySampling()] : [];
    return { meaning: "highest 10-minute mean", statistic: "maximum", averaging: 600, doubts };
  }
  if (!/^((høyeste|kraftigste) vindkast|(maximum|highest) wind gust)$/.test(name)) return undefined;
  return HIGHEST_GUST;
}

function speedsOf({ columns }: Layout): SpeedColumn[] {
  return columns.flatMap(({ name }) => {
    const description = describe(name);
    return description ? [{ ...description, name, title: name, unit: "m/s" as const }] : [];
  });
}

/** A month is written 08.1980, which would pass for a number, and a year under the same heading as a date. */
function fit(layout: Layout): Fitting {
  const time = findColumn(layout.columns, TIME);
  const written = (pattern: RegExp): boolean => time?.sample.some((cell) => pattern.test(cell)) ?? false;
  const month = /^(\d\d?)\.(\d{4})$/;
  return {
    speeds: speedsOf(layout),
    aliases: [[TIME, written(/^\d{4}$/) ? "year" : "date"]],
    layout: time && written(month) ? respelled(layout, time, (cell) => cell.replace(month, "$2-$1")) : layout,
  };
}

export const seklima: Format = {
  id: "seklima",
  name: "MET Norway Seklima",
  signatures: [[STATION, TIME, WIND]],
  ownLayout: tableUnder(/norsk normaltid|norwegian mean time/i),
  confirms: (layout) =>
    layout.columns.some(({ name }) => /norsk normaltid|norwegian mean time/i.test(name)) && speedsOf(layout).length > 0,
  notes: /^"?Data\b.*(CC BY|\(MET\))/,
  time: ["date", "year"],
  midnightCloses: true,
  station: { columns: [STATION, /^(navn|name)$/] },
  zeroIsCalm: true,
  advice: "Download Høyeste middelvind (the highest mean wind speed) instead.",
  speeds: [],
  fit,
};

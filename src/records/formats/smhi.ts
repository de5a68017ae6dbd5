import type { Layout } from "../table/layout.js";
import { type Fitting, type Format, HIGHEST_GUST, type SpeedColumn } from "./format.js";
import { sampleOf, tableUnder } from "./tables.js";

/** Every parameter is followed by its own Kvalitet: G is approved, Y suspect or only roughly checked. */
function column(name: string, description: Omit<SpeedColumn, "name">): SpeedColumn {
  const cell = { column: /^kvalitet/, beside: name, offset: 1 };
  return { name, unit: "m/s", checks: [{ cell, is: /^Y$/, means: "doubted" }], ...description };
}

const MAXIMA = [
  column("Max av MedelVindhastighet", {
    meaning: "highest 10-minute mean of the last 3 hours",
    statistic: "maximum",
    averaging: 600,
  }),
  column("Byvind", HIGHEST_GUST),
];

function mean(minutes: number, averagingVaries = false): SpeedColumn {
  const meaning = averagingVaries ? "mean at each reading" : `${minutes}-minute mean`;
  return column("Vindhastighet", {
    meaning,
    statistic: "sample",
    averaging: 60 * minutes,
    averagingVaries,
    direction: "Vindriktning",
  });
}

/** Vindhastighet names both the hourly 10-minute means and the means of every minute. The preamble says which. */
function fit(layout: Layout): Fitting {
  const stated = layout.preamble.map((line) => /^"?Vindhastighet\W.*?(\d+) ?min/.exec(line)?.[1]).find(Boolean);
  if (stated) return { speeds: [...MAXIMA, mean(Number(stated))] };
  const byMinute = sampleOf(layout, "Tid").some((time) => /^\d+:\d[1-9]/.test(time));
  return byMinute ? { speeds: [...MAXIMA, mean(1, true)] } : {};
}

/** Notes on the station stand in the last column, beside the first rows. */
export const smhi: Format = {
  id: "smhi",
  name: "SMHI",
  signatures: [[/^(datum|representativt dygn)$/, /^kvalitet/, /^(vindhastighet|byvind|max av medel ?vindhastighet)$/]],
  ownLayout: tableUnder(/Datum.*Kvalitet/i),
  aliases: [
    ["Representativt dygn", "date"],
    ["Tid", "time"],
  ],
  time: ["Datum", "date", "time"],
  midnightCloses: true,
  station: { preamble: /^"?([^;,"\t]+)"?[;,\t]"?\d{4,6}"?[;,\t]/ },
  zeroIsCalm: true,
  speeds: [...MAXIMA, mean(10)],
  fit,
};

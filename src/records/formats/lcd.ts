import * as warn from "../../core/warnings/providers.js";
import type { Format } from "./format.js";
import { reportedGust, reportedMean } from "./noaa-reports.js";
import { has, tableUnder } from "./tables.js";

// Exports before 2019 write HOURLYWindSpeed and REPORTTPYE.
const REPORT_TYPE = /^report ?t(yp|py)e$/;
const HOURLY_SPEED = /^hourly ?wind ?speed$/;

/** The summaries of each day (SOD) and month (SOM) stand among the reports, on rows of their own. */
const report = {
  only: [{ cell: REPORT_TYPE, is: /^(?!SO[DM])/ }],
  direction: /^hourly ?wind ?direction$/,
};
const summary = { only: [{ cell: REPORT_TYPE, is: /^SOD/ }], statistic: "maximum" as const, averagingVaries: true };

export const lcd: Format = {
  id: "lcd",
  name: "NOAA Local Climatological Data",
  signatures: [["DATE", /^(hourly ?wind ?(gust ?)?speed|daily ?(sustained|peak) ?wind ?speed)$/]],
  ownLayout: tableUnder(/(Hourly|Sustained|Peak)Wind(Gust)?Speed/i),
  // Anyone may head a column "hourly wind speed"; only NOAA runs the words together.
  confirms: (layout) =>
    has(layout, REPORT_TYPE) || layout.columns.some(({ name }) => /^(hourly|daily)[a-z]*wind[a-z]*speed$/i.test(name)),
  time: ["DATE"],
  station: { columns: ["STATION", /^(station )?name$/] },
  suffixes: { s: "doubted" },
  zeroIsCalm: true,
  unitAdvice:
    "Files with a LATITUDE column, whose temperatures are in °C, hold m/s; those with temperatures in °F hold mph.",
  ordered: true,
  speeds: [
    { ...reportedMean, ...report, name: HOURLY_SPEED, averaging: 120, doubts: [warn.lcdSampling()] },
    {
      ...summary,
      name: /^daily ?sustained ?wind ?speed$/,
      meaning: "highest sustained speed",
      averaging: 120,
      direction: /^(daily ?)?sustained ?wind ?direction$/,
    },
    {
      ...reportedGust,
      ...report,
      name: /^hourly ?wind ?gust ?speed$/,
      checks: [{ cell: HOURLY_SPEED, is: /^\D*$/, means: "unobserved" }],
    },
    {
      ...summary,
      name: /^daily ?peak ?wind ?speed$/,
      meaning: "highest gust",
      averaging: 3,
      direction: /^(daily ?)?peak ?wind ?direction$/,
    },
    { ...summary, name: /^daily ?average ?wind ?speed$/, meaning: "average over the day", statistic: "average" },
  ],
};

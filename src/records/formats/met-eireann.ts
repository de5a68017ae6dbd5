import * as warn from "../../core/warnings/providers.js";
import { type CellName, type Format, HIGHEST_GUST, type SpeedColumn } from "./format.js";
import { findCell } from "./names.js";

/** `wdsp` is the day's or month's average, except in the hourly files, which alone have `wddir`. */
const common = {
  name: "Met Éireann",
  time: ["date", "year", "month"],
  station: { preamble: /^Station Name:\s*([^,;\t"]+)/i },
};

export const metEireann: Format = {
  ...common,
  id: "met-eireann",
  signatures: [
    ["date", "hm", "ddhm"],
    ["date", "hm", "hg"],
    ["date", "ind", "wdsp"],
    ["year", "month", "wdsp", "maxgt"],
  ],
  speeds: [
    {
      name: "hm",
      meaning: "highest 10-minute mean",
      statistic: "maximum",
      averaging: 600,
      unit: "kn",
      direction: "ddhm",
    },
    {
      name: /^(hg|maxgt)$/,
      ...HIGHEST_GUST,
      unit: "kn",
    },
    { name: "wdsp", meaning: "average over the day or month", statistic: "average", unit: "kn" },
  ],
};

const indicatorOf = (column: string): CellName => ({
  column: /^(ind|iwdsp|iwddir)( ?\.?\d+)?$/,
  beside: column,
  offset: -1,
});

/** The provider's key: 2 is over 60 minutes, 4 that and defective, 6 that and partly defective, 7 not available. */
const UNEXPLAINED = /^(?![2467]$)\d+$/;

const hourlyMean: SpeedColumn = {
  name: "wdsp",
  meaning: "hourly mean",
  statistic: "sample",
  averaging: 3600,
  unit: "kn",
  direction: "wddir",
  checks: [
    { cell: indicatorOf("wdsp"), is: /^4$/, means: "rejected" },
    { cell: indicatorOf("wdsp"), is: /^6$/, means: "doubted" },
    { cell: indicatorOf("wdsp"), is: /^7$/, means: "missing" },
    { cell: indicatorOf("wdsp"), is: UNEXPLAINED, warning: warn.averagingUnmarked },
  ],
  noDirection: [{ cell: indicatorOf("wddir"), is: /^[47]$/ }],
};

export const metEireannHourly: Format = {
  ...common,
  id: "met-eireann-hourly",
  signatures: [["date", "wdsp", "wddir"]],
  speeds: [hourlyMean],
  fit: ({ columns }) =>
    findCell(columns, indicatorOf("wdsp"))?.column.sample.some((code) => UNEXPLAINED.test(code))
      ? { speeds: [{ ...hourlyMean, averagingVaries: true }] }
      : {},
};

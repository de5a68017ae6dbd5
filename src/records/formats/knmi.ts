import { type Format, HIGHEST_GUST } from "./format.js";

const unit = "0.1m/s";

/** Daily (etmgeg) and hourly (uurgeg) files. DDVEC is the day's mean direction, not that of the maximum. */
export const knmi: Format = {
  id: "knmi",
  name: "KNMI",
  signatures: [["STN", "YYYYMMDD"]],
  time: ["YYYYMMDD", "HH", "H"],
  station: { columns: ["STN"] },
  zeroIsCalm: true,
  speeds: [
    {
      name: "FF",
      meaning: "mean of the hour's last 10 minutes",
      statistic: "sample",
      averaging: 600,
      unit,
      direction: "DD",
    },
    { name: "FHX", meaning: "highest hourly mean", statistic: "maximum", averaging: 3600, unit, direction: "DDVEC" },
    { name: "FH", meaning: "hourly mean", statistic: "sample", averaging: 3600, unit, direction: "DD" },
    {
      name: "FXX",
      ...HIGHEST_GUST,
      unit,
      direction: "DDVEC",
    },
    {
      name: "FX",
      ...HIGHEST_GUST,
      unit,
      direction: "DD",
    },
    { name: "FG", meaning: "average over the day", statistic: "average", unit },
    { name: "FHVEC", meaning: "vector average over the day", statistic: "average", unit },
  ],
};

import * as warn from "../../core/warnings/providers.js";
import type { Format } from "./format.js";
import { fixedWidth } from "./tables.js";

export const gsod: Format = {
  id: "gsod",
  name: "NOAA Global Summary of the Day",
  signatures: [
    ["DATE", "MXSPD", "GUST"],
    ["DATE", "MXSPD", "WDSP"],
  ],
  // The header of the older .op files leaves out the columns that count each day's reports.
  ownLayout: fixedWidth(
    /^\w{6} \d{5} {2}\d{8} .{55}[ \d]{3}\.\d [ \d]{2} {2}[ \d]{3}\.\d {2}[ \d]{3}\.\d/,
    ["STATION", "DATE", "WDSP", "MXSPD", "GUST"],
    (line) =>
      [line.slice(0, 12), line.slice(14, 22), line.slice(78, 83), line.slice(88, 93), line.slice(95, 100)].map((cell) =>
        cell.trim(),
      ),
  ),
  notes: /^STN--- /,
  time: ["DATE"],
  station: { columns: ["STATION", "NAME"] },
  speeds: [
    {
      name: "MXSPD",
      meaning: "highest sustained speed reported in the day",
      statistic: "maximum",
      averaging: 600,
      averagingVaries: true,
      unit: "kn",
      doubts: [warn.gsodSampling()],
    },
    {
      name: "GUST",
      meaning: "highest gust reported in the day",
      statistic: "maximum",
      averaging: 3,
      averagingVaries: true,
      unit: "kn",
      blankIsCalm: true,
      // No gust is a light wind only on a day when the wind was reported at all.
      checks: [{ cell: "MXSPD", is: /^(999[.,]9)?$/, means: "unobserved" }],
    },
    { name: "WDSP", meaning: "average over the day", statistic: "average", unit: "kn" },
  ],
};

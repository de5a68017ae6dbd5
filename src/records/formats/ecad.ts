import { type Format, HIGHEST_GUST } from "./format.js";

const unit = "0.1m/s";

/** The European Climate Assessment's daily series, a file to each element. FG's own legend calls it only "wind speed". */
export const ecad: Format = {
  id: "ecad",
  name: "European Climate Assessment & Dataset",
  signatures: [
    ["SOUID", "DATE", "FX", "Q_FX"],
    ["SOUID", "DATE", "FG", "Q_FG"],
  ],
  time: ["DATE"],
  station: { columns: ["STAID"] },
  advice: "Download the station's wind gust, FX.",
  speeds: [
    {
      name: "FX",
      ...HIGHEST_GUST,
      unit,
      quality: {
        cell: "Q_FX",
        marks: [
          [/^1$/, "doubted"],
          [/^9$/, "missing"],
        ],
      },
    },
    { name: "FG", meaning: "average over the day", statistic: "average", unit },
  ],
};

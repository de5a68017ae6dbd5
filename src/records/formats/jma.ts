import * as warn from "../../core/warnings/providers.js";
import type { Format, SpeedColumn } from "./format.js";

/**
 * Each heading repeats, and the rows beneath say which column is the direction, the quality or the
 * homogeneity number. Quality 8 is normal, 5 nearly so, 4 incomplete, 2 doubtful, 1 missing, 0 not observed.
 * The agency withholds doubtful values from its own tables, so they count as rejected.
 */
function column(name: string, description: Omit<SpeedColumn, "name">): SpeedColumn {
  return {
    name,
    direction: new RegExp(`^${name}[ の]?風向$`),
    quality: {
      cell: `${name} 品質情報`,
      marks: [
        [/^4$/, "partial"],
        [/^[12]$/, "rejected"],
        [/^0$/, "missing"],
      ],
    },
    homogeneity: `${name} 均質番号`,
    ...description,
  };
}

export const jma: Format = {
  id: "jma",
  name: "Japan Meteorological Agency",
  signatures: [[/^年(月(日時?)?)?$/, /^(最大|最大瞬間|平均)?風速$/]],
  time: [/^年(月(日時?)?)?$/, "月", "日", "時"],
  midnightCloses: true,
  station: "above",
  suffixes: { ")": undefined, "]": "partial", "#": "rejected", "*": undefined },
  advice: "Download 最大風速 (the highest 10-minute mean) instead.",
  speeds: [
    column("最大風速", { meaning: "highest 10-minute mean", statistic: "maximum", averaging: 600 }),
    column("風速", { meaning: "mean of the 10 minutes before each reading", statistic: "sample", averaging: 600 }),
    column("最大瞬間風速", {
      meaning: "highest gust",
      statistic: "maximum",
      averaging: 3,
      doubts: [warn.jmaGustChange()],
    }),
    column("平均風速", { meaning: "average over the day, month or year", statistic: "average" }),
  ],
};

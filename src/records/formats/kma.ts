import { type Format, HIGHEST_GUST } from "./format.js";

export const kma: Format = {
  id: "kma",
  name: "Korea Meteorological Administration",
  signatures: [["지점", "일시", /풍속$/]],
  time: ["일시"],
  midnightCloses: true,
  station: { columns: ["지점", "지점명"] },
  zeroIsCalm: true,
  advice: "Download 최대 풍속 (the highest speed) from the daily or monthly data instead.",
  speeds: [
    {
      name: /^최대 ?풍속$/,
      meaning: "highest 10-minute mean",
      statistic: "maximum",
      averaging: 600,
      averagingVaries: true,
      direction: /^최대 ?풍속 ?풍향$/,
    },
    {
      name: "풍속",
      meaning: "mean at each reading",
      statistic: "sample",
      averaging: 600,
      averagingVaries: true,
      direction: "풍향",
      quality: {
        cell: "풍속 QC플래그",
        marks: [
          [/^9$/, "missing"],
          [/^[1-8]$/, "rejected"],
        ],
      },
    },
    {
      name: /^최대 ?순간 ?풍속$/,
      ...HIGHEST_GUST,
      direction: /^최대 ?순간 ?풍속 ?풍향$/,
    },
    { name: /^평균 ?풍속$/, meaning: "average over the day or month", statistic: "average" },
  ],
};

import * as warn from "../../core/warnings/providers.js";
import type { Format, SpeedColumn } from "./format.js";
import { hasTimesOfDay } from "./tables.js";

const common = { averagingVaries: true, direction: "winddir", doubts: [warn.blendedStations()] };

/** A day's windspeed is the highest of its hours. */
function speedsOf(hourly: boolean): SpeedColumn[] {
  return [
    hourly
      ? { ...common, name: "windspeed", meaning: "mean at each hour", statistic: "sample", averaging: 120 }
      : {
          ...common,
          name: "windspeed",
          meaning: "highest of the day's hourly speeds",
          statistic: "maximum",
          averaging: 120,
          doubts: [...common.doubts, warn.visualCrossingSampling()],
        },
    // Gusts come from other sources than the means, and are often below them: `only` keeps the two from being compared.
    { ...common, name: "windgust", meaning: "highest gust", statistic: "maximum", averaging: 3, only: [] },
    { name: "windspeedmean", meaning: "average over the day", statistic: "average" },
  ];
}

/** The column `stations` lists those that were blended, and changes from row to row. */
export const visualCrossing: Format = {
  id: "visual-crossing",
  name: "Visual Crossing",
  signatures: [["datetime", "windspeed", /^(sealevelpressure|feelslike|precipcover|severerisk)$/]],
  time: ["datetime"],
  station: { columns: ["name"] },
  unitAdvice: "The unit group metric gives km/h, us and uk give mph, and base gives m/s.",
  speeds: speedsOf(false),
  fit: (layout) => ({ speeds: speedsOf(hasTimesOfDay(layout, "datetime")) }),
};

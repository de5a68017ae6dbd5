import * as warn from "../../core/warnings/providers.js";
import type { Format, SpeedColumn } from "./format.js";

/** A model's speed has no averaging time of its own; an hour is the usual reading of it. */
const modelled = {
  averaging: 3600,
  averagingVaries: true,
  direction: /^wind ?direction 10m( dominant)?$/,
  doubts: [warn.modelData({ provider: "Open-Meteo" })],
} satisfies Partial<SpeedColumn>;

export const openMeteo: Format = {
  id: "open-meteo",
  name: "Open-Meteo",
  signatures: [["time", /^wind ?(speed|gusts) 10m( max)?$/]],
  time: ["time"],
  station: { columns: ["location_id"] },
  speeds: [
    { ...modelled, name: /^wind ?speed 10m$/, meaning: "modelled speed at 10 m", statistic: "sample" },
    { ...modelled, name: /^wind ?speed 10m max$/, meaning: "highest modelled speed at 10 m", statistic: "maximum" },
    {
      ...modelled,
      name: /^wind ?gusts 10m( max)?$/,
      meaning: "highest modelled gust at 10 m",
      statistic: "maximum",
      averaging: 3,
    },
    { ...modelled, name: /^wind ?speed 10m mean$/, meaning: "average over the day", statistic: "average" },
  ],
};

import * as warn from "../../core/warnings/providers.js";
import type { Layout } from "../table/layout.js";
import { type Format, HIGHEST_GUST, type SpeedColumn } from "./format.js";
import { has, hasTimesOfDay, sampleOf } from "./tables.js";

const DATE = /^(date|time)$/;

/** The newer files name each value's source, and a forecast is no observation. The others cannot be told apart. */
function column(layout: Layout | undefined, name: string, description: Omit<SpeedColumn, "name">): SpeedColumn {
  const cell = `${name}_source`;
  return {
    name,
    unit: "km/h",
    direction: "wdir",
    checks: [
      {
        cell,
        is: /forecast|mosmix|model/,
        means: "missing",
        warning: (rows) => warn.otherMeansLeftOut({ ...rows, kind: "a model's forecast" }),
      },
    ],
    doubts: layout && has(layout, cell) ? [] : [warn.meteostatFilling()],
    ...description,
  };
}

function speedsOf(layout?: Layout): SpeedColumn[] {
  const hourly = layout && (has(layout, "hour") || hasTimesOfDay(layout, DATE));
  const mean: Omit<SpeedColumn, "name"> = hourly
    ? { meaning: "mean at each hour", statistic: "sample", averaging: 600, averagingVaries: true }
    : { meaning: "average over the day or month", statistic: "average" };
  return [column(layout, "wspd", mean), column(layout, "wpgt", HIGHEST_GUST)];
}

/** Without a header, only the pressure and the direction in their places show whose file it is. */
function looksLikeWeather(layout: Layout): boolean {
  const values = (name: string): number[] => sampleOf(layout, name).filter(Boolean).map(Number);
  const pressures = values("pres");
  return (
    pressures.length > 0 &&
    pressures.every((pressure) => pressure > 870 && pressure < 1090) &&
    values("wdir").every((direction) => direction >= 0 && direction <= 360)
  );
}

export const meteostat: Format = {
  id: "meteostat",
  name: "Meteostat",
  signatures: [[/^(date|time|year)$/, "wspd", /^(wpgt|wspd source|tavg|coco)$/, /^(prcp|pres|wpgt)$/]],
  headerless: [
    {
      firstRow: /^\d{4}-\d\d-\d\d\t\d\d?(?:\t[-\d.]*){11}$/,
      names: "date hour temp dwpt rhum prcp snow wdir wspd wpgt pres tsun coco".split(" "),
    },
    {
      firstRow: /^\d{4}-\d\d-\d\d(?:\t[-\d.]*){10}$/,
      names: "date tavg tmin tmax prcp snow wdir wspd wpgt pres tsun".split(" "),
    },
  ],
  confirms: (layout) => layout.preamble.some((line) => /wspd/i.test(line)) || looksLikeWeather(layout),
  time: [DATE, "year", "month", "day", "hour"],
  station: { columns: ["station"] },
  advice: "Download the hourly data instead.",
  speeds: speedsOf(),
  fit: (layout) => ({ speeds: speedsOf(layout) }),
};

import { WindbasisError } from "../../core/errors.js";
import * as warn from "../../core/warnings/providers.js";
import type { Layout } from "../table/layout.js";
import type { Fitting, Format, SpeedColumn } from "./format.js";
import { findColumn } from "./names.js";
import { has, hasTimesOfDay, withGridPoint } from "./tables.js";

const TIME = /^(valid time|time|date|datetime)$/;
const HEIGHTS = [10, 100];
const GUST = /^(i?10fg|fg10|10m wind gust since previous post processing|instantaneous 10m wind gust)$/;
const advice = "Download the hourly 10m u-component and 10m v-component of wind.";

/** By its short name, or its long one. */
function component(letter: "u" | "v", height: number | string): RegExp {
  return new RegExp(
    `^(${letter}${height}|${height}m ${letter} component of wind|${letter} component of wind ${height}m)$`,
  );
}

/** A model's speed has no averaging time of its own; an hour is the usual reading of it. */
const modelled = {
  unit: "m/s",
  averaging: 3600,
  averagingVaries: true,
  doubts: [warn.modelData({ provider: "ERA5" })],
} as const;

function fit(layout: Layout): Fitting {
  const hourly = hasTimesOfDay(layout, TIME);
  const mean = (height: number): Omit<SpeedColumn, "name"> =>
    hourly
      ? { ...modelled, meaning: `modelled speed at ${height} m`, statistic: "sample" }
      : { ...modelled, meaning: "average over the day or month", statistic: "average" };
  const paired = HEIGHTS.filter((height) => has(layout, component("u", height)) && has(layout, component("v", height)));
  const speeds: SpeedColumn[] = [
    ...paired.map((height) => ({ ...mean(height), name: component("u", height), northward: component("v", height) })),
    { ...mean(10), name: "si10" },
    hourly
      ? { ...modelled, name: GUST, meaning: "modelled gust at 10 m", statistic: "maximum", averaging: 3 }
      : { ...mean(10), name: GUST },
  ];
  if (speeds.some(({ name }) => has(layout, name))) return { speeds, layout: withGridPoint(layout) };
  const lone = [component("u", "100?"), component("v", "100?")].flatMap(
    (name) => findColumn(layout.columns, name) ?? [],
  );
  throw new WindbasisError(
    "not-extremes",
    `A speed needs both components of the wind at one height, and this file has only ${lone.map(({ name }) => name).join(" and ") || "other quantities"}.`,
    advice,
    { setting: "column" },
  );
}

/** The Climate Data Store's time series, and its grids saved as a table. */
export const era5: Format = {
  id: "era5",
  name: "ERA5",
  signatures: [component("u", "100?"), component("v", "100?"), GUST, "si10"].map((name) => [TIME, name]),
  // U10 is also the engineer's symbol for a measured speed at 10 m.
  confirms: (layout) =>
    has(layout, /^(valid time|expver)$|component of wind|^fg10$|^i10fg$/) ||
    (has(layout, "latitude") && layout.columns.some(({ name }) => /^v100?$/.test(name))),
  time: [TIME],
  station: { columns: ["grid point"] },
  advice,
  speeds: [],
  fit,
};

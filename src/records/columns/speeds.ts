import { isGust } from "../../core/averaging.js";
import { type SpeedUnit, toMetresPerSecond, unitNamedIn } from "../../core/units.js";
import type { Format } from "../formats/format.js";
import { findColumn } from "../formats/names.js";
import type { Column } from "../table/layout.js";
import type { Role, Speeds } from "./role.js";
import { valuesOf } from "./values.js";

export const PLAIN_MEANINGS = {
  maximum: "highest speed",
  sample: "speed at each reading",
  average: "average over a day or more",
};

/** The highest of several months or years is above this at the most sheltered of stations, in m/s. */
export const LEAST_MAXIMUM = 7;

export function belowMaxima(speeds: ArrayLike<number>, unit: SpeedUnit = "m/s"): boolean {
  const values = Array.from(speeds).filter(Number.isFinite);
  return values.length >= 5 && values.every((value) => toMetresPerSecond(value, unit) < LEAST_MAXIMUM);
}

export function holdsGusts({ averaging }: Pick<Speeds, "averaging">): boolean {
  return averaging !== undefined && isGust(averaging);
}

export function roleOf(speeds: Speeds): Role {
  if (speeds.partner || speeds.northward) return "component";
  if (speeds.statistic === "average") return "average";
  if (holdsGusts(speeds) && speeds.averaging !== "fastest-mile") return "gust";
  return speeds.statistic === "sample" ? "mean" : "highest-mean";
}

/** The provider's speed columns that this file has. */
export function providerSpeeds(format: Format, columns: readonly Column[]): Speeds[] {
  return format.speeds.flatMap(({ name, ...description }) => {
    const column = findColumn(columns, name);
    if (!column) return [];
    const parts = [column, description.northward && findColumn(columns, description.northward)];
    const names = parts.flatMap((part) => (part ? [part.name.replace(/\s*\([^)]*\)/g, "")] : []));
    const title = description.title ?? names.join(" and ");
    return [
      {
        ...description,
        column,
        title,
        surelyAverage: description.statistic === "average",
        unit: unitNamedIn(column.label) ?? description.unit,
      },
    ];
  });
}

/** Few places have an average above this, in m/s, and few an annual maximum below it. */
const ABOVE_AVERAGES = 9;

/** Whether a column headed "mean" is high enough to hold the maxima of a short mean. */
export function mayBeMaxima({ column, unit = "m/s" }: Pick<Speeds, "column" | "unit">): boolean {
  const { numbers } = valuesOf(column);
  return numbers.filter((value) => toMetresPerSecond(value, unit) > ABOVE_AVERAGES).length > numbers.length / 2;
}

import { MONTH_NAMES } from "../../core/calendar.js";
import { sectorDirections, sectorName } from "../../core/compass.js";
import { GREY } from "./theme.js";

function categoryAxis(names: string[], title: string): object {
  return { field: "name", type: "nominal", title, scale: { domain: names }, axis: { labelAngle: 0 } };
}

export const SHORT_MONTHS = MONTH_NAMES.map((name) => name.slice(0, 3));

export function monthAxis(title: string): object {
  return categoryAxis(SHORT_MONTHS, title);
}

export function sectorAxis(sectors: number): object {
  return categoryAxis(
    sectorDirections(sectors).map((direction) => sectorName(direction, sectors)),
    "Wind from",
  );
}

/** A layer that says "too few data" upright in the categories named, so that a gap is never read as zero. */
export function tooFewLayer(names: string[], x: object): object {
  return {
    data: { values: names.map((name) => ({ name })) },
    mark: { type: "text", text: "too few data", angle: 270, align: "left", y: "height", dx: 6, color: GREY },
    encoding: { x },
  };
}

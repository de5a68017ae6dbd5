import type { ResponseStatistics } from "../../structure/dynamics/buffeting/statistics.js";
import { type BridgeDynamics, statesOf } from "../../structure/dynamics/design.js";
import { COMPONENTS, MOTION_NAMES } from "../../structure/dynamics/model.js";
import type { Cell } from "./csv-text.js";

/** Each figure's words, and its unit where the motion's is `unit`. */
const FIGURES: Record<keyof ResponseStatistics, [string, (unit: string) => string]> = {
  mean: ["Mean", (unit) => unit],
  rms: ["Standard deviation", (unit) => unit],
  peakFactor: ["Peak factor", () => ""],
  min: ["Least in ten minutes", (unit) => unit],
  max: ["Greatest in ten minutes", (unit) => unit],
  gustFactor: ["Gust factor", () => ""],
  crossingRate: ["Rate of upward crossings", () => "Hz"],
  rmsAcceleration: ["Standard deviation of the acceleration", (unit) => `${unit}/s²`],
  peakAcceleration: ["Peak acceleration", (unit) => `${unit}/s²`],
};

export const RESPONSE_FIGURES = Object.keys(FIGURES) as (keyof ResponseStatistics)[];

/** The rows of speeds.csv for each motion where it is largest. Flutter's are among the checks'. */
export function buffetingRows(dynamics: BridgeDynamics | undefined): Cell[][] {
  return (dynamics ? statesOf(dynamics) : []).flatMap(({ stage, largest, wind }) =>
    COMPONENTS.flatMap((key) => {
      if (!largest) return [];
      const row = (...cells: Cell[]): Cell[] => [
        `buffeting-${MOTION_NAMES[key]}`,
        dynamics!.element,
        stage,
        ...cells,
        "",
      ];
      return [
        row("speed", wind.speed, "m/s", "The mean wind at the deck"),
        row("x", largest[key].x, "m", "Where the peak is largest"),
        ...RESPONSE_FIGURES.map((of) =>
          row(of, largest[key][of] ?? "", FIGURES[of][1](key === "twist" ? "rad" : "m"), FIGURES[of][0]),
        ),
      ];
    }),
  );
}

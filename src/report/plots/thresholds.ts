import { significant } from "../../core/text.js";
import type { FitPlotData } from "../../extremes/plot-data.js";
import { ACCENT, type Figure, INK, plot, quantity } from "./theme.js";

export function thresholdPlots({ trials, chosen, returnPeriod }: NonNullable<FitPlotData["thresholds"]>): Figure {
  const x = quantity("threshold", "Threshold (m/s)", { zero: false }, { tickCount: 4 });
  const panel = (field: string, title: string): object => ({
    width: 160,
    height: 150,
    layer: [
      {
        mark: { type: "line", color: ACCENT, strokeWidth: 1, point: { size: 16, color: ACCENT } },
        encoding: { x, y: quantity(field, title, { zero: false }, { tickCount: 5 }) },
      },
      {
        data: { values: [{ threshold: chosen }] },
        mark: { type: "rule", color: INK, strokeDash: [5, 3] },
        encoding: { x },
      },
    ],
  });
  return {
    name: "thresholds",
    caption:
      "The generalised Pareto fit is repeated at each threshold, and the dashed line marks the one used. Above a sound threshold the mean excess is straight, and the shape and the speed hold steady.",
    spec: plot({
      data: { values: trials },
      spacing: 14,
      hconcat: [
        panel("meanExcess", "Mean excess (m/s)"),
        panel("shape", "Shape"),
        panel("speed", `${significant(returnPeriod, 4)}-year speed (m/s)`),
      ],
    }),
  };
}

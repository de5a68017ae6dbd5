import type { SpeedsDocument } from "../../study/results.js";
import type { Appendix } from "../chapters/chapter.js";
import { captioned, introduced, prose } from "../document.js";
import { comparisonTable } from "../fit-tables.js";
import { periodInFigures } from "../wording.js";

/** A fit over a threshold cannot be judged without the plot of its thresholds. */
function isOverThreshold({ station }: SpeedsDocument): boolean {
  return station !== null && "threshold" in station.fits[0]!.parameters;
}

export const methods: Appendix = {
  id: "methods",
  title: "Other methods of fitting",
  applies: (speeds) => (speeds.station?.fits.length ?? 0) > 1 || isOverThreshold(speeds),
  wanted: (speeds) => speeds.project.basicSpeed?.compare !== undefined || isOverThreshold(speeds),
  write: ({ speeds: { station, basicSpeed }, figure }) => [
    ...introduced(
      captioned("Every fit, with its parameters", comparisonTable(station!.fits, station!.confidence, true)),
      (name) =>
        prose`${name} gives the ${periodInFigures(basicSpeed.returnPeriod)}-year speed by each method, before any margin.`,
    ),
    ...introduced(figure("methods"), (name) => prose`${name} sets the speeds and their intervals side by side.`),
    ...introduced(
      figure("thresholds"),
      (name) => prose`${name} shows how much the fit to the peaks over a threshold depends on that threshold.`,
    ),
  ],
};

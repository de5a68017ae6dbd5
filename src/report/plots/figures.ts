import type { Episode } from "../../extremes/episodes.js";
import type { FitResult } from "../../extremes/fit-analysis.js";
import type { MaximaResult } from "../../extremes/maxima-analysis.js";
import type { FitPlotData } from "../../extremes/plot-data.js";
import type { Study } from "../../study/results.js";
import { climateFigures } from "./climate.js";
import { methodComparison, stationComparison } from "./comparisons.js";
import { coveragePlot } from "./coverage.js";
import { cycloneFigures } from "./cyclones.js";
import { DYNAMICS_FIGURES, dynamicsFigures } from "./dynamics.js";
import { gustRatioPlot } from "./gust-ratio.js";
import { heightProfile } from "./height-profile.js";
import { maximaByYear } from "./maxima-by-year.js";
import { probabilityPaper } from "./probability-paper.js";
import { siteMap } from "./site-map.js";
import { mastPlot, ratioPlot } from "./site-measurements.js";
import { spectraPlot } from "./spectra.js";
import { stormDays } from "./storm-days.js";
import type { Figure } from "./theme.js";
import { thresholdPlots } from "./thresholds.js";
import { topographyFigures } from "./topography.js";

const AS_MEASURED = "Speed as measured (m/s)";
export const AS_REDUCED = "Mean speed at 10 m (m/s)";
/** Fewer years show no course. */
const FEWEST_RATIOS = 5;

const GUMBEL_PLOT = { name: "gumbel-plot", subject: "The observed and the fitted speeds", compact: true };
const STORM_TYPES = { name: "storm-types", subject: "The speeds of each type of storm, and of all together," };

/** The plots of a record before any fit. */
export function recordFigures(
  result: Omit<MaximaResult, "warnings">,
  episodes: readonly Episode[],
  speedTitle = AS_MEASURED,
): Figure[] {
  return [
    maximaByYear(result, speedTitle),
    result.monthlyCoverage.length > 0 && coveragePlot(result),
    episodes.length > 0 && stormDays(episodes),
    result.gustRatios.flatMap(({ years }) => years).length >= FEWEST_RATIOS && gustRatioPlot(result.gustRatios),
  ].filter((figure) => typeof figure === "object");
}

/** Every plot that a record's fits allow. */
export function fitFigures(
  result: Omit<FitResult, "warnings">,
  { episodes = [], paper, mixture, thresholds }: FitPlotData,
  speedTitle = AS_MEASURED,
): Figure[] {
  return [
    ...recordFigures(result, episodes, speedTitle),
    paper && probabilityPaper(paper, speedTitle, GUMBEL_PLOT),
    paper && result.fits.length > 1 && methodComparison(result, paper.design.returnPeriod, speedTitle),
    mixture && probabilityPaper(mixture, speedTitle, STORM_TYPES),
    thresholds && thresholdPlots(thresholds),
  ].filter((figure) => typeof figure === "object");
}

export function studyFigures(study: Study): Figure[] {
  const { station, stations, climate, mast, topography, project } = study.speeds;
  const { ground } = study.presentation;
  return [
    siteMap(project),
    station && fitFigures(station, study.presentation.fits!, AS_REDUCED),
    stations.length > 0 && stationComparison(study.speeds),
    climate && climateFigures(climate, AS_REDUCED),
    station?.siteRatios?.measured && ratioPlot(station.siteRatios.measured),
    study.presentation.cyclones && cycloneFigures(study.presentation.cyclones, study.speeds.typhoon!.stations),
    mast && mastPlot(mast),
    ground &&
      topography?.kind === "grid" &&
      topographyFigures(ground, topography.profile, project.site.azimuth ?? null),
    heightProfile(study),
    spectraPlot(study.speeds),
    dynamicsFigures(study),
  ].flatMap((figures) => figures || []);
}

/** Every plot that a design can draw. */
export const FIGURE_NAMES = [
  ...DYNAMICS_FIGURES,
  "ground",
  "speed-up",
  "ground-section",
  "cyclone-tracks",
  "cyclone-hazard",
  "cyclone-peaks",
  "annual-maxima",
  "coverage",
  "gumbel-plot",
  "methods",
  "storm-types",
  "thresholds",
  "stations",
  "profile",
  "site-map",
  "storm-days",
  "gust-ratio",
  "histogram",
  "rose",
  "rose-strong",
  "sector-speeds",
  "months",
  "starting-month",
  "site-ratios",
  "mast",
  "spectra",
];

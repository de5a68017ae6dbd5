import { type Placed, settingError, within } from "../core/errors.js";
import { variateOfReturnPeriod } from "../core/risk.js";
import type { Step } from "../core/step.js";
import { significant } from "../core/text.js";
import { atStation, hasCode, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/cyclones.js";
import { shortReturnPeriod } from "../core/warnings/hazard.js";
import { FEWEST_PEAKS, LEAST_GRADIENT_WIND } from "../cyclones/calibration.js";
import { type CycloneClimate, describeCyclones } from "../cyclones/describe.js";
import type { CyclonePlotData } from "../cyclones/plot-data.js";
import type { CycloneRun } from "../cyclones/run.js";
import { CYCLONE_RETURN_PERIODS, crossCheckWarnings } from "../cyclones/typhoons.js";
import { DEFAULT_SURFACE_RATIO } from "../cyclones/wind-field.js";
import { type Contender, contest, type PeriodComparison, type SourceComparison } from "./contenders.js";
import type { CycloneDerivation } from "./cyclone-hazard.js";
import { observedAboveDesign } from "./highest-observed.js";
import { type StatedRatio, type StationCyclones, stationAmongCyclones } from "./station-cyclones.js";
import { SHORTEST_BASIC_PERIOD } from "./station-hazard.js";
import type { BasicWind } from "./stations.js";
import { typhoonPlotData } from "./typhoon-plot-data.js";
import {
  type AtStation,
  type Beside,
  contendersBeside,
  type Simulated,
  simulatedContenders,
} from "./typhoon-sources.js";

export const GOVERNING_CHOICES = ["highest", "simulation", "record"] as const;

/** A project's `typhoon`, with its tracks read and simulated. */
export interface TyphoonSettings extends Omit<CycloneDerivation, "lacksOtherWinds"> {
  simulation: CycloneRun;
  surfaceRatio: StatedRatio;
  governs: (typeof GOVERNING_CHOICES)[number];
  reason: string | null;
  place: Placed;
}

/** The tracks' part in a design. Its simulated speeds have the surface ratio of the strongest source that uses them. */
export interface TyphoonStudy extends CycloneClimate {
  governs: TyphoonSettings["governs"];
  reason: string | null;
  /** The strongest first. */
  sources: SourceComparison[];
  byPeriod: PeriodComparison[];
  stations: StationCyclones[];
  /** The working of x_T by the strongest source that uses the simulation; null if cyclones are too rare to give one. */
  working: { source: string; steps: Step[] } | null;
}

export interface TyphoonWind extends BasicWind {
  typhoon: { study: TyphoonStudy; plotData: CyclonePlotData };
}

function checkChoices(
  { surfaceRatio, governs, period }: TyphoonSettings,
  stations: readonly AtStation[],
  simulated: readonly Simulated[],
  beside?: Beside,
): void {
  if (surfaceRatio === "calibrated" && !stations.some(({ study }) => study.calibration?.chosen))
    throw settingError(
      "surfaceRatio",
      `No station can calibrate the ratio. That takes its location, daily or finer readings, and ${FEWEST_PEAKS} storms in one period whose modelled gradient wind reaches ${LEAST_GRADIENT_WIND} m/s.`,
      "Remove surfaceRatio, or give a number.",
    );
  if (simulated.length === 0 && (!beside || governs === "simulation"))
    throw settingError(
      "tracks",
      surfaceRatio === "calibrated"
        ? "The governing station can neither calibrate the simulation nor be combined with it."
        : `Cyclones pass the site less often than once in ${significant(period.value, 4)} years, so they give no speed.`,
      "Let a station's record or a code's speed govern.",
    );
}

function ratioWarnings({ model }: CycloneClimate, stated: StatedRatio, matters: boolean): Warning[] {
  const { surfaceRatio: used, surfaceRatioError } = model;
  return [
    ...(stated !== undefined && used < DEFAULT_SURFACE_RATIO
      ? [warn.ratioLowered({ used, usual: DEFAULT_SURFACE_RATIO, measured: false })]
      : []),
    ...(matters && surfaceRatioError === 0 ? [warn.ratioUnmeasured({ ratio: used })] : []),
  ];
}

/** By the manual's law a speed of under this share is passed so much less often that it would add under 1 %. */
const NEAR_ENOUGH = 0.8;

/**
 * A code's speed stands for all winds, so nothing is missing where it governs. Where the cyclones alone pass it, the
 * other winds within it are lost, as are those of a record that cannot be divided.
 */
function besideGivenSpeed(beside: Beside | undefined, simulated: number): Warning[] {
  if (beside?.kind !== "given") return [];
  const given = beside.wind.hazard.u10;
  return given >= NEAR_ENOUGH * simulated ? [warn.otherWindsInCode({ simulated, given })] : [];
}

/** The simulation beside whatever else gives a speed. The highest governs at each return period, unless the engineer chooses. */
export function windWithTyphoons(settings: TyphoonSettings, beside: Beside | undefined): TyphoonWind {
  const { simulation, surfaceRatio: stated, governs, reason, period, confidence } = settings;
  const returnPeriod = period.value;
  const { history } = simulation;
  const context = { history, stated, variate: variateOfReturnPeriod(returnPeriod) };
  const stations = (beside?.kind === "stations" ? beside.stations : []).map(({ station, passages }, i) => {
    const record = beside!.wind.records![i]!;
    return { ...stationAmongCyclones(station, record, passages, context), station, record };
  });
  const named = beside?.kind === "stations" ? beside.named : undefined;
  const isCombined = stations.some(({ other, station }) => other && (named ?? station.name) === station.name);
  const lacksOtherWinds = !beside || beside.kind === "adopted" || (governs === "simulation" && !isCombined);
  const simulated = simulatedContenders(simulation, stations, stated, { ...settings, lacksOtherWinds });

  const isAdmitted = (contender: Contender): boolean => {
    if (named !== undefined && contender.station !== null && contender.station !== named) return false;
    return governs === "highest" || (governs === "simulation") === simulated.some((each) => each === contender);
  };
  within([settings.place], () => checkChoices(settings, stations, simulated.filter(isAdmitted), beside));
  const { hazard, winner, sources, byPeriod, warnings } = contest(
    [...contendersBeside(beside, stations), ...simulated],
    isAdmitted,
  );
  const ranked = sources.flatMap(({ name }) => simulated.filter((each) => each.name === name));
  const lead = ranked.find(isAdmitted) ?? ranked[0];
  const climate = describeCyclones(simulation, {
    surfaceRatio: lead?.wind.ratio ?? { value: typeof stated === "number" ? stated : DEFAULT_SURFACE_RATIO, error: 0 },
    returnPeriods: [...new Set([...CYCLONE_RETURN_PERIODS, returnPeriod])].sort((a, b) => a - b),
    returnPeriod,
    confidence,
  });

  const leads = lead === winner;
  const study = {
    ...climate,
    governs,
    reason,
    sources,
    byPeriod,
    stations: stations.map((each) => each.study),
    working: lead ? { source: lead.name, steps: lead.steps } : null,
  };
  // Observations and an adopted speed are measured against the speed that governs now.
  const own = (beside?.wind.warnings ?? []).filter(
    (warning) => !hasCode(warning, "observed-above-design") && !(leads && hasCode(warning, "adopted-below-derived")),
  );
  return {
    stations: [],
    ...beside?.wind,
    hazard,
    basicSpeed: winner.basicSpeed,
    typhoon: {
      study,
      plotData: typhoonPlotData(climate, simulation, lead, stations, lead?.record ?? beside?.wind.governing),
    },
    warnings: [
      ...warnings,
      ...(lacksOtherWinds ? [warn.otherWindsMissing()] : []),
      ...(leads && !lacksOtherWinds ? besideGivenSpeed(beside, hazard.u10) : []),
      ...(leads ? [...lead.warnings, ...crossCheckWarnings(climate)] : []),
      ...(returnPeriod < SHORTEST_BASIC_PERIOD && stations.length === 0 ? [shortReturnPeriod({ returnPeriod })] : []),
      ...ratioWarnings(climate, stated, governs !== "record"),
      ...history.warnings,
      ...stations.flatMap(({ station, record, warnings: all }) =>
        [...observedAboveDesign(record.study, settings.factors.siteRatio, hazard.u10), ...all].map((warning) =>
          stations.length > 1 ? atStation(station.name!, warning) : warning,
        ),
      ),
      ...own,
    ],
  };
}

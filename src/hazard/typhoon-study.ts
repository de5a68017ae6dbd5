import { type Placed, settingError, within } from "../core/errors.js";
import { variateOfReturnPeriod } from "../core/risk.js";
import type { Step } from "../core/step.js";
import { significant } from "../core/text.js";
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
import { type StatedRatio, type StationCyclones, stationAmongCyclones } from "./station-cyclones.js";
import { SHORTEST_BASIC_PERIOD } from "./station-hazard.js";
import type { BasicWind } from "./stations.js";
import { besideGivenSpeed, ratioWarnings, warningsBeside } from "./typhoon-doubts.js";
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

function stationsAmongCyclones(
  { simulation: { history }, surfaceRatio, period }: TyphoonSettings,
  beside: Beside | undefined,
): AtStation[] {
  if (beside?.kind !== "stations") return [];
  const context = { history, stated: surfaceRatio, variate: variateOfReturnPeriod(period.value) };
  return beside.stations.map(({ station, passages }, i) => {
    const record = beside.wind.records![i]!;
    return { ...stationAmongCyclones(station, record, passages, context), station, record };
  });
}

/** The cyclones as they are reported, with the surface ratio of the `lead`. */
function climateOf(
  { simulation, surfaceRatio: stated, period, confidence }: TyphoonSettings,
  lead: Simulated | undefined,
): CycloneClimate {
  return describeCyclones(simulation, {
    surfaceRatio: lead?.wind.ratio ?? { value: typeof stated === "number" ? stated : DEFAULT_SURFACE_RATIO, error: 0 },
    returnPeriods: [...new Set([...CYCLONE_RETURN_PERIODS, period.value])].sort((a, b) => a - b),
    returnPeriod: period.value,
    confidence,
  });
}

/** The simulation beside whatever else gives a speed. The highest governs at each return period, unless the engineer chooses. */
export function windWithTyphoons(settings: TyphoonSettings, beside: Beside | undefined): TyphoonWind {
  const { simulation, surfaceRatio: stated, governs, reason, factors } = settings;
  const returnPeriod = settings.period.value;
  const stations = stationsAmongCyclones(settings, beside);
  const named = beside?.kind === "stations" ? beside.named : undefined;
  const isCombined = stations.some(({ other, station }) => other && (named ?? station.name) === station.name);
  const lacksOtherWinds = !beside || beside.kind === "adopted" || (governs === "simulation" && !isCombined);
  const simulated = simulatedContenders(simulation, stations, stated, { ...settings, lacksOtherWinds }, named);

  const isAdmitted = (contender: Contender): boolean => {
    if (named !== undefined && contender.station !== null && contender.station !== named) return false;
    if (governs === "highest") return true;
    const isSimulated = simulated.some((each) => each === contender);
    return governs === "simulation" ? isSimulated : !isSimulated;
  };
  within([settings.place], () => checkChoices(settings, stations, simulated.filter(isAdmitted), beside));
  const contenders = [...contendersBeside(beside, stations), ...simulated];
  const { hazard, winner, sources, byPeriod, warnings } = contest(contenders, isAdmitted);

  // The lead is the strongest source that uses the simulation, whether or not it governs.
  const ranked = sources.flatMap(({ name }) => simulated.filter((each) => each.name === name));
  const lead = ranked.find(isAdmitted) ?? ranked[0];
  const bySimulation = lead === winner;
  const climate = climateOf(settings, lead);
  const working = lead ? { source: lead.name, steps: lead.steps } : null;
  return {
    stations: [],
    ...beside?.wind,
    hazard,
    basicSpeed: winner.basicSpeed,
    typhoon: {
      study: { ...climate, governs, reason, sources, byPeriod, stations: stations.map(({ study }) => study), working },
      plotData: typhoonPlotData(climate, simulation, lead, stations, lead?.record ?? beside?.wind.governing),
    },
    warnings: [
      ...warnings,
      ...(lacksOtherWinds ? [warn.otherWindsMissing()] : []),
      ...(bySimulation && !lacksOtherWinds ? besideGivenSpeed(beside, hazard.u10) : []),
      ...(bySimulation ? [...lead.warnings, ...crossCheckWarnings(climate)] : []),
      ...(returnPeriod < SHORTEST_BASIC_PERIOD && stations.length === 0 ? [shortReturnPeriod({ returnPeriod })] : []),
      ...ratioWarnings(climate, stated, governs !== "record"),
      ...simulation.history.warnings,
      ...warningsBeside(beside, stations, { u10: hazard.u10, siteRatio: factors.siteRatio }),
    ],
  };
}

import { settingError } from "../core/errors.js";
import type { Location } from "../core/location.js";
import { checkRange, RANGES } from "../core/ranges.js";
import { DEFAULT_RETURN_PERIOD } from "../core/risk.js";
import { type AppliedDefault, type Defaults, settle } from "../core/settings.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/cyclones.js";
import { DEFAULT_CONFIDENCE } from "../extremes/fit.js";
import { cycloneInterval } from "./cyclone-curve.js";
import { type CycloneClimate, describeCyclones } from "./describe.js";
import { LAST_RANK_READ, rateOfPeriod } from "./exceedances.js";
import { type CycloneHistory, cycloneHistory, type HistoryOptions } from "./history.js";
import { type CyclonePlotData, cyclonePaper, trackMap } from "./plot-data.js";
import { runCyclones } from "./run.js";
import { USUAL_COPY_SETTINGS } from "./shifted-tracks.js";
import type { Simulation, SimulationOptions } from "./simulation.js";
import type { BestTracks } from "./track.js";
import { DEFAULT_SURFACE_RATIO } from "./wind-field.js";

export interface TyphoonOptions extends HistoryOptions, SimulationOptions {
  location: Location;
  /** U10 over the gradient wind; 0.65 if not given. */
  surfaceRatio?: number;
  returnPeriods?: readonly number[];
  confidence?: number;
}

export interface TyphoonResult extends CycloneClimate {
  defaults: AppliedDefault[];
  warnings: Warning[];
}

export const CYCLONE_RETURN_PERIODS = [5, 10, 20, 50, 100, 150, 200];

/** What a simulation takes where nothing is stated. */
export function cycloneDefaults({ years, radiusLawId }: CycloneHistory): Defaults<HistoryOptions & SimulationOptions> {
  const { modelError, seed } = USUAL_COPY_SETTINGS;
  return { from: years.counted[0], to: years.counted.at(-1), radiusLaw: radiusLawId, modelError, seed };
}

/** The doubt about a speed so rare that the simulated years hardly hold it. */
export function tailWarnings({ years }: Simulation, rate: number, occasion: string): Warning[] {
  return rate * years < LAST_RANK_READ ? [warn.beyondSimulation({ occasion, years })] : [];
}

/** Two methods that differ by more than this share do not confirm each other. */
const AGREEMENT = 0.15;

export function crossCheckWarnings({ returnLevels, crossCheck, returnPeriod }: CycloneClimate): Warning[] {
  const at = returnLevels.findIndex((level) => level.returnPeriod === returnPeriod);
  const [shifted, fitted] = [returnLevels[at]!.speed, crossCheck?.returnLevels[at]?.speed];
  if (!fitted || Math.abs(fitted / shifted - 1) <= AGREEMENT) return [];
  return [warn.methodsDisagree({ shifted, fitted, returnPeriod })];
}

export function analyseTyphoons(
  tracks: BestTracks,
  options: TyphoonOptions,
): { result: TyphoonResult; plotData(): CyclonePlotData } {
  const { returnPeriods = CYCLONE_RETURN_PERIODS, confidence = DEFAULT_CONFIDENCE } = options;
  if (returnPeriods.length === 0)
    throw settingError("returnPeriods", "No return period is given.", "Give at least one.");
  for (const period of returnPeriods) checkRange("returnPeriod", period, RANGES.returnPeriod);
  checkRange("confidence", confidence, RANGES.confidence);
  checkRange("surfaceRatio", options.surfaceRatio, RANGES.surfaceRatio);

  const history = cycloneHistory(tracks, options.location, options);
  const simulation = runCyclones(history, options);
  const { values, defaults } = settle({
    stated: options,
    default: { ...cycloneDefaults(history), surfaceRatio: DEFAULT_SURFACE_RATIO },
  });
  const surfaceRatio = { value: values.surfaceRatio, error: 0 };
  const longest = Math.max(...returnPeriods);
  const returnPeriod = returnPeriods.includes(DEFAULT_RETURN_PERIOD) ? DEFAULT_RETURN_PERIOD : longest;
  const climate = describeCyclones(simulation, { surfaceRatio, returnPeriods, returnPeriod, confidence });
  const warnings = [
    warn.otherWindsMissing(),
    warn.ratioUnmeasured({ ratio: surfaceRatio.value }),
    ...history.warnings,
    ...tailWarnings(simulation, rateOfPeriod(longest), `at ${longest} years`),
    ...crossCheckWarnings(climate),
  ];
  const plotData = (): CyclonePlotData => ({
    map: trackMap(history),
    paper: cyclonePaper(
      climate,
      [{ name: "simulated cyclones", speedAt: (y) => surfaceRatio.value * simulation.all.speedAt(Math.exp(-y)) }],
      (y) => cycloneInterval(simulation, surfaceRatio, Math.exp(-y), confidence),
    ),
  });
  return { result: { ...climate, defaults, warnings }, plotData };
}

/**
 * The wind that each historical cyclone gave at a site by the model, and return-period speeds from many shifted
 * copies of their tracks. Other winds than cyclones are not in them.
 *
 * Units: 10-minute means at 10 m over open country (terrain II), in m/s; years; km; hPa; degrees.
 * @throws {WindbasisError} `no-data` if no storm comes within 500 km; `insufficient-data` with under ten whole years
 * of tracks; `invalid-setting` for an option outside its range.
 * @example
 * const name = "sample-records/typhoon/tracks.txt";
 * const tracks = await readTracks([{ name, content: readFileSync(name) }]);
 * const { model, hindcast } = simulateTyphoons(tracks, { location: [26.2, 127.7], from: 2011, to: 2020 });
 * model.simulatedYears; // 1500, from 150 copies of 10 years
 * hindcast[0].speed / hindcast[0].gradientWind; // 0.65, from the default surface ratio
 */
export function simulateTyphoons(tracks: BestTracks, options: TyphoonOptions): TyphoonResult {
  return analyseTyphoons(tracks, options).result;
}

import type { Season } from "../climate/works-period.js";
import { variateStep } from "../core/risk.js";
import type { Step } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import { cyclonesAloneAt } from "../core/warnings/cyclones.js";
import { tailWarnings } from "../cyclones/typhoons.js";
import { type BasicSpeed, type BasicSpeedFactors, basicSpeedChain, basicSpeedOfFit } from "./basic-speed.js";
import { seasonWarnings } from "./cyclone-season.js";
import { type CycloneModel, type CycloneWind, cycloneModel, SHIFTED_TRACKS } from "./cyclone-wind.js";
import type { Hazard, Level } from "./hazard.js";
import type { OtherWinds } from "./other-winds.js";
import { levelBy, recordHazard } from "./record-hazard.js";

/** What is made of a simulated speed. */
export interface CycloneDerivation {
  period: Step;
  confidence: number;
  factors: BasicSpeedFactors;
  /** Nothing else in the design stands for the winds that are not cyclones. */
  lacksOtherWinds: boolean;
}

export interface CycloneHazard {
  hazard: Hazard;
  basicSpeed: BasicSpeed & { derived: number };
  wind: CycloneWind;
  model: CycloneModel;
  /** The working of x_T. */
  steps: Step[];
  warnings: Warning[];
}

/** A speed that is exceeded more often than this, in a year, may well come from other winds than cyclones. */
const OTHER_WINDS_RATE = 1 / 20;

export const CYCLONE_METHOD = "shifted-tracks";

/**
 * Simulated cyclones as a hazard; undefined if they come less often than the return period. The simulation is made at
 * the site, so a site ratio under 1 lowers only the station's other winds. One over 1 may stand for an exposure that
 * cyclones would feel too, and raises both.
 */
export function cycloneHazard(
  name: string,
  { other, ...cyclones }: Omit<CycloneWind, "other"> & { other?: OtherWinds },
  { period, confidence, factors, lacksOtherWinds }: CycloneDerivation,
): CycloneHazard | undefined {
  const siteRatio = Math.max(1, factors.siteRatio);
  const wind = { ...cyclones, other: other && { ...other, factor: factors.siteRatio / siteRatio } };
  const model = cycloneModel(wind);
  const [returnPeriod, variate] = [period.value, variateStep(period.value)];
  const fitted = model.speedAt(variate.value);
  if (fitted === 0) return undefined;

  const chain = basicSpeedChain(fitted, { ...factors, siteRatio });
  const curve = recordHazard({ u10: chain.u10, returnPeriod, station: name, model, confidence, factor: chain.factor });
  const doubted = (level: Level, rate: number, season: Season = []): Level => ({
    ...level,
    source: SHIFTED_TRACKS,
    doubts: (occasion) => [
      ...tailWarnings(wind.simulation, rate, occasion),
      ...seasonWarnings(wind.simulation, season, occasion),
      ...(lacksOtherWinds && rate > OTHER_WINDS_RATE ? [cyclonesAloneAt({ occasion })] : []),
    ],
  });
  const hazard: Hazard = {
    ...curve,
    at: (question) => doubted(curve.at(question), Math.exp(-question.variate.value)),
    during: (works, nonExceedance) => {
      const steps = model.stepsDuring(works, nonExceedance);
      const rate = -Math.log(nonExceedance) / works.years;
      return steps && doubted(levelBy(steps, fitted, SHIFTED_TRACKS, name), rate, works.wholeYears ? [] : works.season);
    },
  };
  const fit = { returnPeriod, method: CYCLONE_METHOD, fitted, interval: hazard.intervalAt(variate.value), confidence };
  return {
    hazard,
    basicSpeed: basicSpeedOfFit(fit, { ...factors, siteRatio }, chain),
    wind,
    model,
    steps: [period, variate, ...model.speedSteps(variate, "x_T")],
    warnings: tailWarnings(wind.simulation, Math.exp(-variate.value), "of the design"),
  };
}

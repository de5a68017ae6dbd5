import type { PartFitter } from "../climate/part-fit.js";
import { seasonalSpeed } from "../climate/seasons.js";
import { returnPeriodOfVariate, variateOfReturnPeriod } from "../core/risk.js";
import { type Step, valuesOf } from "../core/step.js";
import { variateOf } from "../extremes/exceedance.js";
import { shortNameOf } from "../extremes/fit.js";
import type { Model } from "../extremes/model.js";
import type { Hazard, Level } from "./hazard.js";

export interface FittedRecord extends Pick<Hazard, "u10" | "returnPeriod" | "station"> {
  /** Of the readings reduced to U10. */
  model: Pick<Model, "speedAt" | "speedSteps" | "interval">;
  confidence: number;
  /** Margin times site ratio. */
  factor: number;
  /** Absent unless the record is daily or finer. */
  seasons?: PartFitter;
}

/** The speed in which some steps end, as a multiple of the `fitted` x_T. */
export function levelBy(steps: Step[], fitted: number, source: string, station: string | null): Level {
  const speed = steps.at(-1)!;
  const ratio = { expression: `${speed.symbol} / x_T`, quantities: { ...valuesOf(speed), x_T: fitted } };
  return { ratio, steps, source, station, doubts: () => [] };
}

/** A station's fitted record. */
export function recordHazard({ model, confidence, factor, seasons, ...basic }: FittedRecord): Hazard {
  const { station, returnPeriod } = basic;
  const fitted = model.speedAt(variateOfReturnPeriod(returnPeriod));
  const level = (steps: Step[], source: string): Level => levelBy(steps, fitted, source, station);
  return {
    ...basic,
    derived: fitted * factor,
    hasCurve: true,
    at: ({ variate, symbol }) => level(model.speedSteps(variate, symbol), "the record's fit"),
    during: (works, nonExceedance) => {
      const whole = seasons?.fit(seasons.years);
      const seasonal = seasons && whole && seasonalSpeed(seasons, whole, works, nonExceedance);
      // Over the governing fit, so that the season's speed takes the margin and the rounding but nothing of that method.
      return seasonal?.speed ? level(seasonal.steps, `Seasonal maxima†, ${shortNameOf(seasons!.method)}`) : undefined;
    },
    intervalAt: (variate) => {
      const { lower, upper } = model.interval(variate, confidence);
      return { lower: lower && lower * factor, upper: upper && upper * factor };
    },
    rarityOf: (speed) => {
      const variate = variateOf(model.speedAt, speed / factor);
      return variate === null ? undefined : { returnPeriod: returnPeriodOfVariate(variate), station };
    },
  };
}

import type { WorksPeriod } from "../climate/works-period.js";
import { findRoot } from "../core/solve.js";
import { derived, type Step, solved, tallied, valuesOf } from "../core/step.js";
import { count } from "../core/text.js";
import { cycloneInterval, type SurfaceRatio, scaled } from "../cyclones/cyclone-curve.js";
import type { Simulation } from "../cyclones/simulation.js";
import { aboutSpeed } from "../extremes/fit-steps.js";
import type { Interval, Model } from "../extremes/model.js";
import { seasonRate } from "./cyclone-season.js";
import { type OtherWinds, otherRateDuring, rateBy } from "./other-winds.js";

/** Simulated cyclones, alone or with a station's other winds. */
export interface CycloneWind {
  simulation: Simulation;
  ratio: SurfaceRatio;
  /** `factor` carries them to the site. */
  other?: OtherWinds & { factor: number };
}

export type CycloneModel = Pick<Model, "speedAt" | "speedSteps" | "interval"> & {
  /** The working of the speed that works escape with a probability; undefined if their other winds cannot be fitted. */
  stepsDuring(works: WorksPeriod, nonExceedance: number): Step[] | undefined;
};

/** How many times a speed is exceeded. */
type Rate = (speed: number) => number;

export const SHIFTED_TRACKS = "Shifted tracks";
const COMBINED = "Mixed climates†";
/** Above any wind, m/s. */
const HIGHEST_SPEED = 400;

/** Causes are independent, so F = ΠF_j, and their rates −ln F add up. 0 if even the lightest wind is rarer. */
function speedAtRate(rates: readonly Rate[], wanted: number): number {
  const surplus = (speed: number): number => rates.reduce((total, rate) => total + rate(speed), -wanted);
  return surplus(0) <= 0 ? 0 : findRoot(surplus, 0, HIGHEST_SPEED, 44);
}

export function cycloneModel({ simulation, ratio, other }: CycloneWind): CycloneModel {
  const cyclones = scaled(simulation.all, ratio.value);
  const others: Rate | undefined = other && ((speed) => rateBy(other.model, speed / other.factor));
  const speedAt = (variate: number): number => {
    const rate = Math.exp(-variate);
    // Where other winds add nothing, the root's last digits must not fall under the cyclones' own speed.
    return Math.max(cyclones.speedAt(rate), others ? speedAtRate([cyclones.rateOf, others], rate) : 0);
  };

  const simulated = count(simulation.years, "simulated year");
  const working = (wanted: Step, speed: number, symbol: string, [ofCyclones, ofOthers]: [Rate, Rate?]): Step[] => {
    const { unit } = wanted;
    const byCyclones = tallied(
      { symbol: "ν_c", label: "Rate of exceedance by cyclones", unit, source: SHIFTED_TRACKS },
      ofCyclones(speed),
      `simulated storms whose peak passes ${symbol}, over ${simulated}`,
    );
    if (!ofOthers)
      return [wanted, byCyclones, solved(aboutSpeed(symbol, SHIFTED_TRACKS), speed, "the speed at which ν_c = ν")];
    const about = { symbol: "ν_o", label: "Rate of exceedance by other winds", unit, source: COMBINED };
    const byOthers = solved(
      about,
      ofOthers(speed),
      `exp(−y), where y is the reduced variate of ${symbol} in their fit`,
    );
    return [
      wanted,
      byCyclones,
      byOthers,
      solved(aboutSpeed(symbol, COMBINED), speed, "the speed at which ν_c + ν_o = ν"),
    ];
  };

  /** Each cause is moved in turn to the end of its own interval, and the two effects add as squares. */
  const interval = (variate: number, confidence: number): Interval => {
    const rate = Math.exp(-variate);
    const own = cycloneInterval(simulation, ratio, rate, confidence);
    if (!other || !others) return own;
    const [speed, theirs] = [speedAt(variate), other.model.interval(variate, confidence)];
    const reach = (end: keyof Interval): number | null => {
      if (theirs[end] === null) return null;
      const ofCyclones = own[end]! / cyclones.speedAt(rate) || 1;
      const ofOthers = theirs[end] / other.model.speedAt(variate);
      return Math.hypot(
        speedAtRate([(x) => cyclones.rateOf(x / ofCyclones), others], rate) - speed,
        speedAtRate([cyclones.rateOf, (x) => others(x / ofOthers)], rate) - speed,
      );
    };
    const [below, above] = [reach("lower"), reach("upper")];
    return { lower: below === null ? null : speed - below, upper: above === null ? null : speed + above };
  };

  return {
    speedAt,
    interval,
    speedSteps: (variate, symbol) => {
      const about = { symbol: "ν", label: "Allowed rate of exceedance", unit: "a year", source: SHIFTED_TRACKS };
      const wanted = derived(about, `exp(−${variate.symbol})`, valuesOf(variate));
      return working(wanted, speedAt(variate.value), symbol, [cyclones.rateOf, others]);
    },
    stepsDuring: (works, nonExceedance) => {
      const inSeason = seasonRate(simulation, works.season);
      const ofCyclones: Rate = (speed) => works.wholeYears * cyclones.rateOf(speed) + inSeason(speed / ratio.value);
      const atStation = other && otherRateDuring(other, works);
      if (other && !atStation) return undefined;
      const ofOthers: Rate | undefined = other && ((speed) => atStation!(speed / other.factor));
      const about = {
        symbol: "ν",
        label: "Allowed rate of exceedance",
        unit: "during the works",
        source: SHIFTED_TRACKS,
      };
      const wanted = derived(about, "−ln(q)", { q: nonExceedance });
      const speed = speedAtRate(ofOthers ? [ofCyclones, ofOthers] : [ofCyclones], wanted.value);
      return working(wanted, speed, "x_S", [ofCyclones, ofOthers]);
    },
  };
}

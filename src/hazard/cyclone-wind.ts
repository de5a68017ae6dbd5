import type { WorksPeriod } from "../climate/works-period.js";
import { findRoot } from "../core/solve.js";
import { type About, derived, type Step, solved, tallied, valuesOf } from "../core/step.js";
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

/** The rates of the cyclones, and of the other winds if there are any. */
type Causes = [cyclones: Rate] | [cyclones: Rate, others: Rate];

/** The working of a speed at which the causes' rates add up to the `wanted` one. */
function rateSteps(
  { years }: Simulation,
  wanted: Step,
  [ofCyclones, ofOthers]: Causes,
  speed: number,
  symbol: string,
): Step[] {
  const { unit } = wanted;
  const byCyclones = tallied(
    { symbol: "ν_c", label: "Rate of exceedance by cyclones", unit, source: SHIFTED_TRACKS },
    ofCyclones(speed),
    `simulated storms whose peak passes ${symbol}, over ${count(years, "simulated year")}`,
  );
  if (!ofOthers)
    return [wanted, byCyclones, solved(aboutSpeed(symbol, SHIFTED_TRACKS), speed, "the speed at which ν_c = ν")];
  const byOthers = solved(
    { symbol: "ν_o", label: "Rate of exceedance by other winds", unit, source: COMBINED },
    ofOthers(speed),
    `exp(−y), where y is the reduced variate of ${symbol} in their fit`,
  );
  return [
    wanted,
    byCyclones,
    byOthers,
    solved(aboutSpeed(symbol, COMBINED), speed, "the speed at which ν_c + ν_o = ν"),
  ];
}

function aboutAllowedRate(unit: string): About {
  return { symbol: "ν", label: "Allowed rate of exceedance", unit, source: SHIFTED_TRACKS };
}

function yearlyCauses({ simulation, ratio, other }: CycloneWind): Causes {
  const { rateOf } = scaled(simulation.all, ratio.value);
  return other ? [rateOf, (speed) => rateBy(other.model, speed / other.factor)] : [rateOf];
}

/** Undefined if the other winds of the works' season cannot be fitted. */
function causesDuring(wind: CycloneWind, works: WorksPeriod): Causes | undefined {
  const { simulation, ratio, other } = wind;
  const [yearly] = yearlyCauses(wind);
  const inSeason = seasonRate(simulation, works.season);
  const ofCyclones: Rate = (speed) => works.wholeYears * yearly(speed) + inSeason(speed / ratio.value);
  if (!other) return [ofCyclones];
  const atStation = otherRateDuring(other, works);
  return atStation && [ofCyclones, (speed) => atStation(speed / other.factor)];
}

function speedOfCyclones({ simulation, ratio }: CycloneWind, variate: number): number {
  return scaled(simulation.all, ratio.value).speedAt(Math.exp(-variate));
}

function speedOfAll(wind: CycloneWind, variate: number): number {
  const alone = speedOfCyclones(wind, variate);
  // Where other winds add nothing, the root's last digits must not fall under the cyclones' own speed.
  return wind.other ? Math.max(alone, speedAtRate(yearlyCauses(wind), Math.exp(-variate))) : alone;
}

/** Each cause is moved in turn to the end of its own interval, and the two effects add as squares. */
function intervalOf(wind: CycloneWind, variate: number, confidence: number): Interval {
  const { simulation, ratio, other } = wind;
  const rate = Math.exp(-variate);
  const own = cycloneInterval(simulation, ratio, rate, confidence);
  const [cyclones, others] = yearlyCauses(wind);
  if (!other || !others) return own;
  const [speed, theirs] = [speedOfAll(wind, variate), other.model.interval(variate, confidence)];
  const reach = (end: keyof Interval): number | null => {
    if (theirs[end] === null) return null;
    // Cyclones that give no speed, or have an open end, are not moved.
    const ofCyclones = own[end]! / speedOfCyclones(wind, variate) || 1;
    const ofOthers = theirs[end] / other.model.speedAt(variate);
    return Math.hypot(
      speedAtRate([(x) => cyclones(x / ofCyclones), others], rate) - speed,
      speedAtRate([cyclones, (x) => others(x / ofOthers)], rate) - speed,
    );
  };
  const [below, above] = [reach("lower"), reach("upper")];
  return { lower: below === null ? null : speed - below, upper: above === null ? null : speed + above };
}

export function cycloneModel(wind: CycloneWind): CycloneModel {
  const { simulation } = wind;
  return {
    speedAt: (variate) => speedOfAll(wind, variate),
    interval: (variate, confidence) => intervalOf(wind, variate, confidence),
    speedSteps: (variate, symbol) => {
      const wanted = derived(aboutAllowedRate("a year"), `exp(−${variate.symbol})`, valuesOf(variate));
      return rateSteps(simulation, wanted, yearlyCauses(wind), speedOfAll(wind, variate.value), symbol);
    },
    stepsDuring: (works, nonExceedance) => {
      const causes = causesDuring(wind, works);
      const wanted = derived(aboutAllowedRate("during the works"), "−ln(q)", { q: nonExceedance });
      return causes && rateSteps(simulation, wanted, causes, speedAtRate(causes, wanted.value), "x_S");
    },
  };
}

import { mean, sampleStandardDeviation } from "simple-statistics";
import { DAY, firstFrom, formatTime, HOUR, type Span } from "../core/calendar.js";
import type { Location } from "../core/location.js";
import { derived, type Step, tallied, valuesOf } from "../core/step.js";
import type { Series } from "../quality/series.js";
import type { Passage } from "./passage.js";

/** Storms are chosen by their modelled wind, m/s. To choose by the observed would keep the lucky high readings. */
export const LEAST_GRADIENT_WIND = 25;
export const FEWEST_PEAKS = 5;
/** A station's peak may come this much before or after the model's. */
const EITHER_SIDE = 18 * HOUR;
/** A longer gap in readings that are finer than daily may hide the peak. */
const LONGEST_GAP = 6 * HOUR;

/** One storm at a station. Speeds are in m/s. */
export interface ObservedPeak {
  id: string;
  name: string | null;
  /** Of the modelled peak, UTC. */
  time: string;
  gradientWind: number;
  /** The station's highest reading, reduced to U10. */
  observed: number;
  period: string;
}

/** The surface ratio in one period in which a station measured alike. */
export interface PeriodRatio {
  period: string;
  storms: number;
  ratio: number;
  /** Its standard error, as a share of it; null with too few storms to use. */
  error: number | null;
}

export interface Calibration {
  peaks: ObservedPeak[];
  periods: PeriodRatio[];
  /** The highest of the periods that have enough storms, if any has. */
  chosen: (PeriodRatio & { error: number }) | null;
  steps: Step[];
}

/** Undefined if the record has a gap there. Its clock may be UTC or local time, so the window takes in both. */
function highestAround(
  { times, values, resolution }: Series,
  time: number,
  [, longitude]: Location,
): number | undefined {
  const local = time + ((((longitude + 180) % 360) - 180) / 15) * HOUR;
  let [start, end] = [Math.min(time, local) - EITHER_SIDE, Math.max(time, local) + EITHER_SIDE];
  if (resolution === "day") [start, end] = [Math.floor(start / DAY) * DAY, Math.ceil(end / DAY) * DAY - 1];
  const longest = resolution === "day" ? DAY : LONGEST_GAP;
  let [highest, last] = [0, start - 1];
  for (let i = firstFrom(times, start); times[i]! <= end; i++) {
    if (Number.isNaN(values[i])) continue;
    if (times[i]! - last > longest) return undefined;
    [highest, last] = [Math.max(highest, values[i]!), times[i]!];
  }
  return end - last < longest && highest > 0 ? highest : undefined;
}

function ratioSteps(logs: readonly number[]): Step[] {
  const source = "Record and best tracks";
  const over = `over the storms with V_g of ${LEAST_GRADIENT_WIND} m/s or more`;
  const sums = [
    tallied({ symbol: "n", label: "Number of storms", source }, logs.length, "in the period"),
    tallied(
      { symbol: "m", label: "Mean logarithm of the surface ratio", source },
      mean([...logs]),
      `mean of ln(U_10 / V_g) ${over}`,
    ),
    tallied(
      { symbol: "σ", label: "Scatter of the logarithm of the surface ratio", source },
      sampleStandardDeviation([...logs]),
      "standard deviation",
    ),
  ];
  return [
    ...sums,
    derived({ symbol: "k_cal", label: "Surface ratio at the station", source }, "exp(m)", valuesOf(...sums)),
    derived({ symbol: "e_k", label: "Relative error of the surface ratio", source }, "σ / √(n)", valuesOf(...sums)),
  ];
}

/** Compares a station's reduced peaks with the model's gradient wind there, in each of its periods apart. */
export function calibrate(
  passages: readonly Passage[],
  series: Series,
  location: Location,
  periods: readonly { title: string; span: Span }[],
): Calibration {
  const peaks = passages
    .filter(({ gradientWind }) => gradientWind >= LEAST_GRADIENT_WIND)
    .flatMap(({ track: { id, name }, peak: { time }, gradientWind }) => {
      const observed = highestAround(series, time, location);
      const period = periods.find(({ span }) => span.start <= time && time < span.end)?.title;
      if (observed === undefined || period === undefined) return [];
      return [{ id, name, time: formatTime(time, "time"), gradientWind, observed, period }];
    });
  const measured = periods.flatMap(({ title: period }) => {
    const logs = peaks
      .filter((each) => each.period === period)
      .map((each) => Math.log(each.observed / each.gradientWind));
    if (logs.length === 0) return [];
    const steps = logs.length >= FEWEST_PEAKS ? ratioSteps(logs) : [];
    const error = steps.at(-1)?.value ?? null;
    return [{ about: { period, storms: logs.length, ratio: Math.exp(mean(logs)), error }, steps }];
  });
  const [best] = measured.filter(({ about }) => about.error !== null).sort((a, b) => b.about.ratio - a.about.ratio);
  return {
    peaks,
    periods: measured.map(({ about }) => about),
    chosen: best ? { ...best.about, error: best.about.error! } : null,
    steps: best?.steps ?? [],
  };
}

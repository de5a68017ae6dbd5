import { MONTH_NAMES } from "../../core/calendar.js";
import { settle } from "../../core/settings.js";
import * as warn from "../../core/warnings/fits.js";
import { combinedSteps, combinedValue, partSteps } from "../combined-lines.js";
import { speedsBy } from "../fit-steps.js";
import { type Estimator, type Model, NO_INTERVAL, stormsOf } from "../model.js";
import { lackOfData } from "../refusals.js";
import { POSITIONS, paperPoints } from "../statistics.js";
import { gringortenMethod } from "./gumbel-positions.js";

const SHORT_NAME = "Gumbel (monthly maxima)";
const SOURCE = "Monthly maxima†";

/**
 * Monthly maxima are further from their limiting distribution than annual ones, and a line through them is too steep.
 * That bias is larger than the sampling error, so an interval would mislead; see docs/evidence/accuracy.md.
 */
const RUNS_HIGH = { ...NO_INTERVAL, warnings: [warn.monthlyRunsHigh({ method: SHORT_NAME })] };

export interface MonthlyOptions {
  /** One distribution for all months, or one for each. */
  months?: "pooled" | "separate";
}

const DEFAULTS = { months: "pooled" } as const;

function ascendingSpeeds(maxima: readonly { speed: number }[], fewest: number, what: string, remedy: string): number[] {
  const speeds = maxima.map(({ speed }) => speed).sort((a, b) => a - b);
  if (speeds.length >= fewest && speeds[0] !== speeds.at(-1)) return speeds;
  throw lackOfData(`There are ${speeds.length} ${what}; at least ${fewest}, not all equal, are needed.`, remedy);
}

/** One line for all months: F = F_month^12. */
function pooled(maxima: readonly { speed: number }[]): Model {
  const speeds = ascendingSpeeds(maxima, 12, "complete months", "Give a longer record.");
  const line = gringortenMethod.prepare(speeds.length)(speeds);
  const annual = speedsBy(
    (y) => ({ expression: "u + β × (y + ln(12))", quantities: { u: line.location, β: line.scale, y } }),
    SOURCE,
  );
  return {
    ...RUNS_HIGH,
    ...annual,
    sample: { kind: "months" },
    // As for every other method, the location is that of the annual maximum.
    parameters: {
      location: annual.speedAt(0),
      scale: line.scale,
      monthlyLocation: line.location,
      months: speeds.length,
    },
    basis: `${speeds.length} monthly maxima, pooled`,
    steps: () => gringortenMethod.steps(speeds, line),
    worksheet: () => gringortenMethod.worksheet!(speeds),
    points: paperPoints(speeds, POSITIONS.gringorten, Math.log(12)),
  };
}

/** A line for each month: F = ΠF_month. */
function separate(maxima: readonly { month: number; speed: number }[]): Model {
  const parts = MONTH_NAMES.map((name, month) => {
    const speeds = ascendingSpeeds(
      maxima.filter((each) => each.month === month),
      5,
      `maxima for ${name}`,
      "Pool the months.",
    );
    return { name, speeds, line: gringortenMethod.prepare(speeds.length)(speeds) };
  });
  const lines = parts.map(({ line }) => line);
  return {
    parameters: Object.fromEntries(
      lines.flatMap(({ location, scale }, i) => [
        [`location${i + 1}`, location],
        [`scale${i + 1}`, scale],
      ]),
    ),
    basis: `${maxima.length} monthly maxima, each month fitted apart`,
    speedAt: (variate) => combinedValue(lines, variate),
    ...RUNS_HIGH,
    steps: () =>
      parts.flatMap(({ name, speeds, line }, i) =>
        partSteps(gringortenMethod.steps(speeds, line).slice(-2), i + 1, name),
      ),
    speedSteps: (variate, symbol) => combinedSteps(parts, variate, symbol, false, SOURCE),
    worksheet: () => ({
      columns: ["month", "x_i"],
      rows: parts.flatMap(({ speeds }, i) => speeds.map((speed) => [i + 1, speed])),
    }),
  };
}

export const gumbelMonthly: Estimator<MonthlyOptions> = {
  id: "gumbel-monthly",
  name: "Gumbel on monthly maxima",
  shortName: SHORT_NAME,
  inWords: "a Gumbel distribution to the monthly maxima",
  uses: "record",
  options: {
    months: { description: "one distribution for all months, or one for each", choices: ["pooled", "separate"] },
  },
  defaults: () => DEFAULTS,
  fit: (input, given) => {
    const { months } = settle({ stated: given, default: DEFAULTS }).values;
    return { pooled, separate }[months](stormsOf(input).monthlyMaxima());
  },
};

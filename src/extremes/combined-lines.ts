import type { Source } from "../core/references.js";
import { derived, type Step, solved, valuesOf } from "../core/step.js";
import { aboutSpeed } from "./fit-steps.js";
import type { Line } from "./intervals.js";

/**
 * Independent causes of the annual maximum, each a Gumbel line: F = ΠF_j. In terms of rates −ln F, these add,
 * so the combined value at variate y is where Σexp(−(x − u_j)/β_j) = exp(−y).
 */
export function combinedValue(lines: readonly Line[], variate: number): number {
  let value = -Infinity;
  for (const { location, scale } of lines) value = Math.max(value, location + scale * variate);
  // The logarithm of the sum is convex, so Newton's method climbs from the highest line and never overshoots.
  for (let rise = Infinity; rise > 1e-13 * Math.abs(value); value += rise) {
    let total = 0;
    let slope = 0;
    for (const { location, scale } of lines) {
      const share = Math.exp(variate - (value - location) / scale);
      total += share;
      slope += share / scale;
    }
    rise = (total * Math.log(total)) / slope;
  }
  return value;
}

/** The combined speed is found by iteration; these steps let a checker confirm that the parts' rates add up. */
export function combinedSteps(
  parts: readonly { name: string; line: Line }[],
  variate: Step,
  speed: Step["symbol"],
  squared: boolean,
  source: Source,
): Step[] {
  const root = combinedValue(
    parts.map(({ line }) => line),
    variate.value,
  );
  const found = solved(
    aboutSpeed(speed, source),
    squared ? Math.sqrt(Math.max(0, root)) : root,
    "the speed at which Σν_j = ν",
  );
  const rates = parts.map(({ name, line: { location, scale } }, i) =>
    derived(
      { symbol: `ν_${i + 1}`, label: `Rate of exceedance, ${name}`, unit: "a year", source },
      `exp(−(${speed}${squared ? "^2" : ""} − u_${i + 1}) / β_${i + 1})`,
      { ...valuesOf(found), [`u_${i + 1}`]: location, [`β_${i + 1}`]: scale },
    ),
  );
  const about = { symbol: "ν", label: "Allowed rate of exceedance", unit: "a year", source };
  return [derived(about, `exp(−${variate.symbol})`, valuesOf(variate)), ...rates, found];
}

/** A part's steps, with its number on each symbol and its name on each label. */
export function partSteps(steps: readonly Step[], number: number, name: string): Step[] {
  return steps.map((each) => ({
    ...each,
    symbol: each.symbol.includes("_") ? each.symbol : `${each.symbol}_${number}`,
    label: `${each.label}, ${name}`,
  }));
}

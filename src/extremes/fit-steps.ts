import { evaluate } from "../core/expression/evaluate.js";
import type { Source } from "../core/references.js";
import { type About, derived, renamed, type Term } from "../core/step.js";
import type { Model } from "./model.js";

export function aboutLocation(source: Source, unit = "m/s"): About {
  return { symbol: "u", label: "Location of the distribution", unit, source };
}

export function aboutScale(source: Source, unit = "m/s"): About {
  return { symbol: "β", label: "Scale of the distribution", unit, source };
}

/** One working can hold several speeds, which their labels have to tell apart. */
const SPEEDS: Record<string, string> = {
  x_TE: "Speed at the return period of the works",
  x_EN: "Speed at the Eurocode's return period",
  x_S: "Speed during the works",
  x_50: "Speed at 50 years",
};

export function aboutSpeed(symbol: string, source: Source): About {
  return { symbol, label: SPEEDS[symbol] ?? "Speed at the return period", unit: "m/s", source };
}

/** A model's speeds and their working, from one formula in which the reduced variate is `y`. */
export function speedsBy(
  termAt: (variate: number) => Term,
  source: Source,
  remark?: string,
): Pick<Model, "speedAt" | "speedSteps"> {
  return {
    speedAt: (variate) => {
      const { expression, quantities } = termAt(variate);
      const speed = evaluate(expression, quantities);
      // Far enough down the axis, a formula for the squared speed or for its logarithm has no real value.
      return Number.isNaN(speed) ? 0 : speed;
    },
    speedSteps: ({ symbol: y, value }, symbol) => {
      const { expression, quantities } = termAt(value);
      return [
        derived({ ...aboutSpeed(symbol, source), remark }, renamed(expression, { y }), { ...quantities, [y]: value }),
      ];
    },
  };
}

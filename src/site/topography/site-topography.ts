import type { Placed } from "../../core/errors.js";
import { cite } from "../../core/references.js";
import { derived, givenStep, type Step, tallied, valuesOf } from "../../core/step.js";
import { significant } from "../../core/text.js";
import { type GridFlow, highestSector } from "./grid-flow.js";
import { bothWays, type Hill, orographySteps, worseWay } from "./hill.js";

export const APPLICATIONS = ["highest", "by-sector"] as const;
export type Application = (typeof APPLICATIONS)[number];

export type Landform =
  | { kind: "grid"; flow: GridFlow; apply: Application }
  | { kind: "hill"; hill: Hill }
  | { kind: "given"; speedUp: number };

/** A site's topography, with what the design's other settings already hold of it. */
export type Topography = Landform & {
  /** The E1 that an element states holds the speed-up. */
  inE1: boolean;
  /** The power law's exponent was measured at the site, and so holds the speed-up's fall with height. */
  inExponent: boolean;
  place: Placed;
};

export const SPEED_UP = { symbol: "S", label: "Topographic factor" };

export const MODEL = [cite("Jackson and Hunt", ""), "our linear model"];

/** The working is that of the worse wind. The other wind's factor stands beside it. */
function hillSteps(hill: Hill, height: number): Step[] {
  const about = { ...SPEED_UP, source: cite("EN 1991", "-1-4 A.3†") };
  const working = worseWay(hill, (each) => orographySteps(each, height));
  const factors = bothWays(hill).map((each) => orographySteps(each, height).at(-1)!.value);
  if (factors.length === 1) return [...working, derived(about, "c_o", valuesOf(...working))];
  const other = tallied(
    { ...about, symbol: "c_other", label: "Orography factor for the wind from the other side" },
    Math.min(...factors),
    "in the same way, with the two slopes exchanged and the sign of x reversed",
  );
  return [...working, other, derived(about, "max(c_o, c_other)", valuesOf(...working, other))];
}

/** The working of the factor on the mean speed at a height, for the worst wind. The last step is S, never under 1. */
export function speedUpSteps(landform: Landform, height: number): Step[] {
  switch (landform.kind) {
    case "given":
      return [givenStep(SPEED_UP.symbol, SPEED_UP.label, landform.speedUp)];
    case "hill":
      return hillSteps(landform.hill, height);
    case "grid": {
      const { speedUp, direction } = highestSector(landform.flow.sectorsAt(height));
      const highest = tallied(
        { symbol: "S_max", label: "Highest speed-up of any sector", source: MODEL },
        speedUp,
        `at ${significant(height)} m, wind from ${direction}°`,
      );
      return [
        highest,
        derived({ ...SPEED_UP, source: "No credit for shelter", atLeast: 1 }, "S_max", valuesOf(highest)),
      ];
    }
  }
}

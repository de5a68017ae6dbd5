import { settingError } from "../../../core/errors.js";
import type { Warning } from "../../../core/warning.js";
import * as warn from "../../../core/warnings/dynamics.js";
import { type DerivativeName, ESSENTIAL, growthOf } from "./names.js";
import type { StaticCoefficients } from "./quasi-steady.js";
import type { DerivativeCurve } from "./table.js";

// In slow motion H3/v² and −H1/v tend to the slope of the lift, and A3/v² and −A1/v to that of the moment.
// A table in another convention than the one that it is read in shows itself there.

const PLATE_SLOPES = { liftSlope: 2 * Math.PI, momentSlope: Math.PI / 2 };

/** How far the table's slopes may be from the section's own, and from a plate's. A table on 2B shows half. */
const USUAL = { stated: { least: 0.67, most: 1.6 }, plate: { least: 0.55, most: 1.8 } };

export interface TableDoubts {
  warnings: Warning[];
  /** The table may be misread or is incomplete, so that no pass may rest on it. */
  unsound: boolean;
}

/** `checked` says that the user has compared the table with its source, and stands by it. */
export function doubtsAboutTable(
  file: string,
  curves: readonly DerivativeCurve[],
  coefficients: StaticCoefficients | undefined,
  checked: boolean,
): TableDoubts {
  // Slopes of zero are no measure of a table.
  const section = coefficients?.liftSlope || coefficients?.momentSlope ? coefficients : undefined;
  const { liftSlope, momentSlope } = section ?? PLATE_SLOPES;
  const ratioOf = (name: DerivativeName, slope: number): number | undefined => {
    const curve = curves.find((each) => each.name === name);
    if (!curve || slope === 0) return undefined;
    return curve.values.at(-1)! / (curve.reducedSpeeds.at(-1)! / (2 * Math.PI)) ** growthOf(name) / slope;
  };
  const ratios = {
    H1: ratioOf("H1", -liftSlope),
    H3: ratioOf("H3", liftSlope),
    A1: ratioOf("A1", -momentSlope),
    A3: ratioOf("A3", momentSlope),
  };
  const reversed = Object.entries(ratios).flatMap(([name, ratio = 0]) => (ratio < 0 ? name : []));
  if (!checked && reversed.join() === "H3,A1")
    throw settingError(
      "convention",
      "H3 and A1 both have the wrong sign, as when lift and heave are positive the other way. That leaves the flutter speed as it is, but can cut the buffeting to a third.",
      "Name the table's own convention, such as scanlan-lift-down, or give lift: up or down. If the signs are truly so, add checked: true.",
    );

  const sizes = [ratios.H3, ratios.A3].flatMap((ratio) => (ratio === undefined ? [] : Math.abs(ratio)));
  const { least, most } = section ? USUAL.stated : USUAL.plate;
  const isOffScale = sizes.length > 0 && (sizes.every((size) => size < least) || sizes.every((size) => size > most));
  const lacking = [...ESSENTIAL, "H4", "A4"].filter((name) => !curves.some((curve) => curve.name === name));
  return {
    warnings: [
      ...(reversed.length > 0 ? [warn.signUnusual({ file, names: reversed })] : []),
      ...(isOffScale ? [warn.scaleUnusual({ file, ratios: sizes, stated: section !== undefined })] : []),
      ...(lacking.length > 0 ? [warn.derivativesLacking({ file, names: lacking })] : []),
    ],
    unsound: !checked && (isOffScale || reversed.length > 0 || ESSENTIAL.some((name) => lacking.includes(name))),
  };
}

import { settingError } from "../../core/errors.js";
import { checkOptions, type OptionTable } from "../../core/options.js";
import type { Range } from "../../core/ranges.js";
import { cite } from "../../core/references.js";
import { derived, lookedUp, type Step, valuesOf } from "../../core/step.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/topography.js";

export const HILL_SHAPES = ["hill", "ridge", "escarpment"] as const;

/** A hill as the engineer reads it from a map, along one wind. In metres. */
export interface Hill {
  /** `hill` is a round one. An escarpment rises in the direction of the wind, and stays high. */
  shape: (typeof HILL_SHAPES)[number];
  /** H, of the crest above the foot. */
  height: number;
  /** L_u, from the upwind foot to the crest. */
  upwindLength: number;
  /** L_d, from the crest to the downwind foot. Needed for a site behind the crest of a hill or a ridge. */
  downwindLength?: number;
  /** x, of the site from the crest: negative upwind. */
  distance: number;
  /** ASCE's L_h, from the crest upwind to half the height; half of `upwindLength` if not given. */
  halfLength?: number;
}

const LENGTH: Range = { name: "length", min: 1, max: 50_000, unit: "m" };
const metres = (description: string, range = LENGTH): OptionTable<Hill>["height"] => ({
  description: `${description}, m`,
  range,
  placeholder: "m",
});

export const HILL_OPTIONS: OptionTable<Hill> = {
  shape: { description: "A round hill, a ridge, or an escarpment that faces the wind", choices: HILL_SHAPES },
  height: metres("H, of the crest above the foot", { ...LENGTH, name: "hill's height", max: 5000 }),
  upwindLength: metres("L_u, from the upwind foot to the crest"),
  downwindLength: metres("L_d, from the crest to the downwind foot"),
  distance: metres("x, of the site from the crest, negative upwind", { ...LENGTH, name: "distance", min: -50_000 }),
  halfLength: metres("ASCE's L_h, from the crest upwind to half the height (half of L_u if not given)"),
};

const HILL_NEEDS = ["shape", "height", "upwindLength", "distance"] as const;

const SLOPES = { gentle: 0.05, steep: 0.3 };
/** A smooth hill has half its height at 0.4 to 0.5 of its slope's length. Nearer than this, the slope has a long tail. */
const PEAKED = 1 / 3;
const source = cite("EN 1991", "-1-4 A.3†");
const LOCATION_FACTOR = { symbol: "s", label: "Orographic location factor", source };

export function checkHill(hill: Hill): void {
  checkOptions(HILL_OPTIONS, hill);
  const missing = HILL_NEEDS.find((key) => hill[key] === undefined);
  if (missing)
    throw settingError(missing, `The hill's ${missing} is not stated.`, `${HILL_OPTIONS[missing].description}.`);
  const { shape, distance, downwindLength, halfLength, upwindLength } = hill;
  if (shape === "escarpment" && downwindLength !== undefined)
    throw settingError("downwindLength", "An escarpment has no downwind slope.", "Remove it, or call the shape ridge.");
  if (shape !== "escarpment" && distance > 0 && downwindLength === undefined)
    throw settingError(
      "downwindLength",
      "The site is behind the crest, and the length of that slope is not stated.",
      "Give it (--downwind-length; downwindLength in a project).",
    );
  if (halfLength !== undefined && halfLength >= upwindLength)
    throw settingError(
      "halfLength",
      "Half the hill's height cannot lie beyond its foot.",
      "Measure it from the crest.",
    );
}

/** The hill as stated and, if its other slope is known, as the opposite wind meets it. */
export function bothWays(hill: Hill): Hill[] {
  const { shape, height, upwindLength, downwindLength, distance } = hill;
  if (downwindLength === undefined) return [hill];
  // At the crest, −distance would be −0.
  return [hill, { shape, height, upwindLength: downwindLength, downwindLength: upwindLength, distance: 0 - distance }];
}

/** Of the workings for the two winds, the one that ends in the higher factor. */
export function worseWay(hill: Hill, working: (hill: Hill) => Step[]): Step[] {
  const [stated, opposite] = bothWays(hill).map(working);
  if (!opposite || opposite.at(-1)!.value <= stated!.at(-1)!.value) return stated!;
  return opposite.map((step, i) => (i === 0 ? { ...step, label: `${step.label}, for the opposite wind` } : step));
}

function behindEscarpment(x: number, known: Record<string, number> & { L_e: number }): Step[] {
  const NEAR = 0.1;
  const term = (symbol: string, label: string, formula: string, from: Record<string, number>): Step =>
    derived({ symbol, label, source }, formula, from);
  const p = term("p", "Logarithm of the distance", `ln(max(x / L_e, ${NEAR})) / ln(10)`, known);
  const q = term("q", "Logarithm of the height", `ln(max(r, ${NEAR})) / ln(10)`, known);
  const coefficients = [
    term("a", "Coefficient", "−1.3420 × q^3 − 0.8222 × q^2 + 0.4609 × q − 0.0791", valuesOf(q)),
    term("b", "Coefficient", "−1.0196 × q^3 − 0.8910 × q^2 + 0.5343 × q − 0.1156", valuesOf(q)),
    term("c", "Coefficient", "0.8030 × q^3 + 0.4236 × q^2 − 0.5738 × q + 0.1606", valuesOf(q)),
  ];
  const curve = "a × p^2 + b × p + c";
  const formula = x / known.L_e < NEAR ? `A + (${curve} − A) × x / (${NEAR} × L_e)` : curve;
  return [
    p,
    q,
    ...coefficients,
    derived({ ...LOCATION_FACTOR, atLeast: 0 }, formula, { ...known, ...valuesOf(p, ...coefficients) }),
  ];
}

/** The last step is s. */
function locationSteps({ shape, distance: x, upwindLength, downwindLength }: Hill, length: Step, z: number): Step[] {
  const r = derived({ symbol: "r", label: "Relative height", source }, "z / L_e", { z, ...valuesOf(length) });
  const reach = shape === "escarpment" ? 3.5 * length.value : 2 * (downwindLength ?? 0);
  if (r.value > 2 || x < -1.5 * upwindLength || x > reach)
    return [r, lookedUp(LOCATION_FACTOR, 0, "beyond the hill's reach")];
  const crest = derived(
    { symbol: "A", label: "Location factor at the crest", source, atLeast: 0 },
    "0.1552 × r^4 − 0.8575 × r^3 + 1.8133 × r^2 − 1.9115 × r + 1.0124",
    valuesOf(r),
  );
  const known = { ...valuesOf(r, crest), x, L_e: length.value, L_u: upwindLength };
  if (x <= 0)
    return [r, crest, derived(LOCATION_FACTOR, "A × exp((0.3542 × r^2 − 1.0577 × r + 2.6456) × x / L_u)", known)];
  if (shape === "escarpment") return [r, crest, ...behindEscarpment(x, known)];
  const lee = derived(
    { ...LOCATION_FACTOR, source: cite("EN 1991", "-1-4 A.3‡") },
    "A × exp((−0.3056 × r^2 + 1.0212 × r − 1.7637) × x / L_d)",
    { ...known, L_d: downwindLength! },
  );
  return [r, crest, lee];
}

/** EN 1991-1-4's orography factor on the mean speed, at `z` above the site's ground. The last step is c_o. */
export function orographySteps(hill: Hill, z: number): Step[] {
  const sizes = { H: hill.height, L_u: hill.upwindLength };
  const slope = derived({ symbol: "Φ", label: "Upwind slope", source }, "H / L_u", sizes);
  const factor = { symbol: "c_o", label: "Orography factor", source };
  if (slope.value < SLOPES.gentle) return [slope, lookedUp(factor, 1, `a slope under ${SLOPES.gentle}`)];
  const steep = slope.value > SLOPES.steep;
  const length = derived(
    { symbol: "L_e", label: "Effective length", unit: "m", source },
    steep ? "H / 0.3" : "L_u",
    sizes,
  );
  const working = [slope, length, ...locationSteps(hill, length, z)];
  return [...working, derived(factor, steep ? "1 + 0.6 × s" : "1 + 2 × s × Φ", valuesOf(...working))];
}

export function hillWarnings(hill: Hill): Warning[] {
  const slope = Math.max(...bothWays(hill).map(({ height, upwindLength }) => height / upwindLength));
  const oneWay = hill.shape !== "escarpment" && hill.downwindLength === undefined;
  const behindCrest = hill.shape !== "escarpment" && hill.distance !== 0;
  const { height, upwindLength, halfLength = upwindLength / 2 } = hill;
  return [
    ...(halfLength < PEAKED * upwindLength
      ? [warn.peakedHill({ whole: height / upwindLength, upper: height / (2 * halfLength) })]
      : []),
    ...(slope > SLOPES.steep ? [warn.steepHill({ slope, limit: SLOPES.steep })] : []),
    ...(behindCrest ? [warn.behindCrest()] : []),
    ...(oneWay ? [warn.oneWindOnly()] : []),
    ...(hill.shape === "hill" && hill.distance !== 0 ? [warn.onFlank()] : []),
  ];
}

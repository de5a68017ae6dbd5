import { cite } from "../core/references.js";
import { derived, givenOr, lookedUp, type Step, valuesOf } from "../core/step.js";
import type { Hill } from "../site/topography/hill.js";

export const ASCE_EXPOSURES = ["B", "C", "D"] as const;
export type AsceExposure = (typeof ASCE_EXPOSURES)[number];

const source = cite("ASCE", "7-22 Fig. 26.8-1†");
export const K_ZT = { symbol: "K_zt", label: "Topographic factor", source };

/** μ is 1.5 upwind of every shape. */
const SHAPES: Record<Hill["shape"], { k: Record<AsceExposure, number>; gamma: number; downwind: number }> = {
  ridge: { k: { B: 1.3, C: 1.45, D: 1.55 }, gamma: 3, downwind: 1.5 },
  escarpment: { k: { B: 0.75, C: 0.85, D: 0.95 }, gamma: 2.5, downwind: 4 },
  hill: { k: { B: 0.95, C: 1.05, D: 1.15 }, gamma: 4, downwind: 1.5 },
};
const SLOPES = { gentle: 0.2, steep: 0.5 };

/** ASCE 7's factor on gust pressure, at `z` metres above the site's ground. The last step is K_zt. */
export function topographicSteps(hill: Hill, z: number, exposure: AsceExposure): Step[] {
  const { height: H, distance } = hill;
  const about = { symbol: "L_h", label: "Distance from the crest to half the height", unit: "m" };
  const half = givenOr(
    hill.halfLength,
    derived({ ...about, source: "An even slope" }, "L_u / 2", { L_u: hill.upwindLength }),
  );
  if (H / half.value < SLOPES.gentle) return [half, lookedUp(K_ZT, 1, `H / L_h under ${SLOPES.gentle}`)];
  const steep = {
    ...about,
    label: "Effective half length of a steep hill",
    source,
    remark: `as H / L_h exceeds ${SLOPES.steep}`,
  };
  const lengths = H / half.value > SLOPES.steep ? [half, derived(steep, "2 × H", { H })] : [half];
  const { k, gamma, downwind } = SHAPES[hill.shape];
  const known = {
    ...valuesOf(...lengths),
    H,
    z,
    k: k[exposure],
    γ: gamma,
    μ: distance > 0 ? downwind : 1.5,
    x: Math.abs(distance),
  };
  const factors = [
    derived({ symbol: "K_1", label: "Shape factor", source }, "k × H / L_h", known),
    derived({ symbol: "K_2", label: "Distance factor", source, atLeast: 0 }, "1 − x / (μ × L_h)", known),
    derived({ symbol: "K_3", label: "Height factor", source }, "exp(−γ × z / L_h)", known),
  ];
  return [...lengths, ...factors, derived(K_ZT, "(1 + K_1 × K_2 × K_3)^2", valuesOf(...factors))];
}

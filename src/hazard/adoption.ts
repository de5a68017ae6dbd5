import type { BasicSpeed } from "./basic-speed.js";
import type { Hazard } from "./hazard.js";

/** Adds how rare an adopted U10 is by the derived curve, if there is one. */
export function withAdoptedRarity(basicSpeed: BasicSpeed, hazard: Hazard): BasicSpeed {
  const { adopted } = basicSpeed;
  if (adopted === null || !hazard.hasCurve) return basicSpeed;
  return { ...basicSpeed, adoptedReturnPeriod: hazard.rarityOf(adopted)?.returnPeriod ?? null };
}

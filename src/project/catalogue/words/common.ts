import { startOfSentence } from "../../../core/text.js";
import { DEFAULT_GUST_FACTOR } from "../../../site/averaging-factor.js";
import { TERRAIN_DESCRIPTIONS } from "../../../site/terrain.js";
import { type Words, words } from "../setting.js";

// Words that several sections share.

export const RECOGNISED = { otherwise: "As recognised" };
export const NO_BY_DEFAULT = { otherwise: "No" };

export const TERRAINS = Object.fromEntries(
  Object.entries(TERRAIN_DESCRIPTIONS).map(([terrain, description]) => [terrain, `${terrain}: ${description}`]),
);

export const AVERAGINGS = {
  "10min": "10-min mean",
  "3s": "3-s gust",
  "1min": "1-min mean",
  "2min": "2-min mean",
  "1h": "Hourly mean",
  "fastest-mile": "Fastest mile",
};

export const GUST_FACTOR = words(
  "Conversion to a 10-minute mean",
  "How a gust or another mean relates to the 10-minute mean. Choose a rule, or give the measured speed divided by that mean.",
  {
    default: DEFAULT_GUST_FACTOR,
    choices: {
      durst: "Durst's curve",
      turbulence: "From the terrain's turbulence",
      "wmo-inland": "WMO, tropical cyclones inland",
      "wmo-off-land": "WMO, at the coast with wind from the land",
      "wmo-off-sea": "WMO, at the coast with wind from the sea",
      "wmo-at-sea": "WMO, tropical cyclones at sea",
    },
  },
);

export function locationOf(place: string, use: string): Words {
  return words(`Location of ${place}`, `In decimal degrees; south and west are negative. ${use}`, {
    parts: ["Latitude", "Longitude"],
  });
}

/** Labels for choices that are plain words already. */
export function spelledOut(...values: readonly string[]): Record<string, string> {
  return Object.fromEntries(values.map((value) => [value, startOfSentence(value.replaceAll("-", " "))]));
}

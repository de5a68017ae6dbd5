import { CLIMATE_DEFAULTS, type ClimateSettings } from "../../climate/climate.js";
import { isDailyOrFiner } from "../../core/calendar.js";
import type { DailySetting } from "../../core/warnings/climate.js";
import type { Standard } from "../../site/standard.js";
import type { Station } from "../../site/station.js";
import type { Resolver } from "./resolver.js";

export interface ClimateRequest {
  settings: ClimateSettings;
  /** The keys that the project states for the climate's sake, and that are idle if there is none. */
  asked: DailySetting[];
}

export function resolveClimate(resolver: Resolver, stations: readonly Station[], standard: Standard): ClimateRequest {
  const { climate, site, erection } = resolver.file.project;
  const asked = [
    ...(climate ? ["climate" as const] : []),
    ...(site.azimuth === undefined ? [] : ["site.azimuth" as const]),
  ];
  const isDaily = ({ periods }: Station): boolean =>
    periods.every(({ record, anemometer }) => !anemometer || isDailyOrFiner(record.info.resolution));
  if (!stations.some(isDaily)) {
    if (!climate) return { settings: {}, asked };
    throw resolver.refusal(
      "climate",
      "",
      "A climate needs a station with a reading at least every day.",
      "Remove climate, or give such a record.",
    );
  }
  const { values } = resolver.settle(
    { path: "climate", informative: true },
    { stated: climate ?? {}, default: CLIMATE_DEFAULTS },
  );
  const risk = {
    stated: { nonExceedance: erection?.nonExceedance },
    default: { nonExceedance: standard.nonExceedance },
  };
  const { nonExceedance } = resolver.settle({ path: "erection", informative: true }, risk).values;
  return { settings: { ...values, azimuth: site.azimuth, nonExceedance }, asked };
}

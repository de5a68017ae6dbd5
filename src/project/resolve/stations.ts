import { SECTORS_DEFAULT } from "../../climate/climate.js";
import { isAnnual } from "../../core/calendar.js";
import { placedAmong, within } from "../../core/errors.js";
import { settle } from "../../core/settings.js";
import { factorBelowOne } from "../../core/warnings/hazard.js";
import { YEAR_DEFAULTS, yearsWanted } from "../../extremes/maxima-analysis.js";
import { readStormDates } from "../../records/storm-dates.js";
import type { RatioSource } from "../../site/sector-ratios.js";
import { anemometersOf, type HistoryPeriod, type Station } from "../../site/station.js";
import { groundsOf, staysOverOwnGround } from "../../site/u10-terrain.js";
import { SITE_RECORD_DEFAULTS } from "../schema/defaults.js";
import type { StationSettings } from "../schema/index.js";
import { measurementIn, recordOf, resolveAnemometer } from "./measurement.js";
import { resolvePeriods, type StationEntry } from "./periods.js";
import type { Resolver } from "./resolver.js";
import { withStationGround } from "./topography.js";

async function resolveRatios(
  resolver: Resolver,
  station: StationEntry,
  periods: HistoryPeriod[],
): Promise<RatioSource | undefined> {
  const { sectorRatios, siteRecord } = station.stated;
  if (!siteRecord) return sectorRatios;
  if (sectorRatios)
    throw resolver.refusal(
      station.path,
      "siteRecord",
      "The ratios by sector are both given and to be measured.",
      "Remove sectorRatios or siteRecord.",
    );

  const heading = { path: `${station.path}.siteRecord`, listedAs: "station.siteRecord", of: station.of };
  const place = resolver.settle(heading, { stated: siteRecord, default: SITE_RECORD_DEFAULTS });
  const record = await recordOf(resolver.inputs, siteRecord).catch((error) =>
    Promise.reject(placedAmong([place], error)),
  );
  const asking = { when: "the site's record", under: "siteRecord" };
  const { anemometer } = resolveAnemometer(
    resolver,
    { ...heading, ...asking },
    { stated: measurementIn(siteRecord) },
    record,
  );
  if ([anemometer, ...anemometersOf({ periods })].some(staysOverOwnGround))
    throw resolver.refusal(
      station.path,
      "siteRecord",
      "Ratios compare both records over terrain II, but an own alpha leaves a record over its own ground.",
      "Describe the station and the site's record by terrain alone; the site's exponent goes under site.alpha.",
    );
  const { sectors } = resolver.settle(
    { path: "climate" },
    { stated: resolver.file.project.climate ?? {}, default: SECTORS_DEFAULT },
  ).values;
  const { strongFrom, shiftHours } = place.values;
  return { record, anemometer, strongFrom, shiftHours, sectors, place };
}

async function resolveStation(
  resolver: Resolver,
  stated: StationSettings,
  path: string,
  of?: string,
): Promise<Station> {
  const { from, to, yearStart, minCoverage, exclude, keep, stormDates, stormTypeColumn } = stated;
  const rules = { from, to, yearStart, minCoverage, exclude, keep };
  const years = settle({ stated: rules, default: YEAR_DEFAULTS }).values;
  const wanted = within([resolver.file.section(path)], () => yearsWanted(years));
  const entry = { stated, path, of, wanted, yearStart: years.yearStart };
  const { periods, warnings } = await resolvePeriods(resolver, entry);
  // A table of annual maxima has no coverage, and its years are as it names them.
  const dated = periods.some(({ record, anemometer }) => anemometer && !isAnnual(record.info.resolution));
  const place = resolver.settle(
    { path, listedAs: "station", of },
    { stated: rules, default: dated ? YEAR_DEFAULTS : {} },
  );
  const highestRatio = Math.max(...(stated.sectorRatios ?? [1]));
  const station: Station = {
    name: stated.name ?? null,
    origin: stated.origin ?? null,
    location: stated.location,
    periods,
    years,
    ratios: await resolveRatios(resolver, entry, periods),
    labels: {
      stormTypeColumn,
      stormDates:
        stormDates === undefined ? undefined : await resolver.inputs.read(readStormDates, stormDates, stated.dateOrder),
    },
    warnings: [
      ...warnings,
      ...(highestRatio < 1 ? [factorBelowOne({ key: "station.sectorRatios", factor: highestRatio })] : []),
    ],
    place,
  };
  return withStationGround(resolver, station, entry);
}

/** The project's station, or its several; none if it starts from a known speed. */
export async function resolveStations(resolver: Resolver): Promise<Station[]> {
  const { station, stations = [], site } = resolver.file.project;
  if (station && stations.length > 0)
    throw resolver.refusal("", "stations", "The project has both station and stations.", "Move the one into the list.");
  if (station) return [await resolveStation(resolver, station, "station")];

  const unnamed = stations.findIndex(
    ({ name }, i) => name === undefined || stations.findIndex((other) => other.name === name) < i,
  );
  if (unnamed >= 0)
    throw resolver.refusal("", `stations.${unnamed}`, "Each of several stations needs a name of its own.", "Add name.");
  const resolved: Station[] = [];
  for (const [i, stated] of stations.entries())
    resolved.push(await resolveStation(resolver, stated, `stations.${i}`, stated.name));
  const grounds = groundsOf(resolved.flatMap(anemometersOf), site);
  if (resolved.length > 1 && grounds.length > 1)
    throw resolver.refusal(
      "",
      "stations",
      `With an own alpha the stations' speeds refer to different terrains (${grounds.join(" and ")}), and cannot be compared.`,
      "Remove alpha, so that each is reduced to terrain II.",
    );
  return resolved;
}

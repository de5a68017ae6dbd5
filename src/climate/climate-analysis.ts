import { averagingInWords } from "../core/averaging.js";
import type { AppliedDefault } from "../core/settings.js";
import { concerning, distinctWarnings, hasCode, inSection, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/climate.js";
import { SOUND_YEARS } from "../extremes/fit.js";
import { examineRecord, type MaximaOptions } from "../extremes/maxima-analysis.js";
import type { RecordInfo, WindRecord } from "../records/record.js";
import { type Climate, type ClimateSettings, describeClimate, sectorCount } from "./climate.js";
import { STRONG_WIND } from "./mast-reading.js";
import { partFitter } from "./part-fit.js";
import { measureSiteRatios, type SiteRatios } from "./site-ratios.js";

export interface ClimateOptions extends ClimateSettings, MaximaOptions {
  /** A short record from the site, to be compared with this one as measured. */
  siteRecord?: WindRecord;
  /** Hours to add to the site record's times, to put them on the station's clock. */
  shiftHours?: number;
}

export interface ClimateResult extends Climate {
  record: RecordInfo;
  siteRatios: SiteRatios | null;
  defaults: AppliedDefault[];
  warnings: Warning[];
}

function averagingWarnings(station: RecordInfo, site: RecordInfo): Warning[] {
  if (station.averaging === site.averaging) return [];
  const words = ({ averaging }: RecordInfo): string => (averaging ? averagingInWords(averaging) : "not stated");
  return [warn.unlikeAveraging({ station: words(station), site: words(site) })];
}

/**
 * A record's everyday wind, its roses, and its extremes by direction and season.
 *
 * Units: speeds as measured, in m/s; directions in degrees from north; shares from 0 to 1.
 * @throws {WindbasisError} `no-data` or `insufficient-data` if the record, or its overlap with `siteRecord`, has too
 * few readings; `invalid-setting` for an option outside its range.
 * @example
 * const content = "time,wind speed (m/s)\n2020-01-01 01:00,0\n2020-01-01 02:00,4\n2020-01-01 03:00,8\n2020-01-01 04:00,6\n";
 * const climate = windClimate(await readRecord([{ name: "wind.csv", content }]));
 * climate.meanSpeed; // 4.5, from (0 + 4 + 8 + 6) / 4
 * climate.calmShare; // 0.25, from one calm in four readings
 */
export function windClimate(record: WindRecord, options: ClimateOptions = {}): ClimateResult {
  const { series, result } = examineRecord(record, options);
  const averages = record.info.statistic === "average";
  const fitter = averages ? undefined : partFitter(series, result.maxima, result.minCoverage);
  const { climate, warnings, defaults } = describeClimate(series, record.info, fitter, options);
  const years = result.maxima.filter(({ used }) => used).length;
  if (climate.extremes && years < SOUND_YEARS) {
    warnings.push(warn.shortClimate({ years, sound: SOUND_YEARS, speed: climate.extremes.speed }));
  }

  const site = options.siteRecord && examineRecord(options.siteRecord, {});
  const measured =
    site &&
    measureSiteRatios(series, site.series, {
      sectors: sectorCount(series, options.sectors),
      strongFrom: options.strongFrom ?? STRONG_WIND,
      shiftHours: options.shiftHours,
    });
  if (options.siteRecord) warnings.push(...averagingWarnings(record.info, options.siteRecord.info));
  const all = [
    ...result.warnings,
    ...warnings,
    ...(site ? siteRecordWarnings(site.result.warnings) : []),
    ...(measured?.warnings ?? []),
  ];
  // Whole years matter only to the extremes.
  const relevant = all.filter((warning) => climate.extremes || !hasCode(warning, "incomplete-year"));
  return {
    record: record.info,
    ...climate,
    siteRatios: measured?.ratios ?? null,
    defaults,
    warnings: distinctWarnings(relevant),
  };
}

/** A site record gives only ratios, so its years and its sampling are no concern. */
export function siteRecordWarnings(warnings: readonly Warning[]): Warning[] {
  return warnings
    .filter((warning) => !hasCode(warning, "incomplete-year", "sparse-sampling", "inhomogeneous"))
    .map((warning) => concerning("Site record", inSection("station.siteRecord", warning)));
}

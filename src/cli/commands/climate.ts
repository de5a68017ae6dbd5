import { type ClimateOptions, windClimate } from "../../climate/climate-analysis.js";
import { mastLevels } from "../../climate/mast-reading.js";
import { settingError, WindbasisError } from "../../core/errors.js";
import type { SpeedUnit } from "../../core/units.js";
import { distinctWarnings, type Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/climate.js";
import type { MastColumns } from "../../records/mast-levels.js";
import { readRecord } from "../../records/read-record.js";
import * as tables from "../../report/climate-tables.js";
import { climateFigures } from "../../report/plots/climate.js";
import { mastPlot, ratioPlot } from "../../report/plots/site-measurements.js";
import { recordFacts } from "../../report/record-facts.js";
import type { MastAnalysis } from "../../site/mast.js";
import { readMast } from "../../site/mast.js";
import { fileSource, isPipe } from "../files.js";
import type { RecordFlags } from "../flags/record-options.js";
import { aligned, alignedTable, defaultsLine, folded, report, warningLines } from "../terminal.js";
import { writeOutput } from "../write-output.js";

interface ClimateFlags extends RecordFlags, Omit<ClimateOptions, "siteRecord"> {
  worksMonths?: string[];
  worksFrom?: string;
  worksTo?: string;
  level?: MastColumns[];
  siteRecord?: string;
  siteColumn?: string;
  siteUnit?: SpeedUnit;
  out?: string;
}

export async function run(paths: string[], flags: ClimateFlags): Promise<void> {
  const sources = paths.map((path) => fileSource(path));
  const piped = paths.some(isPipe);
  if (flags.level && piped)
    throw settingError(
      "level",
      "A mast's file is read once for each column, which a pipe does not allow.",
      "Save it as a file first.",
    );
  // Looking for a mast's headings would use up the start of a pipe.
  const levels = piped ? [] : await mastLevels(sources, { ...flags, levels: flags.level });
  const isMast = levels.length > 1 || flags.level !== undefined;
  const record = await readRecord(sources, {
    ...flags,
    column: flags.column ?? (isMast ? levels.at(-1)!.column : undefined),
    allowAverages: true,
  });
  const siteRecord =
    flags.siteRecord === undefined
      ? undefined
      : await readRecord([fileSource(flags.siteRecord)], { column: flags.siteColumn, unit: flags.siteUnit });
  const climate = windClimate(record, {
    ...flags,
    siteRecord,
    works: { months: flags.worksMonths, from: flags.worksFrom, to: flags.worksTo },
  });

  const doubts: Warning[] = [...climate.warnings];
  let mast: MastAnalysis | null = null;
  try {
    if (isMast) mast = await readMast(sources, { ...flags, levels });
  } catch (error) {
    // Levels that were only recognised are a bonus, and must not cost the rest.
    if (flags.level || !(error instanceof WindbasisError)) throw error;
    doubts.push(warn.mastUnused(error));
  }
  const warnings = distinctWarnings([...doubts, ...(mast?.warnings ?? [])]);
  const { extremes, sectors, siteRatios } = climate;
  if (flags.out !== undefined) {
    const figures = [
      ...climateFigures(climate),
      ...(siteRatios ? [ratioPlot(siteRatios)] : []),
      ...(mast ? [mastPlot(mast)] : []),
    ];
    writeOutput(flags.out, await (await import("../pictures.js")).plotFiles(figures), [
      ...paths,
      ...(flags.siteRecord ? [flags.siteRecord] : []),
    ]);
    process.stderr.write(`Plots are in ${flags.out}\n`);
  }
  report(flags.json, { ...climate, mast, warnings }, () => [
    aligned(recordFacts(climate.record), "l"),
    folded(tables.describeEveryday(climate)),
    alignedTable(tables.timeAboveTable(climate)),
    sectors.length > 0 ? alignedTable(tables.sectorTable(climate)) : "The record has no directions.",
    extremes && sectors.length > 0 && folded(tables.describeDirections(climate, extremes)),
    extremes
      ? `${alignedTable(tables.seasonTable(extremes))}\n\n${folded(tables.describeSeasons(extremes))}`
      : "Extremes by sector and season need maxima or readings that cover a whole year.",
    siteRatios && `${alignedTable(tables.ratioTable(siteRatios))}\n\n${folded(tables.describeRatios(siteRatios))}`,
    mast && [...tables.mastTables(mast).map(alignedTable), folded(tables.describeMast(mast))].join("\n\n"),
    defaultsLine(climate.defaults),
    warningLines(warnings),
  ]);
}

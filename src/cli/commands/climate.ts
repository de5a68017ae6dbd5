import { type ClimateOptions, type ClimateResult, windClimate } from "../../climate/climate-analysis.js";
import { mastLevels } from "../../climate/mast-reading.js";
import { settingError, WindbasisError } from "../../core/errors.js";
import type { SpeedUnit } from "../../core/units.js";
import { distinctWarnings, type Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/climate.js";
import type { MastColumns } from "../../records/mast-levels.js";
import { readRecord } from "../../records/read-record.js";
import type { RecordSource } from "../../records/record.js";
import * as tables from "../../report/climate-tables.js";
import { climateFigures } from "../../report/plots/climate.js";
import { mastPlot, ratioPlot } from "../../report/plots/site-measurements.js";
import { recordFacts } from "../../report/record-facts.js";
import type { MastAnalysis } from "../../site/mast.js";
import { readMast } from "../../site/mast.js";
import { fileSource, fileSources, isPipe } from "../files.js";
import type { RecordFlags } from "../flags/record-options.js";
import { aligned, alignedTable, defaultsLine, folded, report, warningLines } from "../terminal.js";
import { writePlots } from "../write-plots.js";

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

/** The levels of a mast, as they are given or headed; undefined for a record of one height. */
async function levelsOf(paths: string[], flags: ClimateFlags): Promise<readonly MastColumns[] | undefined> {
  if (paths.some(isPipe)) {
    // Looking for a mast's headings would use up the start of a pipe.
    if (!flags.level) return undefined;
    const problem = "A mast's file is read once for each column, which a pipe does not allow.";
    throw settingError("level", problem, "Save it as a file first.");
  }
  const levels = await mastLevels(fileSources(paths), { ...flags, levels: flags.level });
  return levels.length > 1 || flags.level ? levels : undefined;
}

async function mastOf(
  sources: RecordSource[],
  levels: readonly MastColumns[],
  flags: ClimateFlags,
): Promise<{ mast: MastAnalysis | null; doubts: Warning[] }> {
  try {
    const mast = await readMast(sources, { ...flags, levels });
    return { mast, doubts: mast.warnings };
  } catch (error) {
    // The user did not ask for levels that were only recognised, so their failure must not stop the rest.
    if (flags.level || !(error instanceof WindbasisError)) throw error;
    return { mast: null, doubts: [warn.mastUnused(error)] };
  }
}

function sections(climate: ClimateResult, mast: MastAnalysis | null): (string | false | null)[] {
  const { extremes, sectors, siteRatios } = climate;
  return [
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
  ];
}

export async function run(paths: string[], flags: ClimateFlags): Promise<void> {
  const sources = fileSources(paths);
  const levels = await levelsOf(paths, flags);
  const record = await readRecord(sources, {
    ...flags,
    column: flags.column ?? levels?.at(-1)?.column,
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

  const { mast, doubts } = levels ? await mastOf(sources, levels, flags) : { mast: null, doubts: [] };
  const warnings = distinctWarnings([...climate.warnings, ...doubts]);
  const { siteRatios } = climate;
  if (flags.out !== undefined) {
    const figures = [
      ...climateFigures(climate),
      ...(siteRatios ? [ratioPlot(siteRatios)] : []),
      ...(mast ? [mastPlot(mast)] : []),
    ];
    await writePlots(flags.out, figures, [...paths, flags.siteRecord]);
  }
  report(flags.json, { ...climate, mast, warnings }, () => [
    ...sections(climate, mast),
    defaultsLine(climate.defaults),
    warningLines(warnings),
  ]);
}

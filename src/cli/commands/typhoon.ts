import { readTracks, type TrackOptions } from "../../cyclones/read-tracks.js";
import { analyseTyphoons, type TyphoonOptions } from "../../cyclones/typhoons.js";
import * as tables from "../../report/cyclone-tables.js";
import { fileSources } from "../files.js";
import { progressBar } from "../progress.js";
import { alignedTable, defaultsLine, folded, report, warningLines } from "../terminal.js";
import { writePlots } from "../write-plots.js";

interface TyphoonFlags extends TyphoonOptions, TrackOptions {
  out?: string;
  json?: boolean;
}

export async function run(paths: string[], flags: TyphoonFlags): Promise<void> {
  const tracks = await readTracks(fileSources(paths), flags);
  const bar = progressBar("Simulating", process.stderr);
  let analysis: ReturnType<typeof analyseTyphoons>;
  try {
    analysis = analyseTyphoons(tracks, { ...flags, onProgress: bar.show });
  } finally {
    bar.wipe();
  }
  const { result, plotData } = analysis;
  if (flags.out !== undefined) {
    const { cycloneFigures } = await import("../../report/plots/cyclones.js");
    await writePlots(flags.out, cycloneFigures(plotData()), paths);
  }
  report(flags.json, result, () => [
    folded(`${tables.describeTracks(result)} ${tables.SPEED_DEFINITION}`),
    alignedTable(tables.levelsTable(result)),
    folded(tables.describeWorst(result)),
    alignedTable(tables.worstTable(result)),
    folded(tables.describeParts(result)),
    alignedTable(tables.sectorsTable(result)),
    alignedTable(tables.monthsTable(result)),
    alignedTable(tables.sensitivityTable(result)),
    defaultsLine(result.defaults),
    warningLines(result.warnings),
  ]);
}

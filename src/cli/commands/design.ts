import { dirname, join, parse } from "node:path";
import { fixed, significant } from "../../core/text.js";
import type { ShownUnit } from "../../core/units.js";
import { isHarmless } from "../../core/warning.js";
import { episodesOf } from "../../extremes/episodes.js";
import type { Examination } from "../../extremes/maxima-analysis.js";
import { stationsTable } from "../../report/chapters/stations.js";
import { sourcesTable } from "../../report/cyclone-tables.js";
import { renderStudyWithWord } from "../../report/outputs.js";
import { AS_REDUCED, FIGURE_NAMES, recordFigures } from "../../report/plots/figures.js";
import { loadTables } from "../../report/structure/loads.js";
import { verdictTables } from "../../report/structure/screening.js";
import { alsoAs, confidenceLevel, describeHighest, describeInterval } from "../../report/wording.js";
import type { SpeedsDocument, Study } from "../../study/results.js";
import { earlierPlots } from "../earlier-plots.js";
import { earlierPdf, type PdfOutcome, printedPdf } from "../pdf/memo-pdf.js";
import { plotThread } from "../plot-thread.js";
import { exitIfCheckFailed, studyAt } from "../project-input.js";
import { erectionTable, speedsTables } from "../tables.js";
import { alignedTable, defaultsLine, folded, printable, report, warningLines } from "../terminal.js";
import { writeOutput } from "../write-output.js";

function basicSpeedLines(speeds: SpeedsDocument, alsoIn?: ShownUnit): string {
  const { title, u10, basicSpeed, station, typhoon } = speeds;
  const highest = describeHighest(speeds);
  // With best tracks, the table of sources says what is derived.
  const fit = typhoon ? undefined : station?.fits[0];
  const derived =
    fit &&
    `Derived: ${fixed(basicSpeed.derived!)} m/s, ${confidenceLevel(station!.confidence)} interval ${describeInterval(basicSpeed, fit.intervalMethod)}, by ${fit.method} on ${fit.basis}`;
  const answer = `U10 = ${fixed(u10)} m/s${alsoAs(u10, alsoIn)} at ${significant(basicSpeed.returnPeriod, 4)} years${basicSpeed.adopted === null ? "" : ", adopted"}`;
  return [title, answer, derived && folded(derived, "  "), highest && folded(highest, "  ")].filter(Boolean).join("\n");
}

interface Flags {
  out?: string;
  json?: boolean;
  pdf?: boolean;
  alsoIn?: ShownUnit;
}

/** These need no fit, so the other thread makes them while this one simulates. */
function foreseeRecordPlots(examination: Examination): void {
  // A record without a year has no plot, and its fit is about to be refused.
  if (examination.result.maxima.length > 0)
    plotThread().foresee(recordFigures(examination.result, episodesOf(examination), AS_REDUCED));
}

/** The PDF is printed first, so that it is written with the other files or not at all. */
async function writeDesign(study: Study, folder: string, inputs: string[], flags: Flags): Promise<PdfOutcome> {
  const { rasterise, draw } = plotThread();
  const files = await renderStudyWithWord(study, rasterise, draw);
  const pdf = flags.pdf ? await printedPdf(files["memo.html"] as string, folder) : earlierPdf(folder);
  writeOutput(folder, { ...files, ...pdf.files }, inputs, [...earlierPlots(folder, FIGURE_NAMES), ...pdf.obsolete]);
  return pdf;
}

export async function run(path: string, flags: Flags): Promise<void> {
  const folder =
    flags.out ?? (flags.json && !flags.pdf ? undefined : join(dirname(path), `${parse(path).name}-report`));
  if (folder !== undefined) plotThread();
  const { study, inputs } = await studyAt(path, folder === undefined ? undefined : foreseeRecordPlots);
  const { alsoIn = study.presentation.alsoIn } = flags;
  study.presentation.alsoIn = alsoIn;
  const pdf = folder === undefined ? undefined : await writeDesign(study, folder, inputs, flags);

  const { speeds } = study;
  report(flags.json, speeds, () => [
    basicSpeedLines(speeds, alsoIn),
    speeds.stations.length > 0 && alignedTable(stationsTable(speeds)),
    speeds.typhoon && alignedTable(sourcesTable(speeds.typhoon)),
    speeds.terrainChoice && folded(speeds.terrainChoice.reason),
    speedsTables(speeds.elements, alsoIn),
    erectionTable(speeds.stages),
    ...[...verdictTables(speeds), ...loadTables(speeds.loads)].map(alignedTable),
    defaultsLine(speeds.defaults),
    warningLines(speeds.warnings.filter((warning) => !isHarmless(warning))),
    `Memo: ${join(folder!, "memo.html")}, with ${pdf?.files["memo.pdf"] ? "memo.pdf, " : ""}memo.docx, check.xlsx, speeds.json and the plots beside it.`,
  ]);
  if (pdf?.notice) process.stderr.write(`${printable(folded(`windbasis: ${pdf.notice}`, "  "))}\n`);
  exitIfCheckFailed(speeds.checks);
}

import { LABELLED_METHODS } from "../extremes/estimators/index.js";
import type { RecordFitOptions } from "../extremes/fit-analysis.js";
import { isLabelled } from "../extremes/storm-labels.js";
import { readRecord } from "../records/read-record.js";
import type { WindRecord } from "../records/record.js";
import { readStormDates } from "../records/storm-dates.js";
import { fileSource, fileSources } from "./files.js";
import type { FitFlags } from "./flags/fit-options.js";

export function readFiles(paths: readonly string[], flags: FitFlags): Promise<WindRecord> {
  return readRecord(fileSources(paths), flags);
}

/** Labelling the storms asks for the mixed climate, unless methods are named. */
export async function fitOptions(flags: FitFlags): Promise<RecordFitOptions> {
  const stormDates =
    flags.stormDates === undefined ? undefined : await readStormDates(fileSource(flags.stormDates), flags.dateOrder);
  const { method = isLabelled({ ...flags, stormDates }) ? LABELLED_METHODS : undefined } = flags;
  return { ...flags, stormDates, methods: method?.includes("all") ? "all" : method };
}

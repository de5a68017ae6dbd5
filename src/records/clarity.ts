import { givesExtremes } from "./columns/refusals.js";
import type { ReadOptions } from "./record.js";
import type { Table } from "./understand.js";

/** The signs that a part of an archive or a workbook is the wind record. Each outweighs all those after it together. */
export const CLARITY = {
  givesExtremes: 8,
  ofProvider: 4,
  ofWind: 2,
  readableWithoutExtremes: 1,
  datedWind: 0.5,
  datedUnknownNumbers: 0.25,
};

/**
 * How clearly a table is a wind record; 0 if nothing suggests it. A table of the wrong kind of wind, or one that is not
 * `usable` until the user answers a question, scores too: if it is the best, it is read again and its error is shown.
 */
export function clarityOf({ format, series, dating }: Table, usable: boolean, options: ReadOptions): number {
  const known = series.filter(({ speeds, role }) => speeds && role !== "unknown");
  const hasPeaks = known.some(({ speeds }) => givesExtremes(speeds!));
  const hasWantedPeaks = hasPeaks && (options.column === undefined || usable);
  const ofWind = known.length > 0 || series.some(({ role, unusableWind }) => role === "component" || unusableWind);
  const unexplained = series.some(({ role }) => role === "unknown") && !series.some(({ quantity }) => quantity);
  const dated = dating.time.resolution !== "none";
  const signs: Record<keyof typeof CLARITY, boolean> = {
    givesExtremes: hasWantedPeaks,
    ofProvider: hasWantedPeaks && format !== undefined,
    ofWind,
    readableWithoutExtremes: usable && !hasPeaks,
    datedWind: ofWind && dated,
    datedUnknownNumbers: !ofWind && unexplained && dated,
  };
  const names = Object.keys(CLARITY) as (keyof typeof CLARITY)[];
  return names.reduce((total, name) => total + (signs[name] ? CLARITY[name] : 0), 0);
}

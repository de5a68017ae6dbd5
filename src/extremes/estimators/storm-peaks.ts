import type { OptionTable } from "../../core/options.js";
import { RANGES } from "../../core/ranges.js";
import { type Step, tallied } from "../../core/step.js";
import { fixed } from "../../core/text.js";
import type { Calendar } from "../dispersion.js";
import { lackOfData } from "../refusals.js";
import type { Storm, StormSample } from "../storms.js";

// What the methods that fit storms have in common.

export interface StormOptions {
  /** The least time between two storms' peaks, hours. */
  separation?: number;
  /** How many of the largest storms are fitted, per observed year. */
  stormsPerYear?: number;
}

export const STORM_OPTIONS: OptionTable<StormOptions> = {
  separation: { description: "the least time between storms, hours", range: RANGES.separation, placeholder: "hours" },
  stormsPerYear: { description: "storms fitted per observed year", range: RANGES.stormsPerYear, placeholder: "n" },
};

/** The time in which storms were sought, and the hours that part them. */
export interface Watch {
  observedYears: number;
  separation: number;
  calendar: Calendar;
}

export function peaksOf(sample: StormSample, separation: number): Storm[] {
  const peaks = sample.peaks(separation);
  if (sample.series.resolution !== "month") return peaks;
  throw lackOfData("Storms cannot be told apart in monthly values.", "Use gumbel-monthly, or give daily readings.");
}

export function observedYearsStep(observedYears: number): Step {
  const about = { symbol: "R", label: "Observed time", unit: "years", source: "Record" };
  return tallied(about, observedYears, "the time with readings, without the gaps");
}

export function describeStorms(count: number, { separation, observedYears }: Omit<Watch, "calendar">): string {
  return `${count} storms at least ${separation} hours apart in ${fixed(observedYears)} observed years`;
}

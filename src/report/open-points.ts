import { isHarmless, type Warning } from "../core/warning.js";
import type { SpeedsDocument } from "../study/results.js";

/** Something that the engineer must still decide or test, with the findings that call for it. */
export interface OpenPoint {
  /** Absent for a doubt that only has to be known. */
  action?: string;
  findings: string[];
}

const NATIONAL_MINIMUM: OpenPoint = {
  action: "Confirm that the basic wind speed is not below the minimum of the national code.",
  findings: ["A speed that is derived from observations does not replace that of a code's map."],
};

export function findingOf({ finding, message }: Warning): string {
  return finding ?? message;
}

/** The doubts that may change a result, in their order of weight: first those that ask for something, each request once. */
export function openPoints({ warnings, hazard }: SpeedsDocument): OpenPoint[] {
  const doubts = warnings.filter((warning) => !isHarmless(warning));
  const actions = [...new Set(doubts.flatMap(({ action }) => action ?? []))];
  const isDerived = hazard.hasCurve;
  return [
    ...actions.map((action) => ({ action, findings: doubts.filter((each) => each.action === action).map(findingOf) })),
    ...(isDerived ? [NATIONAL_MINIMUM] : []),
    ...doubts.filter(({ action }) => action === undefined).map((doubt) => ({ findings: [findingOf(doubt)] })),
  ];
}

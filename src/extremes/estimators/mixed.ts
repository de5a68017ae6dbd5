import { sum } from "simple-statistics";
import { WindbasisError } from "../../core/errors.js";
import { lazy } from "../../core/memoise.js";
import { settle } from "../../core/settings.js";
import { count } from "../../core/text.js";
import { combinedSteps, combinedValue, partSteps } from "../combined-lines.js";
import { FIDUCIAL_DRAWS, fiducialInterval } from "../fiducial.js";
import type { Line } from "../intervals.js";
import { type Estimator, type Model, stormsOf } from "../model.js";
import { lackOfData } from "../refusals.js";
import { type StormType, stormTypes } from "../typed-years.js";
import { describeStorms, peaksOf, STORM_OPTIONS, type StormOptions } from "./storm-peaks.js";
import { fitStorms, type StormLine, XIMIS_DEFAULTS } from "./ximis.js";

/**
 * The line holds for the upper tail, and its weights favour the weakest storms fitted. A rare type's list includes
 * storms that passed far away, so only its stronger half is used, but ten storms if it has them.
 */
function stormsToFit(total: number, usual: number): number {
  return Math.min(Math.round(usual), Math.max(10, Math.ceil(total / 2)), total);
}

function fitType(
  { name, storms, observedYears, calendar }: StormType,
  stormsPerYear: number,
  separation: number,
): StormLine {
  try {
    return fitStorms(storms, stormsToFit(storms.length, stormsPerYear * observedYears), {
      observedYears,
      separation,
      calendar,
    });
  } catch (error) {
    if (!(error instanceof WindbasisError)) throw error;
    throw lackOfData(
      `Type "${name}" has ${count(storms.length, "storm")}, too few to fit; leaving it out would understate the speeds.`,
      "Merge it with another type, or give a longer record.",
    );
  }
}

function combinedSpeed(lines: readonly Line[], variate: number): number {
  return Math.sqrt(Math.max(0, combinedValue(lines, variate)));
}

/** The range of the types' simulated lines, combined. As for one type, only the upper end allows for a bent tail. */
function combinedInterval(parts: readonly StormLine[], speedAt: Model["speedAt"]): Model["interval"] {
  const climates = lazy(() => {
    const byType = parts.map(({ simulatedLines }) => simulatedLines());
    // All types are simulated from one seed, so each is staggered to make them independent.
    return Array.from({ length: FIDUCIAL_DRAWS }, (_, draw) => byType.map((lines, i) => lines[draw + i]!));
  });
  const straight = fiducialInterval(speedAt, climates, (variate) => (lines) => combinedSpeed(lines, variate));
  const bent = fiducialInterval(speedAt, climates, (variate) => {
    const bends = parts.map(({ bendAt }) => bendAt(variate));
    const moved = ({ location, scale }: Line, i: number): Line => ({ location: location + scale * bends[i]!, scale });
    return (lines) => combinedSpeed(lines.map(moved), variate);
  });
  return (variate, confidence) => ({
    lower: straight(variate, confidence).lower,
    upper: bent(variate, confidence).upper,
  });
}

function stormsOfType(name: string): string {
  return `"${name}" storms`;
}

/** Each type of storm by XIMIS at its own rate, combined as F = ΠF_type. */
export const mixed: Estimator<StormOptions> = {
  id: "mixed",
  name: "Mixed climate, each storm type by XIMIS",
  shortName: "Mixed climate",
  inWords: "a distribution to each type of storm and combining them",
  uses: "record",
  byType: true,
  options: STORM_OPTIONS,
  defaults: () => XIMIS_DEFAULTS,
  fit: (input, given) => {
    const { separation, stormsPerYear } = settle({ stated: given, default: XIMIS_DEFAULTS }).values;
    const sample = stormsOf(input);
    const peaks = peaksOf(sample, separation);
    const { types, warnings } = stormTypes(sample, peaks);
    if (types.length < 2) {
      throw lackOfData(
        "The storms are all of one type.",
        "Label them with --storm-type-column or --storm-dates, and check that the dates fall within the record.",
      );
    }
    const parts = types.map((type) => {
      const fitted = fitType(type, stormsPerYear, separation);
      const parameters = { ...fitted.model.parameters, stormRate: type.storms.length / type.observedYears };
      return { name: type.name, ...fitted, model: { ...fitted.model, parameters } };
    });
    const years = types.map(({ observedYears }) => observedYears);
    const [observedYears, longest] = [Math.min(...years), Math.max(...years)];
    const typed = sum(types.map(({ storms }) => storms.length));
    const speedAt = (variate: number): number =>
      combinedSpeed(
        parts.map(({ line }) => line),
        variate,
      );
    return {
      parameters: { types: types.length, observedYears },
      basis: `${describeStorms(typed, { observedYears: longest, separation })}, with each of ${types.length} types of storm fitted apart`,
      years: observedYears,
      warnings,
      speedAt,
      intervalMethod: "fiducial-years",
      interval: combinedInterval(parts, speedAt),
      intervalSteps: (variate) =>
        parts.flatMap(({ name, yearSteps }, i) => partSteps(yearSteps(variate), i + 1, stormsOfType(name))),
      // A type's first step is its observed time, which is not repeated if all share it.
      steps: () =>
        parts.flatMap(({ name, model }, i) =>
          partSteps(model.steps().slice(i > 0 && observedYears === longest ? 1 : 0), i + 1, stormsOfType(name)),
        ),
      speedSteps: (variate, symbol) =>
        combinedSteps(
          parts.map(({ name, line }) => ({ name: stormsOfType(name), line })),
          variate,
          symbol,
          true,
          "Mixed climates†",
        ),
      worksheet: () => ({
        columns: ["type", ...parts[0]!.model.worksheet!().columns],
        // The type with the strongest storm comes first, since a memo shows only the first rows.
        rows: [...parts.entries()]
          .sort(([, a], [, b]) => Number(b.name === peaks[0]!.type) - Number(a.name === peaks[0]!.type))
          .flatMap(([i, { model }]) => model.worksheet!().rows.map((row) => [i + 1, ...row])),
      }),
      parts: parts.map(({ name, model }) => ({ type: name, model })),
    };
  },
};

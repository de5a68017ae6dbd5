import { RANGES } from "../../core/ranges.js";
import { cite } from "../../core/references.js";
import { Rule } from "../../core/settings.js";
import { derived, givenOr, solved, type Term, tallied, valuesOf } from "../../core/step.js";
import { count } from "../../core/text.js";
import * as warn from "../../core/warnings/fits.js";
import { Flag } from "../../records/record.js";
import { speedsBy } from "../fit-steps.js";
import { type Estimator, NO_INTERVAL, stormsOf } from "../model.js";
import { lackOfData } from "../refusals.js";
import { DEFAULT_SEPARATION_HOURS } from "../storms.js";
import { fitWeibull, tallyAbove } from "../weibull.js";
import { observedYearsStep, peaksOf } from "./storm-peaks.js";

const SHORT_NAME = "Weibull (all readings)";
const SOURCE = cite("Bago", "eq. 7.1");
const LIKELIHOOD = "Maximum likelihood†";

export interface ParentOptions {
  /** Independent observations a year, in place of all of them. */
  effectiveN?: number;
}

/** F = (1 − P)^N from the distribution of every reading. Readings are not independent, so no interval is honest. */
export const weibullParent: Estimator<ParentOptions> = {
  id: "weibull-parent",
  name: "Weibull distribution of all readings",
  shortName: SHORT_NAME,
  inWords: "a Weibull distribution to all the readings",
  uses: "record",
  options: {
    effectiveN: { description: "independent observations a year", range: RANGES.observationsPerYear, placeholder: "n" },
  },
  defaults: () => ({ effectiveN: new Rule("every reading") }),
  fit: (input, { effectiveN }) => {
    const sample = stormsOf(input);
    // Refuses monthly values and records of under a year.
    peaksOf(sample, DEFAULT_SEPARATION_HOURS);
    const { values, flags } = sample.series;
    if (flags.some((flag) => flag & Flag.belowThreshold)) {
      throw lackOfData(
        "Light winds are not reported in this record, so the distribution of all readings is unknown.",
        "Use ximis.",
      );
    }
    let [readings, calms] = [0, 0];
    for (const value of values) {
      if (value >= 0) readings++;
      if (value === 0) calms++;
    }
    const { shape, scale } = fitWeibull(tallyAbove(values, 0));
    const counts = { n: readings - calms, N_r: readings, R: sample.observedYears };
    const windy = derived({ symbol: "p", label: "Share of readings with wind", source: "Record" }, "n / N_r", counts);
    const perYear = givenOr(
      effectiveN,
      derived({ symbol: "N", label: "Observations a year", source: SOURCE }, "N_r / R", counts),
    );
    const termAt = (y: number): Term => ({
      expression: "c × (−ln((1 − exp(−exp(−y) / N)) / p))^(1/k)",
      quantities: { c: scale, k: shape, ...valuesOf(windy, perYear), y },
    });
    return {
      parameters: { shape, scale, calmShare: calms / readings, observationsPerYear: perYear.value },
      basis: count(readings, "reading"),
      ...speedsBy(termAt, SOURCE),
      ...NO_INTERVAL,
      steps: () => [
        observedYearsStep(sample.observedYears),
        solved(
          { symbol: "k", label: "Weibull shape", source: LIKELIHOOD },
          shape,
          "root of Σx^k × ln(x) / Σx^k − 1 / k = Σln(x) / n, calms apart",
        ),
        tallied({ symbol: "c", label: "Weibull scale", unit: "m/s", source: LIKELIHOOD }, scale, "(Σx^k / n)^(1/k)"),
        windy,
        perYear,
      ],
      warnings: [warn.parentErrsEitherWay({ method: SHORT_NAME })],
    };
  },
};

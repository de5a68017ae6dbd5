import { decide, type Remedy, settings } from "../remedy.js";
import { count, coveragePercent, fixed, formatPValue, percent, runs, someOf, yearName } from "../text.js";
import { wording } from "../warning.js";
import { NAMED } from "./screening.js";

// Doubts about a record's years, and about changes from one to the next.

/** A change in how the station measures. `canStart` says whether enough years for a fit follow it. */
function afterChange(first: number, surely: number, canStart: boolean): Remedy[] {
  return [...(canStart ? [{ kind: "start-from" as const, year: surely }] : []), { kind: "add-period", from: first }];
}

type Test = { pValue: number; significant: boolean };

type Year = { year: number; coverage: number };

/** The month in which years begin, which decides how they are named. */
type Calendar = { yearStart: number };

export const inhomogeneous = wording(
  "inhomogeneous",
  (
    tests: Calendar & {
      step: Test & Record<"year" | "meanBefore" | "meanAfter", number>;
      trend: Test & { slope: number };
      canStart: boolean;
    },
  ) => {
    const { step, trend } = tests;
    const year = yearName(step.year, tests.yearStart);
    const stepText = `step ${step.meanAfter < step.meanBefore ? "down" : "up"} in ${year}, from a mean of ${fixed(step.meanBefore)} to ${fixed(step.meanAfter)} m/s`;
    const trendText = `a trend of ${fixed(10 * trend.slope, 2)} m/s a decade (${formatPValue(trend.pValue)})`;
    const finding = step.significant
      ? `The maxima ${stepText} (${formatPValue(step.pValue)})${trend.significant ? `, which also shows as ${trendText}` : ""}.`
      : `The maxima show ${trendText}; the likeliest break is a ${stepText}.`;
    return {
      finding,
      action: `Check whether the anemometer, its height or its surroundings changed in about ${year}.`,
      remedies: afterChange(step.year, step.year, tests.canStart),
    };
  },
);

export const gustRatioChange = wording(
  "gust-ratio-change",
  (
    step: Record<"year" | "earliest" | "latest" | "meanBefore" | "meanAfter" | "pValue", number> &
      Calendar & {
        canStart: boolean;
      },
  ) => {
    const { year, earliest, latest, meanBefore, meanAfter, pValue } = step;
    const name = (each: number): string => yearName(each, step.yearStart);
    const when = earliest === latest ? `in ${name(year)}` : `between ${name(earliest)} and ${name(latest)}`;
    return {
      finding: `In strong winds the ratio of gust to mean steps ${meanAfter < meanBefore ? "down" : "up"} by ${percent(Math.abs(meanAfter / meanBefore - 1), 1)} ${when}, from ${fixed(meanBefore, 2)} to ${fixed(meanAfter, 2)} (${formatPValue(pValue)}). The anemometer or its shelter has probably changed. Nothing is corrected.`,
      action: `Ask for the station's history, to learn what changed ${when}.`,
      remedies: afterChange(year, latest, step.canStart),
    };
  },
);

export const yearsLeftOut = wording(
  "incomplete-year",
  ({
    incomplete,
    empty,
    minCoverage,
    yearStart,
  }: Calendar & { incomplete: readonly Year[]; empty: number[]; minCoverage: number }) => {
    const shares = incomplete.map(
      ({ year, coverage }) => `${yearName(year, yearStart)} (${coveragePercent(coverage)})`,
    );
    return {
      finding: [
        ...(shares.length > 0
          ? [
              `${count(shares.length, "year is", "years are")} left out as under ${percent(minCoverage)} complete: ${someOf(shares, 12)}.`,
            ]
          : []),
        ...(empty.length > 0 ? [`The record has no values in ${runs(empty, yearStart)}.`] : []),
      ].join(" "),
      remedies: [
        ...incomplete.slice(0, NAMED).flatMap(({ year }) => decide("keep", { year })),
        ...settings(incomplete.length > 0 ? "station.minCoverage" : "station.records"),
      ],
    };
  },
);

export const highestYearKept = wording(
  "incomplete-year",
  ({ year, coverage, speed, yearStart }: Year & Calendar & { speed: number }) => ({
    finding: `${yearName(year, yearStart)} is only ${coveragePercent(coverage)} complete but is kept: it holds the record's highest value, ${fixed(speed)} m/s, and anemometers fail in the worst storms.`,
    action: `Confirm the ${fixed(speed)} m/s of ${yearName(year, yearStart)}, which is the highest value and comes from an incomplete year.`,
    remedies: [...decide("exclude", { year }), ...decide("keep", { year })],
  }),
);

export const stormyGaps = wording(
  "incomplete-year",
  ({ years, yearStart }: Calendar & { years: readonly { year: number; months: readonly string[] }[] }) => {
    const described = years.map(({ year, months }) => `${yearName(year, yearStart)} (${months.join(", ")})`);
    return {
      finding: `${count(years.length, "year is", "years are")} kept with gaps in the stormy months, so that the true maximum may be missing: ${someOf(described, 8)}.`,
      action: `Check that no storm fell in the gaps of the record in ${someOf(
        years.map(({ year }) => yearName(year, yearStart)),
        NAMED,
      )}.`,
      remedies: years.slice(0, NAMED).flatMap(({ year }) => decide("exclude", { year })),
    };
  },
);

export const unseenMonths = wording("incomplete-year", ({ months }: { months: readonly string[] }) => ({
  finding: `${months.join(", ")} ${months.length > 1 ? "are" : "is"} mostly unobserved in the years used. If storms come then, every result is too low.`,
  action: `Confirm that no storms come in ${months.join(", ")}, which the record hardly covers.`,
  remedies: settings("station.records"),
}));

export const yearsInNoPeriod = wording(
  "period-unused",
  ({ file, column, years, yearStart }: Calendar & { file: string; column: string; years: number[] }) => ({
    finding: `"${column}" of ${file} has values in ${runs(years, yearStart)}, but the station's history reads another column or file there, or none, and so has no maximum for ${years.length > 1 ? "those years" : "that year"}.`,
    action: "Check the dates and the columns of the periods in the station's history.",
    remedies: settings("station.history"),
  }),
);

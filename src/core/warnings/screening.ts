import { formatInterval } from "../calendar.js";
import { decide, type Remedy, type RemedySpan, settings } from "../remedy.js";
import { count, fixed, significant, someOf } from "../text.js";
import { fromMetresPerSecond, type SpeedUnit } from "../units.js";
import { wording } from "../warning.js";

// Doubts about a record's values.

/** The first few of `total` values, from a file in `unit`. */
interface Values {
  first: readonly { time: string; speed: number; line: number }[];
  total: number;
  unit: SpeedUnit;
}

/** How a project would name each of the first values. */
type Spans = readonly (RemedySpan | undefined)[];

/** How many values a warning names, and offers remedies for. */
export const NAMED = 3;

/** In the file's own unit too, so that the reader can find the value there. */
function describeValues({ first, total, unit }: Values): string {
  const described = first.slice(0, NAMED).map(({ time, speed, line }) => {
    const own = unit === "m/s" || unit === "0.1m/s" ? "" : `${significant(fromMetresPerSecond(speed, unit))} ${unit}, `;
    return `${fixed(speed)} m/s at ${time} (${own}line ${line})`;
  });
  return someOf(described, NAMED, total);
}

function valuesAre(total: number): string {
  return `${count(total, "value")} ${total === 1 ? "is" : "are"}`;
}

function decideEach(kind: "exclude" | "keep", spans: Spans): Remedy[] {
  return spans.slice(0, NAMED).flatMap((span) => decide(kind, span));
}

const UNKNOWNS = {
  unit: { advice: "Check the unit.", remedies: settings("station.unit") },
  averaging: { advice: "If these are gusts, give --averaging 3s.", remedies: settings("station.averaging") },
  nothing: { remedies: settings("station.keep") },
};

export const impossibleValues = wording(
  "impossible-value",
  (values: Values & { limit: number; unknown: keyof typeof UNKNOWNS }) => ({
    finding: `${valuesAre(values.total)} removed as negative or over ${values.limit} m/s: ${describeValues(values)}.`,
    action: "Check that no storm is hidden behind the values removed as impossible.",
    ...UNKNOWNS[values.unknown],
  }),
);

export const rejectedValues = wording("provider-rejected", (values: Values & { spans: Spans }) => ({
  finding: `${valuesAre(values.total)} removed as flagged wrong by the provider: ${describeValues(values)}.`,
  action: "Check that the values which the provider flags as wrong were not storms.",
  remedies: decideEach("keep", values.spans),
}));

export const SUSPECT_CAUSES = {
  improbable: "very improbable beside the other maxima",
  repeated: "the very same in several years, as from a logger's ceiling or a recurring spike",
  held: "the very same for hours in a strong wind, as from a logger that hangs or is at its limit",
  spike: "alone between calm readings",
  low: "under half the median of the maxima, as from a failed anemometer",
  "above-gust": "above the gust of the same reading",
  provider: "flagged as suspect by the provider",
} as const;

interface Suspicion {
  cause: keyof typeof SUSPECT_CAUSES;
  amongMaxima: boolean;
  mayBeCeiling: boolean;
  spans: Spans;
  /** The whole fault behind each, which may last longer than one reading. */
  faults: Spans;
}

export const suspectValues = wording("suspect-value", (values: Values & Suspicion) => {
  const { total } = values;
  const harmless = total === 1 ? " It is not an annual maximum." : " None is an annual maximum.";
  const ceiling = values.mayBeCeiling ? " If it is a ceiling, the true speeds were higher." : "";
  const times = values.first.map(({ time }) => time);
  return {
    finding: `${valuesAre(total)} kept although ${SUSPECT_CAUSES[values.cause]}: ${describeValues(values)}.${values.amongMaxima ? ceiling : harmless}`,
    action: `Decide whether to keep or exclude the suspect ${total === 1 ? "value" : "values"} of ${someOf(times, NAMED, total)}.`,
    remedies: [...decideEach("exclude", values.faults), ...decideEach("keep", values.spans)],
  };
});

type Period = { from: string; to: string };

function fromTo({ from, to }: Period): string {
  return `${from} to ${to}`;
}

export const stuckSensor = wording(
  "stuck-sensor",
  ({ stuck }: { stuck: readonly (Period & { speed: number; readings: number; line: number })[] }) => {
    const described = stuck.map(
      (run) =>
        `at ${fixed(run.speed)} m/s from ${fromTo(run)} (${count(run.readings, "reading")} from line ${run.line})`,
    );
    return {
      finding: `The speed stays ${someOf(described, NAMED)}, far longer than this record repeats a value elsewhere. That time counts as a gap.`,
      action: `Confirm that the anemometer was stuck from ${someOf(stuck.map(fromTo), NAMED)}.`,
      advice: "If the readings are true, keep any one day of them.",
      remedies: stuck
        .slice(0, NAMED)
        .flatMap(({ from, to }) => [...decide("exclude", { from, to }), ...decide("keep", { date: from })]),
    };
  },
);

export const MISSED_PEAKS = "Decide whether U10 needs an allowance for the peaks that are missed between readings.";

/** Times are in milliseconds. */
export const sparseSampling = wording(
  "sparse-sampling",
  ({ interval, throughout, averaging }: { interval: number; throughout: boolean; averaging: number | null }) => {
    const apart = `Readings are ${throughout ? "" : "at times "}${formatInterval(interval)} apart`;
    const cause =
      averaging === null
        ? `${apart}. Unless each is the mean or the highest of that whole time,`
        : `${apart} but each covers ${formatInterval(averaging)}, so`;
    return {
      finding: `${cause} peaks between them are missed and the maxima run low.`,
      action: MISSED_PEAKS,
      remedies: settings("station.sampling", "station.factor"),
    };
  },
);

export const longCalms = wording("long-calm", ({ calms, highest }: { calms: readonly Period[]; highest: number }) => ({
  finding: `The speed stays at ${highest === 0 ? "zero" : `${fixed(highest)} m/s or less`} from ${someOf(calms.map(fromTo), NAMED)}. That time counts as observed; if the anemometer had failed, the results are too low.`,
  action: `Find out whether the anemometer had failed from ${someOf(calms.map(fromTo), NAMED)}.`,
  advice: "In that case the project should exclude it.",
  remedies: decideEach("exclude", calms),
}));

export const possibleCode = wording(
  "missing-code",
  ({ unit, times, spans }: { unit: SpeedUnit; times: readonly string[]; spans: Spans }) => ({
    finding: `The highest value is 99.9 ${unit}, at ${someOf(times, NAMED)}. It is used as a speed, but may be a code for a missing value.`,
    action: `Find out whether 99.9 ${unit} is a speed or a code for a missing value.`,
    advice: "If it is a code, exclude it or blank it.",
    remedies: [...decideEach("exclude", spans), ...decideEach("keep", spans)],
  }),
);

export const sharedYears = wording("conflicting-duplicate", ({ years }: { years: readonly number[] }) => ({
  finding: `This list of annual maxima has several values in ${someOf(years)}, of which the largest is kept.`,
  action: "Confirm the month in which the years of the list of maxima begin.",
  advice: "If its years start in another month, give --year-start.",
  remedies: settings("station.yearStart"),
}));

import { count, fixed, formatPValue, listed } from "../../core/text.js";
import type { StationStudy } from "../../hazard/station-hazard.js";
import type { GustRatios } from "../../quality/gust-ratio.js";
import { hasStepOrTrend } from "../../quality/homogeneity.js";
import {
  type Block,
  captioned,
  facts,
  heading,
  introduced,
  mention,
  numeric,
  paragraph,
  paragraphs,
  prose,
  sentences,
  type Table,
  type Text,
  table,
} from "../document.js";
import { mentionsOf } from "../numbering.js";
import { recordFacts, yearsUsed } from "../record-facts.js";
import type { Chapter, ChapterContext } from "./chapter.js";
import { reductionBlocks } from "./reduction.js";

/** One table for each different way in which the station's files were read. */
function readingTables({ periods }: StationStudy): Table[] {
  const readings = new Map<string, typeof periods>();
  for (const period of periods) {
    const key = JSON.stringify(period.record);
    readings.set(key, [...(readings.get(key) ?? []), period]);
  }
  return [...readings.values()].map((alike) =>
    captioned(
      `The record as it was read${readings.size > 1 ? `: ${alike.map(({ period }) => period).join("; ")}` : ""}`,
      facts(recordFacts(alike[0]!.record, { forMemo: true })),
    ),
  );
}

export function describeFindings({ removed, stuck, suspects, periods, account }: StationStudy): string {
  const files = new Map(periods.flatMap(({ record }) => record.files).map((file) => [file.name, file.unreadable]));
  const unreadable = [...files.values()].reduce((sum, rows) => sum + rows, 0);
  const lost = account.reduce((sum, file) => sum + file.removed, 0);
  const found = [
    ...(removed.length + stuck.length > 0 ? [`removed ${count(lost, "value")}`] : []),
    ...(suspects.length > 0 ? [`kept ${count(suspects.length, "suspect value")}`] : []),
    ...(unreadable > 0 ? [`could not read ${count(unreadable, "row")}`] : []),
  ];
  const screened = "The values were screened for impossible speeds, spikes and a stuck instrument.";
  return `${screened} ${found.length > 0 ? `The screening ${listed(found)}.` : "None was removed or found suspect."}`;
}

export function describeHomogeneity({ homogeneity }: StationStudy): string {
  if (!homogeneity) return "The maxima were not tested for a step or a trend, as that takes ten dated years.";
  const { step, trend } = homogeneity;
  return [
    hasStepOrTrend(homogeneity)
      ? "The maxima are not uniform in time, at the 1 % level of significance."
      : "The maxima show no step or trend at the 1 % level of significance.",
    `The likeliest step is in ${step.year}, from a mean of ${fixed(step.meanBefore)} to ${fixed(step.meanAfter)} m/s (${formatPValue(step.pValue)}), and the trend is ${fixed(10 * trend.slope, 2)} m/s a decade (${formatPValue(trend.pValue)}).`,
    "Here p is the probability of so strong a finding by chance alone.",
  ].join(" ");
}

function describeGustRatio({ years, step }: GustRatios): string | false {
  if (!step) return false;
  const when = step.earliest === step.latest ? `in ${step.year}` : `between ${step.earliest} and ${step.latest}`;
  const change = `${when}, from ${fixed(step.meanBefore, 2)} to ${fixed(step.meanAfter, 2)} (${formatPValue(step.pValue)})`;
  const subject = `In the record of ${years[0]!.year} to ${years.at(-1)!.year}, the ratio of gust to mean in strong winds`;
  return step.significant
    ? `${subject} has a step ${change}.`
    : `${subject} shows no step of note; the likeliest is ${change}.`;
}

/** What the engineer ruled about single values and years. */
export function decisionBlocks({ decisions }: StationStudy): Block[] {
  if (decisions.length === 0) return [];
  const rows = decisions.map(({ action, what, values, reason }): Text[] => [
    action === "keep" ? "Kept" : "Excluded",
    what,
    `${values}`,
    reason,
  ]);
  return introduced(
    captioned("Decisions about the record", table(["Decision", "Time", numeric("Values"), "Reason"], rows)),
    (name) => prose`${name} gives the decisions that were taken about the record, with their reasons.`,
  );
}

function write(context: ChapterContext): Block[] {
  const { speeds, figure, chapter } = context;
  const station = speeds.station!;
  const [readings, plot, details] = [readingTables(station), figure("annual-maxima"), chapter("maxima")];
  const place = station.name ?? station.record.station;
  const tables = mentionsOf(readings);
  return [
    paragraph(
      sentences(
        place
          ? prose`The wind record is that of ${place} (${tables}).`
          : prose`The wind record is described in ${tables}.`,
        readings.length > 1 && "Each counts the rows of its whole files, and not only those of its period.",
        yearsUsed(station, readings.length > 1 ? "The record" : "It"),
        plot && prose`${mention(plot)} shows the maxima.`,
        details && prose`${details} lists each with its line in the file, and accounts for every row.`,
      ),
    ),
    ...paragraphs(station.origin),
    ...readings,
    ...(plot ? [plot] : []),
    paragraph(
      sentences(describeFindings(station), describeHomogeneity(station), ...station.gustRatios.map(describeGustRatio)),
    ),
    ...decisionBlocks(station),
    heading(3, "Reduction to standard conditions"),
    ...reductionBlocks(context),
  ];
}

export const record: Chapter = {
  id: "record",
  title: "The wind record",
  applies: ({ station }) => station !== null,
  write,
};

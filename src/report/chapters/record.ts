import { MONTH_NAMES } from "../../core/calendar.js";
import { count, fixed, formatPValue, percent, runs } from "../../core/text.js";
import { SUSPECT_CAUSES } from "../../core/warnings/screening.js";
import type { MaximaResult } from "../../extremes/maxima-analysis.js";
import type { StationStudy } from "../../hazard/station-hazard.js";
import type { GustRatios } from "../../quality/gust-ratio.js";
import { hasStepOrTrend } from "../../quality/homogeneity.js";
import type { Observation } from "../../quality/series.js";
import { accountTable } from "../account-table.js";
import { type Block, facts, heading, numeric, paragraph, type Text, table } from "../document.js";
import { recordFacts } from "../record-facts.js";
import { harmlessBlocks } from "../warning-list.js";
import { yearName } from "../wording.js";
import type { Chapter } from "./chapter.js";

const LISTED = 20;

export function yearsUsed({
  maxima,
  emptyYears,
  yearStart,
  minCoverage,
  monthlyCoverage,
}: Omit<MaximaResult, "warnings">): string {
  const years = (status: string): string =>
    runs(maxima.filter((maximum) => maximum.status === status).map(({ year }) => year));
  const used = maxima.filter((maximum) => maximum.used);
  return [
    `${count(used.length, "annual maximum", "annual maxima")} from ${yearName(used[0]?.year ?? maxima[0]!.year, yearStart)} to ${yearName(used.at(-1)?.year ?? maxima.at(-1)!.year, yearStart)} are usable.`,
    monthlyCoverage.length > 0 && `Years begin in ${MONTH_NAMES[yearStart - 1]}.`,
    years("incomplete") && `Left out as under ${percent(minCoverage)} complete: ${years("incomplete")}.`,
    years("excluded") && `Excluded by decision: ${years("excluded")}.`,
    emptyYears.length > 0 && `No values: ${runs(emptyYears)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function screening({ removed, stuck, suspects, decisions, homogeneity, periods }: StationStudy): Block[] {
  const files = [...new Map(periods.flatMap(({ record }) => record.files).map((file) => [file.name, file])).values()];
  const row = ({ time, speed, file, line }: Observation, finding: string): Text[] => [
    time,
    fixed(speed),
    `${files.length > 1 ? `${file}, ` : ""}line ${line}`,
    finding,
  ];
  const findings = [
    ...stuck.map((run) =>
      row({ ...run, time: `${run.from} to ${run.to}` }, `Removed: stuck for ${count(run.readings, "reading")}`),
    ),
    ...removed.map((value) =>
      row(value, value.code === "impossible-value" ? "Removed: impossible" : "Removed: flagged wrong by the provider"),
    ),
    ...suspects
      .toSorted((a, b) => Number(b.isAnnualMaximum) - Number(a.isAnnualMaximum))
      .map((value) =>
        row(value, `Kept${value.isAnnualMaximum ? ", an annual maximum" : ""}: ${SUSPECT_CAUSES[value.cause]}`),
      ),
    ...files.flatMap(({ name, unreadableRows }) =>
      unreadableRows.map(({ line, text }) => [
        "",
        "",
        `${files.length > 1 ? `${name}, ` : ""}line ${line}`,
        `Unreadable: ${text}`,
      ]),
    ),
  ];
  const blocks =
    findings.length === 0
      ? [paragraph("No value was removed, found suspect or left unread.")]
      : [table(["Time", numeric("m/s"), "Place", "Finding"], findings.slice(0, LISTED))];
  if (findings.length > LISTED)
    blocks.push(
      paragraph(`These are the first ${LISTED}. The warnings give the totals, and speeds.json lists more.`, "note"),
    );
  if (decisions.length > 0) {
    const rows = decisions.map(({ action, what, values, reason }) => [
      action === "keep" ? "Keep" : "Exclude",
      what,
      `${values}`,
      reason,
    ]);
    blocks.push(table(["Decision", "Time", numeric("Values"), "Reason"], rows));
  }
  if (!homogeneity)
    return [...blocks, paragraph("The maxima are not tested for a step or a trend, which takes ten dated years.")];
  const { step, trend } = homogeneity;
  const tests = `the likeliest step is in ${step.year}, from a mean of ${fixed(step.meanBefore)} to ${fixed(step.meanAfter)} m/s (${formatPValue(step.pValue)}), and the trend is ${fixed(10 * trend.slope, 2)} m/s a decade (${formatPValue(trend.pValue)})`;
  return [
    ...blocks,
    paragraph(
      `${hasStepOrTrend(homogeneity) ? "The maxima are not homogeneous" : "The maxima show no step or trend"} at the 1 % level: ${tests}.`,
    ),
  ];
}

function gustRatioTest({ years, step }: GustRatios): Block[] {
  if (!step) return [];
  const finding = step.significant ? "has a step" : "shows no step of note; the likeliest is";
  return [
    paragraph(
      `From ${years[0]!.year} to ${years.at(-1)!.year} the ratio of gust to mean in strong winds ${finding} in ${step.year}, from ${fixed(step.meanBefore, 2)} to ${fixed(step.meanAfter, 2)} (${formatPValue(step.pValue)}).`,
    ),
  ];
}

export const data: Chapter = {
  title: "Data",
  write: ({ speeds: { station, warnings }, figure }) => {
    if (!station) return [];
    const { name, origin } = station;
    const readings = [...new Map(station.periods.map(({ record }) => [JSON.stringify(record), record])).values()];
    const described = readings.flatMap((record, i) => [
      ...(readings.length > 1
        ? [
            heading(
              3,
              `Period ${station.periods
                .filter((each) => JSON.stringify(each.record) === JSON.stringify(record))
                .map(({ period }) => period)
                .join("; ")}`,
            ),
          ]
        : []),
      facts([i === 0 && name && ["Station", name], i === 0 && origin && ["Origin", origin], ...recordFacts(record)]),
    ]);
    return [
      ...described,
      paragraph(`${yearsUsed(station)} Appendix A lists each maximum with its line in the file.`),
      ...figure("annual-maxima"),
      ...figure("coverage"),
      heading(3, "Screening"),
      accountTable(station.account),
      ...screening(station),
      ...figure("storm-days"),
      ...station.gustRatios.flatMap(gustRatioTest),
      ...figure("gust-ratio"),
      ...harmlessBlocks(warnings),
    ];
  },
};

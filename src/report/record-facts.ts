import { averagingInWords } from "../core/averaging.js";
import { formatInterval, MONTH_NAMES } from "../core/calendar.js";
import { count, percent, runs } from "../core/text.js";
import type { MaximaResult } from "../extremes/maxima-analysis.js";
import type { Provenance, RecordInfo } from "../records/record.js";
import { yearName } from "./wording.js";

const PROVENANCE: Record<Provenance, string> = { given: "as given", file: "from the file", assumed: "assumed" };
const SPACING = {
  none: "annual maxima without years",
  year: "one value a year",
  month: "one value a month",
  day: "one value a day",
};

/** What was read and how it was understood, as labelled lines. A checker has no use for the encoding. */
export function recordFacts(record: RecordInfo, { forMemo = false } = {}): [string, string][] {
  const {
    files,
    averaging,
    averagingFrom,
    resolution,
    intervalSeconds,
    alternatives,
    directionColumn,
    directionMeaning,
  } = record;
  const total = (field: "rows" | "missing" | "unreadable" | "others"): number =>
    files.reduce((sum, file) => sum + (file[field] ?? 0), 0);
  const spacing =
    resolution === "time" ? `a reading every ${formatInterval(1000 * (intervalSeconds ?? 0))}` : SPACING[resolution];
  const distinct = (field: "unit" | "column" | "encoding"): string =>
    [...new Set(files.map((file) => file[field]))].join(" and ");
  const others =
    total("others") > 0 ? `; ${count(total("others"), "further row")} of other stations or quantities` : "";
  const rows: [string, string][] = [
    [
      "Format",
      `${record.formatName}${forMemo ? "" : ` (${distinct("encoding")})`}${record.station ? `, station ${record.station}` : ""}`,
    ],
    [
      "Column",
      `${distinct("column")}: ${record.meaning}; ${spacing}${record.clock === "UTC" ? "; times converted to UTC" : ""}`,
    ],
    ["Unit", `${distinct("unit")}, ${PROVENANCE[record.unitFrom]}`],
    ["Averaging", averaging === null ? "not stated" : `${averagingInWords(averaging)}, ${PROVENANCE[averagingFrom!]}`],
    [
      "Direction",
      directionColumn === null ? "none is read" : [directionColumn, directionMeaning].filter(Boolean).join(": "),
    ],
    [
      "Rows",
      `${count(total("rows"), "row")} in ${count(files.length, "file")}; ${count(total("missing"), "missing value")}, ${count(total("unreadable"), "unreadable row")}${others}`,
    ],
  ];
  if (alternatives.length > 0)
    rows.splice(2, 0, ["Not used", alternatives.map(({ column, meaning }) => `${column} (${meaning})`).join(", ")]);
  return rows;
}

/** Which years give a maximum, and why the others do not. */
export function yearsUsed(result: Omit<MaximaResult, "warnings">, subject = "It"): string {
  const { maxima, emptyYears, yearStart, minCoverage, record } = result;
  const years = (status: string): string =>
    runs(maxima.filter((maximum) => maximum.status === status).map(({ year }) => year));
  const used = maxima.filter((maximum) => maximum.used);
  const [first, last] = [used[0] ?? maxima[0]!, used.at(-1) ?? maxima.at(-1)!].map(({ year }) =>
    yearName(year, yearStart),
  );
  const span = record.resolution === "none" ? ", without their years" : `, from ${first} to ${last}`;
  return [
    `${subject} gives ${count(used.length, "usable annual maximum", "usable annual maxima")}${span}.`,
    yearStart !== 1 && `Each year is counted from ${MONTH_NAMES[yearStart - 1]}.`,
    years("incomplete") && `Years under ${percent(minCoverage)} complete are left out (${years("incomplete")}).`,
    years("excluded") && `It was decided to exclude ${years("excluded")}.`,
    emptyYears.length > 0 && `There are no values for ${runs(emptyYears)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

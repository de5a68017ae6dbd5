import type { Column, Layout } from "../table/layout.js";
import { type Check, type Fitting, type Format, HIGHEST_GUST, type SpeedColumn } from "./format.js";
import { tableUnder, withNames } from "./tables.js";

/** The free monthly tables. Their 9 am and 3 pm speeds miss nearly every storm, and are not offered. */
export const bomDaily: Format = {
  id: "bom",
  name: "Australian Bureau of Meteorology",
  signatures: [["Date", "Speed of maximum wind gust"]],
  ownLayout: tableUnder(/Date.*Speed of maximum wind gust/i),
  time: ["Date"],
  station: { preamble: /^"?Daily Weather Observations for (.+) for \w+ \d{4}/ },
  speeds: [],
  fit: ({ columns }) => ({
    speeds: columns
      .filter(({ name }) => /^speed of maximum wind gust/i.test(name))
      .map(({ name }) => ({ ...HIGHEST_GUST, name, title: name, direction: "Direction of maximum wind gust" })),
  }),
};

const MEAN_DIRECTION = /^wind direction (measured )?in degrees/;
const mean = { statistic: "sample", direction: MEAN_DIRECTION } as const;

/** Each heading ends in its unit, which is chosen with the order. */
const ORDERED: [RegExp, Omit<SpeedColumn, "name">][] = [
  [
    /^wind speed,? (measured )?in /i,
    { ...mean, meaning: "mean at each report", averaging: 600, averagingVaries: true },
  ],
  [
    /^average wind speed in last 10 minutes in /i,
    { ...mean, meaning: "10-minute mean", averaging: 600, direction: /^average direction of wind/ },
  ],
  [/^wind \(1 minute\) speed in /i, { ...mean, meaning: "1-minute mean", averaging: 60 }],
  [
    /^speed of maximum wind ?gust in last 10 minutes in /i,
    { ...HIGHEST_GUST, ...mean, meaning: "highest gust of the 10 minutes before each report" },
  ],
  [/^speed of maximum wind gust in (?!last)/i, { ...HIGHEST_GUST, direction: /^direction of maximum wind gust/ }],
  [/^maximum wind gust \(over 1 minute\) in /i, { ...HIGHEST_GUST, direction: MEAN_DIRECTION }],
  [/^highest maximum 3 sec wind gust /i, { ...HIGHEST_GUST, meaning: "highest 3-second gust", averagingVaries: false }],
];

/** The flag after a value: W is considered wrong, S suspect, I inconsistent with what else is known. */
function qualityChecks(name: string): Check[] {
  const cell = { column: /quality/, beside: name, offset: 1 };
  return [
    { cell, is: /^W$/, means: "rejected" },
    { cell, is: /^[SI]$/, means: "doubted" },
  ];
}

/** "Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local time" is five headings, or fewer without the time. */
const TIME_PARTS: [RegExp, string][] = [
  [/^year\b.* YYYY$/i, "year"],
  [/^MM$/, "month"],
  [/^DD\b/, "day"],
  [/^HH24$/, "hour"],
  [/^MI\b/, "minute"],
  [/^day\/month\/year/i, "date"],
];

/** The time may be given several times over. Standard time is taken, since it never repeats an hour. */
function withTimeNamed(layout: Layout): Layout {
  const partOf = ({ name }: Column): string | undefined => TIME_PARTS.find(([heading]) => heading.test(name))?.[1];
  const parts = layout.columns.filter(partOf);
  const ends = parts.filter(({ name }) => /format/i.test(name));
  const last = ends.find(({ name }) => /standard/i.test(name)) ?? ends[0] ?? parts.at(-1);
  if (!last) return layout;
  const first = parts.findLast((column) => column.index <= last.index && /^(year|date)$/.test(partOf(column)!)) ?? last;
  return withNames(layout, (column) =>
    column.index >= first.index && column.index <= last.index ? partOf(column) : undefined,
  );
}

function fit(layout: Layout): Fitting {
  const speeds = ORDERED.flatMap(([heading, description]) =>
    layout.columns
      .filter(({ name }) => heading.test(name))
      .map(({ name }) => ({ ...description, name, title: name, checks: qualityChecks(name) })),
  );
  return { speeds, layout: withTimeNamed(layout) };
}

/** The files of Climate Data Services: daily (DC02D), synoptic (HC06D), half-hourly (HM01X) and by the minute (HD01D). */
export const bomOrdered: Format = {
  id: "bom-ordered",
  name: "Australian Bureau of Meteorology",
  signatures: [["Station Number", /wind.* in (km\/h|m\/s|knots)/]],
  ownLayout: tableUnder(/Station Number.*wind/i),
  confirms: ({ columns }) => columns.some(({ name }) => ORDERED.some(([heading]) => heading.test(name))),
  time: ["year", "month", "day", "hour", "minute", "date"],
  station: { columns: ["Station Number", "Station Name"] },
  zeroIsCalm: true,
  speeds: [],
  fit,
};

import * as warn from "../../core/warnings/providers.js";
import { type Layout, sampledRows } from "../table/layout.js";
import { type ElementSeries, type Entry, LONG_COLUMNS, type LongForm, longLayout, longReading } from "./entries.js";
import { type Asked, type Check, type ColumnName, type Fitting, type Format, HIGHEST_GUST } from "./format.js";
import { cellUnder, sampleOf, tableUnder } from "./tables.js";

const STANDARD_LEVEL = "10";
const isWind = (element: string): boolean => /wind_(speed|from_direction)/.test(element);

/** Quality 5 is very uncertain, 6 very uncertain and modelled, 7 erroneous. */
const checks: Check[] = [
  { cell: LONG_COLUMNS.mark, is: /^7/, means: "rejected" },
  { cell: LONG_COLUMNS.mark, is: /^[56]/, means: "doubted" },
  { cell: LONG_COLUMNS.level, is: /^(?!10$)\d/, warning: warn.otherLevel },
];

/** An element is a quantity within its statistics, such as max(max(wind_speed PT1H) P1D). */
function describe(element: string): Omit<ElementSeries, "name" | "pick"> | undefined {
  const [, statistics, gust] = /^((?:max\(|mean\()*)wind_speed(_of_gust)?(?: P\w+\))*$/.exec(element) ?? [];
  if (statistics === undefined) return undefined;
  if (statistics.includes("mean")) return { meaning: "average over its period", statistic: "average" };
  if (gust) return HIGHEST_GUST;
  if (!statistics)
    return { meaning: "10-minute mean", statistic: "sample", averaging: 600, direction: "wind_from_direction" };
  const doubts = /^max\(wind_speed P\d/.test(element) ? [warn.metNorwaySampling()] : [];
  return { meaning: "highest 10-minute mean", statistic: "maximum", averaging: 600, doubts };
}

function distinct<Key extends keyof Entry>(entries: readonly Entry[], key: Key): Entry[Key][] {
  return [...new Set(entries.map((entry) => entry[key]))];
}

/** Of some stations or heights, the first of those that have readings on the most days. */
function fullest<Key extends keyof Entry>(entries: readonly Entry[], key: Key, choices: Entry[Key][]): Entry[Key] {
  const days = (choice: Entry[Key]): number =>
    new Set(entries.filter((entry) => entry[key] === choice).map(({ time }) => time.slice(0, 10))).size;
  return choices.map((choice) => ({ choice, days: days(choice) })).toSorted((a, b) => b.days - a.days)[0]!.choice;
}

/** Heights must not be mixed. Each station's standard one is taken, unless another has readings on more days. */
function atOneLevel<Each extends Entry>(entries: Each[]): Each[] {
  return distinct(entries, "station").flatMap((wanted) => {
    const own = entries.filter(({ station }) => station === wanted);
    const taken = fullest(own, "level", [STANDARD_LEVEL, ...distinct(own, "level")]);
    return own.filter(({ level }) => level === taken);
  });
}

/** A request often names a station and the neighbour that stands in for it. Unless one is chosen, the fuller is read. */
function oneStation(file: string): LongForm["narrow"] {
  return (entries) => {
    const speeds = entries.filter(({ element }) => describe(element));
    const stations = distinct(speeds, "station");
    if (stations.length < 2) return { kept: entries, warnings: [] };
    const taken = fullest(speeds, "station", stations);
    return {
      kept: entries.filter(({ station }) => station === taken),
      warnings: [warn.otherStationsLeftOut({ file, taken, others: stations.filter((station) => station !== taken) })],
    };
  };
}

/** One series for each element and, where it was measured at several heights, one more for each of them. */
function seriesOf(first: readonly Entry[]): ElementSeries[] {
  const elements = [...new Set(first.map(({ element }) => element))].filter(describe);
  return elements.flatMap((name) => {
    const common = { ...describe(name)!, unit: "m/s" as const, checks };
    const own = <Each extends Entry>(entries: readonly Each[]): Each[] =>
      entries.filter(({ element }) => element === name);
    const levels = distinct(own(first), "level").filter(Boolean);
    const byLevel = (levels.length > 1 ? levels : []).map(
      (wanted): ElementSeries => ({
        ...common,
        name: `${name} at ${wanted} m`,
        pick: (entries) => own(entries).filter(({ level }) => level === wanted),
      }),
    );
    return [{ ...common, name, pick: (entries) => atOneLevel(own(entries)) }, ...byLevel];
  });
}

function fit(layout: Layout, asked: Asked): Fitting {
  const reader = (name: ColumnName): ((cells: string[]) => string) => cellUnder(layout, name);
  const [source, time, element] = [reader("sourceId"), reader("referenceTime"), reader("elementId")];
  const [value, mark, level] = [reader("value"), reader("qualityCode"), reader(/^level([. ]value)?$/)];
  const entryOf = (cells: string[]): Entry => ({
    // The number after the colon counts the station's sensors from 0.
    station: source(cells).replace(/:0$/, ""),
    time: time(cells),
    element: element(cells),
    value: value(cells),
    mark: mark(cells),
    level: /(?:^|value\W+)(\d+(?:\.\d*[1-9])?)/.exec(level(cells))?.[1],
  });
  const entriesOf = (line: string): Entry[] | undefined => {
    const entry = entryOf(layout.split(line) ?? []);
    return entry.element && entry.time ? [entry] : undefined;
  };
  const first = sampledRows(layout).map(entryOf);
  const series = seriesOf(first);
  const narrow = asked.station === undefined ? oneStation(asked.file) : undefined;
  return { layout: longLayout(layout, first, series), ...longReading({ entriesOf, isWind, series, narrow }) };
}

/** The observations of the Frost API, saved with one value to a row as the provider's examples do. */
export const frost: Format = {
  id: "frost",
  name: "MET Norway Frost",
  signatures: [["elementId", "value", "referenceTime"]],
  ownLayout: tableUnder(/element.?Id/i),
  confirms: (layout) => sampleOf(layout, "elementId").some(describe),
  time: [],
  zeroIsCalm: true,
  advice: "Ask for wind_speed or max(wind_speed PT1H) instead.",
  speeds: [],
  fit,
};

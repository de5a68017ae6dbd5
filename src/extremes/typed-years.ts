import { extent, sum } from "simple-statistics";
import { formatTime, startOfMonth, YEAR, yearOf } from "../core/calendar.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/fits.js";
import type { Calendar } from "./dispersion.js";
import { lackOfData } from "./refusals.js";
import { UNLABELLED } from "./storm-labels.js";
import type { Storm, StormSample } from "./storms.js";

/** The chance of a false alarm: at each end of the record, and for all the gaps within it together. */
const LEVELS = { end: 0.01, within: 0.002 };

/** The observed time of each year, in years, in order. */
function observedByYear({ series }: StormSample): Map<number, number> {
  const observed = new Map<number, number>();
  for (const [month, time] of [...series.coverage].sort(([a], [b]) => a - b)) {
    const year = yearOf(startOfMonth(month), series.yearStart);
    if (time > 0) observed.set(year, (observed.get(year) ?? 0) + time / YEAR);
  }
  return observed;
}

/**
 * The years in which labels must be lacking. If `storms` fell at random over the observed time, all of them miss a
 * given share g of it with chance (1 − g)^n; a gap within the record has about n places in which to lie.
 */
function yearsUnlisted(observed: ReadonlyMap<number, number>, listed: ReadonlySet<number>, storms: number): number[] {
  const gaps: number[][] = [[]];
  for (const year of observed.keys()) {
    if (listed.has(year)) gaps.push([]);
    else gaps.at(-1)!.push(year);
  }
  const whole = sum([...observed.values()]);
  return gaps.flatMap((years, i) => {
    const chance = (1 - sum(years.map((year) => observed.get(year)!)) / whole) ** storms;
    const atEnd = i === 0 || i === gaps.length - 1;
    return chance < (atEnd ? LEVELS.end : LEVELS.within / storms) ? years : [];
  });
}

/** The storms of one type, largest first, and the observed years in which they could have been labelled. */
export interface StormType {
  name: string;
  storms: Storm[];
  observedYears: number;
  calendar: Calendar;
}

/** A storm among this many of the highest bears on the design speed. */
const TELLING = 5;

/**
 * Too few years without labels prove nothing by their number. But they are doubted if they hold one of the record's
 * highest storms, and it passes every unlabelled storm of the other years: a list is often some years out of date.
 */
function unlistedStorm(storms: readonly Storm[], isBare: (storm: Storm) => boolean): Storm | undefined {
  const highest = storms.slice(0, TELLING).find(({ type }) => type === UNLABELLED);
  return highest && isBare(highest) ? highest : undefined;
}

/**
 * Each type's storms in the years that its labels cover, and the unlabelled ones in the years that all labels cover.
 * In other years a typhoon would pass for a common storm, and the typhoons' rate would be spread over time in which
 * nobody listed them: both lower the speeds. `storms` descend.
 */
export function stormTypes(sample: StormSample, storms: readonly Storm[]): { types: StormType[]; warnings: Warning[] } {
  const { yearStart, resolution, coverage } = sample.series;
  const observed = observedByYear(sample);
  const yearOfStorm = ({ time }: Storm): number => yearOf(time, yearStart);
  const shown = ({ speed, time }: Storm): { speed: number; time: string } => ({
    speed,
    time: formatTime(time, resolution),
  });
  const typeWithout = (name: string, years: readonly number[]): StormType => ({
    name,
    storms: storms.filter((storm) => storm.type === name && !years.includes(yearOfStorm(storm))),
    observedYears: sample.observedYears - sum(years.map((year) => observed.get(year)!)),
    calendar: {
      coverage: new Map([...coverage].filter(([month]) => !years.includes(yearOf(startOfMonth(month), yearStart)))),
      yearStart,
    },
  });

  const names = [...new Set(storms.map(({ type }) => type))].sort();
  const labels = names
    .filter((name) => name !== UNLABELLED)
    .map((name) => {
      const own = storms.filter(({ type }) => type === name);
      const times = [
        ...own.map(({ time }) => time),
        ...sample.passages.flatMap(({ type, start }) => (type === name ? start : [])),
      ];
      const listed = new Set(times.map((time) => yearOf(time, yearStart)));
      const [first, last] = extent(times);
      const isBare = (storm: Storm): boolean =>
        storm.time < first || storm.time > last || !listed.has(yearOfStorm(storm));
      return { name, isBare, lacking: yearsUnlisted(observed, listed, own.length) };
    });
  const untyped = [...new Set(labels.flatMap(({ lacking }) => lacking))];
  const types = names.map((name) => typeWithout(name, labels.find((label) => label.name === name)?.lacking ?? untyped));

  const warnings = labels.flatMap(({ name, lacking, isBare }) => {
    const highest = storms.find((storm) => storm.type === UNLABELLED && lacking.includes(yearOfStorm(storm)));
    const typedYears = typeWithout(name, lacking).observedYears;
    const stray = unlistedStorm(
      storms.filter((storm) => !untyped.includes(yearOfStorm(storm))),
      isBare,
    );
    return [
      ...(lacking.length > 0
        ? [
            warn.stormListShort({
              type: name,
              years: lacking,
              yearStart,
              typedYears,
              highest: highest && shown(highest),
            }),
          ]
        : []),
      ...(stray ? [warn.stormUnlisted({ type: name, ...shown(stray) })] : []),
    ];
  });
  if (names.includes(UNLABELLED) && untyped.length === observed.size)
    throw lackOfData(
      `No year has all the labels (${labels.map(({ name }) => name).join(", ")}), so the unlabelled storms may be of any type.`,
      "Call each type by one word throughout, and label it in every year.",
    );
  return { types, warnings };
}

import { type Averaging, isGust } from "../../core/averaging.js";
import { type SpeedUnit, toMetresPerSecond, unitNamedIn } from "../../core/units.js";
import { axesAssumed } from "../../core/warnings/directions.js";
import * as warn from "../../core/warnings/reading.js";
import type { Format } from "../formats/format.js";
import { findColumn } from "../formats/names.js";
import type { Statistic } from "../record.js";
import type { Column } from "../table/layout.js";
import { partnerOf } from "./components.js";
import { says, saysStatistic } from "./heading.js";
import { type Finding, isWeather, type Role, type Speeds, titleOf } from "./role.js";
import { usualRatio, valuesOf } from "./values.js";

export const PLAIN_MEANINGS = {
  maximum: "highest speed",
  sample: "speed at each reading",
  average: "average over a day or more",
};

/** JMA's signs, which people keep when they copy its tables. An asterisk only points to a note. */
const SIGNS: Format["suffixes"] = { ")": undefined, "]": "partial", "#": "doubted", "*": undefined };

/** A day's highest gust is usually under this many times its highest mean, and over it for its average. */
const GUST_OVER_AVERAGE = { likely: 1.5, certain: 2.3 };

/** The highest of several months or years is above this at the most sheltered of stations, in m/s. */
const LEAST_MAXIMUM = 7;

export function belowMaxima(speeds: ArrayLike<number>, unit: SpeedUnit = "m/s"): boolean {
  const values = Array.from(speeds).filter(Number.isFinite);
  return values.length >= 5 && values.every((value) => toMetresPerSecond(value, unit) < LEAST_MAXIMUM);
}

export function holdsGusts({ averaging }: Pick<Speeds, "averaging">): boolean {
  return averaging !== undefined && isGust(averaging);
}

export function roleOf(speeds: Speeds): Role {
  if (speeds.partner || speeds.northward) return "component";
  if (speeds.statistic === "average") return "average";
  if (holdsGusts(speeds) && speeds.averaging !== "fastest-mile") return "gust";
  return speeds.statistic === "sample" ? "mean" : "highest-mean";
}

/** The provider's speed columns that this file has. */
export function providerSpeeds(format: Format, columns: readonly Column[]): Speeds[] {
  return format.speeds.flatMap(({ name, ...description }) => {
    const column = findColumn(columns, name);
    if (!column) return [];
    const parts = [column, description.northward && findColumn(columns, description.northward)];
    const names = parts.flatMap((part) => (part ? [part.name.replace(/\s*\([^)]*\)/g, "")] : []));
    const title = description.title ?? names.join(" and ");
    return [
      {
        ...description,
        column,
        title,
        surelyAverage: description.statistic === "average",
        unit: unitNamedIn(column.label) ?? description.unit,
      },
    ];
  });
}

/** The spacing of a column's rows. */
export type Pace = "sub-daily" | "daily" | "monthly" | "annual";

const isHighest = ({ heading }: Finding): boolean => says(heading, "max", "peak", "gust", "fastestMile") !== undefined;
const isMean = ({ heading }: Finding): boolean => says(heading, "mean", "sustained", "longMean") !== undefined;

/** Beside a mean of the same few minutes, or beside the highest mean, a plain "max" is the gust. */
function isGustColumn(finding: Finding, others: Finding[], pace: Pace): boolean {
  const { heading, given } = finding;
  if (given) return given === "gust";
  if (says(heading, "gust")) return true;
  if (!isHighest(finding) || isMean(finding) || says(heading, "fastestMile")) return false;
  if (pace === "sub-daily") return says(heading, "peak") !== undefined || others.some((other) => !isHighest(other));
  const namesGust = others.some((other) => says(other.heading, "gust"));
  return (
    !namesGust &&
    heading.seconds === undefined &&
    others.some(
      (other) =>
        says(other.heading, "sustained") || (isHighest(other) && isMean(other) && !says(other.heading, "meanOfMaxima")),
    )
  );
}

/** Why a speed whose heading names no statistic must be the average; undefined if it may be the highest. */
function whyAverage(finding: Finding, all: readonly Finding[], others: Finding[], pace: Pace): string | undefined {
  const highest = others.find(
    (other) =>
      says(other.heading, "max") && !says(other.heading, "gust") && other.heading.text.includes(finding.heading.text),
  );
  if (highest) return `"${titleOf(highest.column)}" beside it holds the highest`;
  const low = pace !== "daily" && all.some(isWeather) && belowMaxima(finding.values.numbers, finding.heading.unit);
  if (low) return `it never reaches ${LEAST_MAXIMUM} m/s, as the highest of a month or a year would`;
  if (pace === "annual") return undefined;
  const gust = others.find(isHighest);
  const ratio =
    gust && gust.heading.unit === finding.heading.unit ? usualRatio(gust.column, finding.column) : undefined;
  const marked = all.find((other) => isWeather(other) && says(other.heading, "max"));
  if (ratio !== undefined && ratio > GUST_OVER_AVERAGE[marked ? "likely" : "certain"])
    return `"${titleOf(gust!.column)}" is usually ${ratio.toFixed(1)} times as high`;
  return marked && ratio === undefined
    ? `the table marks its maxima, as in "${titleOf(marked.column)}", and this column has no such mark`
    : undefined;
}

function statisticOf(finding: Finding, pace: Pace): Statistic {
  const { heading, given } = finding;
  if (given === "average") return "average";
  if (given === "highest-mean" || given === "gust") return "maximum";
  if (given === "mean") return "sample";
  // The highest of the daily means is still a daily mean.
  if (says(heading, "longMean") && !says(heading, "gust")) return "average";
  const unbounded = heading.seconds === undefined;
  if (pace !== "sub-daily" && unbounded && says(heading, "meanOfMaxima")) return "average";
  if (isHighest(finding) || says(heading, "meanOfMaxima")) return "maximum";
  const averaged = unbounded && says(heading, "mean") !== undefined;
  if (pace === "sub-daily") return "sample";
  if (heading.spot) return "sample";
  // "10-minute mean" names an averaging time; "mean" alone, once a day, is the day's average.
  return averaged || finding.role === "component" ? "average" : "maximum";
}

/** A spreadsheet groups the thousands of 9999, and `9,999` or `9.999` then looks like a speed with three decimals. */
function groupedCodes({ values }: Finding): number[] {
  const codes = [9.999, 99.999, 32.767, -9.999, -99.999, -32.767, -32.768];
  const fine = values.numbers.filter((value) => /\.\d{3}/.test(`${value}`) && !codes.includes(value));
  return fine.length > 0 ? [] : codes;
}

/** What a plain table says of one of its speeds, or of a pair of components. */
export function plainSpeeds(finding: Finding, all: readonly Finding[], pace: Pace): Speeds {
  const { heading, column, given } = finding;
  const others = all.filter((other) => other !== finding && other.role === "speed");
  const partner = finding.role === "component" ? partnerOf(finding, all) : undefined;
  const gust = isGustColumn(finding, others, pace);
  const silent = !given && !saysStatistic(heading) && heading.seconds === undefined;
  const headed = statisticOf(finding, pace);
  const averageBecause = silent && headed === "maximum" ? whyAverage(finding, all, others, pace) : undefined;
  const statistic = averageBecause ? "average" : headed;
  const spot = !given && statistic === "sample" && pace !== "sub-daily";
  const hourly = isHighest(finding) && !gust && /hourly (?:mean|av)/.test(heading.text) ? 3600 : undefined;
  const stated: Averaging | undefined = says(heading, "fastestMile") ? "fastest-mile" : (heading.seconds ?? hourly);
  // "10-minute gust" is the highest gust in 10 minutes.
  const averaging = gust && statistic !== "average" && (stated === undefined || !isGust(stated)) ? 3 : stated;
  const meaning = gust && statistic !== "average" ? "highest gust" : PLAIN_MEANINGS[statistic];
  const title = partner ? `${titleOf(column)} and ${titleOf(partner.column)}` : titleOf(column);
  const unmarked = !given && !spot && !isHighest(finding) && !says(heading, "meanOfMaxima", "longMean");
  const long = !given && statistic === "average" && says(heading, "longMean", "meanOfMaxima") !== undefined;
  // "Maximum annual mean speed" is how some write the annual maximum of a 10-minute mean.
  const open = pace === "annual" && mayBeMaxima({ column, unit: heading.unit });
  const instant = says(heading, "instant");
  const momentary =
    !given && pace === "sub-daily" && instant && instant === says(heading, "gust") && !says(heading, "max", "peak");
  const ownAxes = partner && !given && !says(heading, "eastward") && /(?:^|[ \duv]|wind)x/.test(heading.text);
  return {
    column,
    title,
    meaning: spot ? "speed at one time of day" : meaning,
    statistic,
    averaging,
    averagingVaries: averaging !== stated || finding.fromTitle,
    unit: heading.unit ?? partner?.heading.unit,
    suffixes: SIGNS,
    missing: groupedCodes(finding),
    maximaAssumed: unmarked,
    headedAverage: long ? open : unmarked && stated === undefined && (says(heading, "mean") ?? partner) !== undefined,
    surelyAverage: given === "average" || (long && !open),
    averageBecause,
    spot,
    partner: partner?.column,
    doubts: [
      ...(spot ? [warn.spotReadings({ column: title })] : []),
      ...(momentary ? [warn.momentaryReadings({ column: title })] : []),
      ...(ownAxes ? [axesAssumed({ columns: title })] : []),
    ],
  };
}

/** Few places have an average above this, in m/s, and few an annual maximum below it. */
const ABOVE_AVERAGES = 9;

/** Whether a column headed "mean" is high enough to hold the maxima of a short mean. */
export function mayBeMaxima({ column, unit = "m/s" }: Pick<Speeds, "column" | "unit">): boolean {
  const { numbers } = valuesOf(column);
  return numbers.filter((value) => toMetresPerSecond(value, unit) > ABOVE_AVERAGES).length > numbers.length / 2;
}

import { type Averaging, isGust } from "../../core/averaging.js";
import { axesAssumed } from "../../core/warnings/directions.js";
import * as warn from "../../core/warnings/reading.js";
import type { Format } from "../formats/format.js";
import type { Statistic } from "../record.js";
import { partnerOf } from "./components.js";
import { type Heading, says, saysStatistic } from "./heading.js";
import { type Finding, isWeather, type Speeds, titleOf } from "./role.js";
import { belowMaxima, LEAST_MAXIMUM, mayBeMaxima, PLAIN_MEANINGS } from "./speeds.js";
import { usualRatio } from "./values.js";

// What kind of speed a column holds, in a table of no known provider.

/** JMA's signs, which people keep when they copy its tables. An asterisk only points to a note. */
const SIGNS: Format["suffixes"] = { ")": undefined, "]": "partial", "#": "doubted", "*": undefined };

/** A day's highest gust is usually under this many times its highest mean, and over it for its average. */
const GUST_OVER_AVERAGE = { likely: 1.5, certain: 2.3 };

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

const USUAL_GUST_SECONDS = 3;

/** The averaging time that a heading states, in figures or in words. */
function statedAveraging(finding: Finding, isGustHeading: boolean): Averaging | undefined {
  const { heading } = finding;
  if (says(heading, "fastestMile")) return "fastest-mile";
  const hourly = isHighest(finding) && !isGustHeading && /hourly (?:mean|av)/.test(heading.text);
  return heading.seconds ?? (hourly ? 3600 : undefined);
}

/** "Instantaneous", without "gust" or "max" beside it, is the speed at one moment and no peak. */
function isMomentary(heading: Heading): boolean {
  const word = says(heading, "instant");
  return word !== undefined && word === says(heading, "gust") && !says(heading, "max", "peak");
}

/** What a plain table says of one of its speeds, or of a pair of components. */
export function plainSpeeds(finding: Finding, all: readonly Finding[], pace: Pace): Speeds {
  const { heading, column, given } = finding;
  const others = all.filter((other) => other !== finding && other.role === "speed");
  const partner = finding.role === "component" ? partnerOf(finding, all) : undefined;
  const isGustHeading = isGustColumn(finding, others, pace);
  const namesNoStatistic = !given && !saysStatistic(heading) && heading.seconds === undefined;
  const headed = statisticOf(finding, pace);
  const averageBecause = namesNoStatistic && headed === "maximum" ? whyAverage(finding, all, others, pace) : undefined;
  const statistic = averageBecause ? "average" : headed;
  const gust = isGustHeading && statistic !== "average";
  const spot = !given && statistic === "sample" && pace !== "sub-daily";
  const stated = statedAveraging(finding, isGustHeading);
  // "10-minute gust" is the highest gust in 10 minutes.
  const averaging = gust && (stated === undefined || !isGust(stated)) ? USUAL_GUST_SECONDS : stated;
  const meaning = gust ? "highest gust" : PLAIN_MEANINGS[statistic];
  const title = partner ? `${titleOf(column)} and ${titleOf(partner.column)}` : titleOf(column);
  const unmarked = !given && !spot && !isHighest(finding) && !says(heading, "meanOfMaxima", "longMean");
  const longMean = !given && statistic === "average" && says(heading, "longMean", "meanOfMaxima") !== undefined;
  const plainMean = unmarked && stated === undefined && (says(heading, "mean") ?? partner) !== undefined;
  // "Maximum annual mean speed" is how some write the annual maximum of a 10-minute mean.
  const couldBeMaxima = pace === "annual" && mayBeMaxima({ column, unit: heading.unit });
  const momentary = !given && pace === "sub-daily" && isMomentary(heading);
  // The axes x and y may be the instrument's own, and not east and north.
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
    headedAverage: longMean ? couldBeMaxima : plainMean,
    surelyAverage: given === "average" || (longMean && !couldBeMaxima),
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

import { formatAveraging } from "../core/averaging.js";
import type { Resolution } from "../core/calendar.js";
import { WindbasisError } from "../core/errors.js";
import { holdsGusts } from "./columns/speeds.js";
import type { Plan } from "./plan.js";

function kindOf({ averaging, speeds }: Plan): string {
  return `${speeds.meaning}${averaging ? ` (${formatAveraging(averaging)})` : ""}`;
}

/** A plain column that is headed as a gust. Its averaging time is only assumed, but it is surely no mean. */
function isHeadedAsGust({ averagingFrom, format, speeds }: Plan): boolean {
  return averagingFrom === "assumed" && !format && holdsGusts(speeds);
}

/** A file that states no averaging time goes with any mean, but not with gusts. */
function meanOtherThings(first: Plan, next: Plan): boolean {
  if (first.format && next.format && first.speeds.statistic !== next.speeds.statistic) return true;
  if (first.averaging === next.averaging) return false;
  return (first.averaging !== null && next.averaging !== null) || isHeadedAsGust(first) || isHeadedAsGust(next);
}

/** A daily table may give the time of each maximum, so times go with days. In JMA's files they are hourly readings. */
function datingOf({ time, format }: Plan): Resolution {
  return time.resolution === "time" && format?.id !== "jma" ? "day" : time.resolution;
}

/** Files join only if their values mean the same. */
export function refuseMixture(first: Plan, firstFile: string, next: Plan, file: string): void {
  if (meanOtherThings(first, next)) {
    throw new WindbasisError(
      "ambiguous",
      `This file gives the ${kindOf(next)}, but ${firstFile} the ${kindOf(first)}.`,
      "Choose one column for all with --column, or describe each period in a project's station.history.",
      { file },
    );
  }
  if (datingOf(first) !== datingOf(next)) {
    throw new WindbasisError(
      "ambiguous",
      `This file and ${firstFile} are not dated alike (by ${next.time.resolution}, and by ${first.time.resolution}).`,
      "Give files of one kind, or describe each period in a project's station.history.",
      { file },
    );
  }
}

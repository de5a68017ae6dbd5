import { DAY, type Resolution } from "../core/calendar.js";
import { titleOf } from "./columns/role.js";
import { PLAIN_MEANINGS } from "./columns/speeds.js";
import { PLAIN_TABLE } from "./formats/index.js";
import type { Plan } from "./plan.js";
import type { FileInfo, RecordInfo } from "./record.js";
import { usualInterval } from "./spacing.js";

/** Where a plan's directions come from, and how they are read. */
export function directionInfo({
  directions,
  northward,
  speeds,
}: Plan): Pick<RecordInfo, "directionColumn" | "directionMeaning"> {
  if (directions)
    return {
      directionColumn: directions.column.label || titleOf(directions.column),
      directionMeaning: directions.meaning(),
    };
  if (!northward) return { directionColumn: null };
  return { directionColumn: speeds.title, directionMeaning: "from the eastward and northward components" };
}

function intervalSecondsOf(times: Float64Array, resolution: Resolution): number | null {
  if (resolution === "day") return DAY / 1000;
  return resolution === "time" && times.length > 1 ? usualInterval(times) / 1000 : null;
}

export function describeRecord(
  plans: Plan[],
  files: FileInfo[],
  station: string | null,
  times: Float64Array,
  resolution: Resolution,
): RecordInfo {
  const plan = plans[0]!;
  const { format, speeds } = plan;
  // The least certain file speaks for the record.
  const { averaging, averagingFrom } =
    plans.find((each) => each.averagingFrom === null) ?? plans.find((each) => each.averagingFrom === "assumed") ?? plan;
  // Only the whole record shows for certain whether a plain column has one value a day or several.
  const bySpacing = resolution === "time" ? "sample" : "maximum";
  const statistic = format || !speeds.maximaAssumed || speeds.statistic === "average" ? speeds.statistic : bySpacing;
  return {
    format: format?.id ?? PLAIN_TABLE,
    formatName: format?.name ?? "Plain table",
    station,
    column: speeds.title,
    meaning: statistic === speeds.statistic ? speeds.meaning : PLAIN_MEANINGS[statistic],
    alternatives: plan.alternatives.map(({ title, meaning }) => ({ column: title, meaning })),
    ...directionInfo(plans.find(({ directions }) => directions) ?? plan),
    unit: plan.unit,
    unitFrom: plans.some(({ unitFrom }) => unitFrom === "assumed") ? "assumed" : plan.unitFrom,
    averaging,
    averagingSeconds: typeof averaging === "number" ? averaging : null,
    averagingFrom,
    statistic,
    resolution,
    clock: plans.some(({ time }) => time.shiftsToUtc) ? "UTC" : "as written",
    intervalSeconds: intervalSecondsOf(times, resolution),
    files,
  };
}

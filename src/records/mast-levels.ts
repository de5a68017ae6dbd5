import { placedIn } from "../core/errors.js";
import { says } from "./columns/heading.js";
import type { ColumnRole } from "./columns/role.js";
import { LIMITS } from "./input/limits.js";
import { understandPart, windParts } from "./open-tables.js";
import type { ReadOptions, RecordSource } from "./record.js";
import { StationGuard } from "./stations.js";

export interface MastColumns {
  height: number;
  column: string;
  /** The column of standard deviations. */
  deviation?: string;
}

/** The height in a heading such as `speed_40m_avg` or `Spd80mN`, where a letter may name the boom. */
function heightOf({ heading }: ColumnRole): number {
  return Number(
    /(?<![\d.])(\d+(?:\.\d+)?) ?m(?:[nsewab]|[ns][ew])?(?:std|sd|avg|mean)?(?![a-z/])/.exec(heading.text)?.[1],
  );
}

/** The levels that a file's headings name, from the lowest up. Of two anemometers at one height the first serves. */
export async function levelsNamedIn(source: RecordSource, options: ReadOptions): Promise<MastColumns[]> {
  const [part] = (await windParts(source, options, { ...LIMITS, ...options.limits })).chosen;
  const { table, stream } = await understandPart(part!, options, new StationGuard(options.station)).catch(
    placedIn(part!.name),
  );
  await stream.lines.close();
  const atHeights = table.series.filter((role) => heightOf(role) > 0);
  const means = atHeights.filter(
    ({ role, heading }) => ["mean", "highest-mean", "average"].includes(role) && !says(heading, "max", "peak"),
  );
  const deviations = atHeights.filter(
    ({ role, heading }) =>
      role === "deviation" &&
      !says(heading, "direction", "windDirection", "vertical") &&
      (heading.unit ?? says(heading, "windSpeed", "speed", "wind", "symbol")),
  );
  return means
    .filter((mean, i) => means.findIndex((other) => heightOf(other) === heightOf(mean)) === i)
    .map((mean) => ({
      height: heightOf(mean),
      column: mean.column.label,
      deviation: deviations.find((other) => heightOf(other) === heightOf(mean))?.column.label,
    }))
    .sort((a, b) => a.height - b.height);
}

import { isDailyOrFiner } from "../../core/calendar.js";
import { settingError } from "../../core/errors.js";
import { fixed, significant } from "../../core/text.js";
import { concerning, inSection, type Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/topography.js";
import type { HistoryPeriod } from "../station.js";
import type { GridFlow, StationGround } from "./grid-flow.js";

/** The lowest speed-up that is corrected for. To more than double a reading by a linear model would be a guess. Our own choice. */
const DEEPEST_SHELTER = 0.5;
/** The highest that a reading is divided by. On a real hill the flow separates before this; in the model it never does. */
const MOST_LOWERED = 2;
/** Seconds. A hill speeds up a shorter gust by less than the mean. */
const SHORTEST_MEAN = 60;
/** A smaller speed-up is within the model's error, and is not worth a warning. */
const NOTABLE = 1.05;

/** Whether each storm of a record can be given its own direction. A year's maximum hides the storms from other sides. */
export function knowsDirections({ record: { info } }: HistoryPeriod): boolean {
  return info.directionColumn !== null && isDailyOrFiner(info.resolution);
}

function levelling(flow: GridFlow, period: HistoryPeriod, lower: boolean): StationGround["periods"][number] {
  const { height, averaging } = period.anemometer!;
  const sectors = flow.sectorsAt(height);
  const least = Math.min(...sectors.map(({ speedUp }) => speedUp));
  if (least < DEEPEST_SHELTER || flow.failsAt(height))
    throw settingError(
      "grid",
      `At ${significant(height)} m the station is too deeply sheltered for the model, which leaves it ${flow.failsAt(height) ? "none" : fixed(least, 2)} of the open wind from some side.`,
      "Use another station. Or remove its topography, and give sectorRatios from measurements or a wind tunnel.",
    );
  if (lower && (averaging === "fastest-mile" || averaging < SHORTEST_MEAN))
    throw settingError(
      "lower",
      "The station measures gusts, which a hill speeds up less than the mean, so they would be lowered too far.",
      "Remove lower, or use the station's mean speeds.",
    );
  const most = Math.max(...sectors.map(({ speedUp, lee }) => (lee ? 1 : speedUp)));
  if (lower && most > MOST_LOWERED)
    throw settingError(
      "lower",
      `At ${significant(height)} m the model gives the station a speed-up of ${fixed(most, 2)}. Nothing has checked it above ${MOST_LOWERED}, and the readings would be lowered too far.`,
      "Check that the grid's heights are not in feet. Then remove lower, use another station, or give sectorRatios from measurements or a wind tunnel.",
    );
  // In a lee the model overstates the speed, so nothing is lowered there.
  const factors = sectors.map(({ speedUp, lee }) => 1 / (lower && !lee ? speedUp : Math.min(speedUp, 1)));
  const applied = knowsDirections(period) ? factors : factors.map(() => Math.max(...factors));
  return { period: period.title, height, sectors, applied };
}

/** Raises a station's readings where it is sheltered, and lowers them where it is exposed if `lower` says so. */
export function onLevelGround(
  { name, periods }: { name: string | null; periods: readonly HistoryPeriod[] },
  flow: GridFlow,
  lower: boolean,
): { periods: HistoryPeriod[]; ground: StationGround; warnings: Warning[] } {
  const levelled = periods.map((period) => period.anemometer && levelling(flow, period, lower));
  const measured = levelled.filter((each) => each !== undefined);
  const factors = measured.flatMap(({ applied }) => applied);
  const [least, most] = [Math.min(...factors), Math.max(...factors)];
  const speedUp = Math.max(...measured.flatMap(({ sectors }) => sectors.map((sector) => sector.speedUp)));
  return {
    periods: periods.map((period, i) => ({ ...period, groundFactors: levelled[i]?.applied })),
    ground: { station: name, ...flow.site, lower, periods: measured },
    warnings: [
      ...(most > 1.005 ? [warn.stationRaised({ factor: most })] : []),
      ...(least < 0.995 ? [warn.stationLowered({ factor: least })] : []),
      ...(!lower && speedUp > NOTABLE ? [warn.stationExposed({ speedUp })] : []),
      ...(measured.length > 1 ? [warn.stationUnmoved()] : []),
      ...flow.warnings.map((warning) => concerning("At the station", inSection("station.topography", warning))),
    ],
  };
}

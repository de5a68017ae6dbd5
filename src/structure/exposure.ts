import type { Climate } from "../climate/climate.js";
import { DAY, HOUR, YEAR } from "../core/calendar.js";
import { derived, type Step, tallied } from "../core/step.js";
import type { Weibull } from "../extremes/weibull.js";
import type { Check, Exposure } from "./check.js";

/** Our own choice. The Tokyo Bay bridge swung from 13 to 18 m/s, most at 16 to 17; FKT chapter 8. */
export const LOCK_IN = [0.8, 1.2];

/** A station's everyday wind, reduced to U10. */
export interface EverydayWind {
  climate: Climate;
  /** The site's speed over the station's. */
  siteRatio: number;
  /** Its name, where there are several. */
  station: string | null;
}

/** A part of all the time, in which `across` of the wind's speed acts across the deck. */
interface Spell {
  share: number;
  weibull: Weibull;
  across: number;
}

/** Directions are spread evenly over a sector, since the component across the deck varies much within one. */
const SLICES = 15;

function spellsBySector({ sectors }: Climate, azimuth: number, overall: Weibull): Spell[] {
  const width = 360 / sectors.length;
  return sectors.flatMap(({ direction, frequency, weibull }) =>
    Array.from({ length: SLICES }, (_, i) => {
      const skew = direction + width * ((i + 0.5) / SLICES - 0.5) - azimuth;
      return {
        share: frequency / SLICES,
        weibull: weibull ?? overall,
        across: Math.abs(Math.sin((skew * Math.PI) / 180)),
      };
    }),
  );
}

/** Adds to a deck's vortex check how long its range of speeds lasts, if the record can tell. `toDeck` is U_d over U10. */
export function withExposure(check: Check, lockIn: readonly number[], toDeck: number, wind: EverydayWind): Check {
  const { climate, siteRatio, station } = wind;
  const { weibull: overall, azimuth, sectors, calmShare, timeAbove } = climate;
  if (check.critical === null || !overall) return check;
  const bound = (symbol: string, label: string, factor: number): Step =>
    derived({ symbol, label, unit: "m/s", source: "Range of lock-in‡" }, "k × U_cv", {
      k: factor,
      U_cv: check.critical!,
    });
  const [from, to] = [
    bound("U_from", "Lower end of the lock-in range", lockIn[0]!),
    bound("U_to", "Upper end of the lock-in range", lockIn[1]!),
  ];

  const across = azimuth !== null && sectors.length > 0;
  const spells = across
    ? spellsBySector(climate, azimuth, overall)
    : [{ share: 1 - calmShare, weibull: overall, across: 1 }];
  const shareAbove = ({ value }: Step): number =>
    spells.reduce(
      (total, { share, weibull: { scale, shape }, across: part }) =>
        total + share * Math.exp(-((value / (toDeck * siteRatio * part * scale)) ** shape)),
      0,
    );

  const { unit } = timeAbove[0]!;
  const speed = across
    ? "the component across the deck, by each sector's Weibull fit"
    : "the wind from any side, by its Weibull fit";
  const about = { symbol: "t_v", label: "Time in the lock-in range each year", unit, source: "Record" };
  // A day whose highest wind is above the range has passed through it.
  const time =
    unit === "hours"
      ? tallied(about, ((shareAbove(from) - shareAbove(to)) * YEAR) / HOUR, `between U_from and U_to: ${speed}`)
      : tallied(about, (shareAbove(from) * YEAR) / DAY, `days that reach U_from: ${speed}`);
  const exposure: Exposure = { from: from.value, to: to.value, perYear: time.value, unit, across, station };
  return { ...check, exposure, steps: [...check.steps, from, to, time] };
}

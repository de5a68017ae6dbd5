import { wholeYearsVariate } from "../climate/seasons.js";
import type { WorksPeriod } from "../climate/works-period.js";
import { derived, valuesOf } from "../core/step.js";
import * as warn from "../core/warnings/hazard.js";
import { MANUAL_GROWTH } from "./growth-law.js";
import { type Hazard, type Level, speedOf } from "./hazard.js";

type Answer = { hazard: Hazard; level: Level };

/** One hazard's level as a multiple of another U10, with the station's name on its working. */
function rescaled({ hazard, level }: Answer, u10: number): Level {
  const steps = level.steps.map((step) => ({ ...step, label: `${step.label} (${level.station})` }));
  if (hazard.u10 === u10) return { ...level, steps };
  const about = {
    symbol: "k_S",
    label: `Ratio of the basic speed by ${level.station} to the design's`,
    source: "Definition",
  };
  const share = derived({ ...about, remark: "where U_10S is its own basic speed" }, "U_10S / U_10", {
    U_10S: hazard.u10,
    U_10: u10,
  });
  const { expression, quantities } = level.ratio;
  const ratio = { expression: `${expression} × k_S`, quantities: { ...quantities, ...valuesOf(share) } };
  return { ...level, ratio, steps: [...steps, share] };
}

/** The speed that a station's record itself gives, before any rounding or adoption. */
function windAt({ hazard, level }: Answer): { station: string | null; speed: number } {
  return { station: level.station, speed: (speedOf(hazard, level) * hazard.derived) / hazard.u10 };
}

/** Rounding U10 up can put a station with a weaker wind ahead. Up to this share, that is not worth a warning. */
const ROUNDING = 0.05;

/** The speed for whole years, which no season passes. */
function wholeYearsLevel(hazard: Hazard, works: WorksPeriod, nonExceedance: number): Level {
  const variate = wholeYearsVariate(works, nonExceedance);
  const level = hazard.at({ variate, symbol: "x_S", law: MANUAL_GROWTH });
  const doubt = warn.seasonUnknownAt({ station: hazard.station, season: works.title });
  return { ...level, steps: [variate, ...level.steps], doubts: () => [doubt] };
}

/**
 * At every return period and in every season, the highest speed that any one of the hazards gives alone. Their curves
 * can cross, so the one that governs at 100 years need not at 5. Of equal speeds the first hazard's is taken.
 */
export function highestHazard(hazards: readonly Hazard[]): Hazard {
  const first = <Item>(items: readonly Item[], rank: (item: Item) => number): Item =>
    items.toSorted((a, b) => rank(b) - rank(a))[0]!;
  const { u10, derived: strongest, returnPeriod, station } = first(hazards, (hazard) => hazard.u10);
  const highest = (answers: readonly Answer[]): Level => {
    const winner = first(answers, ({ hazard, level }) => speedOf(hazard, level));
    const [own, windiest] = [windAt(winner), first(answers.map(windAt), ({ speed }) => speed)];
    const level = rescaled(winner, u10);
    if (own.speed >= (1 - ROUNDING) * windiest.speed) return level;
    return {
      ...level,
      doubts: (occasion) => [...level.doubts(occasion), warn.governsByAdoption({ own, windiest, occasion })],
    };
  };
  return {
    u10,
    derived: strongest,
    returnPeriod,
    station,
    hasCurve: hazards.every(({ hasCurve }) => hasCurve),
    at: (question) => highest(hazards.map((hazard) => ({ hazard, level: hazard.at(question) }))),
    during: (works, nonExceedance) => {
      const known = hazards.map((hazard) => hazard.during(works, nonExceedance));
      if (known.every((level) => !level)) return undefined;
      const answers = hazards.map((hazard, i) => ({
        hazard,
        level: known[i] ?? wholeYearsLevel(hazard, works, nonExceedance),
      }));
      return highest(answers);
    },
    intervalAt: (variate) => {
      const intervals = hazards.map((hazard) => hazard.intervalAt(variate));
      const lowers = intervals.flatMap(({ lower }) => lower ?? []);
      const uppers = intervals.flatMap(({ upper }) => upper ?? []);
      // The highest speed is bounded below if any one is, and above only if all are.
      return {
        lower: lowers.length > 0 ? Math.max(...lowers) : null,
        upper: uppers.length === intervals.length ? Math.max(...uppers) : null,
      };
    },
    rarityOf: (speed) =>
      hazards.flatMap((hazard) => hazard.rarityOf(speed) ?? []).sort((a, b) => a.returnPeriod - b.returnPeriod)[0],
  };
}

/**
 * The hazard that the engineer names. It warns wherever another gives more, unless the warning about U10 itself
 * already names that other.
 */
export function namedHazard(named: Hazard, highest: Hazard): Hazard {
  const compared = (level: Level, rival: Level): Level => {
    const [own, other] = [speedOf(named, level), speedOf(highest, rival)];
    const said = highest.derived > named.derived && rival.station === highest.station;
    if (said || rival.station === level.station || other <= own * (1 + 1e-9)) return level;
    const speeds = { named: { station: level.station, speed: own }, highest: { station: rival.station, speed: other } };
    return {
      ...level,
      doubts: (occasion) => [...level.doubts(occasion), warn.stationNotHighest({ ...speeds, occasion })],
    };
  };
  return {
    ...named,
    at: (question) => compared(named.at(question), highest.at(question)),
    during: (works, nonExceedance) => {
      const level = named.during(works, nonExceedance);
      return level && compared(level, highest.during(works, nonExceedance)!);
    },
  };
}

import type { DirectionUnit } from "../record.js";

// The units of directions that are written in figures, and what the range of the figures shows.

/** Where points are numbered, north is the last and 0 is calm. */
export const ANGLE_UNITS: Record<DirectionUnit, { name: string; degrees: number; lowest: number }> = {
  degrees: { name: "degrees", degrees: 1, lowest: 0 },
  signed: { name: "degrees from −180 to 180", degrees: 1, lowest: -180 },
  tens: { name: "tens of degrees", degrees: 10, lowest: 0 },
  radians: { name: "radians", degrees: 180 / Math.PI, lowest: -180 },
  "8-points": { name: "8 points of the compass by number", degrees: 45, lowest: 1 },
  "16-points": { name: "16 points of the compass by number", degrees: 22.5, lowest: 1 },
  "32-points": { name: "32 points of the compass by number", degrees: 11.25, lowest: 1 },
};

/** Fewer directions than this may lie close together by chance. */
const ENOUGH = 24;
/** In degrees. Directions in tens or in radians, read as degrees, all fall within it. */
const SLIVER = 50;
/** 2π rounded up to two decimals is this many degrees. */
const FULL_CIRCLE = 360.5;

/** How many values fall on each whole number from −180 to 360. */
export class AngleCounts {
  private readonly counts = new Uint32Array(541);
  fractions = false;

  constructor(values: Float32Array) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i]!;
      if (!(value >= -180 && value < 361)) continue;
      const whole = Math.floor(value);
      this.counts[whole + 180]!++;
      if (whole !== value) this.fractions = true;
    }
  }

  /** The whole numbers that occur within a range, both ends included. */
  within(low: number, high: number): number[] {
    return Array.from({ length: high - low + 1 }, (_, i) => low + i).filter((value) => this.counts[value + 180]);
  }

  total(values: number[]): number {
    return values.reduce((sum, value) => sum + this.counts[value + 180]!, 0);
  }
}

/** Numbers that stand for calm, variable or missing among directions. */
const CODES = [-100, -99, -10, -9, -1, 88, 99];

/** The unit that the range of the values shows. A heading's stands unless the values cannot be in it. */
export function unitByRange(counts: AngleCounts, stated: DirectionUnit | undefined): DirectionUnit {
  const occurring = counts.within(-180, 360).filter((value) => !CODES.includes(value));
  const [total, highest] = [counts.total(occurring), Math.max(...occurring)];
  const share = (test: (value: number) => boolean): number => counts.total(occurring.filter(test)) / total;
  if (stated && stated !== "degrees" && !(share((value) => value * ANGLE_UNITS[stated].degrees > FULL_CIRCLE) > 0.1))
    return stated;
  if (!stated && total >= ENOUGH) {
    if (counts.fractions && highest >= 2 && highest <= 6 && occurring[0]! >= -4) return "radians";
    if (!counts.fractions && highest > 32 && highest <= 36 && occurring.length > 12) return "tens";
  }
  const negatives = occurring.filter((value) => value < 0).length;
  return negatives >= 3 || (negatives > 0 && highest <= 180) ? "signed" : "degrees";
}

/** The narrowest arc that holds every direction, if it is a sliver. */
export function sliverOf(counts: AngleCounts): { from: number; to: number } | undefined {
  const occurring = counts.within(0, 359);
  if (counts.total(occurring) < ENOUGH) return undefined;
  const gaps = occurring.map((value, i) => (occurring[i + 1] ?? occurring[0]! + 360) - value);
  const widest = gaps.indexOf(Math.max(...gaps));
  if (360 - gaps[widest]! > SLIVER) return undefined;
  return { from: occurring[(widest + 1) % occurring.length]!, to: occurring[widest]! };
}

/** Converts in place, and adds `turn` degrees. A value that is no direction becomes NaN. */
export function toDegreesFrom(values: Float32Array, unit: DirectionUnit, turn: number, zeroIsCalm: boolean): void {
  const { degrees: scale, lowest } = ANGLE_UNITS[unit];
  const rounding = unit === "radians" ? FULL_CIRCLE - 360 : 0;
  for (let i = 0; i < values.length; i++) {
    const degrees = values[i]! * scale;
    const valid = degrees >= lowest - rounding && degrees <= 360 + rounding && !(zeroIsCalm && degrees === 0);
    let bearing = valid ? degrees + turn : Number.NaN;
    if (bearing < 0) bearing += 360;
    values[i] = bearing >= 360 ? bearing - 360 : bearing;
  }
}

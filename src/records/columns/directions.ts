import { excerpt } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/directions.js";
import type { Format } from "../formats/format.js";
import type { DirectionUnit, ReadOptions } from "../record.js";
import { isCalm, isMissingWord, parseNumber } from "../table/cells.js";
import type { Column } from "../table/layout.js";
import { compassBearing, hasLetterO, meaningOfO } from "./compass-letters.js";
import { type Heading, saysTowards } from "./heading.js";
import { titleOf } from "./role.js";
import { TRAILING_MARK } from "./values.js";

/** Where the directions are. Numbers are gathered as written, since only the whole file shows their convention. */
export interface Bearings {
  column: Column;
  part?: number;
  /** What to gather for a cell that is no plain number; NaN for calm, variable or missing. */
  named(cell: string): number;
  /** Turns a file's gathered values, in place, into degrees from which the wind blows. */
  finish(gathered: Float32Array): Warning[];
  /** How `finish` read them, in words. */
  meaning(): string;
}

/** Where points are numbered, north is the last and 0 is calm. */
const UNITS: Record<DirectionUnit, { name: string; degrees: number; lowest: number }> = {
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
const NOT_A_DIRECTION = /^(?:c|cal|clm|vrb|var\p{L}*|veränderlich|umlaufend|перем.*|不定|靜風|静风|静穏)\.?$|штиль/iu;

/** How many values fall on each whole number from −180 to 360. */
class Tally {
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
function unitByRange(tally: Tally, stated: DirectionUnit | undefined): DirectionUnit {
  const occurring = tally.within(-180, 360).filter((value) => !CODES.includes(value));
  const [total, highest] = [tally.total(occurring), Math.max(...occurring)];
  const share = (test: (value: number) => boolean): number => tally.total(occurring.filter(test)) / total;
  if (stated && stated !== "degrees" && !(share((value) => value * UNITS[stated].degrees > FULL_CIRCLE) > 0.1))
    return stated;
  if (!stated && total >= ENOUGH) {
    if (tally.fractions && highest >= 2 && highest <= 6 && occurring[0]! >= -4) return "radians";
    if (!tally.fractions && highest > 32 && highest <= 36 && occurring.length > 12) return "tens";
  }
  const negatives = occurring.filter((value) => value < 0).length;
  return negatives >= 3 || (negatives > 0 && highest <= 180) ? "signed" : "degrees";
}

/** The narrowest arc that holds every direction, if it is a sliver. */
function sliverOf(tally: Tally): { from: number; to: number } | undefined {
  const occurring = tally.within(0, 359);
  if (tally.total(occurring) < ENOUGH) return undefined;
  const gaps = occurring.map((value, i) => (occurring[i + 1] ?? occurring[0]! + 360) - value);
  const widest = gaps.indexOf(Math.max(...gaps));
  if (360 - gaps[widest]! > SLIVER) return undefined;
  return { from: occurring[(widest + 1) % occurring.length]!, to: occurring[widest]! };
}

function convert(values: Float32Array, unit: DirectionUnit, turn: number, zeroIsCalm: boolean): void {
  const { degrees: scale, lowest } = UNITS[unit];
  const rounding = unit === "radians" ? FULL_CIRCLE - 360 : 0;
  for (let i = 0; i < values.length; i++) {
    const degrees = values[i]! * scale;
    const valid = degrees >= lowest - rounding && degrees <= 360 + rounding && !(zeroIsCalm && degrees === 0);
    let bearing = valid ? degrees + turn : Number.NaN;
    if (bearing < 0) bearing += 360;
    values[i] = bearing >= 360 ? bearing - 360 : bearing;
  }
}

/** How to read a column of directions: as the user says, else as its provider does, else by its heading and its values. */
export function bearingsOf(
  source: { column: Column; part?: number },
  heading: Heading,
  format: Format | undefined,
  options: ReadOptions,
): Bearings {
  const column = titleOf(source.column);
  const providers =
    format &&
    (Object.keys(UNITS) as DirectionUnit[]).find((each) => UNITS[each].degrees === (format.directionScale ?? 1));
  const known = options.directionUnit ?? providers;
  const towards = (options.directionConvention ?? (saysTowards(heading) && "towards")) === "towards";
  const letters = options.directionLetters ?? meaningOfO(source.column.sample, heading);
  const { sample } = source.column;
  const inFigures = sample.filter((cell) => /\d/.test(cell)).length > sample.length / 2;
  // V is the Nordic west, and elsewhere stands for a variable wind.
  const variableIsV = inFigures || sample.some((cell) => /w/i.test(cell));
  const unread = new Set<string>();
  let [lettered, undecidedO] = [false, false];
  let unit = known ?? "degrees";

  const named = (cell: string): number => {
    if (/\d/.test(cell)) return parseNumber(cell.replace(TRAILING_MARK, "").replace(/\s*(?:[°º]|deg).*$/i, ""));
    if (cell.toUpperCase() === "V" && variableIsV) return Number.NaN;
    const bearing = compassBearing(cell, letters ?? "o-east");
    if (!Number.isNaN(bearing)) {
      lettered ||= !inFigures;
      undecidedO ||= !letters && hasLetterO(cell);
    } else if (unread.size < 20 && !isMissingWord(cell) && !isCalm(cell) && !NOT_A_DIRECTION.test(cell)) {
      unread.add(excerpt(cell, 20));
    }
    // North is written as the full circle, since 0 may mean calm.
    return (bearing === 0 ? 360 : bearing) / UNITS[known ?? "degrees"].degrees;
  };

  const finish = (gathered: Float32Array): Warning[] => {
    if (undecidedO) {
      gathered.fill(Number.NaN);
      return [warn.directionLetterO({ column })];
    }
    const written = known || lettered ? undefined : new Tally(gathered);
    if (written) unit = unitByRange(written, heading.angle);
    // Degrees under a heading of numbered points are the bearings of those points, and no surprise.
    const inferred =
      !known &&
      unit !== heading.angle &&
      (unit !== "degrees" || heading.angle === "tens" || heading.angle === "radians");
    convert(gathered, unit, towards ? 180 : 0, format?.zeroIsCalm ?? false);
    const sliver = format
      ? undefined
      : sliverOf(unit === "degrees" && !towards && written ? written : new Tally(gathered));
    return [
      ...(inferred && !lettered ? [warn.directionUnitInferred({ column, unit: UNITS[unit].name })] : []),
      ...(sliver ? [warn.directionSliver({ column, ...sliver })] : []),
      ...(unread.size >= 3 ? [warn.directionsUnread({ column, cells: [...unread] })] : []),
    ];
  };

  const meaning = (): string =>
    `${lettered ? "points of the compass" : UNITS[unit].name}, ${towards ? "towards" : "from"} which the wind blows`;
  return { ...source, named, finish, meaning };
}

import { excerpt } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/directions.js";
import type { Format } from "../formats/format.js";
import { DIRECTION_UNITS, type DirectionLetters, type DirectionUnit, type ReadOptions } from "../record.js";
import { isCalm, isMissingWord, parseNumber } from "../table/cells.js";
import type { Column } from "../table/layout.js";
import { ANGLE_UNITS, AngleCounts, sliverOf, toDegreesFrom, unitByRange } from "./angles.js";
import { compassBearing, hasLetterO, meaningOfO } from "./compass-letters.js";
import { type Heading, saysTowards } from "./heading.js";
import { titleOf } from "./role.js";
import { TRAILING_MARK } from "./values.js";

/** A column of directions, and how to read it. Numbers are gathered as written: only the whole file shows their unit. */
export interface Directions {
  column: Column;
  part?: number;
  /** What to gather for a cell that is no plain number; NaN for calm, variable or missing. */
  named(cell: string): number;
  /** Turns a file's gathered values, in place, into degrees from which the wind blows. */
  finish(gathered: Float32Array): Warning[];
  /** How `finish` read them, in words. */
  meaning(): string;
}

const UNREAD_LISTED = 20;
const NOT_A_DIRECTION = /^(?:c|cal|clm|vrb|var\p{L}*|veränderlich|umlaufend|перем.*|不定|靜風|静风|静穏)\.?$|штиль/iu;

/** Reads the cells that are no plain numbers, and remembers what it has met. */
class DirectionWords {
  /** The column as a whole is in points of the compass. */
  lettered = false;
  /** It has an O, and nothing says whether that is east or west. */
  undecidedO = false;
  readonly unread = new Set<string>();
  private readonly inFigures: boolean;
  /** V is the Nordic west, and elsewhere stands for a variable wind. */
  private readonly variableIsV: boolean;

  constructor(
    sample: readonly string[],
    private readonly letters: DirectionLetters | undefined,
    private readonly unit: DirectionUnit,
  ) {
    this.inFigures = sample.filter((cell) => /\d/.test(cell)).length > sample.length / 2;
    this.variableIsV = this.inFigures || sample.some((cell) => /w/i.test(cell));
  }

  read(cell: string): number {
    if (/\d/.test(cell)) return parseNumber(cell.replace(TRAILING_MARK, "").replace(/\s*(?:[°º]|deg).*$/i, ""));
    if (cell.toUpperCase() === "V" && this.variableIsV) return Number.NaN;
    const bearing = compassBearing(cell, this.letters ?? "o-east");
    if (Number.isNaN(bearing)) {
      const meansNone = isMissingWord(cell) || isCalm(cell) || NOT_A_DIRECTION.test(cell);
      if (!meansNone && this.unread.size < UNREAD_LISTED) this.unread.add(excerpt(cell, 20));
      return bearing;
    }
    this.lettered ||= !this.inFigures;
    this.undecidedO ||= !this.letters && hasLetterO(cell);
    // North is written as the full circle, since 0 may mean calm.
    return (bearing === 0 ? 360 : bearing) / ANGLE_UNITS[this.unit].degrees;
  }
}

function unitOfProvider({ directionScale = 1 }: Format): DirectionUnit | undefined {
  return DIRECTION_UNITS.find((unit) => ANGLE_UNITS[unit].degrees === directionScale);
}

/** How to read a column of directions: as the user says, else as its provider does, else by its heading and its values. */
export function directionsOf(
  source: { column: Column; part?: number },
  heading: Heading,
  format: Format | undefined,
  options: ReadOptions,
): Directions {
  const column = titleOf(source.column);
  const { sample } = source.column;
  const known = options.directionUnit ?? (format && unitOfProvider(format));
  const towards = options.directionConvention ? options.directionConvention === "towards" : saysTowards(heading);
  let unit = known ?? "degrees";
  const words = new DirectionWords(sample, options.directionLetters ?? meaningOfO(sample, heading), unit);

  const finish = (gathered: Float32Array): Warning[] => {
    const { undecidedO, lettered, unread } = words;
    if (undecidedO) {
      gathered.fill(Number.NaN);
      return [warn.directionLetterO({ column })];
    }
    const written = known || lettered ? undefined : new AngleCounts(gathered);
    if (written) unit = unitByRange(written, heading.angle);
    // Degrees under a heading of numbered points are the bearings of those points, and no surprise.
    const inferred =
      !known &&
      unit !== heading.angle &&
      (unit !== "degrees" || heading.angle === "tens" || heading.angle === "radians");
    toDegreesFrom(gathered, unit, towards ? 180 : 0, format?.zeroIsCalm ?? false);
    const sliver = format
      ? undefined
      : sliverOf(unit === "degrees" && !towards && written ? written : new AngleCounts(gathered));
    return [
      ...(inferred && !lettered ? [warn.directionUnitInferred({ column, unit: ANGLE_UNITS[unit].name })] : []),
      ...(sliver ? [warn.directionSliver({ column, ...sliver })] : []),
      ...(unread.size >= 3 ? [warn.directionsUnread({ column, cells: [...unread] })] : []),
    ];
  };

  const meaning = (): string =>
    `${words.lettered ? "points of the compass" : ANGLE_UNITS[unit].name}, ${towards ? "towards" : "from"} which the wind blows`;
  return { ...source, named: (cell) => words.read(cell), finish, meaning };
}

import { type Averaging, parseAveraging } from "../core/averaging.js";
import { WindbasisError } from "../core/errors.js";
import { excerpt } from "../core/text.js";
import { type SpeedUnit, unitNamedIn } from "../core/units.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/reading.js";
import type { Choice } from "./columns/choose-speeds.js";
import { unitAbove } from "./columns/clues.js";
import type { Speeds } from "./columns/role.js";
import { holdsGusts } from "./columns/speeds.js";
import type { Provenance } from "./record.js";
import { isMissingWord } from "./table/cells.js";
import type { Column } from "./table/layout.js";
import type { Table } from "./understand.js";

/** A column that states each row's unit. */
export interface RowUnit {
  column: Column;
  /** Undefined where the cell is no unit of speed. */
  of(cell: string): SpeedUnit | undefined;
}

/** If the first rows name only one unit, it holds for the rows that name none, as under a merged cell. */
function rowUnitOf(column: Column): RowUnit {
  const [usual, other] = new Set(column.sample.flatMap((cell) => unitNamedIn(cell) ?? []));
  return { column, of: (cell) => (isMissingWord(cell) && !other ? usual : unitNamedIn(cell)) };
}

const FRACTIONS: [RegExp, string, string][] = [
  [/\b0[.,]01 ?[a-z]|hundredths|1\/100|\bcm ?\/ ?s|[x×*] ?100\b/i, "hundredths", "a hundred"],
  [/\b0[.,]1 ?(?!s\b)[a-z]|tenths|1\/10|(?:(?<![a-z])x|\/sx|[×*]) ?10\b/i, "tenths", "ten"],
];

const MULTIPLE = /[([] ?(100?) ?(?:km\/h|m\/s|kn|kt|mph)/i;

function refuseFractions({ column, title }: Speeds, stated: SpeedUnit | undefined): void {
  const multiple = MULTIPLE.exec(column.label)?.[1];
  if (multiple) {
    const remedy = `If it is, multiply the column by ${multiple}, and head it with the plain unit.`;
    throw new WindbasisError("ambiguous", `"${title}" seems to be in steps of ${multiple} of its unit.`, remedy, {
      setting: "column",
    });
  }
  const [, fraction, divisor] = FRACTIONS.find(([pattern]) => pattern.test(column.label)) ?? [];
  if (!fraction || stated === "0.1m/s") return;
  throw new WindbasisError(
    "ambiguous",
    `"${title}" seems to be in ${fraction} of its unit.`,
    `Check that it is the wind's, since currents are given so too. If it is, divide the column by ${divisor}, and head it with the plain unit.`,
    { setting: "column" },
  );
}

/** Both components are read in one unit. */
function refuseUnlikeComponents({ partner, unit, title }: Speeds, series: Table["series"]): void {
  const other = series.find(({ column }) => column === partner)?.heading.unit;
  if (!other || other === unit) return;
  throw new WindbasisError("ambiguous", `The components ${title} are in different units.`, "Convert one of them.", {
    setting: "column",
  });
}

export function settleUnit(
  { format, notes, series }: Table,
  { speeds, role, alternatives }: Choice,
  file: string,
  given: SpeedUnit | undefined,
  warnings: Warning[],
): { unit: SpeedUnit; unitFrom: Provenance; rowUnit?: RowUnit } {
  const stated = speeds.unit ?? (format ? undefined : unitAbove(notes));
  const column = speeds.title;
  refuseUnlikeComponents(speeds, series);
  if (given !== "0.1m/s") refuseFractions(speeds, stated);
  const rowUnit = !format && role.unitColumn && speeds.unit ? rowUnitOf(role.unitColumn) : undefined;
  // Someone who says m/s of a provider's tenths means the same thing.
  if (given && !(given === "m/s" && stated === "0.1m/s")) {
    if (stated && stated !== given) warnings.push(warn.unitConflict({ file, column, stated, given }));
    return { unit: given, unitFrom: "given", rowUnit: stated === given ? rowUnit : undefined };
  }
  if (stated) return { unit: stated, unitFrom: "file", rowUnit };
  if (format?.unitAdvice) {
    throw new WindbasisError(
      "missing-setting",
      `${format.name} files do not state their unit. ${format.unitAdvice}`,
      "Give it with --unit (station.unit in a project).",
      { setting: "unit" },
    );
  }
  if (!format && role.unitColumn) {
    throw new WindbasisError(
      "missing-setting",
      `The unit "${excerpt(role.unitColumn.sample.find(Boolean) ?? "")}" of "${column}" is not one that is known.`,
      "If it is a unit of speed, give it with --unit (station.unit in a project).",
      { setting: "unit" },
    );
  }
  const [borrowed, second] = new Set(alternatives.flatMap(({ unit }) => unit ?? []));
  if (format || !borrowed || second || borrowed === "m/s") {
    warnings.push(warn.unitAssumed({ file }));
    return { unit: "m/s", unitFrom: "assumed" };
  }
  warnings.push(
    warn.unitBorrowed({ file, column, unit: borrowed, other: alternatives.find(({ unit }) => unit)!.title }),
  );
  return { unit: borrowed, unitFrom: "assumed" };
}

export function settleAveraging(
  speeds: Speeds,
  file: string,
  text: string | undefined,
  warnings: Warning[],
): { averaging: Averaging | null; averagingFrom: Provenance | null } {
  const { averaging: stated, averagingVaries, title: column, meaning } = speeds;
  if (text === undefined) {
    if (stated === undefined) return { averaging: null, averagingFrom: null };
    return { averaging: stated, averagingFrom: averagingVaries ? "assumed" : "file" };
  }
  const given = parseAveraging(text);
  const differs = averagingVaries ? holdsGusts(speeds) !== holdsGusts({ averaging: given }) : stated !== given;
  if (stated !== undefined && differs) warnings.push(warn.averagingConflict({ file, column, meaning, stated, given }));
  return { averaging: given, averagingFrom: "given" };
}

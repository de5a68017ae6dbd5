import { settingError } from "../../core/errors.js";
import { checkChoice, requireChoice } from "../../core/ranges.js";
import type { RecordSource } from "../../records/record.js";
import { plainText } from "../../records/table/cells.js";
import {
  CONVENTIONS,
  CONVERSIONS,
  type Convention,
  LIFT_DIRECTIONS,
  type LiftDirection,
  signFor,
} from "../../structure/dynamics/derivatives/conventions.js";
import { DERIVATIVE_NAMES, type DerivativeName } from "../../structure/dynamics/derivatives/names.js";
import { doubtsAboutTable, type TableDoubts } from "../../structure/dynamics/derivatives/plausibility.js";
import type { StaticCoefficients } from "../../structure/dynamics/derivatives/quasi-steady.js";
import type { DerivativeCurve } from "../../structure/dynamics/derivatives/table.js";
import { type Column, type Layout, type Row, readSheet, type Sheet } from "./sheet.js";

export interface DerivativeOptions {
  /** It has no default: a wrong one can raise the flutter speed by half. */
  convention: Convention;
  /** Which way the table's lift and heave are positive, where its convention does not say. */
  lift?: LiftDirection;
  /** Signs and sizes that look wrong have been compared with the table's source. */
  checked?: boolean;
  /** The section's own, against which the table is checked; else it is against a flat plate's. */
  coefficients?: StaticCoefficients;
}

export interface DerivativesRead extends TableDoubts {
  derivatives: { kind: "table"; curves: DerivativeCurve[] };
}

interface Abscissa {
  heading: RegExp;
  /** U/(fB), where `length` is B over the length on which the table is reduced. */
  reducedSpeed(value: number, length: number): number;
}

const TURN = 2 * Math.PI;

/** Ur is U/(fB) in every convention. The others are on the convention's own length. */
const ABSCISSAE: Abscissa[] = [
  { heading: /^([uv](r|red)?|reduced(wind)?(speed|velocity))$/i, reducedSpeed: (value) => value },
  { heading: /^[uv]\/\(?([fn]·?b|b·?[fn])\)?$/i, reducedSpeed: (value, length) => value / length },
  {
    heading: /^[uv]\/\(?((ω|w|omega)·?b|b·?(ω|w|omega))\)?$/i,
    reducedSpeed: (value, length) => (TURN * value) / length,
  },
  { heading: /^k$/i, reducedSpeed: (value, length) => TURN / (value * length) },
];

const DERIVATIVE = /^([HAP][1-6]|[LM](Y|Θ)[RI])$/;

function keyOf({ name }: Column): string {
  return name.toUpperCase().replace(/THETA|(?<=^[LM])T(?=[RI]$)/, "Θ");
}

export const DERIVATIVES_LAYOUT: Layout = {
  subject: "flutter derivatives",
  advice: "Give a row to each reduced speed U/(fB), under the headings Ur, H1 to H4, and A1 to A4.",
  score: (columns) =>
    columns.some(({ name }) => ABSCISSAE.some(({ heading }) => heading.test(name)))
      ? columns.filter((column) => DERIVATIVE.test(keyOf(column))).length
      : 0,
};

/** The rows in ascending order of U/(fB). One in still air is left out: it has no ratio to v. */
function reducedSpeeds(
  sheet: Sheet,
  convention: Convention,
): { column: Column; points: { row: Row; speed: number }[] } {
  // A bare U or v may be a wind speed or U/(ωB), and is never taken for a reduced one.
  const named = ABSCISSAE.flatMap(({ heading, reducedSpeed }) =>
    sheet.columns
      .filter((column) => heading.test(column.name) && !(/^[uv]$/i.test(column.name) && !column.heading.includes("*")))
      .map((column) => ({ column, reducedSpeed })),
  );
  const isHalf = convention === "half-width";
  const isOwn = ({ name }: Column): boolean => (isHalf ? !/^K$|\/.*B/.test(name) : name !== "k");
  const abscissa = named.find(({ column }) => isOwn(column)) ?? named.find(({ column }) => /\//.test(column.name));
  if (!abscissa)
    throw sheet.refusal(
      "No heading says how the speed is reduced.",
      sheet.header.line,
      `Head that column Ur for U/(fB), or ${isHalf ? "U/(ωb) or k" : "U/(ωB) or K"}.`,
    );
  const { column, reducedSpeed } = abscissa;
  const length = isHalf && isOwn(column) ? 2 : 1;
  const all = sheet.rows.map((row) => ({ row, speed: reducedSpeed(sheet.number(row, column), length) }));
  const points = all.at(-1)!.speed < all[0]!.speed ? all.toReversed() : all;
  for (const [i, { row, speed }] of points.entries()) {
    sheet.within(speed, { name: "reduced speed U/(fB)", min: 0, max: 10_000 }, row);
    if (i > 0 && speed <= points[i - 1]!.speed)
      throw sheet.refusal(
        "This reduced speed is out of order, or repeated.",
        row.line,
        "Sort the rows, and give each speed once.",
      );
  }
  return { column, points: points.filter(({ speed }) => speed > 0) };
}

function liftOf({ convention, lift }: DerivativeOptions): LiftDirection {
  requireChoice("convention", convention, CONVENTIONS);
  checkChoice("lift", lift, LIFT_DIRECTIONS);
  if (convention === "scanlan-lift-down" && lift === "up")
    throw settingError("lift", "The convention has lift down, and lift says up.", "Remove one.");
  const direction = lift ?? CONVERSIONS[convention].lift;
  if (direction) return direction;
  throw settingError(
    "convention",
    `The convention ${convention} does not say which way lift and heave are positive.`,
    "Add lift: up or lift: down, with the twist nose up.",
  );
}

/**
 * Reads flutter derivatives from CSV or .xlsx, converts them from their convention, and checks their signs and
 * sizes.
 * A blank cell is no point of that derivative.
 *
 * Units: reduced speeds come back as U/(fB), and the derivatives in Scanlan's convention with lift up.
 * @throws {WindbasisError} `unreadable-file`, with the line, for a table that cannot be read; `ambiguous` for
 * several tables; `invalid-setting` if the convention or the direction of lift is not given.
 * @example
 * const content = "K,H1,A2\n2,-1.5,-0.1\n1,-3.8,-0.4\n";
 * const { derivatives } = await readDerivatives({ name: "table.csv", content }, { convention: "scanlan" });
 * derivatives.curves[0].reducedSpeeds; // [3.142, 6.283], from U/(fB) = 2π / K
 */
export async function readDerivatives(source: RecordSource, options: DerivativeOptions): Promise<DerivativesRead> {
  const lift = liftOf(options ?? {});
  const { convention, coefficients, checked = false } = options;
  const { factor, renamed = {} } = CONVERSIONS[convention];
  const sheet = await readSheet(source, DERIVATIVES_LAYOUT);
  const { column: abscissa, points } = reducedSpeeds(sheet, convention);
  const columns = sheet.columns.filter((column) => DERIVATIVE.test(keyOf(column)));
  const nameOf = (column: Column): DerivativeName => renamed[keyOf(column)] ?? (keyOf(column) as DerivativeName);
  const curves = columns.flatMap((column, i): DerivativeCurve[] => {
    const [name, { heading }, { line }] = [nameOf(column), column, sheet.header];
    if (!DERIVATIVE_NAMES.includes(name))
      throw sheet.refusal(
        `"${heading}" is not a derivative of the convention ${convention}.`,
        line,
        "It is one of fkt.",
      );
    if (columns.map(nameOf).indexOf(name) < i) throw sheet.refusal(`"${heading}" is given twice.`, line, "Remove one.");
    const own = points.filter(({ row }) => !/^[-–—]?$/.test(plainText(row.cells[column.index] ?? "")));
    const values = own.map(
      ({ row, speed }) => sheet.number(row, column) * factor(name, speed / TURN) * signFor(name, lift),
    );
    if (own.length === 1)
      throw sheet.refusal(
        `"${heading}" has only one value.`,
        own[0]!.row.line,
        "Give it at two reduced speeds or more.",
      );
    return own.length > 0 ? [{ name, reducedSpeeds: own.map(({ speed }) => speed), values }] : [];
  });
  if (curves.length === 0) throw sheet.refusal("The table has no values.", sheet.header.line);
  const { warnings, unsound } = doubtsAboutTable(source.name, curves, coefficients, checked);
  return {
    derivatives: { kind: "table", curves },
    unsound,
    warnings: [...sheet.unused([abscissa, ...columns], /^(k|no\.?)$/i), ...warnings],
  };
}

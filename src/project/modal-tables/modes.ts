import { WindbasisError } from "../../core/errors.js";
import { checkChoice } from "../../core/ranges.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/modes.js";
import type { RecordSource } from "../../records/record.js";
import { deckMassIn, squaresOf } from "../../structure/dynamics/mode-summary.js";
import type { ModalModel, Mode, ModeShape } from "../../structure/dynamics/model.js";
import { type ListedMode, readModeList } from "./mode-list.js";
import { readShapes } from "./shapes.js";

export const TWIST_SENSES = ["nose-up", "nose-down"] as const;

export interface ModeOptions {
  /** Of critical, for a list that gives none. */
  damping?: number;
  /** The deck's, in kg/m and kg·m²/m, for a list that gives no generalised masses. */
  mass?: number;
  inertia?: number;
  /** Whether a positive twist raises the windward edge or lowers it. Needed if it is headed as a rotation, such as RX. */
  twist?: (typeof TWIST_SENSES)[number];
}

export interface ModesRead extends Pick<ModalModel, "x" | "modes"> {
  /** Which of the two the list itself gives. */
  listed: { mass: boolean; damping: boolean };
  /** The twist is headed as a rotation about the axis. */
  isAboutAxis: boolean;
  warnings: Warning[];
}

function lacking(setting: string, problem: string, remedy: string): WindbasisError {
  return new WindbasisError("missing-setting", problem, remedy, { setting });
}

/** The sense of the twist makes no difference to a mode that only twists, or hardly does. */
function mixesTwist(x: readonly number[], shape: ModeShape): boolean {
  const { y, z, twist } = squaresOf(x, shape);
  return twist > 1e-10 * (y + z) && y + z > 1e-6 * twist;
}

function massOf(x: readonly number[], shape: ModeShape, { mass, inertia }: ModeOptions, file: string): number {
  const problem = `${file} has no column M of generalised masses.`;
  if (mass === undefined) throw lacking("mass", problem, "Add it, or give the deck's mass and inertia per metre.");
  if (inertia === undefined && shape.twist.some((value) => value !== 0))
    throw lacking("inertia", problem, "Add it, or give the deck's inertia per metre as well as its mass.");
  return deckMassIn(x, shape, mass, inertia ?? 0);
}

/**
 * Reads a list of modes and their shapes along the deck, each from CSV or .xlsx. The two may be sheets of one
 * workbook.
 *
 * Units: m, rad, Hz and kg, converted from the units in the headings; damping as a share of critical.
 * @throws {WindbasisError} `unreadable-file`, with the line, for a table that cannot be read; `ambiguous` for
 * several tables; `missing-setting` if neither the list nor `options` gives the damping, the mass or the sense of
 * the twist.
 * @example
 * const list = { name: "modes.csv", content: "mode,period (s),M (t)\n1,4,5000\n" };
 * const shapes = { name: "shapes.csv", content: "mode,x,y,z,t\n1,0,0,0,0\n1,50,0,1,0\n1,100,0,0,0\n" };
 * const [mode] = (await readModes(list, shapes, { damping: 0.003 })).modes;
 * [mode.frequency, mode.mass]; // [0.25, 5000000], from 1 / 4 s and 5000 t
 */
export async function readModes(
  list: RecordSource,
  table: RecordSource,
  options: ModeOptions = {},
): Promise<ModesRead> {
  checkChoice("twist", options.twist, TWIST_SENSES);
  const { modes: listed, warnings } = await readModeList(list);
  const { x, shapes, isAboutAxis, warnings: unread } = await readShapes(table);
  if (isAboutAxis && !options.twist && [...shapes.values()].some((shape) => mixesTwist(x, shape)))
    throw lacking(
      "twist",
      `${table.name} gives the twist as a rotation about the axis, and does not say which edge that raises.`,
      "Give twist: nose-down if the axes are right-handed, with y downwind and z up; or nose-up if it raises the windward edge.",
    );
  const modeOf = ({ name, line, frequency, mass, damping = options.damping }: ListedMode): Mode => {
    const refusal = (problem: string, remedy: string): WindbasisError =>
      new WindbasisError("unreadable-file", problem, remedy, { file: list.name, line });
    const shape = shapes.get(name);
    if (!shape) throw refusal(`Mode ${name} has no shape in ${table.name}.`, "Add its shape, or remove this row.");
    if (damping === undefined)
      throw lacking(
        "damping",
        "The modes have no damping.",
        `Give damping, of critical, or a column of it in ${list.name}.`,
      );
    const generalised = mass ?? massOf(x, shape, options, list.name);
    if (generalised === 0) throw refusal(`The deck does not move in mode ${name}.`, "Remove this row.");
    const twist = options.twist === "nose-down" ? shape.twist.map((value) => -value) : shape.twist;
    return { name, frequency, mass: generalised, damping, ...shape, twist };
  };
  const unlisted = [...shapes.keys()].filter((name) => !listed.some((mode) => mode.name === name));
  const given = { mass: listed[0]!.mass !== undefined, damping: listed[0]!.damping !== undefined };
  return {
    x,
    modes: listed.map(modeOf),
    listed: given,
    isAboutAxis,
    warnings: [
      ...warnings,
      ...unread,
      ...(unlisted.length > 0 ? [warn.shapesUnused({ file: table.name, modes: unlisted })] : []),
      ...(given.mass ? [] : [warn.deckMassOnly({ file: list.name })]),
    ],
  };
}

import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/modes.js";
import type { RecordSource } from "../../records/record.js";
import { COMPONENTS, type Component, MOTION_NAMES, type ModeShape } from "../../structure/dynamics/model.js";
import { MODE_HEADING, modeNameIn } from "./mode-list.js";
import { type Column, type Layout, type Row, readSheet, type Sheet } from "./sheet.js";

export interface Shapes {
  x: number[];
  /** By the mode's name. */
  shapes: Map<string, ModeShape>;
  /** The twist is headed as a rotation about the axis, whose sense is the frame program's. */
  isAboutAxis: boolean;
  warnings: Warning[];
}

const POSITION = /^(x|s|position|station|chainage|distance|(global|coord)x)$/i;
const ABOUT_AXIS = /^(rx|r1|rotx|ur1|θx|thetax)$/i;

/** A frame program's names for motions, beside which y and z are the node's coordinates. */
const DISPLACEMENTS: Record<Component, RegExp> = {
  y: /^([udt]y|u2|lateral|sway|transverse)$/i,
  z: /^([udt]z|u3|vertical|heave)$/i,
  twist: ABOUT_AXIS,
};
const PLAIN: Record<Component, RegExp> = { y: /^y$/i, z: /^z$/i, twist: /^(t|θ|theta|twist|torsion|rotation)$/i };
const NUMBERED = /^(.*\D)(\d+)$/;
const HARMLESS =
  /^(node|joint|no\.?|id|outputcase|casetype|steptype|[udt]x|u1|r[yz23]|rot[yz]|ur[23]|(global|coord)?[yz])$/i;

const LENGTHS = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };
const ANGLES = { rad: 1, radians: 1, mrad: 0.001, deg: Math.PI / 180, degrees: Math.PI / 180, "°": Math.PI / 180 };

function isMotion(name: string): boolean {
  return COMPONENTS.some((key) => DISPLACEMENTS[key].test(name) || PLAIN[key].test(name));
}

/** For a table with columns for each mode, as y1, z1, t1, y2: the motion's name and the mode's. */
function numbered({ name }: Column): { motion: string; mode: string } | undefined {
  const [, motion = "", mode] = NUMBERED.exec(name) ?? [];
  return isMotion(motion) ? { motion, mode: String(Number(mode)) } : undefined;
}

export const SHAPES_LAYOUT: Layout = {
  subject: "shapes",
  advice:
    "Give a row to each mode at each node, under the headings mode, x, y, z and t: position, sway and heave (m), and twist (rad).",
  score: (columns) => {
    const isLong = columns.some(({ name }) => MODE_HEADING.test(name));
    const motions = columns.filter((column) => (isLong ? isMotion(column.name) : numbered(column)));
    return columns.some(({ name }) => POSITION.test(name)) ? motions.length : 0;
  },
};

interface Block {
  mode: string;
  rows: Row[];
  columns: Partial<Record<Component, Column>>;
}

function motionColumns(find: (pattern: RegExp) => Column | undefined): Block["columns"] {
  const [y, z] = [find(DISPLACEMENTS.y), find(DISPLACEMENTS.z)];
  const translations = y || z ? { y, z } : { y: find(PLAIN.y), z: find(PLAIN.z) };
  return { ...translations, twist: find(new RegExp(`${PLAIN.twist.source}|${ABOUT_AXIS.source}`, "i")) };
}

function blocksOf(sheet: Sheet, mode: Column | undefined): Block[] {
  if (!mode) {
    const names = new Set(sheet.columns.flatMap((column) => numbered(column)?.mode ?? []));
    const finder = (name: string) => (pattern: RegExp) =>
      sheet.column(new RegExp(pattern.source.replaceAll("$", `0*${name}$`), "i"));
    return [...names].map((name) => ({ mode: name, rows: sheet.rows, columns: motionColumns(finder(name)) }));
  }
  const columns = motionColumns((pattern) => sheet.column(pattern));
  const blocks = new Map<string, Block>();
  for (const row of sheet.rows) {
    const name = modeNameIn(sheet, row, mode);
    if (!blocks.has(name)) blocks.set(name, { mode: name, rows: [], columns });
    blocks.get(name)!.rows.push(row);
  }
  return [...blocks.values()];
}

/** The nodes, which every mode must have, in ascending order. */
function nodesOf(sheet: Sheet, blocks: readonly Block[], position: Column): number[] {
  const lists = blocks.map(({ rows }) => rows.map((row) => sheet.number(row, position)));
  for (const [b, x] of lists.entries()) {
    const at = x.findIndex((place, n) => n > 0 && place <= x[n - 1]!);
    if (at >= 0)
      throw sheet.refusal(
        `The position ${x[at]} of mode ${blocks[b]!.mode} does not lie beyond the one before it, ${x[at - 1]}.`,
        blocks[b]!.rows[at]!.line,
        "Give the nodes of the deck's centre line only, each once, sorted by ascending position.",
      );
  }
  const nodes = lists.reduce((most, x) => (x.length > most.length ? x : most));
  for (const [b, x] of lists.entries()) {
    const at = nodes.findIndex((place, n) => x[n] !== place);
    const { mode, rows } = blocks[b]!;
    if (at >= 0)
      throw sheet.refusal(
        `Mode ${mode} has no node at ${nodes[at]}, as mode ${blocks[lists.indexOf(nodes)]!.mode} has.`,
        (rows[at] ?? rows.at(-1)!).line,
        "Give every mode at the same nodes, with 0 where it does not move.",
      );
  }
  if (nodes.length < 2)
    throw sheet.refusal(
      "The shapes have only one node.",
      sheet.rows[0]!.line,
      "For a rigid section, give the same values at 0 and 1 m.",
    );
  return nodes.map((place) => place * sheet.factor(position, LENGTHS));
}

/** A y or a z that is the same in three modes or more, and in all, is where the nodes are and not how they move. */
function refuseCoordinates(sheet: Sheet, columns: Block["columns"], shapes: readonly ModeShape[]): void {
  for (const key of ["y", "z"] as const) {
    const first = shapes[0]![key];
    const isShared = shapes.length > 2 && shapes.every((shape) => shape[key].every((value, n) => value === first[n]));
    if (isShared && first.length > 2 && first.some((value) => value !== 0))
      throw sheet.refusal(
        `"${columns[key]!.heading}" is the same in every mode, as a coordinate of the nodes is.`,
        sheet.header.line,
        "Head the displacements UY and UZ.",
      );
  }
}

export async function readShapes(source: RecordSource): Promise<Shapes> {
  const sheet = await readSheet(source, SHAPES_LAYOUT);
  const [mode, position] = [sheet.column(MODE_HEADING), sheet.column(POSITION)!];
  const blocks = blocksOf(sheet, mode);
  const shapeOf = ({ rows, columns }: Block): ModeShape => {
    const values = (column: Column | undefined, units: Record<string, number>): number[] =>
      rows.map((row) => (column ? sheet.number(row, column) * sheet.factor(column, units) : 0));
    return { y: values(columns.y, LENGTHS), z: values(columns.z, LENGTHS), twist: values(columns.twist, ANGLES) };
  };
  const absent = COMPONENTS.filter((key) => !blocks.some(({ columns }) => columns[key]));
  const lacking = blocks.flatMap(({ mode, columns }) =>
    COMPONENTS.filter((key) => !columns[key] && !absent.includes(key)).map((key) => ({
      motion: MOTION_NAMES[key],
      mode,
    })),
  );
  const twists = blocks.flatMap(({ columns: { twist } }) => (twist ? (numbered(twist)?.motion ?? twist.name) : []));
  const x = nodesOf(sheet, blocks, position);
  const shapes = new Map(blocks.map((block) => [block.mode, shapeOf(block)]));
  if (mode) refuseCoordinates(sheet, blocks[0]!.columns, [...shapes.values()]);
  return {
    x,
    shapes,
    isAboutAxis: twists.some((name) => ABOUT_AXIS.test(name)),
    warnings: [
      ...sheet.unused([mode, position, ...blocks.flatMap(({ columns }) => Object.values(columns))], HARMLESS),
      ...(absent.length > 0
        ? [warn.motionsAbsent({ file: sheet.file, motions: absent.map((key) => MOTION_NAMES[key]) })]
        : []),
      ...(lacking.length > 0 ? [warn.motionsAbsentInSome({ file: sheet.file, lacking })] : []),
    ],
  };
}

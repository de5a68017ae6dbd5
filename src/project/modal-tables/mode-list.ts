import { PROJECT_LIMITS } from "../../core/project-limits.js";
import { RANGES } from "../../core/ranges.js";
import { excerpt, significant } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import type { RecordSource } from "../../records/record.js";
import { plainText } from "../../records/table/cells.js";
import { MODAL_MASS, MODE_DAMPING } from "../../structure/dynamics/model.js";
import { type Column, type Layout, type Row, readSheet, type Sheet } from "./sheet.js";

export interface ListedMode {
  name: string;
  line: number;
  frequency: number;
  mass?: number;
  damping?: number;
}

export const MODE_HEADING = /^(mode(no\.?|number|id|#)?|stepnum)$/i;

const HEADINGS = {
  mode: /^(mode(no\.?|number|id|#)?|stepnum|no\.?|id|n)$/i,
  frequency: /^(fn?|(natural|eigen)?freq(\.|uency)?)$/i,
  omega: /^(ω|omega|circfreq|(circular|angular)frequency)$/i,
  period: /^(T|[pP]eriod|PERIOD)$/,
  mass: /^(m|(modal|gen\.?|generali[sz]ed)?mass)$/i,
  damping: /^(ζ|ξ|zeta|xi|damping(ratio)?)$/i,
  decrement: /^(δ|delta|log(arithmic)?\.?dec(rement)?)$/i,
};
const HARMLESS = /^(outputcase|steptype|eigenvalue|description|type|shape|remarks?|notes?|comments?)$/i;

/** Damping is often printed to one figure, so two columns may differ by this share. */
const DAMPING_AGREEMENT = 0.5;

const TURN = 2 * Math.PI;
const FREQUENCY_UNITS = {
  hz: 1,
  "1/s": 1,
  "cyc/sec": 1,
  "cycle/sec": 1,
  "cycles/sec": 1,
  "cycles/time": 1,
  "rad/s": 1 / TURN,
  "rad/sec": 1 / TURN,
};
const MASS_UNITS = { kg: 1, kgm2: 1, kg·m2: 1, t: 1000, tonne: 1000, tonnes: 1000, "n-m-s2": 1, "kn-m-s2": 1000 };

export const MODE_LIST_LAYOUT: Layout = {
  subject: "modes",
  advice:
    "Give a row to each mode, under the headings mode, f and M: its number, frequency (Hz) and generalised mass (kg).",
  score: (columns) => {
    const has = (pattern: RegExp): boolean => columns.some(({ name }) => pattern.test(name));
    // A table of shapes may head its twist T, but has positions too.
    const timed = has(HEADINGS.frequency) || has(HEADINGS.omega) || (has(HEADINGS.period) && !has(/^x$/i));
    return timed && has(HEADINGS.mode) ? Object.values(HEADINGS).filter(has).length : 0;
  },
};

/** One name for "3", "3.0" and "Mode 3". */
export function modeNameIn(sheet: Sheet, { cells, line }: Row, { index }: Column): string {
  const name = plainText(cells[index] ?? "").replace(/^(?:mode\s*)?0*(\d+)(?:[.,]0*)?$/i, "$1");
  if (name === "") throw sheet.refusal("This row names no mode.", line, "Give the mode's number on every row.");
  return excerpt(name, 40);
}

/** Frame programs print the frequency in several ways at once. Each is read, so that one in the wrong unit shows. */
function frequencyReader(sheet: Sheet): { columns: Column[]; frequencyIn: (row: Row) => number } {
  const headed = (pattern: RegExp, inHertz: (value: number, column: Column) => number) =>
    sheet.columns
      .filter(({ name }) => pattern.test(name))
      .map((column) => ({ column, read: (row: Row): number => inHertz(sheet.number(row, column), column) }));
  const readers = [
    ...headed(HEADINGS.frequency, (value, column) => value * sheet.factor(column, FREQUENCY_UNITS)),
    ...headed(HEADINGS.omega, (value, column) => (value * sheet.factor(column, { "rad/s": 1, "rad/sec": 1 })) / TURN),
    ...headed(HEADINGS.period, (value, column) => 1 / (value * sheet.factor(column, { s: 1, sec: 1 }))),
  ];
  const frequencyIn = (row: Row): number => {
    const [first, ...others] = readers.map(({ column, read }) => ({ heading: column.heading, hertz: read(row) }));
    // Wide enough for a period that is printed to two figures.
    const other = others.find(({ hertz }) => Math.abs(hertz / first!.hertz - 1) > 0.1);
    if (other)
      throw sheet.refusal(
        `"${first!.heading}" gives ${significant(first!.hertz, 3)} Hz, but "${other.heading}" gives ${significant(other.hertz, 3)} Hz.`,
        row.line,
        "Put each one's unit in brackets after its heading, as (rad/s), or remove the wrong column.",
      );
    return first!.hertz;
  };
  return { columns: readers.map(({ column }) => column), frequencyIn };
}

/** A list may give both the damping ratio and the logarithmic decrement, which is 2π times as much. They must agree. */
function dampingReader(sheet: Sheet): { columns: Column[]; dampingIn: (row: Row) => number | undefined } {
  const [ratio, decrement] = [sheet.column(HEADINGS.damping), sheet.column(HEADINGS.decrement)];
  const columns = [ratio, decrement].filter((column) => column !== undefined);
  const dampingIn = (row: Row): number | undefined => {
    const ratioBy = (column: Column): number =>
      (sheet.number(row, column) * sheet.factor(column, { "%": 0.01 })) / (column === ratio ? 1 : TURN);
    if (!columns[0]) return undefined;
    const damping = sheet.within(ratioBy(columns[0]), MODE_DAMPING, row);
    if (!ratio || !decrement || !/\d/.test(row.cells[decrement.index] ?? "")) return damping;
    const other = ratioBy(decrement);
    if (Math.abs(other / damping - 1) <= DAMPING_AGREEMENT) return damping;
    throw sheet.refusal(
      `"${ratio.heading}" gives a damping ratio of ${significant(damping, 3)}, but "${decrement.heading}" gives ${significant(other, 3)}.`,
      row.line,
      "A logarithmic decrement is 2π times the ratio. Put (%) after a heading in per cent, or remove the wrong column.",
    );
  };
  return { columns, dampingIn };
}

export async function readModeList(source: RecordSource): Promise<{ modes: ListedMode[]; warnings: Warning[] }> {
  const sheet = await readSheet(source, MODE_LIST_LAYOUT);
  const [mode, mass] = [sheet.column(HEADINGS.mode)!, sheet.column(HEADINGS.mass)];
  const { columns: damped, dampingIn } = dampingReader(sheet);
  const { columns: timed, frequencyIn } = frequencyReader(sheet);
  if (sheet.rows.length > PROJECT_LIMITS.modes)
    throw sheet.refusal(
      `It lists over ${PROJECT_LIMITS.modes} modes.`,
      sheet.rows[PROJECT_LIMITS.modes]!.line,
      "Keep those in which the deck moves.",
    );
  const modes = sheet.rows.map((row) => ({
    name: modeNameIn(sheet, row, mode),
    line: row.line,
    frequency: sheet.within(frequencyIn(row), RANGES.frequency, row),
    mass: mass && sheet.within(sheet.number(row, mass) * sheet.factor(mass, MASS_UNITS), MODAL_MASS, row),
    damping: dampingIn(row),
  }));
  const repeat = modes.find(({ name }, i) => modes.findIndex((each) => each.name === name) < i);
  if (repeat) throw sheet.refusal(`Mode ${repeat.name} is listed twice.`, repeat.line, "Give each mode one row.");
  return {
    modes,
    warnings: sheet.unused([mode, mass, ...damped, ...timed], HARMLESS),
  };
}

import type { Column, Operand } from "../../../core/expression/spreadsheet.js";
import { RANGES, type Range } from "../../../core/ranges.js";
import { roundedTo } from "../../../core/text.js";
import { METRES_PER_SECOND } from "../../../core/units.js";
import type { FittedReading } from "../../../study/fitted-samples.js";
import { type Cell, type Checked, COMPARISON_HEADERS, comparison, VERDICTS } from "./checks.js";
import type { Factor } from "./reduction.js";
import { bracketed, calculate } from "./scope.js";
import { type Header, Sheet } from "./sheet.js";

/** The reduced speeds of some readings. */
export interface ReducedColumn extends Column {
  cells: Cell[];
  differences: string;
}

const [AS_READ, UNIT_FACTOR, FACTOR, DIRECTION, REDUCED, PROGRAM, VERDICT] = [2, 4, 5, 6, 7, 8, 10];

/** In any unit, down to tenths of m/s. */
const AS_READ_RANGE: Range = { name: "speed", min: 0, max: 10 * RANGES.speed.max };

function headers(first: string): Header[] {
  const right = (text: string, width = 12): Header => ({ text, look: "headerRight", width });
  return [
    { text: first, look: "header", width: 18 },
    { text: "File and line", look: "header", width: 32 },
    right("Speed as read"),
    { text: "Unit", look: "header", width: 9 },
    right("m/s in one unit"),
    right("Reduction factor"),
    right("Factor for its direction"),
    right("Reduced speed, m/s"),
    ...COMPARISON_HEADERS,
  ];
}

/** A reading without a direction takes the most severe of its period's terrains. */
function factorOf(factors: readonly Factor[], terrain: number | null, measured: Operand): Operand {
  if (terrain !== null) return factors[terrain]!.at(measured);
  const all = Object.fromEntries(factors.map((factor, i) => [`k_${i}`, factor.at(measured)]));
  return calculate(`max(${Object.keys(all).join(", ")})`, all);
}

/** A station's fitted readings, from the file's figure to the reduced speed. */
export class ReadingsSheet extends Sheet implements Checked {
  readonly sheet = this;
  readonly column = VERDICT;

  /** `factors` are by period, then by terrain. */
  constructor(
    name: string,
    title: string,
    byYear: boolean,
    private readonly factors: readonly Factor[][],
  ) {
    super(name, "The speeds as read from the record, each reduced to a 10-minute mean at 10 m.");
    this.say("title", title);
    this.say(
      "note",
      this.purpose,
      "Reduced speed = speed as read × m/s in one unit × reduction factor × factor for its direction.",
    );
    this.headerRow = this.header(headers(byYear ? "Year" : "Time"));
  }

  private reading({
    time,
    year,
    file,
    line,
    speed,
    unit,
    limit,
    period,
    terrain,
    directionFactor,
    reduced,
  }: FittedReading): Cell {
    const here = (column: number, value: number): Operand => ({ text: this.at(column, this.nextRow), value });
    // The conversion to m/s and back leaves 72.00000000000001.
    const read = here(AS_READ, roundedTo(speed / METRES_PER_SECOND[unit], 12));
    const size = here(UNIT_FACTOR, METRES_PER_SECOND[unit]);
    const factor = factorOf(this.factors[period]!, terrain, bracketed(calculate("V × unit", { V: read, unit: size })));
    const known = { V: read, unit: size, k: here(FACTOR, factor.value), d: here(DIRECTION, directionFactor) };
    const product = calculate("V × unit × k × d", known);
    const { cell, entries } = comparison(this, PROGRAM, here(REDUCED, product.value), reduced, { format: "large" });
    const verdict = entries.at(-1)!;
    // An empty cell would count as a calm year, and the program would remove an impossible speed.
    const possible = [`ISNUMBER(${read.text})`, `${read.text}>=0`];
    if (limit !== undefined) possible.push(`${read.text}<=${limit}/${size.text}+1E-9`);
    const isUsable = `AND(${possible.join(",")})`;
    verdict.formula = `IF(${isUsable},${verdict.formula},"${VERDICTS.bad}")`;
    this.limit(AS_READ, this.nextRow, AS_READ_RANGE);
    this.add(
      { value: year === undefined ? time : String(year), look: "text" },
      { value: `${file}, line ${line}`, look: "aside" },
      { value: read.value, look: "input" },
      { value: unit, look: "text" },
      { value: size.value, look: "formula", format: "small" },
      { value: factor.value, formula: factor.text, look: "formula", format: "small" },
      { value: directionFactor, look: directionFactor === 1 ? "formula" : "taken", format: "small" },
      {
        value: product.value,
        formula: `IF(${isUsable},${product.text},NA())`,
        look: "formula",
        format: "large",
      },
      ...entries,
    );
    return cell;
  }

  list(readings: readonly FittedReading[]): ReducedColumn {
    const from = this.nextRow;
    const cells = readings.map((reading) => this.reading(reading));
    const range = (column: number): string => this.range(column, from, this.rows.length);
    return { text: range(REDUCED), values: cells.map(({ value }) => value), cells, differences: range(PROGRAM + 1) };
  }
}

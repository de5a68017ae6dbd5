import { type Column, forSpreadsheet, type Lookup, type Operand } from "../../../core/expression/spreadsheet.js";
import { type Guard, guarded } from "./checks.js";
import { type Entry, Sheet } from "./sheet.js";

const TITLES: Record<string, string> = {
  i: "Rank",
  x_i: "Reduced speed, m/s",
  F_i: "Plotting position",
  y_i: "Reduced variate",
  q_i: "Squared speed, m²/s²",
  w_i: "Weight",
  a_i: "Weight for the location",
  b_i: "Weight for the scale",
};

const WIDTH = 27;

export function ranksSheet(name: string, title: string): Sheet {
  const sheet = new Sheet(name, "The reduced speeds in order of size, with what the fit gives each rank.");
  sheet.say("title", title);
  sheet.say("note", sheet.purpose);
  sheet.widths = [10, WIDTH, WIDTH, WIDTH, WIDTH];
  return sheet;
}

/** One sample in order of size. Its columns are added as the fit's formulas name them. */
export class Ranks {
  /** Rank and speed, then the others. */
  readonly columns = new Map<string, Column & { place: number }>();
  private readonly top: number;

  constructor(
    private readonly sheet: Sheet,
    sample: Column,
    descending: boolean,
    guards: readonly Guard[],
  ) {
    this.top = sheet.nextRow;
    for (let row = 0; row < sample.values.length + 2; row++) sheet.add();
    const sorted = sample.values.toSorted((a, b) => (descending ? b - a : a - b));
    this.add(
      "i",
      "",
      sorted.map((_, i) => ({ value: i + 1, look: "formula" })),
    );
    const pick = (i: number): string => `${descending ? "LARGE" : "SMALL"}(${sample.text},${this.member("i", i).text})`;
    this.add(
      "x_i",
      descending ? ", the largest first" : ", the smallest first",
      sorted.map((value, i) => ({ value, formula: guarded(pick(i), guards), look: "formula", format: "large" })),
    );
  }

  private add(name: string, how: string, entries: readonly (Entry & { value: number })[]): Column {
    const [{ sheet, top }, place] = [this, this.columns.size];
    const title: Entry = { value: TITLES[name] ?? "", look: "headerRight" };
    [title, { value: name + how, look: "formula", math: true } as const, ...entries].forEach((entry, i) => {
      sheet.rows[top - 1 + i]![place] = entry;
    });
    const column = {
      place,
      text: sheet.range(place, top + 2, top + 1 + entries.length),
      values: entries.map(({ value }) => value),
    };
    this.columns.set(name, column);
    return column;
  }

  /** A column's cell, counted from 0. */
  member(name: string, i: number): Operand {
    const { place, values } = this.columns.get(name)!;
    return { text: this.sheet.at(place, this.top + 2 + i), value: values[i]! };
  }

  calculated(name: string, formula: string, lookup: Lookup): Column {
    const entries = this.columns.get("i")!.values.map((_, i) => {
      const { text, value } = forSpreadsheet(formula, (each) => {
        const found = lookup(each);
        return "values" in found ? this.member(each, i) : found;
      });
      return { value, formula: text, look: "formula", format: "small" } as const;
    });
    return this.add(name, ` = ${formula}`, entries);
  }

  /** Numbers that belong to the rank, whatever its speed. */
  tabulated(name: string, values: readonly number[]): Column {
    return this.add(
      name,
      ", from the program",
      values.map((value) => ({ value, look: "taken", format: "small" })),
    );
  }
}

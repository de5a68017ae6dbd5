import type { Operand } from "../../../core/expression/spreadsheet.js";
import { type Entry, Sheet } from "./sheet.js";
import { formatFor } from "./styles.js";

/** The upper edge of each band, which belongs to it, and the band's value. */
export type Bands = readonly (readonly [number, number])[];

/** The value of the band that holds a quantity. Above the last band it is an error. */
export type BandLookup = (quantity: Operand) => Operand;

export function tablesSheet(): Sheet {
  const sheet = new Sheet("Tables", "The tables from which the formulas read. They are never interpolated.");
  sheet.say("title", "Tables");
  sheet.say("note", sheet.purpose);
  sheet.widths = [36, 36];
  return sheet;
}

export function addBands(sheet: Sheet, title: string, headers: readonly [string, string], bands: Bands): BandLookup {
  sheet.add();
  sheet.heading(title);
  const from = 1 + sheet.add(...headers.map((value): Entry => ({ value, look: "headerRight" })));
  for (const [edge, value] of bands)
    sheet.add(
      { value: Number.isFinite(edge) ? edge : "any longer", look: "formula", format: formatFor(edge) },
      { value, look: "formula" },
    );
  const edges = sheet.range(0, from, from + bands.filter(([edge]) => Number.isFinite(edge)).length - 1);
  const values = sheet.range(1, from, sheet.rows.length);
  return ({ text, value }) => ({
    text: `INDEX(${values},1+SUMPRODUCT(--(${edges}<${text})))`,
    value: bands.find(([edge]) => value <= edge)?.[1] ?? Number.NaN,
  });
}

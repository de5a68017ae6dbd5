import { WindbasisError } from "../../core/errors.js";
import { excerpt } from "../../core/text.js";
import { plainText } from "../../records/table/cells.js";
import type { StayCable, StayQuantity } from "../../structure/stay.js";

/** Each unit as a heading writes it, without spaces, and what it is in the key's own. "" is a heading without one. */
type Units = Record<string, number>;

const LENGTHS: Units = { "": 1, m: 1, cm: 0.01, mm: 0.001 };
const BARE: Units = { "": 1 };

interface Meaning {
  key: keyof StayCable;
  /** Matches the heading's letters, in lower case and without its unit. */
  names: RegExp;
  /** Absent for text. */
  units?: Units;
}

const MEANINGS: Meaning[] = [
  { key: "name", names: /^(name|id|label|mark|stay|cable|(stay|cable)(name|id|no|number))$/ },
  { key: "element", names: /^element$/ },
  {
    key: "mass",
    names: /^(unit|linear)?mass(per(unit)?(length|metre|meter))?$/,
    units: { "": 1, "kg/m": 1, kgm: 1, kgperm: 1, "t/m": 1000 },
  },
  { key: "diameter", names: /^(outer|outside)?(diameter|dia)$/, units: LENGTHS },
  { key: "logDecrement", names: /^(log(arithmic)?)?(decrement|dec)$|^(δ|delta)$/, units: { ...BARE, "%": 0.01 } },
  { key: "logDecrement", names: /^(dampingratio|ζ|zeta)$/, units: { "": 2 * Math.PI, "%": 0.02 * Math.PI } },
  { key: "required", names: /^required$/, units: BARE },
  { key: "length", names: /^(free|chord)?length$/, units: LENGTHS },
  { key: "tension", names: /^(tension|force)$/, units: { "": 1, kn: 1, mn: 1000, n: 0.001, tf: 9.80665 } },
  { key: "frequency", names: /^(first|natural)?(frequency|freq)$|^f1$/, units: { "": 1, hz: 1 } },
  { key: "spacing", names: /^spacing$/, units: LENGTHS },
  { key: "resonanceBand", names: /^resonanceband$/, units: { ...BARE, "%": 0.01 } },
];

export type StayColumn = { index: number; heading: string } & (
  | { key: "name" | "element"; factor?: undefined }
  | { key: StayQuantity; factor: number }
);

function letters(text: string): string {
  return text.replace(/[^\p{L}\d%]/gu, "");
}

function unitIn(text: string): string {
  return plainText(text)
    .toLowerCase()
    .replace(/[\s()[\]_,]|^[\s([]*[-–][\s)\]]*$/g, "")
    .replace(/^in(?=.)/, "");
}

/** A unit stands in brackets, or after the name: "mass (kg/m)", "diameter_mm", "Tension, kN". */
function meaningOf(heading: string): { meaning: Meaning; unit: string } | undefined {
  const text = plainText(heading).toLowerCase();
  const cuts = [text.length, ...Array.from(text.matchAll(/[\s_,([]/g), ({ index }) => index).reverse()];
  const readings = cuts.flatMap((cut) => {
    const [name, rest] = [letters(text.slice(0, cut)), text.slice(cut)];
    const [meaning, unit] = [MEANINGS.find(({ names }) => names.test(name)), unitIn(rest)];
    // "Length of pipe" is another quantity, where "length (ft)" is this one in a unit that has to be refused.
    const isUnit = unit === "" || (meaning?.units && (unit in meaning.units || /^\s*[([]/.test(rest)));
    return meaning && isUnit ? { meaning, unit } : [];
  });
  return readings[0];
}

export function isKnownHeading(heading: string): boolean {
  return meaningOf(heading) !== undefined;
}

/** The stay takes this value from the project, or has none. */
export function isNoValue(cell: string): boolean {
  return /^([-–—]|n\/a)?$/i.test(plainText(cell));
}

/** Whether a row holds only the units of the headings above it. */
export function isUnitRow(headings: readonly string[], cells: readonly string[]): boolean {
  const below = headings.flatMap((heading, i) => (meaningOf(heading)?.meaning.units ? (cells[i] ?? "") : []));
  return below.some((cell) => /\p{L}/u.test(cell) && !isNoValue(cell)) && !below.some((cell) => /\p{Nd}/u.test(cell));
}

/** What each heading means. One that is not known is left out. */
export function stayColumns(headings: readonly string[], unitRow: readonly string[], line: number): StayColumn[] {
  const refusal = (problem: string, remedy: string): WindbasisError =>
    new WindbasisError("ambiguous", problem, remedy, { line });
  const columns = headings.flatMap((written, index): StayColumn[] => {
    const [heading, found] = [excerpt(written), meaningOf(written)];
    if (!found && /^damping/i.test(heading))
      throw refusal(
        `"${heading}" may be a logarithmic decrement or a damping ratio, which differ by 2π.`,
        'Head it "logDecrement" or "damping ratio (%)".',
      );
    if (!found) return [];
    const { key, units } = found.meaning;
    if (!units) return [{ index, heading, key } as StayColumn];
    const beneath = unitIn(unitRow[index] ?? "");
    if (found.unit && beneath && units[found.unit] !== units[beneath])
      throw refusal(
        `"${excerpt(unitRow[index]!)}" under "${heading}" is neither a number nor that heading's unit.`,
        "Give the unit once, and a number or - for each stay.",
      );
    const unit = found.unit || beneath;
    if (!Object.hasOwn(units, unit)) {
      const known = Object.keys(units).filter(Boolean).join(", ");
      throw refusal(
        `The unit "${excerpt(unit)}" of "${heading}" is not known.`,
        known ? `Convert the column to one of: ${known}.` : "Remove it.",
      );
    }
    return [{ index, heading, key, factor: units[unit] } as StayColumn];
  });
  // "No." beside "Name" is common and harmless; two columns of one quantity are not.
  const distinct = columns.filter(
    ({ key }, i) => key !== "name" || columns.findIndex((other) => other.key === key) === i,
  );
  const twin = distinct.find(({ key }, i) => distinct.findIndex((other) => other.key === key) < i);
  if (twin) throw refusal(`Two columns give the ${twin.key}, one of them "${twin.heading}".`, "Remove or rename one.");
  return distinct;
}

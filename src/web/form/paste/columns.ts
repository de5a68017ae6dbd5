import { unlessRefused } from "../../../core/errors.js";
import { keysIn } from "../../../project/catalogue/index.js";
import type { Setting, Shape } from "../../../project/catalogue/setting.js";
import { stayColumns } from "../../../project/stay-table/headings.js";
import { plainText } from "../../../records/table/cells.js";
import { omit, pick, shownFirst } from "../layout.js";
import { fitsACell } from "./values.js";

/** A setting that one pasted cell can hold. */
export type Target = Pick<Setting, "key" | "label" | "title" | "unit" | "share"> & { shape: Shape };

/** For each of the project's units, the others that a heading may name, and what each is in it. */
const CONVERSIONS: Record<string, Record<string, number>> = {
  m: { mm: 0.001, cm: 0.01, km: 1000, ft: 0.3048 },
  "kg/m": { "t/m": 1000 },
  kN: { n: 0.001, mn: 1000, tf: 9.80665 },
  years: { year: 1, yr: 1, month: 1 / 12, months: 1 / 12 },
  degrees: { deg: 1, "°": 1 },
};

function letters(text: string): string {
  return plainText(text)
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "");
}

function spelling(unit: string): string {
  return plainText(unit).toLowerCase().replace(/\s/g, "");
}

const OTHER_UNITS = Object.values(CONVERSIONS).flatMap(Object.keys);

/** A unit stands in brackets, or is a known one after the name: "Height (mm)", "height_mm". */
function parts(heading: string): { name: string; unit: string } {
  const text = plainText(heading);
  const [, before, bracketed] = /^(.*?)[([]([^)\]]*)[)\]]\s*$/.exec(text) ?? [];
  if (bracketed !== undefined) return { name: before!, unit: spelling(bracketed).replace(/^[-–]$/, "") };
  const [, name = "", last = ""] = /^(.+?)[\s_,]+(\S+)$/.exec(text) ?? [];
  const isUnit = [...OTHER_UNITS, ...Object.keys(CONVERSIONS).map(spelling), "%"].includes(spelling(last));
  return isUnit ? { name, unit: spelling(last) } : { name: text, unit: "" };
}

/** A file of stays knows more spellings, such as "force" and "damping ratio", and they mean the same in every list. */
function asInStayTable(heading: string): { key: string; factor?: number } | undefined {
  return unlessRefused(() => stayColumns([heading], [], 1))?.[0];
}

/** The key that a heading names; undefined if it names none of them. */
export function keyHeaded(heading: string, targets: readonly Target[]): string | undefined {
  const { name } = parts(heading);
  const named = targets.find((target) => [target.key, target.label, target.title].map(letters).includes(letters(name)));
  return (named ?? targets.find(({ key }) => key === asInStayTable(name)?.key))?.key;
}

/** What turns a column's numbers into the setting's unit; undefined if its heading names a unit that cannot be. */
export function factorOf(heading: string, { key, unit = "" }: Target): number | undefined {
  const { name, unit: written } = parts(heading);
  const stay = asInStayTable(name);
  const meaning = stay?.key === key ? (stay.factor ?? 1) : 1;
  if (written === "" || written === spelling(unit)) return meaning;
  const known = unit === "" ? { "%": 0.01 } : (CONVERSIONS[unit] ?? {});
  const factor = Object.entries(known).find(([other]) => other === written)?.[1];
  return factor === undefined ? undefined : meaning * factor;
}

/** What the columns of cells for a list can hold, in the order in which they are taken without headings. */
export function targetsOf(list: Setting): Target[] {
  const keys = keysIn(list.shape);
  if (keys.length === 0 && list.shape.kind === "list") return [{ ...list, shape: list.shape.item }];
  const first = shownFirst(list) ?? [];
  return [...pick(keys, first), ...omit(keys, first)].filter(({ shape }) => fitsACell(shape));
}

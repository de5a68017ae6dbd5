import { type SpeedUnit, toMetresPerSecond } from "../../core/units.js";
import type { Speeds } from "../columns/role.js";
import { type Check, checksOf, type Verdict } from "../formats/format.js";
import type { Plan } from "../plan.js";
import { Flag } from "../record.js";
import { isCalm, isMissingCode, isMissingWord, parseNumber, parseQuantity } from "../table/cells.js";
import type { Column } from "../table/layout.js";
import { cellReader, matchers } from "./cell-readers.js";
import type { CellReader } from "./rows.js";

/** What a row says of one speed. */
export interface SpeedCell {
  /** m/s, or NaN. */
  speed: number;
  flags: number;
  /** Why there is no speed. */
  absence: Absence | undefined;
  /** The speed as it is written, whatever the checks make of it. */
  written: number;
  /** Known here only from components; else NaN. */
  direction: number;
  /** The checks with a warning that the row matches. */
  marks: Check[];
}

type Absence = "blank" | "code" | "unreadable";

/** What is written in a cell, before the row's other cells are taken into account. */
interface Written {
  speed: number;
  absence?: Absence;
  /** The number 0, rather than a word for calm. */
  isZero?: boolean;
  /** What a sign after the value says. */
  verdict?: Verdict;
  direction?: number;
}

/** No 10-minute mean reaches 99.9 m/s, and no gust on record was exactly that. */
const METRIC_CODES = [99.9, 99.99];
const NO_MARKS: Check[] = [];

/** With `northward`, the column of `speeds` holds the eastward component. */
export function speedReader(plan: Plan, speeds: Speeds, unit: SpeedUnit, northward?: Column): CellReader<SpeedCell> {
  const { rowUnit } = plan;
  const own = cellReader(speeds);
  const checks = matchers(plan, checksOf(speeds));
  const suffixes = speeds.suffixes ?? plan.format?.suffixes ?? {};
  const codes = speeds.missing ?? plan.format?.missing ?? [];

  const written = (text: string, cells: string[]): Written => {
    const signed = text.length > 1 && Object.hasOwn(suffixes, text.at(-1)!);
    const cellUnit = rowUnit ? rowUnit.of(cells[rowUnit.column.index]!) : unit;
    const value = parseSpeed(signed ? text.slice(0, -1).trim() : text, cellUnit, codes);
    return signed ? { ...value, verdict: suffixes[text.at(-1)!] ?? value.verdict } : value;
  };
  const read = (cells: string[]): SpeedCell => {
    const first = written(own.read(cells), cells);
    const value = northward ? fromComponents(first, written(cells[northward.index]!, cells)) : first;
    const matched = checks.filter((matcher) => matcher.read(cells)).map(({ check }) => check);
    const marks = matched.filter(({ warning }) => warning);
    return speedCell(value, matched.find(({ means }) => means)?.means, marks);
  };
  const speedCell = (value: Written, means: Check["means"], marks: Check[]): SpeedCell => {
    const { speed, flags, absence } = judge(value, means, speeds.blankIsCalm);
    return { speed, flags, absence, written: value.speed, direction: value.direction ?? Number.NaN, marks };
  };
  const ofNumber = (value: number): SpeedCell => speedCell(numberAsSpeed(value, unit, codes), undefined, NO_MARKS);

  const others = [northward, rowUnit?.column].filter((column) => column !== undefined);
  const columns = [...own.columns, ...others, ...checks.flatMap((check) => check.columns)];
  return { columns, read, ofNumber: columns.length === 1 && speeds.part === undefined ? ofNumber : undefined };
}

function absent(absence: Absence): Written {
  return { speed: Number.NaN, absence };
}

function numberAsSpeed(value: number, unit: SpeedUnit | undefined, codes: readonly number[]): Written {
  if (isMissingCode(value) || codes.includes(value) || (unit === "m/s" && METRIC_CODES.includes(value)))
    return absent("code");
  return unit ? { speed: toMetresPerSecond(value, unit), isZero: value === 0 } : absent("unreadable");
}

function parseSpeed(text: string, unit: SpeedUnit | undefined, codes: readonly number[]): Written {
  const value = parseNumber(text);
  if (Number.isFinite(value)) return numberAsSpeed(value, unit, codes);
  if (isMissingWord(text)) return absent("blank");
  if (isCalm(text)) return { speed: 0, verdict: text.startsWith("<") ? "belowThreshold" : undefined };
  const quantity = parseQuantity(text);
  if (!quantity) return absent("unreadable");
  return isMissingCode(quantity.value) ? absent("code") : { speed: toMetresPerSecond(quantity.value, quantity.unit) };
}

/** u blows towards the east and v towards the north; a direction is where the wind comes from. */
function fromComponents(u: Written, v: Written): Written {
  if (u.absence || v.absence) return u.absence && v.absence !== "unreadable" ? u : v;
  const speed = Math.hypot(u.speed, v.speed);
  const direction = ((Math.atan2(-u.speed, -v.speed) * 180) / Math.PI + 360) % 360;
  return { speed, verdict: u.verdict ?? v.verdict, direction: speed > 0 ? direction : Number.NaN };
}

/** A row's speed, once the provider's checks and its signs are applied to what is written. */
function judge(
  written: Written,
  means: Check["means"],
  blankIsCalm = false,
): Pick<SpeedCell, "speed" | "flags" | "absence"> {
  const verdict = (means === "calm" || means === "unobserved" ? undefined : means) ?? written.verdict;
  if (verdict === "missing") return { speed: Number.NaN, flags: 0, absence: "blank" };
  // Where light winds go unreported, some exports write 0 for the blank.
  const absence = blankIsCalm && written.isZero ? "blank" : written.absence;
  if (!absence) return { speed: written.speed, flags: verdict ? Flag[verdict] : 0, absence };
  if (absence !== "unreadable" && means === "calm") return { speed: 0, flags: 0, absence: undefined };
  if (absence !== "unreadable" && blankIsCalm && !means && !verdict)
    return { speed: 0, flags: Flag.belowThreshold, absence: undefined };
  return { speed: Number.NaN, flags: 0, absence };
}

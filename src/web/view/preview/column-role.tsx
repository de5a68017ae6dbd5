import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { startOfSentence } from "../../../core/text.js";
import { ROLE_LABELS } from "../../../project/catalogue/words/reading.js";
import type { Role } from "../../../records/columns/role.js";
import type { ColumnDescription } from "../../../records/describe-columns.js";
import type { PreviewColumn } from "../../engine/preview-data.js";
import { readingAt } from "../../form/records.js";
import { type ChosenRole, chosenRole, roleChanges, TIME_PART_LABELS } from "../../form/roles.js";
import type { Path } from "../../settings.js";
import { useProject } from "../form/editing.js";

const FOUND_LABELS: Record<Role, string> = {
  ...ROLE_LABELS,
  time: "Time",
  index: "Numbering",
  component: "Component of the wind",
  unknown: "Not known",
};

const USES: Record<NonNullable<ColumnDescription["use"]>, string> = {
  time: "Dates the rows",
  station: "Tells the stations apart",
  speed: "The speeds are read here",
  direction: "The directions are read here",
  "gust check": "Checks the means",
  unit: "Gives the unit",
};

const SPEED_ROLES: readonly Role[] = ["mean", "highest-mean", "gust", "unknown"];

export function canBeUsed({ description }: PreviewColumn): boolean {
  return (
    description !== undefined && (description.use !== null || [...SPEED_ROLES, "direction"].includes(description.role))
  );
}

export interface ColumnProps {
  reader: Path;
  column: PreviewColumn;
  all: readonly PreviewColumn[];
  /** Only a column of the file can date its rows. */
  canDate: boolean;
}

export function RoleChoice({ reader, column, all, canDate }: ColumnProps): JSX.Element {
  const { read, edit } = useProject();
  const { description, timePart, heading } = column;
  const reading = readingAt(read, reader);
  const chosen = chosenRole(column, reading);
  const found =
    description?.role === "time" && timePart
      ? TIME_PART_LABELS[timePart]
      : FOUND_LABELS[description?.role ?? "unknown"];
  // The arrow keys pass through other roles on the way to one. Each is applied to things as they first stood, so that
  // passing "Date" does not take the year, the month and the day from their columns for good.
  const before = useRef<{ reading: typeof reading; all: typeof all; column: PreviewColumn }>();
  const choose = (role: ChosenRole): void => {
    const basis = before.current ?? { reading, all, column };
    edit(roleChanges(reader, basis.reading, basis.all, basis.column, role));
  };
  const options = (labels: Record<string, string>): JSX.Element[] =>
    Object.entries(labels).map(([value, label]) => <option value={value}>{label}</option>);
  return (
    <select
      aria-label={`Role of ${heading}`}
      class={chosen ? "given" : undefined}
      value={chosen ?? ""}
      onFocus={() => {
        before.current = { reading, all, column };
      }}
      onBlur={() => {
        before.current = undefined;
      }}
      onInput={({ currentTarget: { value } }) => choose((value || undefined) as ChosenRole)}
    >
      <option value="">{chosen || !description ? "As recognised" : found}</option>
      <optgroup label="It holds">{options(ROLE_LABELS)}</optgroup>
      {canDate && <optgroup label="It dates the rows">{options(TIME_PART_LABELS)}</optgroup>}
    </select>
  );
}

/** The same button stays when its column comes to be read, so that it keeps the focus. */
export function Use({ reader, column: { description, reference, heading } }: ColumnProps): JSX.Element | null {
  const { read, write } = useProject();
  if (!description) return null;
  const { role, use } = description;
  if (role !== "direction" && !SPEED_ROLES.includes(role)) return use && <strong>{USES[use]}</strong>;
  const [key, own] =
    role === "direction" ? (["directionColumn", "direction"] as const) : (["column", "speed"] as const);
  const label = use === own ? USES[own] : `Read the ${own}s here`;
  return (
    <button
      type="button"
      aria-pressed={use === own || read([...reader, key]) === reference}
      aria-label={`${label}: ${heading}`}
      onClick={() => write([...reader, key], reference)}
    >
      {label}
    </button>
  );
}

export function reasonFor({ description }: PreviewColumn): string {
  if (!description) return "It has no role of its own.";
  const { meaning, evidence, unit } = description;
  const why = evidence.length > 0 ? ` ${startOfSentence(evidence.join("; "))}.` : "";
  return `${startOfSentence(meaning)}${unit ? `, in ${unit}` : ""}.${why}`;
}

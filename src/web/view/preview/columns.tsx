import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { asLabel } from "../../../project/catalogue/words/common.js";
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

function canBeUsed({ description }: PreviewColumn): boolean {
  return (
    description !== undefined && (description.use !== null || [...SPEED_ROLES, "direction"].includes(description.role))
  );
}

interface ColumnProps {
  reader: Path;
  column: PreviewColumn;
  all: readonly PreviewColumn[];
  /** Only a column of the file can date its rows. */
  canDate: boolean;
}

function RoleChoice({ reader, column, all, canDate }: ColumnProps): JSX.Element {
  const { read, edit } = useProject();
  const { description, timePart, heading } = column;
  const reading = readingAt(read, reader);
  const chosen = chosenRole(column, reading);
  const found =
    description?.role === "time" && timePart
      ? TIME_PART_LABELS[timePart]
      : FOUND_LABELS[description?.role ?? "unknown"];
  const options = (labels: Record<string, string>): JSX.Element[] =>
    Object.entries(labels).map(([value, label]) => <option value={value}>{label}</option>);
  return (
    <select
      aria-label={`Role of ${heading}`}
      class={chosen ? "given" : undefined}
      value={chosen ?? ""}
      onInput={({ currentTarget: { value } }) =>
        edit(roleChanges(reader, reading, all, column, (value || undefined) as ChosenRole))
      }
    >
      <option value="">{chosen || !description ? "As recognised" : found}</option>
      <optgroup label="It holds">{options(ROLE_LABELS)}</optgroup>
      {canDate && <optgroup label="It dates the rows">{options(TIME_PART_LABELS)}</optgroup>}
    </select>
  );
}

/** The same button stays when its column comes to be read, so that it keeps the focus. */
function Use({ reader, column: { description, reference, heading } }: ColumnProps): JSX.Element | null {
  const { write } = useProject();
  if (!description) return null;
  const { role, use } = description;
  if (role !== "direction" && !SPEED_ROLES.includes(role)) return use && <strong>{USES[use]}</strong>;
  const [key, own] =
    role === "direction" ? (["directionColumn", "direction"] as const) : (["column", "speed"] as const);
  const label = use === own ? USES[own] : `Read the ${own}s here`;
  return (
    <button
      type="button"
      aria-pressed={use === own}
      aria-label={`${label}: ${heading}`}
      onClick={() => write([...reader, key], reference)}
    >
      {label}
    </button>
  );
}

function reasonFor({ description }: PreviewColumn): string {
  if (!description) return "It has no role of its own.";
  const { meaning, evidence, unit } = description;
  const why = evidence.length > 0 ? ` ${asLabel(evidence.join("; "))}.` : "";
  return `${asLabel(meaning)}${unit ? `, in ${unit}` : ""}.${why}`;
}

interface ColumnsProps extends Pick<ColumnProps, "reader" | "canDate"> {
  title: string;
  columns: readonly PreviewColumn[];
}

export function Columns({ title, reader, columns, canDate }: ColumnsProps): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  // In a wide table the column that matters most may be far to the right.
  useLayoutEffect(() => {
    const pane = scroller.current!;
    const speeds = pane.querySelector<HTMLElement>("th.speed");
    if (speeds && speeds.offsetLeft + speeds.offsetWidth > pane.clientWidth)
      pane.scrollLeft = speeds.offsetLeft - pane.clientWidth / 2;
  }, []);
  const mark = ({ description }: PreviewColumn): string | undefined =>
    description?.use === "speed" ? "speed" : undefined;
  const row = (name: string, cell: (column: PreviewColumn) => JSX.Element | string | undefined): JSX.Element => (
    <tr>
      <th scope="row">{name}</th>
      {columns.map((column) => (
        <td class={mark(column)}>{cell(column)}</td>
      ))}
    </tr>
  );
  const rows = Math.max(0, ...columns.map(({ cells }) => cells.length));
  return (
    <div class="columns" ref={scroller}>
      <table aria-label={title}>
        <thead>
          <tr>
            <th scope="row">Heading</th>
            {columns.map((column) => (
              <th scope="col" class={mark(column)}>
                {column.heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {row("Role", (column) => (
            <RoleChoice {...{ reader, column, canDate }} all={columns} />
          ))}
          {columns.some(canBeUsed) && row("Use", (column) => <Use {...{ reader, column, canDate }} all={columns} />)}
          {row("Why", (column) => (
            <small>{reasonFor(column)}</small>
          ))}
        </tbody>
        <tbody class="values">
          {Array.from({ length: rows }, (_, i) => row(`Row ${i + 1}`, ({ cells }) => cells[i]))}
        </tbody>
      </table>
    </div>
  );
}

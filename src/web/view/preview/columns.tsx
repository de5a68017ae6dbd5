import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { PreviewColumn } from "../../engine/preview-data.js";
import { isMast } from "../../form/records.js";
import { Tick } from "../form/several.js";
import { type ColumnProps, canBeUsed, RoleChoice, reasonFor, Use } from "./column-role.js";

/** Some providers' files have hundreds of columns. Those with no more than this are shown whole. */
const MOST_AT_FIRST = 14;

function holdsSpeeds({ description }: PreviewColumn): boolean {
  return ["mean", "highest-mean", "gust", "average"].includes(description?.role ?? "");
}

/** Numbers of which nothing is known may be the speeds only where no others are. */
function bearingOnWind(all: readonly PreviewColumn[]): boolean[] {
  const idle = ["other", "flag", ...(all.some(holdsSpeeds) ? ["unknown"] : [])];
  return all.map(
    ({ description, roleKey }) =>
      all.length <= MOST_AT_FIRST ||
      roleKey !== undefined ||
      Boolean(description?.use) ||
      !idle.includes(description?.role ?? ""),
  );
}

/** In a wide table the column that matters most may be far to the right. */
function useScrollToSpeeds(columns: readonly PreviewColumn[]): RefObject<HTMLDivElement> {
  const scroller = useRef<HTMLDivElement>(null);
  const chief = columns.find(({ description }) => description?.use === "speed") ?? columns.find(holdsSpeeds);
  useLayoutEffect(() => {
    const pane = scroller.current!;
    const heading = chief && pane.querySelectorAll<HTMLElement>('th[scope="col"]')[columns.indexOf(chief)];
    if (!heading || pane.contains(document.activeElement)) return;
    if (heading.offsetLeft + heading.offsetWidth > pane.clientWidth)
      pane.scrollLeft = heading.offsetLeft - pane.clientWidth / 2;
  }, [chief?.reference]);
  return scroller;
}

interface ColumnsProps extends Pick<ColumnProps, "reader" | "canDate"> {
  title: string;
  columns: readonly PreviewColumn[];
}

export function Columns({ title, reader, columns: all, canDate }: ColumnsProps): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  // Settled once, so that no column vanishes under the hand that changes its role.
  const bearing = useMemo(() => bearingOnWind(all), [all.length]);
  const columns = all.filter((_, i) => showsAll || bearing[i]);
  const scroller = useScrollToSpeeds(columns);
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
  // A mast's columns are chosen as its levels.
  const hasUses = !isMast(reader);
  const rows = Math.max(0, ...columns.map(({ cells }) => cells.length));
  return (
    <>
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
              <RoleChoice {...{ reader, column, canDate, all }} />
            ))}
            {hasUses &&
              columns.some(canBeUsed) &&
              row("Use", (column) => <Use {...{ reader, column, canDate, all }} />)}
            {row("Why", (column) => (
              <small>{reasonFor(column)}</small>
            ))}
          </tbody>
          <tbody class="values">
            {Array.from({ length: rows }, (_, i) => row(`Row ${i + 1}`, ({ cells }) => cells[i]))}
          </tbody>
        </table>
      </div>
      {bearing.includes(false) && (
        <Tick
          label={`Show all ${all.length} columns, also those that do not bear on the wind`}
          checked={showsAll}
          onTick={setShowsAll}
        />
      )}
    </>
  );
}

import { excerpt } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/directions.js";
import { findCell } from "../formats/names.js";
import type { ReadOptions } from "../record.js";
import type { Column } from "../table/layout.js";
import { NO_COLUMN } from "../time/time-columns.js";
import type { Table } from "../understand.js";
import type { Choice } from "./choose-speeds.js";
import { chosenColumn } from "./chosen-column.js";
import { type Heading, readHeading, says, saysTowards, saysWind } from "./heading.js";
import { type ColumnRole, titleOf } from "./role.js";
import { holdsGusts } from "./speeds.js";

export interface DirectionSource {
  column: Column;
  part?: number;
  heading: Heading;
  warnings: Warning[];
}

/** How well a direction goes with a speed: of the same gust, maximum, height and station, and else the nearest. */
function affinity(direction: ColumnRole, { role, speeds }: Choice): number {
  const [own, other] = [role.heading, direction.heading];
  const tokens = ({ text }: Heading): string[] => text.match(/\d+|\p{L}+/gu) ?? [];
  const shared = tokens(other).filter((token) => tokens(own).includes(token));
  const ofGust = says(other, "gust") !== undefined || (says(other, "peak") !== undefined && !says(own, "peak"));
  const height = ({ text }: Heading): number => Number(/(\d+) ?m(?![a-z]{2})/.exec(text)?.[1]);
  const apart = Math.abs(height(own) - height(other));
  const scores = [
    direction.given ? 100 : 0,
    ofGust === holdsGusts(speeds) ? 20 : 0,
    other.spot === own.spot ? 20 : 0,
    direction.column.group === role.column.group ? 10 : 0,
    Boolean(says(other, "max")) === Boolean(says(own, "max")) ? 5 : 0,
    saysWind(other) ? 2 : 0,
    ...shared.map((token) => (/\d/.test(token) ? 3 : 1)),
    // A mast's vanes are often a little under its cups.
    Number.isNaN(apart) ? 0 : 1 / (1 + apart),
    // Of two that are equally near, a direction more often follows its speed.
    -Math.abs(direction.column.index - role.column.index - 0.1) / 1000,
  ];
  return scores.reduce((total, score) => total + score, 0);
}

/** A sentence may deny what its words say, as "from, not towards" does, so it only raises the question. */
function conventionDoubts({ format, notes }: Table, column: Column): Warning[] {
  const note = format
    ? undefined
    : notes.find((line) => {
        const heading = readHeading(line);
        return says(heading, "towards") && says(heading, "wind", "windDirection", "direction");
      });
  return note ? [warn.directionMayBeTowards({ column: titleOf(column), note: excerpt(note, 100) })] : [];
}

/** The column of the directions that go with the chosen speeds, if there is one. */
export function chooseDirection(table: Table, choice: Choice, options: ReadOptions): DirectionSource | undefined {
  const { series, described, columns } = table;
  const { speeds } = choice;
  const wanted = options.directionColumn;
  const sourceOf = ({ column, heading }: ColumnRole): DirectionSource => ({
    column,
    heading,
    warnings: options.directionConvention || saysTowards(heading) ? [] : conventionDoubts(table, column),
  });
  if (wanted === NO_COLUMN) return undefined;
  if (wanted !== undefined) {
    const column = chosenColumn(
      series.map((each) => each.column),
      wanted,
      "directionColumn",
    );
    const role = series.find((each) => each.column === column)!;
    const doubted = role.quantity !== undefined || role.role === "deviation";
    const source = sourceOf(role);
    if (doubted) source.warnings.push(warn.directionOverruled({ column: titleOf(column), meaning: role.meaning }));
    return source;
  }
  const directions = series.filter(({ role, given }) => role === "direction" && (given || !table.format));
  if (speeds.partner && !directions.some(({ given }) => given)) return undefined;
  const best = directions.toSorted((a, b) => affinity(b, choice) - affinity(a, choice))[0];
  // The direction at 9 am is not that of the day's highest wind.
  if (best && (best.given || !best.heading.spot || choice.role.heading.spot)) return sourceOf(best);
  const cell =
    described.some(({ column }) => column === speeds.column) && speeds.direction
      ? findCell(columns, speeds.direction)
      : undefined;
  return cell && { ...cell, heading: readHeading(""), warnings: [] };
}

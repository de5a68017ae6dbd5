import type { Column } from "../table/layout.js";
import type { ClockEnding, ClockReader, TimeReader } from "../time/time-readers.js";
import { RememberedCells, RememberedText } from "./remembered.js";
import { markChanges, type Rows, sameBytes } from "./rows.js";
import type { ByRow } from "./spellings.js";

/**
 * Gives each row's time of day, NaN where that takes its date to tell.
 * In `newDate` it marks the first row, and each whose date is not spelt as in the row above.
 */
export type Clocks = (rows: Rows, newDate: Uint8Array) => ByRow<number> | undefined;

export function clocksOf({ columns, clock }: TimeReader): Clocks {
  if (!clock) return () => undefined;
  return "pattern" in clock ? clocksInCell(columns[0]!, clock) : clocksApart(columns, clock);
}

function clocksApart(columns: Column[], clock: ClockReader): Clocks {
  // The clock's columns are listed last, and one of them may be the date's too.
  const dateColumns = columns.slice(0, -clock.columns.length);
  const clocks = new RememberedCells(clock);
  return (rows, newDate) => {
    markChanges(rows, dateColumns, newDate);
    return clocks.of(rows);
  };
}

function clocksInCell({ index }: Column, { pattern, read }: ClockEnding): Clocks {
  const endings = new RememberedText(read);
  return (rows, newDate) => {
    findEndings(rows, index, pattern, newDate, endings.bounds);
    return endings.of(rows);
  };
}

function findEndings(rows: Rows, index: number, pattern: RegExp, newDate: Uint8Array, endings: Int32Array): void {
  const { view, bounds, stride, count } = rows;
  let above = 0;
  let dateLength = 0;
  let hasEnding = false;
  for (let row = 0, bound = 2 * index; row < count; row++, bound += stride) {
    const start = bounds[bound]!;
    const end = bounds[bound + 1]!;
    const same = hasEnding && start + dateLength < end && sameBytes(view, start, above, dateLength);
    if (!same) {
      const ending = pattern.exec(rows.text(row, index))?.[0] ?? "";
      hasEnding = ending !== "";
      dateLength = end - start - ending.length;
    }
    newDate[row] = same ? 0 : 1;
    endings[2 * row] = start + dateLength;
    endings[2 * row + 1] = end;
    above = start;
  }
}

import { formatTime } from "../../core/calendar.js";
import { WindbasisError } from "../../core/errors.js";
import { count, excerpt } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/rows.js";
import type { Check, MarkedRows } from "../formats/format.js";
import { PLAIN_TABLE } from "../formats/index.js";
import { HEAD_LINES, type OpenTable } from "../open-tables.js";
import type { Plan } from "../plan.js";
import type { FileInfo } from "../record.js";
import { anotherTableError, startsAnotherTable } from "./damage.js";
import type { Rows } from "./rows.js";
import type { SpeedCell } from "./speed-reader.js";

const UNREADABLE_LISTED = 100;
const CODES_LISTED = 5;
const MOST_PERIODS = 100;
/** A short table may have this many lines of titles and totals, however few its rows. */
const UNREADABLE_ALLOWED = 5;

/** Counts every row of one file, and says what was amiss. */
export class Tally {
  readonly info: Required<FileInfo>;
  private readonly plan: Plan;
  private codes = 0;
  private readonly codeLines: number[] = [];
  private readonly marked = new Map<Check, MarkedRows>();
  /** The first time under each of the provider's homogeneity numbers. */
  private readonly periods = new Map<string, number>();
  private secondHeader: { line: number; text: string } | undefined;

  constructor({ name, plan, encoding }: OpenTable) {
    this.plan = plan;
    this.info = {
      name,
      format: plan.format?.id ?? PLAIN_TABLE,
      encoding,
      column: plan.speeds.title,
      unit: plan.unit,
      rows: 0,
      duplicates: 0,
      others: 0,
      missing: 0,
      unreadable: 0,
      untimed: 0,
      unreadableRows: [],
    };
  }

  /** A line that gives no reading; with its cells, if it could be cut. */
  untimed(text: string, line: number, cells?: string[]): void {
    this.info.untimed++;
    this.unreadable(text, line, cells);
  }

  /** A row of data has come: it must not follow another table's header. */
  timed(): void {
    if (this.secondHeader) throw anotherTableError(this.secondHeader);
  }

  speed(cell: SpeedCell, rows: Rows, row: number): void {
    if (cell.absence !== undefined) this.absent(cell, rows, row);
    if (cell.marks.length > 0) this.mark(cell, rows.line(row));
  }

  period(number: string, time: number): void {
    const first = this.periods.get(number);
    const isNew = first === undefined && number !== "" && this.periods.size < MOST_PERIODS;
    if (isNew || (first !== undefined && time < first)) this.periods.set(number, time);
  }

  refuseMostlyUnreadable(): void {
    const { name: file, rows, unreadable, untimed, unreadableRows } = this.info;
    const readable = rows - (unreadable - untimed);
    if (unreadable <= Math.max(UNREADABLE_ALLOWED, readable)) return;
    const { line, text } = unreadableRows[0]!;
    throw new WindbasisError(
      "unreadable-file",
      `${count(unreadable, "row")} cannot be read, most of the file; the first is "${text}".`,
      `Check the speed column, that the dates are written in one way throughout, and that the table begins within ${HEAD_LINES} lines.`,
      { file, line },
    );
  }

  warnings(): Warning[] {
    const { name: file, unreadable, unreadableRows } = this.info;
    const changes = [...this.periods.values()]
      .sort((a, b) => a - b)
      .slice(1)
      .map((time) => formatTime(time, this.plan.time.resolution));
    return [
      unreadable > 0 && warn.unreadableRows({ file, total: unreadable, first: unreadableRows }),
      this.codes > 0 && !this.plan.format && warn.missingCodes({ file, total: this.codes, lines: this.codeLines }),
      changes.length > 0 && warn.markedChange({ file, times: changes }),
      ...Array.from(this.marked, ([check, rows]) => check.warning!(rows)),
    ].filter((warning) => warning !== false);
  }

  private absent({ absence }: SpeedCell, rows: Rows, row: number): void {
    const line = rows.line(row);
    if (absence === "unreadable") this.unreadable(rows.text(row), line, rows.cells(row, this.plan.layout.columns));
    else this.info.missing++;
    if (absence === "code" && this.codes++ < CODES_LISTED) this.codeLines.push(line);
  }

  private mark({ marks, written }: SpeedCell, line: number): void {
    for (const check of marks) {
      const rows = this.marked.get(check) ?? { file: this.info.name, count: 0, firstLine: line, highest: written };
      this.marked.set(check, rows);
      rows.count++;
      if (written > rows.highest || Number.isNaN(rows.highest)) rows.highest = written;
    }
  }

  private unreadable(text: string, line: number, cells: string[] | undefined): void {
    if (cells && startsAnotherTable(cells, this.plan.layout)) this.secondHeader = { line, text };
    if (this.info.unreadable++ < UNREADABLE_LISTED) this.info.unreadableRows.push({ line, text: excerpt(text) });
  }
}

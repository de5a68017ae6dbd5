import type { Warning } from "../../core/warning.js";
import type { Row, RowMaker } from "../formats/format.js";
import type { LineReader } from "../input/lines.js";
import type { Plan } from "../plan.js";
import type { Layout } from "../table/layout.js";
import { isDamagedReading } from "../table/lost-rows.js";
import { isComment } from "../table/separator.js";
import { Asides } from "./asides.js";
import { type Cutter, cutterFor } from "./cutters.js";
import { refuseTruncated } from "./damage.js";
import { HeldRows } from "./held-rows.js";
import { type Destination, RowReader } from "./row-reader.js";
import { MOST_ROWS, Rows } from "./rows.js";
import type { Tally } from "./tally.js";

/** A wide table's batches have fewer rows, so as to have no more cells than this. */
const MOST_CELLS = 20_000;

/** Cuts a table's lines into rows, and hands them to the reader. */
export class Scanner {
  private readonly layout: Layout;
  private readonly asides: Asides;
  private readonly reader: RowReader;
  private readonly maker: RowMaker | undefined;
  private readonly cut: Cutter;
  /** Rows that stand in the file's own bytes, and rows that were cut as text. */
  private readonly inPlace: Rows;
  private readonly held: HeldRows;

  constructor(
    private readonly plan: Plan,
    private readonly lines: LineReader,
    destination: Destination,
    private readonly tally: Tally,
  ) {
    const { layout, format } = plan;
    const width = layout.columns.length;
    this.layout = layout;
    this.asides = new Asides(plan);
    this.reader = new RowReader(plan, destination, this.asides, tally);
    this.maker = format?.rows?.();
    this.cut = cutterFor(this.maker ? "none" : layout.separator);
    const capacity = Math.min(MOST_ROWS, Math.ceil(MOST_CELLS / width));
    this.inPlace = new Rows(width, capacity);
    this.held = new HeldRows(width, capacity, (rows) => this.reader.read(rows));
  }

  /** Takes the lines that are at hand. */
  scan(): void {
    const { lines } = this;
    for (;;) {
      const { line } = lines;
      const isData = line >= this.layout.dataLine;
      if (isData && this.takeInPlace()) continue;
      const text = lines.next();
      if (text === undefined) break;
      if (isData) this.takeText(text, line);
      else if (this.isLostReading(text, line)) this.tally.untimed(text, line);
    }
    this.held.release();
  }

  finish(): Warning[] {
    this.takeMade(this.maker?.finish() ?? []);
    this.held.release();
    this.tally.refuseMostlyUnreadable();
    return [...this.reader.finish(), ...this.tally.warnings(), ...(this.maker?.warnings?.() ?? [])];
  }

  /** False if the next line must be seen as text. */
  private takeInPlace(): boolean {
    const { lines, inPlace: rows } = this;
    rows.bytes = lines.bytes;
    rows.view = lines.view;
    rows.firstLine = lines.line;
    rows.count = this.cut(rows, lines.at, lines.ordinaryUntil());
    if (rows.count === 0) return false;
    lines.pass(rows.end(rows.count - 1), rows.count);
    this.held.release();
    this.reader.read(rows, this.asides.suspects(rows));
    return true;
  }

  /** A first row may be so damaged that it passes for a second row of headings, or for a title where there are none. */
  private isLostReading(text: string, line: number): boolean {
    const { layout, format, across, time, speeds } = this.plan;
    if (format || across || line <= (layout.headerLine ?? 0) || isComment(text)) return false;
    return isDamagedReading(layout.split(text) ?? [], time.columns, speeds.column);
  }

  private takeText(text: string, line: number): void {
    const { layout, maker, asides } = this;
    if (this.lines.endsOpenOn(line) && !maker && !asides.isNote(text)) refuseTruncated(text, line, layout);
    if (asides.has(text)) return;
    const made = maker?.take(text, line);
    const cells = maker ? undefined : layout.split(text);
    if (made) this.takeMade(made);
    else if (cells) this.held.add(text, cells, line);
    else {
      this.held.release();
      this.tally.untimed(text, line);
    }
  }

  private takeMade(made: readonly Row[]): void {
    for (const { cells, line } of made) this.held.add(cells.join(" "), cells, line);
  }
}

import { DAY, isDailyOrFiner, type Span } from "../core/calendar.js";
import { placedIn, WindbasisError } from "../core/errors.js";
import { excerpt } from "../core/text.js";
import { DamagedArchive } from "./input/bytes.js";
import { LIMITS } from "./input/limits.js";
import type { LineReader } from "./input/lines.js";
import { type Part, unpack } from "./input/unpack.js";
import { openHead } from "./open-tables.js";
import type { DateOrder, RecordSource } from "./record.js";
import { isMissingWord, typeLabel } from "./table/cells.js";
import { bareName } from "./table/heading-words.js";
import { type Column, findLayout, isBlankLine, type Layout } from "./table/layout.js";
import { hasTableAbove, isDatedRow } from "./table/lost-rows.js";
import { isComment } from "./table/separator.js";
import { findTimeColumns } from "./time/time-columns.js";
import type { TimeReader } from "./time/time-readers.js";

/** Days on which storms of one type passed. */
export interface StormDates extends Span {
  type: string;
}

const DEFAULT_TYPE = "listed";
const END_WORD = /\b(end|to|until|last)\b/;
/** Not the 9 of a second heading such as "UTC+9". */
const FIGURES = /(?<![+\-−\d:])\d/;
const TYPE_WORD = /\b(type|kind|label|class)\b/;

/**
 * Reads a list of storm passages: a date to a row, with a last day under `end` and a `type` if wanted.
 *
 * Units: milliseconds since 1970; `end` is the midnight after the last day.
 * @throws {WindbasisError} `unreadable-file`, with the line, for a row without a date; `no-data` for a file that is
 * no table; `ambiguous` for several tables, or if day and month could be swapped and `dateOrder` is not given.
 * @example
 * const content = "date,end,type\n2018-09-03,2018-09-04,Typhoon\n";
 * const [{ start, end, type }] = await readStormDates({ name: "storms.csv", content });
 * [(end - start) / 86_400_000, type]; // [2, "typhoon"], from both days counting whole
 */
export function readStormDates(source: RecordSource, dateOrder?: DateOrder): Promise<StormDates[]> {
  return readPassages(source, dateOrder).catch(placedIn(source.name));
}

function refusal(problem: string, line?: number): WindbasisError {
  const remedy = "Give one passage to a line, under the headings date, and optionally end and type.";
  return new WindbasisError("unreadable-file", problem, remedy, { line });
}

function isDated({ resolution }: TimeReader): boolean {
  return isDailyOrFiner(resolution);
}

/** A table that has a column of dates. */
interface List {
  lines: LineReader;
  layout: Layout;
  starts: TimeReader;
  endColumn?: Column;
}

async function listIn(part: Part, dateOrder: DateOrder | undefined): Promise<List> {
  const { head, lines } = await openHead(part);
  const layout = findLayout(head, (names) => names.some((name) => /^(date|start|from)$/.test(bareName(name))));
  const endColumn = layout.columns.find(({ name }) => END_WORD.test(bareName(name)));
  const others = layout.columns.filter((column) => column !== endColumn && bareName(column.name) !== "season");
  const starts = findTimeColumns(others, dateOrder);
  if (!isDated(starts)) throw refusal("No column of dates was found.");
  return { lines, layout, starts, endColumn };
}

/** A workbook or an archive may hold notes beside the list. A second list is refused, since it would be lost. */
async function onlyList(source: RecordSource, dateOrder: DateOrder | undefined): Promise<List> {
  const [lists, refusals]: [List[], WindbasisError[]] = [[], []];
  for (const part of (await unpack(source, LIMITS)).parts) {
    try {
      lists.push(await listIn(part, dateOrder));
    } catch (error) {
      if (!(error instanceof WindbasisError) || error instanceof DamagedArchive) throw error;
      refusals.push(error);
    }
  }
  const [list, another] = lists;
  if (!list) throw refusals[0] ?? refusal("The file is empty.");
  if (!another && !hasTableAbove(list.layout, isDatedRow)) return list;
  throw new WindbasisError(
    "ambiguous",
    "It holds several tables of dates.",
    "Put all the passages in one table, in a file of its own.",
  );
}

async function readPassages(source: RecordSource, dateOrder: DateOrder | undefined): Promise<StormDates[]> {
  const { lines, layout, starts, endColumn } = await onlyList(source, dateOrder);
  const { columns, dataLine, headerLine = dataLine, split } = layout;
  const typeColumn = columns.find(({ name }) => TYPE_WORD.test(bareName(name)));
  const ends = findTimeColumns(endColumn?.sample.some(Boolean) ? [{ ...endColumn, name: "date" }] : [], dateOrder);
  // Under the headings, a line with a figure where the date stands is a passage, however it is written.
  const isPassage = (cells: string[], line: number): boolean =>
    line >= dataLine || (line > headerLine && starts.columns.some(({ index }) => FIGURES.test(cells[index] ?? "")));

  const rows: { line: number; type: string; hasEnd: boolean }[] = [];
  const [first, last]: [number[], number[]] = [[], []];
  for await (const { text, line } of lines) {
    const cells = split(text) ?? [];
    if (isBlankLine(text) || isComment(text) || !isPassage(cells, line)) continue;
    const hasEnd = endColumn !== undefined && !isMissingWord(cells[endColumn.index] ?? "");
    first.push(starts.read(cells));
    if (hasEnd) last.push(isDated(ends) ? ends.read(cells) : Number.NaN);
    // A passage that was dropped would leave its storm under the wrong type.
    if (Number.isNaN(first.at(-1)) || Number.isNaN(last.at(-1)))
      throw refusal(`"${excerpt(text)}" has no date that can be read.`, line);
    const label = typeColumn && typeLabel(cells[typeColumn.index] ?? "");
    rows.push({ line, hasEnd, type: label || DEFAULT_TYPE });
  }
  const [firstDays, lastDays] = [Float64Array.from(first), Float64Array.from(last)];
  starts.finish(firstDays);
  ends.finish(lastDays);

  let taken = 0;
  const dayOf = (time: number): number => Math.floor(time / DAY) * DAY;
  return rows.map(({ line, type, hasEnd }, i) => {
    const [start, end] = [dayOf(firstDays[i]!), dayOf(hasEnd ? lastDays[taken++]! : firstDays[i]!) + DAY];
    if (end <= start) throw refusal("A passage ends before it starts.", line);
    return { start, end, type };
  });
}

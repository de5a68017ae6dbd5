import { DAY, isDailyOrFiner, type Span } from "../core/calendar.js";
import { WindbasisError } from "../core/errors.js";
import { excerpt } from "../core/text.js";
import { LIMITS } from "./input/limits.js";
import { unpack } from "./input/unpack.js";
import { openHead, placedIn } from "./open-tables.js";
import type { DateOrder, RecordSource } from "./record.js";
import { isMissingWord, typeLabel } from "./table/cells.js";
import { bareName } from "./table/heading-words.js";
import { findLayout, isBlankLine } from "./table/layout.js";
import { isComment } from "./table/separator.js";
import { findTimeColumns } from "./time/time-columns.js";
import type { TimeReader } from "./time/time-readers.js";

/** Days on which storms of one type passed. */
export interface StormDates extends Span {
  type: string;
}

const DEFAULT_TYPE = "listed";
const END_WORD = /\b(end|to|until|last)\b/;
const TYPE_WORD = /\b(type|kind|label|class)\b/;

/**
 * Reads a list of storm passages: a date to a row, with a last day under `end` and a `type` if wanted.
 *
 * Units: milliseconds since 1970; `end` is the midnight after the last day.
 * @throws {WindbasisError} `unreadable-file`, with the line, for a row without a date; `no-data` for a file that is
 * no table; `ambiguous` if day and month could be swapped and `dateOrder` is not given.
 * @example
 * const content = "date,end,type\n2018-09-03,2018-09-04,Typhoon\n";
 * const [{ start, end, type }] = await readStormDates({ name: "storms.csv", content });
 * [(end - start) / 86_400_000, type]; // [2, "typhoon"], from both days counting whole
 */
export function readStormDates(source: RecordSource, dateOrder?: DateOrder): Promise<StormDates[]> {
  return readPassages(source, dateOrder).catch(placedIn(source.name));
}

async function readPassages(source: RecordSource, dateOrder: DateOrder | undefined): Promise<StormDates[]> {
  const [part] = (await unpack(source, LIMITS)).parts;
  const refusal = (problem: string, line?: number): WindbasisError =>
    new WindbasisError(
      "unreadable-file",
      problem,
      "Give one passage to a line, under the headings date, and optionally end and type.",
      { line },
    );
  if (!part) throw refusal("The file is empty.");
  const { head, lines } = await openHead(part);
  const { columns, dataLine, split } = findLayout(head, (names) =>
    names.some((name) => /^(date|start|from)$/.test(bareName(name))),
  );
  const endColumn = columns.find(({ name }) => END_WORD.test(bareName(name)));
  const typeColumn = columns.find(({ name }) => TYPE_WORD.test(bareName(name)));
  const starts = findTimeColumns(
    columns.filter((column) => column !== endColumn && bareName(column.name) !== "season"),
    dateOrder,
  );
  const dated = ({ resolution }: TimeReader): boolean => isDailyOrFiner(resolution);
  if (!dated(starts)) throw refusal("No column of dates was found.");
  const ends = findTimeColumns(endColumn?.sample.some(Boolean) ? [{ ...endColumn, name: "date" }] : [], dateOrder);

  const rows: { line: number; type: string; hasEnd: boolean }[] = [];
  const [first, last]: [number[], number[]] = [[], []];
  for await (const { text, line } of lines) {
    if (line < dataLine || isBlankLine(text) || isComment(text)) continue;
    const cells = split(text) ?? [];
    const hasEnd = endColumn !== undefined && !isMissingWord(cells[endColumn.index] ?? "");
    first.push(starts.read(cells));
    if (hasEnd) last.push(dated(ends) ? ends.read(cells) : Number.NaN);
    // A passage that was dropped would leave its storm under the wrong type.
    if (Number.isNaN(first.at(-1)) || Number.isNaN(last.at(-1)))
      throw refusal(`"${excerpt(text)}" has no date that can be read.`, line);
    rows.push({ line, hasEnd, type: typeLabel(cells[typeColumn?.index ?? -1] ?? "") || DEFAULT_TYPE });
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

import { settingError } from "../../core/errors.js";
import { mentionsSpeed, mentionsTime } from "../columns/heading.js";
import { isUnit } from "../columns/vocabulary/other-units.js";
import { axisIn } from "./axis.js";
import { type CutLines, headingCells, LEAST_PADDING, type Line } from "./cut-lines.js";
import { filledWidth } from "./fields.js";
import { isComment, type Row } from "./separator.js";

/** Where a table starts, as indices among the lines. */
export interface TableStart {
  /** Absent in a table without headings. */
  header?: number;
  data: number;
}

/** How many lines above the data may belong to the header. */
const HEADER_DEPTH = 6;

/** A line scores up to 1 for having a heading in each column. These are added to that, or take its place. */
const SCORE = {
  knownHeader: 10,
  namesTime: 2,
  namesSpeed: 1,
  /** Only the last column has a heading, and it names a speed. */
  onlySpeed: 1.5,
  otherWidth: -0.2,
  rowOfUnits: -1.2,
};
/** The least score of a header. */
const LEAST_SCORE = 0.3;
/** A header further down wins only with this score, and with this lead over the first. */
const LATER_HEADER = { score: 2.5, lead: 0.5 };
/** Of two lines with equal scores the lower wins, since the upper one is then a title. */
const TIE_BREAK = 1e-6;
const FIRST_ROWS_TRIED = 6;

type IsKnownHeader = (names: string[]) => boolean;

/** 0 for a line that cannot be the header; above 1 if its words name a time or a speed. */
function scoreOfNames(names: string[], width: number, isKnownHeader: IsKnownHeader): number {
  if (isKnownHeader(names)) return SCORE.knownHeader;
  const filled = names.filter(Boolean).length;
  if (width > 1 && filled < 2)
    return names.length === width && names.at(-1) && names.some(mentionsSpeed) ? SCORE.onlySpeed : 0;
  const fit = Math.min(filled, width) / Math.max(names.length, width);
  return (
    fit +
    (width > 1 && (names.some(mentionsTime) || axisIn(names)) ? SCORE.namesTime : 0) +
    (names.some(mentionsSpeed) ? SCORE.namesSpeed : 0) +
    (names.length === width ? 0 : SCORE.otherWidth)
  );
}

function scoreOfLine(line: Line, cut: CutLines, isKnownHeader: IsKnownHeader): number {
  const { width, filled } = cut;
  const names = headingCells(line.text, cut);
  // A spreadsheet pads every row to the longest, which may be a row of details above the table.
  const padded = width - filled >= LEAST_PADDING && filledWidth(names) === filled;
  return padded
    ? scoreOfNames(names.slice(0, filled), filled, isKnownHeader)
    : scoreOfNames(names, width, isKnownHeader);
}

/** The best header above the run of usual rows that begins at the index `run`. */
function headerAbove(run: number, cut: CutLines, isKnownHeader: IsKnownHeader): TableStart & { score: number } {
  const { lines } = cut;
  let data = run;
  while (data > 0 && belongsWith(lines[data - 1]!.row, lines[run]!.row)) data--;
  const [best] = lines
    .slice(Math.max(0, data - HEADER_DEPTH), data)
    .filter(({ row }) => !row.shape || row.clean < 0.5)
    .map((line, i) => ({
      line,
      score: scoreOfLine(line, cut, isKnownHeader) + i * TIE_BREAK + (isUnitsRow(line.row) ? SCORE.rowOfUnits : 0),
    }))
    .toSorted((a, b) => b.score - a.score);
  return best && best.score > LEAST_SCORE
    ? { header: lines.indexOf(best.line), data, score: best.score }
    : { data, score: 0 };
}

function likeliestStart(cut: CutLines, isKnownHeader: IsKnownHeader): TableStart {
  const { lines, typical } = cut;
  const isData = (line: Line | undefined): boolean => line !== undefined && typical.has(line.row);
  // Details of the export can look like a row or two of data, so the next few runs of rows are tried too.
  const attempts = lines
    .flatMap((line, i) => (isData(line) ? [i] : []))
    .slice(0, FIRST_ROWS_TRIED)
    .filter((i) => !isData(lines[i - 1]))
    .map((run) => headerAbove(run, cut, isKnownHeader));
  const first = attempts[0]!;
  return attempts.find(({ score }) => score > Math.max(LATER_HEADER.score, first.score + LATER_HEADER.lead)) ?? first;
}

function givenStart({ lines, typical }: CutLines, headerLine: number): TableStart {
  const data = lines.findIndex(({ row }) => typical.has(row));
  if (headerLine === 0) return { data };
  const header = lines.findIndex(({ number }) => number === headerLine);
  if (header < 0)
    throw settingError("headerLine", `Line ${headerLine} is blank.`, "Give the line of the headings, from 1.");
  return { header, data };
}

/** Finds the header, unless the user gave its line, and the first line of data. */
export function findTableStart(cut: CutLines, isKnownHeader: IsKnownHeader, headerLine?: number): TableStart {
  const { header, data } = headerLine === undefined ? likeliestStart(cut, isKnownHeader) : givenStart(cut, headerLine);
  if (header === undefined) return { data };
  // Whatever begins with a figure under the header is data, however damaged, and must be counted.
  const isDamagedRow = ({ text, row }: Line): boolean =>
    !isComment(text) && (row.shape !== "" || /^\d/.test(row.cells[0] ?? ""));
  const damaged = cut.lines.findIndex((line, i) => i > header && i < data && isDamagedRow(line));
  return { header, data: damaged < 0 ? data : damaged };
}

/** A row of data may differ from the usual by its length, or by a blank or damaged cell, but is then mostly values. */
function belongsWith(row: Row, usual: Row): boolean {
  const lead = ({ shape }: Row): string => shape.replace(/^\d+/, "");
  return (
    row.shape !== "" &&
    (lead(row) === lead(usual) ||
      (row.cells.length === usual.cells.length && row.clean >= Math.max(0.5, usual.clean - 0.34)))
  );
}

function isUnitsRow({ cells }: Row): boolean {
  return cells.some(isUnit);
}

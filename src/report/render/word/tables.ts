import { plain, type Table, type Text } from "../../document.js";
import { followsNumbers, mayBreakAfter, startsAgain } from "../layout.js";
import { borders, type Line, NO_LINE, rowProperties, tableHead, width } from "./grid.js";
import { textRuns } from "./runs.js";
import { ACCENT, TEXT_WIDTH, TINT } from "./styles.js";
import { element, paragraph, valued, type Xml } from "./xml.js";

const HAIRLINE: Line = { style: "single", size: 2, color: "C8C8C8" };
const RULE: Line = { style: "single", size: 6, color: ACCENT };

const ROOM_TO_SIGN = element("w:trHeight", "", { "w:val": 370, "w:hRule": "atLeast" });
const SHADED = element("w:shd", "", { "w:fill": TINT, "w:val": "clear" });

/** The size of table text, a cell's margins, and the inset of text after numbers, in twentieths of a point. */
const [EM, MARGINS, INSET] = [170, 140, 120];

/** The most that bold Arial's characters of each kind take, in ems. */
const CHARACTERS: [RegExp, number][] = [
  [/[mwMW%]/, 0.95],
  [/[ fijlrtI.,:;()/']/, 0.39],
  [/[a-z\d]/, 0.62],
  [/[\u2e80-\uffff]/, 1],
];
const OTHER_CHARACTER = 0.78;

function widthOf(word: string): number {
  const ems = [...word].map((each) => CHARACTERS.find(([kind]) => kind.test(each))?.[1] ?? OTHER_CHARACTER);
  return EM * ems.slice(0, 70).reduce((sum, em) => sum + em, 0);
}

function greatest(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), 0);
}

/**
 * Each column gets room for its longest word, or its longest entry if it holds numbers. What is left goes by how much
 * more its text would take on one line.
 */
function columnShares(table: Table): number[] {
  const { columns, rows, style } = table;
  if (style === "working") return [29, 36, 17, 18];
  if (style === "facts") return [22, 78];
  if (style === "signatures") return columns.map(() => 1);
  const widest = (texts: string[]): number => greatest([...new Set(texts)].map(widthOf));
  const wordsOf = (text: string): string[] => text.split(/[ -]|(?<=[\u2e80-\uffff])/);
  const needs = columns.map(({ heading, numeric }, i) => {
    const cells = rows.filter((row) => row.length > 1).map((row) => plain(row[i] ?? ""));
    const unbroken = widest([...wordsOf(plain(heading)), ...(numeric ? cells : cells.flatMap(wordsOf))]);
    const least = MARGINS + (followsNumbers(table, i) ? INSET : 0) + unbroken;
    // A heading is folded once, and the text under it in every row.
    return { least, more: EM + Math.max(0, widest(cells) - unbroken, (widthOf(plain(heading)) - unbroken) / 2) };
  });
  const total = (key: "least" | "more"): number => needs.reduce((sum, need) => sum + need[key], 0);
  return needs.map(({ least, more }) => least + (Math.max(0, TEXT_WIDTH - total("least")) * more) / total("more"));
}

/** A step's formula stands over its numbers in one wide cell, where equations have room. */
function workingCells([label, formula, substituted, ...rest]: Text[], bold?: true): Xml[][] {
  const lines = [textRuns(formula!, bold), ...(plain(substituted!) ? [textRuns(substituted!, bold)] : [])];
  return [[textRuns(label!, bold)], lines, ...rest.map((text) => [textRuns(text, bold)])];
}

function cellProperties(table: Table, widths: readonly number[], head?: true): Xml[] {
  const usual = table.style === "signatures" ? "center" : undefined;
  return widths.map((size, i) => {
    const lines = borders("w:tcBorders", {
      ...(head && { top: RULE, bottom: RULE }),
      ...(startsAgain(table, i) && { left: RULE }),
    });
    return element(
      "w:tcPr",
      width("w:tcW", size) + lines + (head ? SHADED : "") + valued("w:vAlign", head ? "bottom" : usual),
    );
  });
}

export function wordTable(table: Table, hasNote = false): Xml {
  const { columns, rows, style } = table;
  const shares = columnShares(table);
  const total = shares.reduce((sum, share) => sum + share, 0);
  const widths = shares.map((share) => Math.floor((TEXT_WIDTH * share) / total));
  const textStyle = style === "dense" || style === "working" ? "DenseCell" : "Cell";
  const isForm = style === "signatures";
  const headLook = { row: rowProperties("<w:tblHeader/>"), cells: cellProperties(table, widths, true) };
  const bodyLook = { row: rowProperties(isForm ? ROOM_TO_SIGN : ""), cells: cellProperties(table, widths) };

  const groupRow = (text: Text): Xml => {
    const span = element("w:tcPr", valued("w:gridSpan", widths.length));
    const heading = paragraph({ style: textStyle, keepNext: true }, textRuns(text, true));
    return element("w:tr", rowProperties() + element("w:tc", span + heading));
  };
  const cellRow = (texts: Text[], keepNext: boolean, head?: true): Xml => {
    const look = head ? headLook : bodyLook;
    const contents = style === "working" ? workingCells(texts, head) : texts.map((text) => [textRuns(text, head)]);
    const cells = contents.map((lines, i) => {
      const alignment = columns[i]?.numeric ? "right" : undefined;
      const indent = followsNumbers(table, i) ? INSET : undefined;
      const paragraphs = lines.map((runs) => paragraph({ style: textStyle, keepNext, alignment, indent }, runs));
      return element("w:tc", look.cells[i] + paragraphs.join(""));
    });
    return element("w:tr", look.row + cells.join(""));
  };

  const sides = isForm ? HAIRLINE : NO_LINE;
  const lines = { top: HAIRLINE, insideH: HAIRLINE, bottom: HAIRLINE, left: sides, insideV: sides, right: sides };
  const headings = columns.map(({ heading }) => heading);
  const parts = [
    tableHead(widths, { left: 60, right: 60 }, lines),
    headings.length > 0 ? cellRow(headings, true, true) : "",
    ...rows.map((row, i) => (row.length === 1 ? groupRow(row[0]!) : cellRow(row, !mayBreakAfter(table, i, hasNote)))),
  ];
  return element("w:tbl", parts.join(""));
}

import { Paragraph, type ParagraphChild, TableCell, TableRow, Table as WordTable } from "docx";
import { plain, type Table, type Text } from "../../document.js";
import { mayBreakAfter } from "../layout.js";
import { textRuns } from "./runs.js";
import { ACCENT, TEXT_WIDTH, TINT } from "./styles.js";

const NO_LINE = { style: "none", size: 0, color: "auto" } as const;
const HAIRLINE = { style: "single", size: 2, color: "C8C8C8" } as const;
const RULE = { style: "single", size: 6, color: ACCENT } as const;

const ROOM_TO_SIGN = { value: 370, rule: "atLeast" } as const;

/** The size of table text, and a cell's margins, in twentieths of a point. */
const [EM, MARGINS] = [170, 140];

/** The most that bold Arial's characters of each kind take, in ems. */
const CHARACTERS: [RegExp, number][] = [
  [/[mwMW%]/, 0.95],
  [/[fijlrtI.,:;()/']/, 0.39],
  [/[a-z\d]/, 0.62],
];
const OTHER_CHARACTER = 0.78;

function widthOf(word: string): number {
  const ems = [...word].map((each) => CHARACTERS.find(([kind]) => kind.test(each))?.[1] ?? OTHER_CHARACTER);
  return EM * ems.slice(0, 70).reduce((sum, em) => sum + em, 0);
}

/** Each column gets room for its longest word, and what is left goes by the length of its text. */
function columnShares({ columns, rows, style }: Table): number[] {
  if (style === "working") return [25, 39, 18, 18];
  if (style === "facts") return [22, 78];
  if (style === "signatures") return columns.map(() => 1);
  const needs = columns.map(({ heading }, i) => {
    const cells = rows.filter((row) => row.length > 1).map((row) => plain(row[i] ?? ""));
    const longest = (texts: string[]): number => Math.min(70, Math.max(0, ...texts.map(({ length }) => length)));
    const words = [plain(heading), ...cells].flatMap((text) => text.split(/[ -]/));
    const least = MARGINS + Math.max(...words.map(widthOf));
    return { least, more: 2 + Math.max(0, longest(cells) - longest(words)) };
  });
  const total = (key: "least" | "more"): number => needs.reduce((sum, need) => sum + need[key], 0);
  return needs.map(({ least, more }) => least + (Math.max(0, TEXT_WIDTH - total("least")) * more) / total("more"));
}

/** A step's formula stands over its numbers in one wide cell, where equations have room. */
function workingCells([label, formula, substituted, ...rest]: Text[], bold?: true): ParagraphChild[][][] {
  const lines = [textRuns(formula!, bold), ...(plain(substituted!) ? [textRuns(substituted!, bold)] : [])];
  return [[textRuns(label!, bold)], lines, ...rest.map((text) => [textRuns(text, bold)])];
}

export function wordTable(table: Table): WordTable {
  const { columns, rows, style } = table;
  const shares = columnShares(table);
  const total = shares.reduce((sum, share) => sum + share, 0);
  const widths = shares.map((share) => Math.floor((TEXT_WIDTH * share) / total));
  const textStyle = style === "dense" || style === "working" ? "DenseCell" : "Cell";

  const isForm = style === "signatures";
  const [sides, alignment] = isForm ? [HAIRLINE, "center" as const] : [NO_LINE, undefined];

  const groupRow = (text: Text): TableRow => {
    const children = [new Paragraph({ style: textStyle, keepNext: true, children: textRuns(text, true) })];
    const cell = new TableCell({ columnSpan: widths.length, children });
    return new TableRow({ cantSplit: true, children: [cell] });
  };
  const cellRow = (texts: Text[], keepNext: boolean, head?: true): TableRow => {
    const cells = style === "working" ? workingCells(texts, head) : texts.map((text) => [textRuns(text, head)]);
    const children = cells.map(
      (lines, i) =>
        new TableCell({
          width: { size: widths[i]!, type: "dxa" },
          verticalAlign: head ? "bottom" : alignment,
          shading: head && { type: "clear", fill: TINT },
          borders: {
            ...(head && { top: RULE, bottom: RULE }),
            ...(i > 0 && columns[i] && columns[i] === columns[0] && { left: RULE }),
          },
          children: lines.map(
            (runs) =>
              new Paragraph({
                style: textStyle,
                keepNext: keepNext || undefined,
                alignment: columns[i]?.numeric ? "right" : undefined,
                children: runs,
              }),
          ),
        }),
    );
    return new TableRow({
      cantSplit: true,
      tableHeader: head,
      height: isForm && !head ? ROOM_TO_SIGN : undefined,
      children,
    });
  };
  return new WordTable({
    layout: "fixed",
    width: { size: TEXT_WIDTH, type: "dxa" },
    columnWidths: widths,
    margins: { left: 60, right: 60 },
    borders: {
      top: HAIRLINE,
      left: sides,
      right: sides,
      insideVertical: sides,
      insideHorizontal: HAIRLINE,
      bottom: HAIRLINE,
    },
    rows: [
      ...(columns.length > 0
        ? [
            cellRow(
              columns.map(({ heading }) => heading),
              true,
              true,
            ),
          ]
        : []),
      ...rows.map((row, i) => (row.length === 1 ? groupRow(row[0]!) : cellRow(row, !mayBreakAfter(table, i)))),
    ],
  });
}

import type { Operand } from "../../../core/expression/spreadsheet.js";
import { type Checked, isChecked, VERDICTS } from "./checks.js";
import type { Entry, Header, Sheet } from "./sheet.js";
import type { Tone } from "./styles.js";

const TALLIES = {
  changed: { title: "Changed", verdicts: [VERDICTS.changed, VERDICTS.differs] },
  stale: { title: "Out of date", verdicts: [VERDICTS.stale] },
  bad: { title: "Bad input", verdicts: [VERDICTS.bad] },
};

type Tally = keyof typeof TALLIES;

const FIRST_TALLY = 4;
const ALL_AGREE = "Every result agrees with the program.";

function counted({ sheet, column }: Checked, verdicts: readonly string[]): Entry & { value: number } {
  const range = sheet.range(column, 1, sheet.rows.length);
  return {
    value: sheet.rows.filter((row) => verdicts.some((verdict) => row[column]?.value === verdict)).length,
    formula: verdicts.map((verdict) => `COUNTIF(${range},"${verdict}")`).join("+"),
    look: "formula",
  };
}

/** Lists the sheets, each with its number of rows that need attention. Gives the sum of a tally over some of them. */
function addTallies(summary: Sheet, sheets: readonly Sheet[]): (tally: Tally, among?: readonly Sheet[]) => Operand {
  const band = (text: string, look: Header["look"] = "header"): Entry => ({ value: text, look });
  const titles = Object.values(TALLIES).map(({ title }) => band(title, "headerRight"));
  summary.add(band("The sheets, and how many of their rows need attention"), band(""), band(""), band(""), ...titles);
  const rows = new Map(
    sheets.map((sheet) => {
      const counts = isChecked(sheet) ? Object.values(TALLIES).map(({ verdicts }) => counted(sheet, verdicts)) : [];
      const gap = Array.from({ length: FIRST_TALLY - 1 }, () => undefined);
      return [sheet, summary.add({ value: `${sheet.name}: ${sheet.purpose}`, look: "note" }, ...gap, ...counts)];
    }),
  );
  return (tally, among = sheets) => {
    const column = FIRST_TALLY + Object.keys(TALLIES).indexOf(tally);
    const own = among.flatMap((sheet) => rows.get(sheet) ?? []);
    return {
      text: `SUM(${own.map((row) => summary.at(column, row)).join(",")})`,
      value: own.reduce((total, row) => total + Number(summary.rows[row - 1]![column]?.value ?? 0), 0),
    };
  };
}

/**
 * Lists the sheets, and writes into `row` the sentence that sums them up. `results` are the sheets of the design's
 * speeds and loads.
 */
export function addOverview(summary: Sheet, row: number, sheets: readonly Sheet[], results: readonly Sheet[]): void {
  const total = addTallies(summary, sheets);
  const states: [Operand, Tone, string][] = [
    [
      total("bad"),
      "bad",
      "An input is missing or impossible. Do not use these numbers. Look for “bad input” in the Check columns.",
    ],
    [
      total("stale", results),
      "bad",
      "Speeds or loads are out of date: a sheet cannot find them after your change. Undo it, or run windbasis with it.",
    ],
    [
      total("stale"),
      "changed",
      "The design speeds follow your change, and may differ from the memo's. Some other rows are out of date.",
    ],
    [
      total("changed"),
      "changed",
      "Some numbers differ from the program's, so this is no longer the memo's calculation.",
    ],
  ];
  const formula = states.reduceRight(
    (rest, [count, , text]) => `IF(${count.text}>0,"${text}",${rest})`,
    `"${ALL_AGREE}"`,
  );
  summary.rows[row - 1] = [
    { value: states.find(([count]) => count.value > 0)?.[2] ?? ALL_AGREE, formula, look: "strong" },
  ];
  const colour = (tone: Tone, text: string): number =>
    summary.tones.push({ cells: `A${row}:G${row}`, when: `$A$${row}="${text}"`, tone });
  for (const [, tone, text] of states) colour(tone, text);
  colour("good", ALL_AGREE);
}

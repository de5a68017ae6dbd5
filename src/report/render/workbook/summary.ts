import { COMPLETED } from "../../../structure/check.js";
import type { SpeedsDocument } from "../../../study/results.js";
import type { BasicCells } from "./basic-speed.js";
import { type Cell, COMPARISON_HEADERS, colourVerdicts, comparison } from "./checks.js";
import type { ElementCells } from "./elements.js";
import { addOverview } from "./overview.js";
import { Sheet } from "./sheet.js";
import { stateTitle } from "./stage-title.js";
import { formatFor, type LookName } from "./styles.js";

export interface Results {
  basic: BasicCells;
  stages: ReadonlyMap<string, Cell>;
  elements: ElementCells;
  /** Those of the speeds and the loads. */
  sheets: Sheet[];
}

const [VALUE, PROGRAM, VERDICT] = [2, 4, 6];
const MOST_ELEMENTS = 10;

function addAdoptionDoubt(sheet: Sheet, { u10, derived }: BasicCells): void {
  if (!derived) return;
  const text = "The adopted basic speed is lower than the derived one.";
  const formula = `IF(ISNUMBER(${derived.text}),IF(${u10.text}<${derived.text}-1E-9,"${text}",""),"")`;
  sheet.add({ value: u10.value < derived.value - 1e-9 ? text : "", formula, look: "strong" });
}

function addResult(sheet: Sheet, label: string, symbol: string, unit: string, { text, value, program }: Cell): void {
  const format = unit === "m/s" ? "large" : formatFor(program);
  const { entries } = comparison(sheet, PROGRAM, { text: sheet.at(VALUE, sheet.nextRow), value }, program, { format });
  sheet.add(
    { value: label, look: "text" },
    { value: symbol, look: "text", math: true },
    { value, formula: text, look: "formula", format },
    { value: unit, look: "text" },
    ...entries,
  );
}

function addSpeeds(sheet: Sheet, { basicSpeed }: SpeedsDocument, { basic, stages, elements }: Results): void {
  sheet.header([
    { text: "Main results", look: "header", width: 64 },
    { text: "Symbol", look: "header", width: 10 },
    { text: "Value", look: "headerRight", width: 12 },
    { text: "Unit", look: "header", width: 9 },
    ...COMPARISON_HEADERS,
  ]);
  addResult(sheet, "Return period", "T", "years", basic.period);
  if (basic.derived && basic.derived !== basic.u10)
    addResult(sheet, "Basic wind speed, as derived", "U_derived", "m/s", basic.derived);
  addResult(sheet, `Basic wind speed${basicSpeed.adopted === null ? "" : ", adopted"}`, "U_10", "m/s", basic.u10);
  for (const [name, cell] of stages) addResult(sheet, `Basic wind speed ${stateTitle(name)}`, "U_10E", "m/s", cell);
  for (const [name, states] of [...elements].slice(0, MOST_ELEMENTS))
    for (const [state, speeds] of states)
      for (const { step, cell } of speeds.slice(0, state === COMPLETED ? 2 : 1))
        addResult(
          sheet,
          `${step.label}: ${name}${state === COMPLETED ? "" : `, ${stateTitle(state)}`}`,
          step.symbol,
          step.unit,
          cell,
        );
  if (elements.size > MOST_ELEMENTS) sheet.say("note", `The sheet Speeds has all ${elements.size} parts.`);
}

function addColours(sheet: Sheet): void {
  const colours: [LookName, string, string][] = [
    ["input", "Yellow: an input", "Change it, and all that depends on it follows."],
    ["formula", "White: a formula or a fixed table", "Select a cell to read its formula."],
    ["taken", "Orange: taken from the program", "A sheet cannot find it. Its row says for which inputs it is valid."],
    ["program", "Grey figures: the program's own values", "They are those of the memo, and never change."],
  ];
  sheet.heading("What the colours mean");
  for (const [look, name, meaning] of colours)
    sheet.add({ value: name, look }, { value: `  ${meaning}`, look: "note" });
  sheet.add(
    { value: "#N/A and “out of date”", look: "formula" },
    { value: "  Your change has made the number invalid, so it is withdrawn.", look: "note" },
  );
}

/** The first sheet: whether all agrees, the main speeds, and how to read the rest. */
export function summarySheet(speeds: SpeedsDocument, results: Results, sheets: readonly Sheet[]): Sheet {
  const sheet = new Sheet("Summary", "");
  sheet.say("title", speeds.title ?? "Design wind speeds");
  sheet.say(
    "note",
    `The memo's calculation as formulas, beside the results of the program, windbasis ${speeds.program.version}. Change a yellow cell and the speeds follow.`,
  );
  sheet.add();
  const overall = sheet.add();
  if (speeds.basicSpeed.adopted !== null) addAdoptionDoubt(sheet, results.basic);
  sheet.add();
  addSpeeds(sheet, speeds, results);
  colourVerdicts({ sheet, column: VERDICT });
  sheet.add();
  addColours(sheet);
  sheet.add();
  addOverview(sheet, overall, sheets, results.sheets);
  sheet.add();
  sheet.say(
    "note",
    "The memo lists the sources, explains their marks † and ‡, and gives the doubts about the data. Those doubts do not follow your changes.",
    "The screening of the record, the turbulence, the aerodynamic checks and the other codes are not repeated here.",
  );
  return sheet;
}

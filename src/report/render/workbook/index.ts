import type { Study } from "../../../study/results.js";
import { addBasicSpeed } from "./basic-speed.js";
import { colourVerdicts, isChecked } from "./checks.js";
import { addElements } from "./elements.js";
import { addErection } from "./erection.js";
import { addLoads } from "./loads.js";
import type { Sheet } from "./sheet.js";
import { addStation } from "./station.js";
import { summarySheet } from "./summary.js";
import { tablesSheet } from "./tables.js";
import { trialsSheet } from "./trials.js";
import { xlsxOf } from "./xlsx.js";

/** The sheets of check.xlsx, in the order of the calculation. One that has no numbers is left out. */
function checkSheets({ speeds, presentation }: Study): Sheet[] {
  const workings = presentation.workings();
  const [tables, trials] = [tablesSheet(), trialsSheet()];
  const stations = workings.stations.map((station, i, all) =>
    addStation(station, all.length > 1 ? ` ${i + 1}` : "", trials),
  );
  const basic = addBasicSpeed(speeds, workings, stations);
  const erection = addErection(speeds.stages, basic, workings.tracks !== undefined, tables);
  const stages = erection.u10;
  const { sheet: local, elements } = addElements(speeds, workings, { basic, stages, tables });
  const loads = addLoads(speeds, workings, elements);

  const sheets = [
    ...stations.flatMap((station) => station.sheets),
    basic.sheet,
    erection.sheet,
    local,
    loads,
    tables,
    trials,
  ].filter(({ rows }) => rows.some((row) => row.some((entry) => typeof entry?.value === "number")));
  sheets.filter(isChecked).forEach(colourVerdicts);
  return [summarySheet(speeds, { basic, stages, elements, sheets: [local, loads] }, sheets), ...sheets];
}

export function checkXlsx(study: Study): Uint8Array {
  return xlsxOf(checkSheets(study));
}

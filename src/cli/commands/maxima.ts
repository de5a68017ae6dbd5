import { coveragePercent, fixed } from "../../core/text.js";
import type { ShownUnit } from "../../core/units.js";
import { annualMaxima, type MaximaResult } from "../../extremes/maxima-analysis.js";
import { accountTable } from "../../report/account-table.js";
import { recordFacts } from "../../report/record-facts.js";
import { YEAR_NOTES, yearName } from "../../report/wording.js";
import type { RecordFlags } from "../flags/record-options.js";
import { readFiles } from "../record-input.js";
import { alsoColumn } from "../tables.js";
import { aligned, alignedTable, report, warningLines } from "../terminal.js";

function maximaTable({ maxima, yearStart, monthlyCoverage, suspects }: MaximaResult, alsoIn?: ShownUnit): string {
  const dated = monthlyCoverage.length > 0;
  const rows = maxima.map(({ year, speed, time, coverage, status, file, line }) => [
    yearName(year, yearStart),
    fixed(speed, 2),
    ...alsoColumn(alsoIn, speed),
    ...(dated ? [time, coveragePercent(coverage)] : []),
    `${line}`,
    [YEAR_NOTES[status], suspects.some((each) => each.file === file && each.line === line) && "suspect"]
      .filter(Boolean)
      .join(", "),
  ]);
  return aligned(
    [["Year", "Maximum (m/s)", ...alsoColumn(alsoIn), ...(dated ? ["Time", "Coverage"] : []), "Line", ""], ...rows],
    `lr${alsoIn ? "r" : ""}${dated ? "lrrl" : "rl"}`,
  );
}

export async function run(paths: string[], flags: RecordFlags): Promise<void> {
  const result = annualMaxima(await readFiles(paths, flags), flags);
  report(flags.json, result, () => [
    aligned(recordFacts(result.record), "l"),
    alignedTable(accountTable(result.account)),
    maximaTable(result, flags.alsoIn),
    warningLines(result.warnings),
  ]);
}

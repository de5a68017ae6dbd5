import { exceedanceChance } from "../../core/risk.js";
import { fixed, percent, significant } from "../../core/text.js";
import { type RiskResult, speedRisks } from "../../extremes/speed-risks.js";
import { recordFacts } from "../../report/record-facts.js";
import { confidenceLevel } from "../../report/wording.js";
import type { FitFlags } from "../flags/fit-options.js";
import { fitOptions, readFiles } from "../record-input.js";
import { aligned, report, warningLines } from "../terminal.js";

interface RiskFlags extends FitFlags {
  speed?: number[];
  returnPeriod?: number[];
  years?: number[];
}

function chanceCell(chance: number | null): string {
  if (chance === null) return "not known";
  return chance < 0.00005 ? "under 0.01 %" : percent(chance, 2);
}

function chanceCells({ chances }: { chances: { chance: number | null }[] }): string[] {
  return chances.map(({ chance }) => chanceCell(chance));
}

function chanceHeadings(years: number[]): string[] {
  return years.map((duration) => `Exceeded in ${significant(duration)} y`);
}

function reportPeriods(returnPeriods: number[], years: number[], json: boolean | undefined): void {
  const risks = returnPeriods.map((returnPeriod) => ({
    returnPeriod,
    chances: years.map((duration) => ({ years: duration, chance: exceedanceChance(returnPeriod, duration) })),
  }));
  const rows = risks.map((risk) => [significant(risk.returnPeriod), ...chanceCells(risk)]);
  report(json, { risks, warnings: [] }, () => [
    aligned([["Return period (y)", ...chanceHeadings(years)], ...rows], "r"),
  ]);
}

function risksTable({ risks, confidence }: RiskResult, years: number[]): string {
  const period = (value: number | null, otherwise: string): string =>
    value === null ? otherwise : significant(value, 3);
  const rows = risks.map((risk) => [
    risk.method,
    fixed(risk.speed),
    period(risk.returnPeriod, "beyond the fit"),
    risk.lower === null && risk.upper === null
      ? "none"
      : `${period(risk.lower, "open")} to ${period(risk.upper, "open")}`,
    ...chanceCells(risk),
  ]);
  const headings = ["Method", "Speed (m/s)", "Return period (y)", `${confidenceLevel(confidence)} interval`];
  return aligned([[...headings, ...chanceHeadings(years)], ...rows], "lr");
}

export async function run(paths: string[], flags: RiskFlags): Promise<void> {
  const { years = [1] } = flags;
  if (flags.returnPeriod) return reportPeriods(flags.returnPeriod, years, flags.json);
  const record = await readFiles(paths, flags);
  const result = speedRisks(record, { ...(await fitOptions(flags)), speeds: flags.speed!, years });
  report(flags.json, result, () => [
    aligned(recordFacts(result.record), "l"),
    risksTable(result, years),
    warningLines(result.warnings),
  ]);
}

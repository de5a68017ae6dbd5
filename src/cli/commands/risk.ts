import { exceedanceChance } from "../../core/risk.js";
import { fixed, percent, significant } from "../../core/text.js";
import { speedRisks } from "../../extremes/fit-analysis.js";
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

function chanceCells({ chances }: { chances: { chance: number | null }[] }): string[] {
  return chances.map(({ chance }) =>
    chance === null ? "not known" : chance < 0.00005 ? "under 0.01 %" : percent(chance, 2),
  );
}

export async function run(paths: string[], flags: RiskFlags): Promise<void> {
  const { years = [1] } = flags;
  const chanceHeadings = years.map((duration) => `Exceeded in ${significant(duration)} y`);
  if (flags.returnPeriod) {
    const risks = flags.returnPeriod.map((returnPeriod) => ({
      returnPeriod,
      chances: years.map((duration) => ({ years: duration, chance: exceedanceChance(returnPeriod, duration) })),
    }));
    const rows = risks.map((risk) => [significant(risk.returnPeriod), ...chanceCells(risk)]);
    return report(flags.json, { risks, warnings: [] }, () => [
      aligned([["Return period (y)", ...chanceHeadings], ...rows], "r"),
    ]);
  }

  const result = speedRisks(await readFiles(paths, flags), {
    ...(await fitOptions(flags)),
    speeds: flags.speed!,
    years,
  });
  const period = (value: number | null, otherwise: string): string =>
    value === null ? otherwise : significant(value, 3);
  const rows = result.risks.map((risk) => [
    risk.method,
    fixed(risk.speed),
    period(risk.returnPeriod, "beyond the fit"),
    risk.lower === null && risk.upper === null
      ? "none"
      : `${period(risk.lower, "open")} to ${period(risk.upper, "open")}`,
    ...chanceCells(risk),
  ]);
  report(flags.json, result, () => [
    aligned(recordFacts(result.record), "l"),
    aligned(
      [
        [
          "Method",
          "Speed (m/s)",
          "Return period (y)",
          `${confidenceLevel(result.confidence)} interval`,
          ...chanceHeadings,
        ],
        ...rows,
      ],
      "lr",
    ),
    warningLines(result.warnings),
  ]);
}

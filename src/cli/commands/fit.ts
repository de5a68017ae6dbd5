import { count, fixed, significant } from "../../core/text.js";
import type { ShownUnit } from "../../core/units.js";
import { tellingCases } from "../../extremes/doubts.js";
import type { Fit } from "../../extremes/fit.js";
import { analyseFits, type FitResult } from "../../extremes/fit-analysis.js";
import { examineRecord } from "../../extremes/maxima-analysis.js";
import { fitPlotData } from "../../extremes/plot-data.js";
import { fitFigures } from "../../report/plots/figures.js";
import { recordFacts } from "../../report/record-facts.js";
import { confidenceLevel, describeInterval, describeParameters, yearName } from "../../report/wording.js";
import type { FitFlags } from "../flags/fit-options.js";
import { fitOptions, readFiles } from "../record-input.js";
import { alsoColumn } from "../tables.js";
import { aligned, folded, report, warningLines } from "../terminal.js";
import { writePlots } from "../write-plots.js";

function maximaFact({ maxima, yearStart }: FitResult): [string, string] {
  const used = maxima.filter((maximum) => maximum.used).length;
  return [
    "Maxima",
    `${used} usable of ${count(maxima.length, "year")}, ${yearName(maxima[0]!.year, yearStart)} to ${yearName(maxima.at(-1)!.year, yearStart)}`,
  ];
}

/** One method's speeds, with what its storm types, or the doubts about the record, would make them. */
function levelsTable(fit: Fit, { confidence, sensitivity, leadingMethod }: FitResult, alsoIn?: ShownUnit): string {
  const beside = [
    ...(fit.parts ?? []).map(({ type, returnLevels }) => ({ description: `${type} alone`, returnLevels })),
    ...(fit.method === leadingMethod ? tellingCases(sensitivity, fit.returnLevels) : []),
  ];
  const rows = fit.returnLevels.map((level, i) => [
    significant(level.returnPeriod),
    fixed(level.speed),
    ...alsoColumn(alsoIn, level.speed),
    describeInterval(level, fit.intervalMethod),
    ...beside.map(({ returnLevels }) => (returnLevels[i] ? fixed(returnLevels[i].speed) : "no fit")),
  ]);
  const headings = [
    "Return period",
    "Speed (m/s)",
    ...alsoColumn(alsoIn),
    `${confidenceLevel(confidence)} interval${alsoIn ? " (m/s)" : ""}`,
    ...beside.map(({ description }) => description),
  ];
  return [
    `${fit.method}: ${fit.name}`,
    folded(`On ${fit.basis}: ${describeParameters(fit.parameters)}`),
    aligned([headings, ...rows], "r"),
  ].join("\n");
}

function comparisonTable({ fits, confidence }: FitResult, focus: number): string {
  const periods = fits.find(({ failure }) => !failure)?.returnLevels.map(({ returnPeriod }) => returnPeriod) ?? [];
  const rows = fits.map(({ method, returnLevels, intervalMethod }) => {
    const level = returnLevels.find(({ returnPeriod }) => returnPeriod === focus);
    return [
      method,
      ...periods.map((_, i) => (level ? fixed(returnLevels[i]!.speed) : "")),
      level ? describeInterval(level, intervalMethod) : "no fit",
    ];
  });
  return aligned(
    [
      [
        "Method",
        ...periods.map((period) => `${significant(period)} y`),
        `${confidenceLevel(confidence)} interval at ${significant(focus)} y`,
      ],
      ...rows,
    ],
    "lr",
  );
}

export async function run(
  paths: string[],
  flags: FitFlags & { returnPeriods?: number[]; out?: string },
): Promise<void> {
  const options = await fitOptions(flags);
  const analysis = analyseFits(examineRecord(await readFiles(paths, flags), options), options);
  const { result, focus } = analysis;
  if (flags.out !== undefined)
    await writePlots(flags.out, fitFigures(result, fitPlotData(analysis)), [...paths, flags.stormDates]);
  const detailed = result.fits.filter(({ method, parts }) => method === result.leadingMethod || parts);
  report(flags.json, result, () => [
    aligned([...recordFacts(result.record), maximaFact(result)], "l"),
    ...detailed.map((fit) => levelsTable(fit, result, flags.alsoIn)),
    result.fits.length > 1 && comparisonTable(result, focus),
    folded(
      [
        result.quality?.verdict,
        result.influence?.summary,
        "Speeds are as measured: design reduces them to 10 minutes, 10 m and terrain II.",
      ]
        .filter(Boolean)
        .join(" "),
    ),
    warningLines(result.warnings),
  ]);
}

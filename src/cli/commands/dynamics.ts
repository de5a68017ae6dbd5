import { WindbasisError } from "../../core/errors.js";
import { dynamicsCsv } from "../../report/data/dynamics-csv.js";
import { dynamicsBlocks } from "../../report/dynamics/blocks.js";
import { DYNAMICS_FIGURES, dynamicsFigures } from "../../report/plots/dynamics.js";
import { earlierPlots } from "../earlier-plots.js";
import { exitIfCheckFailed, studyAt } from "../project-input.js";
import { blockText, defaultsLine, report, warningLines } from "../terminal.js";
import { writeOutput } from "../write-output.js";
import { drawPlots } from "../write-plots.js";

export async function run(path: string, flags: { out?: string; json?: boolean }): Promise<void> {
  const { study, inputs } = await studyAt(path);
  const { dynamics, checks, defaults, warnings } = study.speeds;
  if (!dynamics)
    throw new WindbasisError(
      "missing-setting",
      "The project has no section dynamics.",
      "Add it, with modes, shapes, width, damping, coefficients and derivatives. With a deck, derivatives: flat-plate is enough to begin.",
      { file: path },
    );
  const curves = study.presentation.dynamics!;
  if (flags.out !== undefined) {
    const plots = await drawPlots(dynamicsFigures(study));
    writeOutput(
      flags.out,
      { ...plots, ...dynamicsCsv(dynamics, curves) },
      inputs,
      earlierPlots(flags.out, DYNAMICS_FIGURES),
    );
    process.stderr.write(`The plots and their curves are in ${flags.out}\n`);
  }
  const stages = dynamics.stages.map((stage, i) => ({ ...stage, ...curves[i + 1] }));
  report(flags.json, { ...dynamics, ...curves[0], stages, defaults, warnings }, () => [
    ...dynamicsBlocks(dynamics).map(blockText),
    defaultsLine(defaults),
    warningLines(warnings),
  ]);
  exitIfCheckFailed(checks.filter(({ id }) => id === "flutter-analysis"));
}

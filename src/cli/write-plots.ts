import type { Figure } from "../report/plots/theme.js";
import { writeOutput } from "./write-output.js";

/** Each plot in all its formats, by file name. The code that draws is slow to load, so it is loaded only now. */
export async function drawPlots(figures: readonly Figure[]): Promise<Record<string, string | Uint8Array>> {
  return (await import("./pictures.js")).plotFiles(figures);
}

/** `inputs` are the files that were read, which must not be replaced. */
export async function writePlots(
  folder: string,
  figures: readonly Figure[],
  inputs: readonly (string | undefined)[],
): Promise<void> {
  const paths = inputs.filter((path) => path !== undefined);
  writeOutput(folder, await drawPlots(figures), paths);
  process.stderr.write(`Plots are in ${folder}\n`);
}

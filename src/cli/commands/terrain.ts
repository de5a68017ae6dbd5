import { type HillOptions, hillSpeedUp } from "../../codes/hill-speed-up.js";
import { checkRange, RANGES } from "../../core/ranges.js";
import { MARKS } from "../../core/references.js";
import type { Step } from "../../core/step.js";
import { fixed, significant } from "../../core/text.js";
import { describeGrid, speedUpTable } from "../../report/topography-tables.js";
import { TERRAIN_DESCRIPTIONS } from "../../site/terrain.js";
import type { Hill } from "../../site/topography/hill.js";
import { analyseTerrain, type TerrainOptions } from "../../site/topography/terrain-speed-up.js";
import { chooseTerrain, nearGroundWarnings, type UpwindStretch } from "../../site/upwind.js";
import { fileSource } from "../files.js";
import { aligned, alignedTable, defaultsLine, folded, report, warningLines } from "../terminal.js";
import { writePlots } from "../write-plots.js";

type Flags<Own> = Own & { json?: boolean };

function workingLines(steps: readonly Step[]): string {
  const rows = steps.map(({ label, symbol, value, unit, source }) => [
    label,
    symbol,
    `${significant(value)} ${unit}`,
    source,
  ]);
  return aligned(rows, "l");
}

export async function runGrid(
  path: string,
  flags: Flags<TerrainOptions & { azimuth?: number; out?: string }>,
): Promise<void> {
  checkRange("azimuth", flags.azimuth, RANGES.bearing);
  const { result, view } = await analyseTerrain(fileSource(path), flags);
  if (flags.out !== undefined) {
    const { topographyFigures } = await import("../../report/plots/topography.js");
    const figures = topographyFigures(view, [result], flags.azimuth ?? null);
    await writePlots(flags.out, figures, [path]);
  }
  const { speedUp, direction } = result.highest;
  report(flags.json, result, () => [
    `Highest speed-up at ${significant(result.height)} m: ${fixed(speedUp, 3)}, for the wind from ${significant(direction)}°`,
    folded(describeGrid(result)),
    alignedTable(speedUpTable(result.profile)),
    folded(
      "Each is the mean speed over that at the same height above level ground, by a linear model. A design takes no value under 1.",
    ),
    defaultsLine(result.defaults),
    warningLines(result.warnings),
  ]);
}

export function runHill(flags: Flags<Omit<Hill, "height"> & HillOptions & { hillHeight: number }>): void {
  const result = hillSpeedUp({ ...flags, height: flags.hillHeight }, flags);
  report(flags.json, result, () => [
    ...result.winds.map(
      ({ wind, speedUp, kzt, steps }) =>
        `At ${significant(result.height)} m, wind ${wind}: c_o = ${fixed(speedUp, 3)} on the mean speed; K_zt = ${fixed(kzt, 3)} on gust pressure\n${workingLines(steps)}`,
    ),
    MARKS,
    defaultsLine(result.defaults),
    warningLines(result.warnings),
  ]);
}

export function runUpwind(flags: Flags<{ upwind: UpwindStretch[][]; height: number; riverWidth?: number }>): void {
  const sides = flags.upwind;
  const upwind = sides.flatMap((stretches, i) =>
    stretches.map((stretch) => ({ ...stretch, side: sides.length > 1 ? `no. ${i + 1}` : undefined })),
  );
  const choice = chooseTerrain({ ...flags, upwind });
  const warnings = nearGroundWarnings({ ...flags, upwind }, choice.terrain);
  report(flags.json, { ...choice, warnings }, () => [
    `Terrain ${choice.terrain}: ${TERRAIN_DESCRIPTIONS[choice.terrain]}`,
    folded(choice.reason),
    warningLines(warnings),
  ]);
}

import { significant } from "../../core/text.js";
import { gustResponse } from "../../structure/gust.js";
import type { GustInput } from "../../structure/gust-input.js";
import { stepsTable } from "../tables.js";
import { aligned, defaultsLine, report, warningLines } from "../terminal.js";

export function run(flags: GustInput & { json?: boolean }): void {
  const result = gustResponse(flags);
  const { kb, kr, peakFactor, gustFactor, peakDeflection, integrated } = result;
  const both = (name: string, ...values: number[]): string[] => [name, ...values.map((value) => significant(value, 3))];
  report(flags.json, result, () => [
    stepsTable(result.steps, 4),
    aligned(
      [
        ["", "Closed form", "By integration"],
        both("kb + kr", kb + kr, integrated.variance),
        both("Peak factor", peakFactor, integrated.peakFactor),
        both("Gust factor", gustFactor, integrated.gustFactor),
        both("Peak deflection (m)", peakDeflection, integrated.peakDeflection),
      ],
      "lr",
    ),
    defaultsLine(result.defaults),
    warningLines(result.warnings),
  ]);
}

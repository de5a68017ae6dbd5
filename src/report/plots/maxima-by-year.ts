import type { MaximaResult } from "../../extremes/maxima-analysis.js";
import { hasStepOrTrend } from "../../quality/homogeneity.js";
import { ACCENT, around, DASHED_LEVEL, type Figure, INK, lowPlot, plot, quantity, yearAxis } from "./theme.js";

const KINDS = [
  { kind: "used", shape: "circle", fill: ACCENT },
  { kind: "used although incomplete", shape: "square", fill: "white" },
  { kind: "used although suspect", shape: "triangle-up", fill: "white" },
  { kind: "left out", shape: "M-1,-1L1,1M-1,1L1,-1", fill: "white" },
] as const;

function kindOf(isUsed: boolean, isSuspect: boolean, isComplete: boolean): (typeof KINDS)[number]["kind"] {
  if (!isUsed) return "left out";
  if (isSuspect) return "used although suspect";
  return isComplete ? "used" : "used although incomplete";
}

export function maximaByYear(
  { maxima, suspects, homogeneity }: Omit<MaximaResult, "warnings">,
  speedTitle: string,
): Figure {
  const values = maxima.map(({ year, speed, used, status, file, line }) => {
    const suspect = suspects.some((each) => each.file === file && each.line === line);
    return { year, speed, kind: kindOf(used, suspect, status === "complete") };
  });
  const kinds = KINDS.filter(({ kind }) => values.some((value) => value.kind === kind));
  const hasLegend = values.some(({ kind }) => kind !== "used");
  const byKind = (range: string[]): object => ({
    field: "kind",
    type: "nominal",
    scale: { domain: kinds.map(({ kind }) => kind), range },
    ...(!hasLegend && { legend: null }),
  });
  const [first, last] = [maxima[0]!.year, maxima.at(-1)!.year];
  const x = yearAxis(first, last);
  const y = quantity("speed", speedTitle, {
    domain: [0, around([0, ...values.map(({ speed }) => speed)], 0.08)[1]],
    nice: false,
  });

  const step = hasStepOrTrend(homogeneity) ? homogeneity!.step : undefined;
  const means = step
    ? [
        { year: first - 0.5, until: step.year - 0.5, speed: step.meanBefore },
        { year: step.year - 0.5, until: last + 0.5, speed: step.meanAfter },
      ]
    : [];
  const spec = plot({
    ...lowPlot(135, hasLegend ? 1 : 0),
    data: { values },
    layer: [
      { mark: { type: "rule", color: "#c4c4c4" }, encoding: { x, y, y2: { datum: 0 } } },
      {
        data: { values: means },
        mark: DASHED_LEVEL,
        encoding: { x, x2: { field: "until" }, y },
      },
      {
        mark: { type: "point", size: 38, stroke: INK, strokeWidth: 1.2, opacity: 1 },
        encoding: { x, y, shape: byKind(kinds.map(({ shape }) => shape)), fill: byKind(kinds.map(({ fill }) => fill)) },
      },
    ],
  });
  return {
    name: "annual-maxima",
    caption: `Each point is the highest speed of one year.${step ? ` The dashed lines are the means before and from ${step.year}.` : ""}`,
    spec,
    spots: maxima.map(({ year, speed, time }) => ({ x: year, y: speed, speed, time, year })),
  };
}

import { variateOfReturnPeriod } from "../../core/risk.js";
import { excerpt, fixed, significant } from "../../core/text.js";
import type { PaperData } from "../../extremes/plot-data.js";
import {
  ACCENT,
  around,
  DASHES,
  type Figure,
  GREY,
  INK,
  lowPlot,
  PALE,
  plot,
  quantity,
  SHAPES,
  WIDTH,
} from "./theme.js";

const RETURN_PERIODS = [1.01, 1.1, 1.5, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 100_000, 1_000_000];

function legendName({ name }: { name: string }): string {
  return excerpt(name, 48);
}

interface PaperFigure {
  name: string;
  /** What is drawn, in the plural, to begin the caption. */
  subject: string;
  /** For page one: 65 mm high, with the legend in the corner that rising curves leave empty. */
  compact?: boolean;
}

/** Speed against the reduced variate, on which a Gumbel distribution is a straight line. */
export function probabilityPaper(
  { curves, observations, band, design, confidence }: PaperData,
  speedTitle: string,
  { name, subject, compact }: PaperFigure,
): Figure {
  const rows = (groups: PaperData["curves"]): { name: string; variate: number; speed: number }[] =>
    groups.flatMap((group) => group.points.map(({ variate, speed }) => ({ name: legendName(group), variate, speed })));
  const [lines, points] = [rows(curves), rows(observations)];
  const variates = lines.map(({ variate }) => variate);
  const xDomain = [Math.min(...variates) - 0.15, Math.max(...variates)];
  // A very wide band is cut by the frame, so that the data stay readable.
  const drawn = [...rows(curves.slice(0, 1)), ...points].map(({ speed }) => speed);
  const ceiling = Math.max(...drawn) + 0.6 * (Math.max(...drawn) - Math.min(...drawn));
  const [floor, top] = around([
    ...drawn,
    ...[...lines.map(({ speed }) => speed), ...band.map(({ upper }) => upper ?? ceiling)].map((speed) =>
      Math.max(Math.min(speed, ceiling), Math.min(...drawn)),
    ),
  ]);

  const ticks = RETURN_PERIODS.map(variateOfReturnPeriod).filter(
    (variate) => variate >= xDomain[0]! && variate <= xDomain[1]!,
  );
  const xScale = { domain: xDomain, nice: false, zero: false };
  const x = quantity("variate", "Return period (years)", xScale, {
    values: ticks,
    labelExpr: "format(1 / (1 - exp(-exp(-datum.value))), ',.3~r')",
    labelOverlap: true,
  });
  const yScale = { domain: [Math.max(0, floor), top], nice: false, zero: false };
  const y = quantity("speed", speedTitle, yScale);
  const names = (groups: PaperData["curves"]): string[] => groups.map(legendName);
  const label = `${significant(design.returnPeriod, 4)} years: ${fixed(design.speed)} m/s`;

  const beside = design.variate > 1 ? { align: "right", dx: -6 } : { align: "left", dx: 6 };
  const legend = compact ? { orient: "top-left", offset: 6, rowPadding: 2, clipHeight: 12 } : { columns: 4 };
  const byCurve = (range: unknown[]): object => ({
    field: "name",
    type: "ordinal",
    scale: { type: "ordinal", domain: names(curves), range },
    legend: { symbolType: "stroke", symbolSize: 700, ...legend },
  });
  const spec = plot({
    ...(compact ? lowPlot(200) : { width: WIDTH, height: 200 }),
    layer: [
      {
        data: {
          values: band.map(({ variate, lower, upper }) => ({ variate, speed: lower ?? 0, upper: upper ?? top })),
        },
        mark: { type: "area", color: PALE, opacity: 0.75, clip: true },
        encoding: { x, y, y2: { field: "upper" } },
      },
      {
        data: { values: lines },
        mark: { type: "line", clip: true },
        encoding: {
          x,
          y,
          strokeDash: byCurve(DASHES),
          stroke: byCurve(curves.map((_, i) => (i === 0 ? ACCENT : GREY))),
          strokeWidth: byCurve(curves.map((_, i) => (i === 0 ? 2.2 : 1.2))),
        },
      },
      // The leading curve again, over the others where they meet it.
      {
        data: { values: rows(curves.slice(0, 1)) },
        mark: { type: "line", clip: true, color: ACCENT, strokeWidth: 2.2 },
        encoding: { x, y },
      },
      {
        data: { values: points },
        mark: { type: "point", color: INK, size: points.length > 120 ? 14 : 30, strokeWidth: 1, opacity: 0.9 },
        encoding: {
          x,
          y,
          shape: {
            field: "name",
            type: "nominal",
            scale: { domain: names(observations), range: SHAPES },
            // The labels line up with those of the curves.
            legend: { ...legend, symbolSize: 40, symbolOffset: 10, labelOffset: 13 },
          },
        },
      },
      {
        data: { values: [design] },
        mark: { type: "rule", color: INK, strokeWidth: 0.7 },
        encoding: { x, y, y2: { value: "height" } },
      },
      {
        data: { values: [design] },
        mark: { type: "point", shape: "diamond", filled: true, color: INK, size: 130, opacity: 1 },
        encoding: { x, y },
      },
      {
        data: { values: [design] },
        mark: { type: "text", text: label, fontWeight: "bold", y: "height", dy: -10, ...beside },
        encoding: { x },
      },
    ],
    resolve: {
      legend: { strokeDash: "independent", stroke: "independent", strokeWidth: "independent", shape: "independent" },
    },
  });
  (spec.config!.legend as Record<string, unknown>).layout = {
    [compact ? "top-left" : "bottom"]: { direction: "vertical", margin: 4 },
  };
  const shading =
    band.length > 0
      ? ` The shaded band is the ${significant(100 * confidence)} % confidence interval of the heavy line.`
      : "";
  return {
    name,
    caption: `${subject} are drawn on Gumbel probability paper.${shading} The diamond marks the ${significant(design.returnPeriod, 4)}-year speed.`,
    spec,
    spots: observations.flatMap((group) =>
      group.points.flatMap(({ variate, speed, when }) => (when ? [{ x: variate, y: speed, speed, ...when }] : [])),
    ),
  };
}

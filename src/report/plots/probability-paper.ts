import { variateOfReturnPeriod } from "../../core/risk.js";
import { fixed, significant } from "../../core/text.js";
import type { PaperData } from "../../extremes/plot-data.js";
import { confidenceLevel } from "../wording.js";
import {
  ACCENT,
  around,
  DASHES,
  type Figure,
  GREY,
  INK,
  legendLabels,
  lowPlot,
  PALE,
  plot,
  quantity,
  SHAPES,
  WIDTH,
} from "./theme.js";

const RETURN_PERIODS = [1.01, 1.1, 1.5, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 100_000, 1_000_000];

interface PaperFigure {
  name: string;
  /** What is drawn, in the plural, to begin the caption. */
  subject: string;
  /** For page one: 65 mm high, with the legend in the corner that rising curves leave empty. */
  compact?: boolean;
}

type Groups = PaperData["curves"];
type Row = { name: string; variate: number; speed: number };

/** The axes, and where the legends stand. */
interface Frame {
  x: object;
  y: object;
  legend: object;
}

function labelsOf(groups: Groups): string[] {
  return legendLabels(
    groups.map(({ name }) => name),
    48,
  );
}

function rowsOf(groups: Groups): Row[] {
  const labels = labelsOf(groups);
  return groups.flatMap(({ points }, i) => points.map(({ variate, speed }) => ({ name: labels[i]!, variate, speed })));
}

/** The axis is even in the reduced variate, and is labelled with return periods. */
function periodAxis(curves: Groups): object {
  const variates = rowsOf(curves).map(({ variate }) => variate);
  const [left, right] = [Math.min(...variates) - 0.15, Math.max(...variates)];
  return quantity(
    "variate",
    "Return period (years)",
    { domain: [left, right], nice: false, zero: false },
    {
      values: RETURN_PERIODS.map(variateOfReturnPeriod).filter((variate) => variate >= left && variate <= right),
      labelExpr: "format(1 / (1 - exp(-exp(-datum.value))), ',.3~r')",
      labelOverlap: true,
    },
  );
}

/** The leading curve and the observations are shown whole. A very wide band, or another curve, is cut by the frame. */
function speedRange({ curves, observations, band }: PaperData): [number, number] {
  const speedsOf = (groups: Groups): number[] => rowsOf(groups).map(({ speed }) => speed);
  const whole = [...speedsOf(curves.slice(0, 1)), ...speedsOf(observations)];
  const [lowest, highest] = [Math.min(...whole), Math.max(...whole)];
  const ceiling = highest + 0.6 * (highest - lowest);
  const others = [...speedsOf(curves), ...band.map(({ upper }) => upper ?? ceiling)];
  const [floor, top] = around([...whole, ...others.map((speed) => Math.max(Math.min(speed, ceiling), lowest))]);
  return [Math.max(0, floor), top];
}

function bandLayer(band: PaperData["band"], top: number, { x, y }: Frame): object {
  return {
    data: { values: band.map(({ variate, lower, upper }) => ({ variate, speed: lower ?? 0, upper: upper ?? top })) },
    mark: { type: "area", color: PALE, opacity: 0.75, clip: true },
    encoding: { x, y, y2: { field: "upper" } },
  };
}

function curveLayers(curves: Groups, { x, y, legend }: Frame): object[] {
  const byCurve = (range: unknown[]): object => ({
    field: "name",
    type: "ordinal",
    scale: { type: "ordinal", domain: labelsOf(curves), range },
    legend: { symbolType: "stroke", symbolSize: 700, ...legend },
  });
  return [
    {
      data: { values: rowsOf(curves) },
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
      data: { values: rowsOf(curves.slice(0, 1)) },
      mark: { type: "line", clip: true, color: ACCENT, strokeWidth: 2.2 },
      encoding: { x, y },
    },
  ];
}

function observationLayer(observations: Groups, { x, y, legend }: Frame): object {
  const values = rowsOf(observations);
  const shape = {
    field: "name",
    type: "nominal",
    scale: { domain: labelsOf(observations), range: SHAPES },
    // The labels line up with those of the curves.
    legend: { ...legend, symbolSize: 40, symbolOffset: 10, labelOffset: 13 },
  };
  return {
    data: { values },
    mark: { type: "point", color: INK, size: values.length > 120 ? 14 : 30, strokeWidth: 1, opacity: 0.9 },
    encoding: { x, y, shape },
  };
}

/** The diamond at the design's return period, with its line down to the axis and its label. */
function designLayers(design: PaperData["design"], { x, y }: Frame): object[] {
  const data = { values: [design] };
  const text = `${significant(design.returnPeriod, 4)} years: ${fixed(design.speed)} m/s`;
  const beside = design.variate > 1 ? { align: "right", dx: -6 } : { align: "left", dx: 6 };
  return [
    { data, mark: { type: "rule", color: INK, strokeWidth: 0.7 }, encoding: { x, y, y2: { value: "height" } } },
    {
      data,
      mark: { type: "point", shape: "diamond", filled: true, color: INK, size: 130, opacity: 1 },
      encoding: { x, y },
    },
    { data, mark: { type: "text", text, fontWeight: "bold", y: "height", dy: -10, ...beside }, encoding: { x } },
  ];
}

/** Speed against the reduced variate, on which a Gumbel distribution is a straight line. */
export function probabilityPaper(
  paper: PaperData,
  speedTitle: string,
  { name, subject, compact }: PaperFigure,
): Figure {
  const { curves, observations, band, design, confidence } = paper;
  const [floor, top] = speedRange(paper);
  const frame = {
    x: periodAxis(curves),
    y: quantity("speed", speedTitle, { domain: [floor, top], nice: false, zero: false }),
    legend: compact ? { orient: "top-left", offset: 6, rowPadding: 2, clipHeight: 12 } : { columns: 4 },
  };
  const spec = plot({
    ...(compact ? lowPlot(200) : { width: WIDTH, height: 200 }),
    layer: [
      bandLayer(band, top, frame),
      ...curveLayers(curves, frame),
      observationLayer(observations, frame),
      ...designLayers(design, frame),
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
      ? ` The shaded band is the ${confidenceLevel(confidence)} confidence interval of the heavy line.`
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

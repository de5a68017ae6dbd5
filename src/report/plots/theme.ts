import type { TopLevelSpec } from "vega-lite";
import { toldApart } from "../../core/names.js";
import { excerpt } from "../../core/text.js";

/** A plot, with the name of its files and the caption that goes under it. */
export interface Figure {
  name: string;
  caption: string;
  spec: TopLevelSpec;
  /** It takes half the page's width. */
  half?: boolean;
  /** It shows nothing that a sentence cannot say. The memo leaves it out, though its files are written. */
  uninformative?: true;
  spots?: Spot[];
  /** Named data of the spec that are loaded only when it is drawn. */
  datasets?(): Promise<Record<string, object[]>>;
}

/** A plotted reading, which the workbench lets one point at. */
export interface Spot {
  x: number;
  y: number;
  speed: number;
  time: string;
  year: number;
}

/** Meaning is carried by shape, dash and lightness; the one colour is dark enough to print as black. */
export const INK = "#1a1a1a";
export const ACCENT = "#123f73";
export const GREY = "#6b6b6b";
export const PALE = "#dde3ea";

export const WIDTH = 600;
/** The mark of a mean, or of a level with which the rest is compared. */
export const DASHED_LEVEL = { type: "rule", color: GREY, strokeDash: [6, 3], strokeWidth: 1.5 };

export const DASHES = [
  [1, 0],
  [7, 3],
  [2, 2],
  [9, 3, 2, 3],
  [12, 6],
  [1, 4],
  [4, 4],
  [6, 2, 1, 2, 1, 2],
  [3, 7],
];
export const SHAPES = [
  "circle",
  "triangle-up",
  "square",
  "cross",
  "triangle-down",
  "triangle-left",
  "triangle-right",
  "diamond",
];

export function plot(body: object): TopLevelSpec {
  return {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    usermeta: { generator: "windbasis" },
    background: "white",
    padding: 6,
    config: {
      font: "Helvetica, Arial, sans-serif",
      view: { stroke: GREY },
      aria: false,
      axis: {
        labelFontSize: 11,
        titleFontSize: 12,
        titleFontWeight: "normal",
        gridColor: "#e6e6e6",
        domainColor: GREY,
        tickColor: GREY,
      },
      legend: { orient: "bottom", title: null, labelFontSize: 11, labelLimit: 260, offset: 10, columnPadding: 16 },
      text: { fontSize: 11, color: INK },
    },
    ...body,
  } as unknown as TopLevelSpec;
}

/**
 * The size of a plot that fills the memo's width, with room for its two axes and for `legendRows` under them.
 * Vega takes an upright title for longer than it is, and would leave a gap above a low plot.
 */
export function lowPlot(height: number, legendRows = 0): object {
  return {
    width: WIDTH,
    height,
    autosize: "none",
    padding: { left: 45, right: 12, top: 7, bottom: 36 + 24 * legendRows },
  };
}

/** About the pixels that a label takes. An East Asian letter is twice as wide as the average Latin one. */
export function labelWidth(text: string): number {
  return 6 * text.replace(/[\u2e80-\uffff]/g, "mm").length;
}

/** The encoding of a number along an axis. */
export function quantity(
  field: string,
  title: string | null,
  scale: object = { zero: false },
  axis: object = {},
): object {
  return { field, type: "quantitative", title, scale, axis };
}

/** The encoding of years along an axis, with one to spare at each end. */
export function yearAxis(first: number, last: number): object {
  const scale = { domain: [first - 1, last + 1], nice: false, zero: false };
  return quantity("year", "Year", scale, { format: "d", tickMinStep: 1, tickCount: 10, grid: false });
}

/** The whole powers of ten over a range. */
export function decades(least: number, most: number): number[] {
  const [first, last] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
  return Array.from({ length: last - first + 1 }, (_, i) => Number(`1e${first + i}`));
}

/** The encoding of frequencies along a logarithmic axis, which runs from the first of `ticks` to the last. */
export function frequencyAxis(ticks: readonly number[]): object {
  const scale = { type: "log", domain: [ticks[0], ticks.at(-1)] };
  return quantity("frequency", "Frequency (Hz)", scale, { values: ticks, format: "~g" });
}

/** Names that are cut to fit a legend. Vega joins the points of all that have one label, so no two are left alike. */
export function legendLabels(names: readonly string[], length: number): string[] {
  return toldApart(names.map((name) => excerpt(name, length)));
}

/** A caption's sentence on the bridge's axis, if that is known. */
export function describeAxis(azimuth: number | null): string {
  return azimuth === null ? "" : ` The dashed line is the bridge's axis, at ${azimuth}°.`;
}

/** Limits a little beyond the values, so that no mark sits on the frame. */
export function around(values: readonly number[], margin = 0.06): [number, number] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const room = margin * (high - low || Math.abs(high) || 1);
  return [low - room, high + room];
}

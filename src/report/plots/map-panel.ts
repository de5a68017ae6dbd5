import type { Offset } from "../../cyclones/geography.js";
import { coastWithin, type Land, landWithin } from "./coast.js";
import { ENDS, POSITION } from "./compass.js";
import { GREY, INK } from "./theme.js";

const [SEA, LAND] = ["#dde6f0", "#fbfaf6"];
const MARGIN = 14;
const NORTH_ARROW = "M0,-1L0.45,0.9L0,0.5L-0.45,0.9Z";

/** A map about the site, with north up. */
export interface MapPanel {
  /** In pixels. */
  width: number;
  height: number;
  /** Pixels to the kilometre. */
  scale: number;
  /** The name of the data that hold its land. Without one it shows no coast. */
  land?: string;
}

/** km from the site to the panel's edges. */
export function frameOf({ width, height, scale }: MapPanel): Offset {
  return { x: width / 2 / scale, y: height / 2 / scale };
}

/** Pixels from the top left. */
export function pixelOf({ width, height, scale }: MapPanel, { x, y }: Offset): Offset {
  return { x: Math.round(10 * (width / 2 + scale * x)) / 10, y: Math.round(10 * (height / 2 - scale * y)) / 10 };
}

/** A layer whose places are in pixels. */
export function marks(values: readonly object[], mark: object, encoding: object = POSITION): object {
  return { data: { values }, mark, encoding };
}

export function landData(panel: MapPanel, land: Land): Record<string, object[]> {
  const frame = frameOf(panel);
  // A long straight shore that leaves the wider frame is bent there, out of sight.
  const rings = landWithin(land, { x: frame.x + 100, y: frame.y + 100 });
  const coordinates = rings.map((ring) => ring.map((point) => Object.values(pixelOf(panel, point))));
  return {
    [panel.land!]: [{ type: "Polygon", coordinates }],
    [`${panel.land}-coast`]: coastWithin(land, frame).map((point) => ({ ...point, ...pixelOf(panel, point) })),
  };
}

function landLayers(name: string): object[] {
  return [
    {
      data: { name },
      projection: { type: "identity", scale: 1, translate: [0, 0] },
      mark: { type: "geoshape", fill: LAND, clip: true },
    },
    {
      data: { name: `${name}-coast` },
      mark: { type: "line", color: GREY, strokeWidth: 0.7, strokeJoin: "round", clip: true },
      encoding: { ...POSITION, order: { field: "order" }, detail: { field: "piece" } },
    },
  ];
}

/** A round length of at most 30 % of the panel's width, in its bottom left corner. */
function scaleBar({ width, height, scale }: MapPanel): object[] {
  const most = (0.3 * width) / scale;
  const decade = 10 ** Math.floor(Math.log10(most));
  const length = decade * [5, 2, 1].find((multiple) => multiple * decade <= most)!;
  const [x, x2, y] = [MARGIN, MARGIN + length * scale, height - 10];
  const lines = [{ x, x2, y, y2: y }, ...[x, x2].map((end) => ({ x: end, x2: end, y: y - 3, y2: y + 3 }))];
  const text = length < 1 ? `${Math.round(1000 * length)} m` : `${length} km`;
  return [
    marks(lines, { type: "rule", color: INK, strokeWidth: 1.3 }, ENDS),
    marks([{ x: x2 + 5, y }], { type: "text", text, align: "left" }),
  ];
}

/** The land, then `layers`, then the site, the scale and north. */
export function mapPanel(panel: MapPanel, layers: readonly object[]): object {
  const { width, height, land } = panel;
  const solid = { type: "point", fill: INK, stroke: "white", strokeWidth: 1, opacity: 1 };
  return {
    width,
    height,
    view: { fill: land ? SEA : "white", stroke: null },
    layer: [
      ...(land ? landLayers(land) : []),
      ...layers,
      // The land covers the view's own frame.
      marks(
        [{ x: 0, y: 0, x2: width, y2: height }],
        { type: "rect", filled: false, stroke: GREY, strokeWidth: 1 },
        ENDS,
      ),
      marks([pixelOf(panel, { x: 0, y: 0 })], { ...solid, shape: "diamond", size: 150 }),
      ...scaleBar(panel),
      marks([{ x: width - MARGIN, y: 30 }], { ...solid, shape: NORTH_ARROW, size: 420 }),
      marks([{ x: width - MARGIN, y: 12 }], { type: "text", text: "N", fontWeight: "bold" }),
    ],
  };
}

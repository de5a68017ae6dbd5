import { excerpt, fixed } from "../../core/text.js";
import type { Study } from "../../study/results.js";
import { ACCENT, around, DASHES, type Figure, GREY, INK, plot, quantity } from "./theme.js";

const HEIGHT = 170;
/** Pixels between labels. */
const LINE = 13;

/** Heights for the elements' labels, pushed apart where the elements stand close together. */
function labelHeights(heights: readonly number[], top: number): number[] {
  const gap = (LINE * top) / HEIGHT;
  const placed: number[] = [];
  let previous = -Infinity;
  for (const i of [...heights.keys()].sort((a, b) => heights[a]! - heights[b]!)) {
    previous = Math.max(heights[i]!, previous + gap);
    placed[i] = previous;
  }
  return placed.map((height) => height - Math.max(0, previous - top));
}

export function heightProfile({
  speeds: { u10, elements, stages, topography },
  presentation: { profile },
}: Study): Figure {
  const top = profile.at(-1)!.height;
  const [stage] = stages.toSorted((a, b) => b.u10 - a.u10);
  const states = [
    { state: "completed bridge", basic: u10 },
    ...(stage ? [{ state: stages.length > 1 ? "erection, highest stage" : "erection", basic: stage.u10 }] : []),
  ];
  const curves = states.flatMap(({ state, basic }) =>
    profile.map(({ height, e1 }) => ({ state, height, ud: e1 * basic })),
  );
  const labels = labelHeights(
    elements.map(({ height }) => height),
    top,
  );
  const marks = elements.map(({ name, height, ud, iu }, i) => ({
    height,
    ud,
    iu,
    at: labels[i],
    label: `${excerpt(name, 22)}: ${fixed(ud)} m/s, ${fixed(iu, 3)}`,
  }));

  const y = (title: string | null, field = "height"): object =>
    quantity(field, title, { domain: [0, top], nice: false }, { labels: title !== null, tickCount: 6 });
  const along = (field: "ud" | "iu", title: string, values: number[]): object =>
    quantity(field, title, { domain: around(values, 0.1), nice: false, zero: false }, { tickCount: 5 });
  const speed = along(
    "ud",
    "Design speed (m/s)",
    [...curves, ...marks].map(({ ud }) => ud),
  );
  const turbulence = along(
    "iu",
    "Turbulence intensity",
    [...profile, ...marks].flatMap(({ iu }) => iu ?? []),
  );
  const order = { field: "height", type: "quantitative" };
  const marked = (x: object, vertical: object): object[] => [
    { data: { values: marks }, mark: { type: "rule", color: GREY, strokeWidth: 0.6 }, encoding: { y: vertical } },
    {
      data: { values: marks },
      mark: { type: "point", filled: true, color: INK, size: 50, opacity: 1 },
      encoding: { x, y: vertical },
    },
  ];
  const spec = plot({
    spacing: 12,
    hconcat: [
      {
        width: 270,
        height: HEIGHT,
        layer: [
          {
            data: { values: curves },
            mark: { type: "line", color: ACCENT },
            encoding: {
              x: speed,
              y: y("Height (m)"),
              order,
              strokeDash: {
                field: "state",
                type: "nominal",
                scale: { range: DASHES },
                legend: stage ? { symbolSize: 700 } : null,
              },
            },
          },
          ...marked(speed, y("Height (m)")),
        ],
      },
      {
        width: 170,
        height: HEIGHT,
        layer: [
          {
            data: { values: profile },
            mark: { type: "line", color: ACCENT },
            encoding: { x: turbulence, y: y(null), order },
          },
          ...marked(turbulence, y(null)),
          {
            data: { values: marks },
            mark: { type: "text", align: "left", x: "width", dx: 6 },
            encoding: { y: y(null, "at"), text: { field: "label" } },
          },
        ],
      },
    ],
  });
  return {
    name: "profile",
    caption: `The curves show the design speed and the turbulence intensity at each height. The points are the elements of the completed bridge.${topography ? " The curves are for level ground, while the elements' speeds include the speed-up." : ""}`,
    spec,
  };
}

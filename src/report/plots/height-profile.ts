import { excerpt, fixed } from "../../core/text.js";
import type { Study } from "../../study/results.js";
import { ACCENT, around, DASHES, type Figure, GREY, INK, plot, quantity } from "./theme.js";

const HEIGHT = 170;
/** Pixels between labels. */
const LINE = 13;

const MOST_LABELS = Math.floor(HEIGHT / LINE) - 1;

/** As many elements as there is room to name, evenly from the lowest to the highest. */
function namedAmong<Element extends { height: number }>(elements: readonly Element[]): readonly Element[] {
  if (elements.length <= MOST_LABELS) return elements;
  const byHeight = elements.toSorted((a, b) => a.height - b.height);
  const stride = (elements.length - 1) / (MOST_LABELS - 1);
  return Array.from({ length: MOST_LABELS }, (_, i) => byHeight[Math.round(i * stride)]!);
}

/** Heights for the elements' labels, pushed apart where the elements stand close together. */
function labelHeights(heights: readonly number[], top: number): number[] {
  const gap = (LINE * top) / HEIGHT;
  const placed: number[] = [];
  let previous = -Infinity;
  for (const i of [...heights.keys()].sort((a, b) => heights[a]! - heights[b]!)) {
    previous = Math.max(heights[i]!, previous + gap);
    placed[i] = previous;
  }
  // Those that are pushed over the top push back only as far down as they must.
  let ceiling = top;
  for (const i of [...placed.keys()].sort((a, b) => placed[b]! - placed[a]!)) {
    placed[i] = Math.min(placed[i]!, ceiling);
    ceiling = placed[i] - gap;
  }
  return placed;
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
  const named = namedAmong(elements);
  const points = elements.map(({ height, ud, iu }) => ({ height, ud, iu }));
  const labels = labelHeights(
    named.map(({ height }) => height),
    top,
  );
  const marks = named.map(({ name, height, ud, iu }, i) => ({
    height,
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
    [...curves, ...points].map(({ ud }) => ud),
  );
  const turbulence = along(
    "iu",
    "Turbulence intensity",
    [...profile, ...points].flatMap(({ iu }) => iu ?? []),
  );
  const order = { field: "height", type: "quantitative" };
  const marked = (x: object, vertical: object): object[] => [
    { data: { values: marks }, mark: { type: "rule", color: GREY, strokeWidth: 0.6 }, encoding: { y: vertical } },
    {
      data: { values: points },
      mark: { type: "point", filled: true, color: INK, size: named === elements ? 50 : 14, opacity: 1 },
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
    caption: `The curves show the design speed and the turbulence intensity at each height. The points are the elements of the completed bridge${named === elements ? "" : `, and ${named.length} of them are named`}.${topography ? " The curves are for level ground, while the elements' speeds include the speed-up." : ""}`,
    spec,
  };
}

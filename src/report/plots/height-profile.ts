import { excerpt, fixed } from "../../core/text.js";
import type { ProfilePoint } from "../../site/profile-curve.js";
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

/** What both panels show. */
interface Profile {
  curve: ProfilePoint[];
  /** The highest height that is drawn, m. */
  top: number;
  /** Every element. */
  points: { height: number; ud: number; iu: number }[];
  /** The elements that are named. Each label stands `at` a height of its own. */
  marks: { height: number; at: number; label: string }[];
}

const BY_HEIGHT = { field: "height", type: "quantitative" };

function heightAxis(top: number, title: string | null, field = "height"): object {
  return quantity(field, title, { domain: [0, top], nice: false }, { labels: title !== null, tickCount: 6 });
}

function valueAxis(field: "ud" | "iu", title: string, values: number[]): object {
  return quantity(field, title, { domain: around(values, 0.1), nice: false, zero: false }, { tickCount: 5 });
}

function elementLayers({ points, marks }: Profile, x: object, y: object): object[] {
  const size = marks.length === points.length ? 50 : 14;
  return [
    { data: { values: marks }, mark: { type: "rule", color: GREY, strokeWidth: 0.6 }, encoding: { y } },
    {
      data: { values: points },
      mark: { type: "point", filled: true, color: INK, size, opacity: 1 },
      encoding: { x, y },
    },
  ];
}

/** It has a curve for the completed bridge, and one for the stage with the highest speed. */
function speedPanel(profile: Profile, { u10, stages }: Study["speeds"]): object {
  const [stage] = stages.toSorted((a, b) => b.u10 - a.u10);
  const states = [
    { state: "completed bridge", basic: u10 },
    ...(stage ? [{ state: stages.length > 1 ? "erection, highest stage" : "erection", basic: stage.u10 }] : []),
  ];
  const values = states.flatMap(({ state, basic }) =>
    profile.curve.map(({ height, e1 }) => ({ state, height, ud: e1 * basic })),
  );
  const speeds = [...values, ...profile.points].map(({ ud }) => ud);
  const [x, y] = [valueAxis("ud", "Design speed (m/s)", speeds), heightAxis(profile.top, "Height (m)")];
  const strokeDash = {
    field: "state",
    type: "nominal",
    scale: { range: DASHES },
    legend: stage ? { symbolSize: 700 } : null,
  };
  return {
    width: 270,
    height: HEIGHT,
    layer: [
      { data: { values }, mark: { type: "line", color: ACCENT }, encoding: { x, y, order: BY_HEIGHT, strokeDash } },
      ...elementLayers(profile, x, y),
    ],
  };
}

/** The elements' labels stand to the right of it. */
function turbulencePanel(profile: Profile): object {
  const { curve, top, points, marks } = profile;
  const intensities = [...curve, ...points].flatMap(({ iu }) => iu ?? []);
  const [x, y] = [valueAxis("iu", "Turbulence intensity", intensities), heightAxis(top, null)];
  return {
    width: 170,
    height: HEIGHT,
    layer: [
      { data: { values: curve }, mark: { type: "line", color: ACCENT }, encoding: { x, y, order: BY_HEIGHT } },
      ...elementLayers(profile, x, y),
      {
        data: { values: marks },
        mark: { type: "text", align: "left", x: "width", dx: 6 },
        encoding: { y: heightAxis(top, null, "at"), text: { field: "label" } },
      },
    ],
  };
}

export function heightProfile({ speeds, presentation: { profile: curve } }: Study): Figure {
  const { elements, topography } = speeds;
  const top = curve.at(-1)!.height;
  const named = namedAmong(elements);
  const labels = labelHeights(
    named.map(({ height }) => height),
    top,
  );
  const marks = named.map(({ name, height, ud, iu }, i) => ({
    height,
    at: labels[i]!,
    label: `${excerpt(name, 22)}: ${fixed(ud)} m/s, ${fixed(iu, 3)}`,
  }));
  const profile = { curve, top, marks, points: elements.map(({ height, ud, iu }) => ({ height, ud, iu })) };
  const spec = plot({ spacing: 12, hconcat: [speedPanel(profile, speeds), turbulencePanel(profile)] });
  return {
    name: "profile",
    caption: `The curves show the design speed and the turbulence intensity at each height. The points are the elements of the completed bridge${named === elements ? "" : `, and ${named.length} of them are named`}.${topography ? " The curves are for level ground, while the elements' speeds include the speed-up." : ""}`,
    spec,
  };
}

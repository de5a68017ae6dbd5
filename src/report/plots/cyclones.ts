import { count, significant } from "../../core/text.js";
import { distanceOf, type Offset } from "../../cyclones/geography.js";
import { REACH } from "../../cyclones/passage.js";
import type { CyclonePlotData, TrackMap } from "../../cyclones/plot-data.js";
import type { StationCyclones } from "../../hazard/station-cyclones.js";
import { coastWithin, landAround } from "./coast.js";
import { probabilityPaper } from "./probability-paper.js";
import { ACCENT, DASHES, type Figure, GREY, INK, legendLabels, plot, quantity, SHAPES, WIDTH } from "./theme.js";

/** km from the site to the map's edges. */
const FRAME = { x: 900, y: 630 };
const MAP_WIDTH = 440;
const NAMED = 5;

function pointsOf(tracks: TrackMap["tracks"], first = 0): (Offset & { storm: string; order: number })[] {
  return tracks.flatMap(({ title, points }, i) =>
    points.map(({ x, y }, order) => ({
      storm: `${first + i + 1}. ${title}`,
      x: Math.round(x),
      y: Math.round(y),
      order,
    })),
  );
}

/** Each named track's number stands on it, at a distance of its own so that numbers do not meet. */
function numbersOn(tracks: TrackMap["tracks"]): (Offset & { number: number })[] {
  return tracks.map(({ points }, i) => {
    const fine = points.slice(1).flatMap((to, k) =>
      Array.from({ length: 10 }, (_, part) => {
        const from = points[k]!;
        return { x: from.x + ((to.x - from.x) * part) / 10, y: from.y + ((to.y - from.y) * part) / 10 };
      }),
    );
    const { x, y } = fine.find((point) => distanceOf(point) < 580 - 70 * i) ?? points[0]!;
    return { x: Math.round(x), y: Math.round(y), number: i + 1 };
  });
}

type Position = Record<keyof Offset, object>;

/** The lesser tracks, the coast, the ring of the storms that count, and then the worst tracks with their numbers. */
function trackLayers(tracks: TrackMap["tracks"], at: Position): object[] {
  const along = { ...at, order: { field: "order" } };
  const worst = tracks.slice(0, NAMED);
  const [named, numbers] = [pointsOf(worst), numbersOn(worst)];
  const ring = Array.from({ length: 73 }, (_, order) => ({
    x: Math.round(REACH * Math.sin((order * Math.PI) / 36)),
    y: Math.round(REACH * Math.cos((order * Math.PI) / 36)),
    order,
  }));
  const line = (style: object): object => ({ type: "line", clip: true, strokeJoin: "round", ...style });
  return [
    {
      data: { values: pointsOf(tracks.slice(NAMED), NAMED) },
      mark: line({ color: "#c3ccd6", strokeWidth: 0.7 }),
      encoding: { ...along, detail: { field: "storm" } },
    },
    {
      data: { name: "coast" },
      mark: line({ color: INK, strokeWidth: 0.8 }),
      encoding: { ...along, detail: { field: "piece" } },
    },
    { data: { values: ring }, mark: line({ color: GREY, strokeWidth: 0.8, strokeDash: [2, 3] }), encoding: along },
    {
      data: { values: named },
      mark: line({ color: ACCENT, strokeWidth: 1.8 }),
      encoding: {
        ...along,
        strokeDash: {
          field: "storm",
          type: "nominal",
          scale: { range: DASHES },
          legend: { symbolType: "stroke", symbolSize: 700, symbolStrokeColor: ACCENT, orient: "right" },
        },
      },
    },
    {
      data: { values: numbers },
      mark: { type: "point", size: 210, fill: "white", stroke: ACCENT, strokeWidth: 1, opacity: 1, clip: true },
      encoding: at,
    },
    {
      data: { values: numbers },
      mark: { type: "text", fontWeight: "bold", clip: true },
      encoding: { ...at, text: { field: "number" } },
    },
  ];
}

/** The site and the stations. */
function placeLayers(stations: TrackMap["stations"], at: Position): object[] {
  return [
    {
      data: { values: [{ x: 0, y: 0 }] },
      mark: { type: "point", shape: "diamond", size: 200, fill: INK, stroke: "white", opacity: 1 },
      encoding: at,
    },
    {
      data: { values: stations.map(({ x, y }) => ({ x, y })) },
      mark: {
        type: "point",
        shape: "triangle-up",
        size: 60,
        fill: "white",
        stroke: INK,
        strokeWidth: 1,
        opacity: 1,
        clip: true,
      },
      encoding: at,
    },
  ];
}

function tracksPlot({ site, tracks, storms, stations }: TrackMap): Figure {
  const axis = (field: keyof Offset, title: string): object =>
    quantity(field, title, { domain: [-FRAME[field], FRAME[field]], nice: false }, { grid: false, tickCount: 8 });
  const at = { x: axis("x", "East of the site (km)"), y: axis("y", "North of the site (km)") };
  const spec = plot({
    width: MAP_WIDTH,
    height: Math.round((MAP_WIDTH * FRAME.y) / FRAME.x),
    layer: [...trackLayers(tracks, at), ...placeLayers(stations, at)],
  });
  const which =
    tracks.length < storms ? `the ${tracks.length} strongest of ${count(storms, "storm")}` : count(storms, "storm");
  return {
    name: "cyclone-tracks",
    caption: `The map shows the tracks of ${which} within ${REACH} km (the ring) of the site (the diamond), and names the worst.${stations.length > 0 ? " A triangle is a station." : ""} Coasts are from Natural Earth.`,
    spec,
    datasets: async () => ({ coast: coastWithin(await landAround(site), FRAME) }),
  };
}

function peaksPlot(stations: readonly StationCyclones[]): Figure[] {
  const labels = legendLabels(
    stations.map(({ name }) => name ?? ""),
    20,
  );
  const points = stations.flatMap(({ calibration, surfaceRatio }, i) =>
    (calibration?.peaks ?? []).map(({ gradientWind, observed, period }) => ({
      group: stations.length > 1 ? `${labels[i]}, ${period}` : period,
      modelled: surfaceRatio * gradientWind,
      observed,
    })),
  );
  if (points.length === 0) return [];
  const top = 5 * Math.ceil(Math.max(...points.flatMap(({ modelled, observed }) => [modelled, observed])) / 5 + 0.1);
  const scale = { domain: [0, top], nice: false };
  const at = {
    x: quantity("modelled", "Modelled peak at 10 m (m/s)", scale, { tickCount: 8 }),
    y: quantity("observed", "Observed peak at 10 m (m/s)", scale),
  };
  const spec = plot({
    width: WIDTH,
    height: 230,
    layer: [
      {
        data: { values: [0, top].map((speed) => ({ modelled: speed, observed: speed })) },
        mark: { type: "line", color: GREY, strokeWidth: 1 },
        encoding: at,
      },
      {
        data: { values: points },
        mark: { type: "point", color: INK, size: 36, strokeWidth: 1, opacity: 0.9 },
        encoding: {
          ...at,
          shape: { field: "group", type: "nominal", scale: { range: SHAPES }, legend: { columns: 3 } },
        },
      },
    ],
  });
  const ratios = [...new Set(stations.map(({ surfaceRatio }) => significant(surfaceRatio, 3)))].join(" and ");
  const caption = `Each point is a strong storm's peak at the station, as observed and as modelled with a surface ratio of ${ratios}. Above the line the model is too low.`;
  return [{ name: "cyclone-peaks", caption, spec }];
}

export function cycloneFigures({ map, paper }: CyclonePlotData, stations: readonly StationCyclones[] = []): Figure[] {
  const subject =
    "The speeds of each source of wind over terrain II, before any margin, and the modelled peaks of past storms";
  return [
    tracksPlot(map),
    ...(paper.design.speed > 0
      ? [probabilityPaper(paper, "Speed at 10 m (m/s)", { name: "cyclone-hazard", subject })]
      : []),
    ...peaksPlot(stations),
  ];
}

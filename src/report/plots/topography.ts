import { contours } from "d3-contour";
import { fixed, significant } from "../../core/text.js";
import type { SpeedUpsAtHeight } from "../../site/topography/grid-flow.js";
import { towards } from "../../site/topography/ground.js";
import type { GroundView } from "../../site/topography/ground-view.js";
import { compassPlot, PETALS, petalAngles, RADIUS, unscaled } from "./compass.js";
import { ACCENT, around, describeAxis, type Figure, GREY, INK, PALE, plot, quantity, WIDTH } from "./theme.js";

const MAP_SIZE = 270;

/** The first of 1, 2, 5, 10, … times `least` that cuts `range` into no more than `parts`. */
function roundStep(range: number, parts: number, least: number): number {
  const step = [1, 2, 5].map((multiple) => multiple * least).find((each) => range / each <= parts);
  return step ?? roundStep(range, parts, 10 * least);
}

/** Each contour as the area above it, in pixels from the top left. */
function contourAreas({ map }: GroundView, levels: number[]): object[] {
  const side = Math.sqrt(map.length);
  const pixel = (cell: number): number =>
    Math.round(10 * MAP_SIZE * Math.min(Math.max((cell - 0.5) / (side - 1), 0), 1)) / 10;
  const traced = contours().size([side, side]).thresholds(levels)(map);
  return traced.map(({ value, coordinates }) => ({
    type: "MultiPolygon",
    level: value,
    coordinates: coordinates.map((polygon) => polygon.map((ring) => ring.map((point) => point.map(pixel)))),
  }));
}

/** The shaded contours, and the step between them in metres. */
function contourLayer(view: GroundView): { layer: object; step: number } {
  const [lowest, highest] = [Math.min(...view.map), Math.max(...view.map)];
  const step = roundStep(highest - lowest, 14, 1);
  // A contour within a hair of the sea or a plain would trace only its noise.
  const first = Math.floor(lowest / step + 0.1) + 1;
  const levels = Array.from(
    { length: Math.max(0, Math.floor(highest / step) - first + 1) },
    (_, i) => (first + i) * step,
  );
  const layer = {
    data: { values: contourAreas(view, levels) },
    projection: { type: "identity", scale: 1, translate: [0, 0] },
    mark: { type: "geoshape", stroke: GREY, strokeWidth: 0.5 },
    encoding: {
      fill: {
        field: "level",
        type: "quantitative",
        scale: { range: ["#f6f8fa", "#7f9abb"], domain: [lowest, highest] },
        legend: levels.length > 0 ? { orient: "right", title: "Ground (m)", titleFontWeight: "normal" } : null,
      },
    },
  };
  return { layer, step };
}

function groundMap(view: GroundView, azimuth: number | null): Figure {
  const { reach, direction } = view;
  const { layer: ground, step } = contourLayer(view);
  const scale = { domain: [-reach, reach], nice: false };
  const axis = { grid: false, tickCount: 5 };
  const position = {
    x: quantity("x", "East of the site (m)", scale, axis),
    y: quantity("y", "North of the site (m)", scale, axis),
  };
  const through = (bearing: number, length: number, style: object): object => {
    const [x, y] = towards(bearing, length);
    return {
      data: { values: [{ x, y, x2: -x, y2: -y }] },
      mark: { type: "rule", ...style },
      encoding: { ...position, x2: { field: "x2" }, y2: { field: "y2" } },
    };
  };
  const [x, y] = towards(direction, 0.93 * reach);
  const spec = plot({
    width: MAP_SIZE,
    height: MAP_SIZE,
    layer: [
      ground,
      through(direction, reach, { color: ACCENT, strokeWidth: 1 }),
      {
        data: { values: [{ x, y }] },
        mark: {
          type: "point",
          shape: "triangle-down",
          angle: direction,
          filled: true,
          size: 110,
          color: ACCENT,
          opacity: 1,
        },
        encoding: position,
      },
      ...(azimuth === null ? [] : [through(azimuth, reach / 2, { color: INK, strokeWidth: 2, strokeDash: [8, 3] })]),
      {
        data: { values: [{ x: 0, y: 0 }] },
        mark: { type: "point", size: 70, fill: "white", stroke: INK, strokeWidth: 2, opacity: 1 },
        encoding: position,
      },
    ],
  });
  const caption = `The map shows the ground about the site, which is the circle, with contours every ${step} m. The arrow and its line are the wind from ${significant(direction)}°, which is sped up most.${describeAxis(azimuth)}`;
  return { name: "ground", caption, spec };
}

function speedUpRose({ height, sectors }: SpeedUpsAtHeight, azimuth: number | null): Figure {
  const highest = Math.max(1, ...sectors.map(({ speedUp }) => speedUp));
  const step = highest <= 1.25 ? 0.25 : roundStep(highest, 5, 0.5);
  const rings = Array.from({ length: Math.ceil(highest / step) }, (_, i) => (i + 1) * step);
  const pixels = (speedUp: number): number => (RADIUS * speedUp) / rings.at(-1)!;

  const kinds = ["Open upwind", "In a lee"];
  const petals = sectors.map(({ direction, speedUp, lee }) => ({
    direction,
    speedUp,
    kind: kinds[Number(lee)],
    ...petalAngles(direction, sectors.length),
    outer: pixels(speedUp),
  }));
  const labelsAt = [45, 135].find((bearing) => azimuth === null || Math.abs((azimuth % 180) - bearing) > 25)!;
  const spec = compassPlot(
    rings.map((ring) => ({ radius: pixels(ring), label: significant(ring) })),
    { azimuth, labelsAt },
    [
      {
        data: { values: petals },
        mark: { type: "arc", stroke: GREY, strokeWidth: 0.5 },
        encoding: {
          ...PETALS,
          color: {
            field: "kind",
            type: "nominal",
            scale: { domain: kinds, range: [PALE, "white"] },
            legend: sectors.some(({ lee }) => lee) ? { symbolType: "square" } : null,
          },
        },
      },
      {
        data: { values: [{ outer: pixels(1) }] },
        mark: { type: "arc", filled: false, stroke: ACCENT, strokeWidth: 1.5, theta: 0, theta2: 2 * Math.PI },
        encoding: { radius: { ...unscaled("outer"), stack: null } },
      },
    ],
  );
  const caption = `Each petal is the speed-up at ${significant(height)} m for wind from that direction. The dark ring is level ground.${describeAxis(azimuth)}`;
  return { name: "speed-up", caption, spec, half: true };
}

function groundSection({ section, spacing, reach, direction }: GroundView, heights: readonly number[]): Figure {
  const ground = section.map((elevation, i) => ({
    distance: i * spacing - reach,
    elevation: Number(elevation.toFixed(1)),
  }));
  const base = section[(section.length - 1) / 2]!;
  const points = heights.map((height) => ({ distance: 0, elevation: base + height }));
  const domain = around([...section, ...points.map(({ elevation }) => elevation)], 0.1);
  const position = {
    x: quantity("distance", "Downwind of the site (m)", { domain: [-reach, reach], nice: false }),
    y: { ...quantity("elevation", "Elevation (m)", { domain, nice: false }), stack: null },
  };
  const pixelsHigh = 130;
  const spec = plot({
    width: WIDTH - 50,
    height: pixelsHigh,
    layer: [
      {
        data: { values: ground },
        mark: { type: "area", color: PALE, line: { color: INK, strokeWidth: 1.2 } },
        encoding: { ...position, y2: { datum: domain[0] } },
      },
      {
        data: { values: [{ distance: 0, elevation: base }, ...points] },
        mark: { type: "line", color: ACCENT, strokeWidth: 1 },
        encoding: position,
      },
      {
        data: { values: points },
        mark: { type: "point", filled: true, color: ACCENT, opacity: 1 },
        encoding: position,
      },
      {
        data: { values: [{ distance: -0.97 * reach, elevation: domain[1] }] },
        mark: { type: "text", align: "left", baseline: "top", dy: 5, text: `Wind from ${significant(direction)}° →` },
        encoding: position,
      },
    ],
  });
  const stretch = pixelsHigh / (domain[1] - domain[0]) / ((WIDTH - 50) / (2 * reach));
  const caption = `The section runs along the wind that is sped up most, with ${heights.length > 1 ? "each height" : "the height"} at the site as a dot. Heights are drawn ${fixed(stretch, stretch < 3 ? 1 : 0)} times as large as lengths.`;
  return { name: "ground-section", caption, spec };
}

/** The rose is that of the first of `levels`. */
export function topographyFigures(
  view: GroundView,
  levels: readonly SpeedUpsAtHeight[],
  azimuth: number | null,
): Figure[] {
  const heights = [...new Set(levels.map(({ height }) => height))];
  return [groundMap(view, azimuth), speedUpRose(levels[0]!, azimuth), groundSection(view, heights)];
}

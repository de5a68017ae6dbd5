import type { TopLevelSpec } from "vega-lite";
import { GREY, INK, plot } from "./theme.js";

const SIZE = 270;
export const RADIUS = 108;

/** Pixels from the top left, for a bearing clockwise from north. */
function at(bearing: number, radius: number): { x: number; y: number } {
  return {
    x: SIZE / 2 + radius * Math.sin((bearing * Math.PI) / 180),
    y: SIZE / 2 - radius * Math.cos((bearing * Math.PI) / 180),
  };
}

function line(bearing: number, radius: number): object {
  return { ...at(bearing, radius), x2: at(bearing + 180, radius).x, y2: at(bearing + 180, radius).y };
}

/** The encoding of a field that is in pixels or radians already. */
export function unscaled(field: string): object {
  return { field, type: "quantitative", scale: null };
}

/** The angles between which a sector's petal lies, in radians. A little of each sector is left as a gap. */
export function petalAngles(direction: number, sectors: number): { from: number; to: number } {
  const [middle, half] = [(direction * Math.PI) / 180, (0.92 * Math.PI) / sectors];
  return { from: middle - half, to: middle + half };
}

/** The encoding of petals that have those angles and an `outer` radius. */
export const PETALS = {
  theta: { ...unscaled("from"), stack: null },
  theta2: { field: "to" },
  radius: { ...unscaled("outer"), stack: null },
};

export const POSITION = { x: unscaled("x"), y: unscaled("y") };
export const ENDS = { ...POSITION, x2: { field: "x2" }, y2: { field: "y2" } };

/** A rose's rings, compass points and the bridge's axis, around its own `layers`. The rings are labelled on one bearing. */
export function compassPlot(
  rings: readonly { radius: number; label: string }[],
  { azimuth, labelsAt }: { azimuth: number | null; labelsAt: number },
  layers: readonly object[],
): TopLevelSpec {
  return plot({
    width: SIZE,
    height: SIZE,
    view: { stroke: null },
    layer: [
      {
        data: { values: rings.map(({ radius }) => ({ outer: radius })) },
        mark: { type: "arc", filled: false, stroke: "#c4c4c4", strokeWidth: 0.7, theta: 0, theta2: 2 * Math.PI },
        encoding: { radius: { ...unscaled("outer"), stack: null } },
      },
      {
        data: { values: [line(0, RADIUS), line(90, RADIUS)] },
        mark: { type: "rule", color: "#c4c4c4", strokeWidth: 0.7 },
        encoding: ENDS,
      },
      ...layers,
      {
        data: { values: azimuth === null ? [] : [line(azimuth, RADIUS + 6)] },
        mark: { type: "rule", color: INK, strokeWidth: 2, strokeDash: [8, 3] },
        encoding: ENDS,
      },
      {
        data: { values: rings.map(({ radius, label }) => ({ ...at(labelsAt, radius), text: label })) },
        mark: { type: "text", fontSize: 10, color: GREY },
        encoding: { ...POSITION, text: { field: "text" } },
      },
      {
        data: { values: ["N", "E", "S", "W"].map((text, i) => ({ ...at(90 * i, RADIUS + 16), text })) },
        mark: { type: "text", fontSize: 13, fontWeight: "bold" },
        encoding: { ...POSITION, text: { field: "text" } },
      },
    ],
  });
}

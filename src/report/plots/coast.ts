import type { Location } from "../../core/location.js";
import { distanceOf, type Offset, projectionAbout } from "../../cyclones/geography.js";

/**
 * A stretch of the world's coasts in TopoJSON is a first point and then differences, in whole steps of a grid.
 * A ring of land lists its stretches by number, with the complement for one that is run backwards.
 */
interface Topology {
  arcs: [number, number][][];
  transform: { scale: [number, number]; translate: [number, number] };
  objects: { land: { geometries: [{ arcs: number[][][] }] } };
}

/** Land that lies across the date line is cut there, and the cut is no coast. */
type Vertex = Offset & { isCut: boolean };

/** Natural Earth's land at 1:50 million about a site: each mass of land as its shore and then its holes. */
export type Land = Vertex[][][];

export type CoastPoint = Offset & { piece: number; order: number };

/** km. No place on land is further from the sea. A shore about the far side of the earth would be drawn inside out. */
const NEAR = 3000;

export async function landAround(site: Location): Promise<Land> {
  // Loaded only here: it is large, and a JSON import needs Node 20.10.
  const { arcs, transform, objects } = (await import("world-atlas/land-50m.json", { with: { type: "json" } }))
    .default as Topology;
  const project = projectionAbout(site);
  const stretches = arcs.map((arc) => {
    let [column, row] = [0, 0];
    return arc.map(([across, up]): Vertex => {
      [column, row] = [column + across, row + up];
      const longitude = transform.translate[0] + column * transform.scale[0];
      const { x, y } = project(transform.translate[1] + row * transform.scale[1], longitude);
      return { x, y, isCut: Math.abs(longitude) > 179.999 };
    });
  });
  return objects.land.geometries[0].arcs
    .map((rings) => rings.map((ring) => ring.flatMap((i) => (i < 0 ? stretches[~i]!.toReversed() : stretches[i]!))))
    .filter(([shore]) => shore!.some((point) => distanceOf(point) < NEAR));
}

function toTenths({ x, y }: Offset): Offset {
  return { x: Math.round(10 * x) / 10, y: Math.round(10 * y) / 10 };
}

/** The coasts that show in a frame which reaches so many km east and north of the site. */
export function coastWithin(land: Land, frame: Offset): CoastPoint[] {
  const isBeyond = (a: Offset, b: Offset, axis: keyof Offset): boolean =>
    Math.min(a[axis], b[axis]) > frame[axis] || Math.max(a[axis], b[axis]) < -frame[axis];
  const points: CoastPoint[] = [];
  let [piece, last]: [number, Vertex?] = [0];
  for (const ring of land.flat())
    for (const [i, from] of ring.slice(0, -1).entries()) {
      const to = ring[i + 1]!;
      if ((from.isCut && to.isCut) || isBeyond(from, to, "x") || isBeyond(from, to, "y")) continue;
      if (from !== last) points.push({ ...toTenths(from), piece: ++piece, order: points.length });
      points.push({ ...toTenths(to), piece, order: points.length });
      last = to;
    }
  return points;
}

/** The rings of land with what lies beyond the frame laid along its edges, which leaves the inside as it is. */
export function landWithin(land: Land, frame: Offset): Offset[][] {
  const held = (point: Offset, axis: keyof Offset): number =>
    Math.min(Math.max(point[axis], -frame[axis]), frame[axis]);
  const shareEdge = (a: Offset, b: Offset, c: Offset): boolean =>
    (["x", "y"] as const).some(
      (axis) => Math.abs(a[axis]) === frame[axis] && a[axis] === b[axis] && b[axis] === c[axis],
    );
  const pressed = (ring: readonly Offset[]): Offset[] => {
    const kept: Offset[] = [];
    for (const point of ring) {
      const next = { x: held(point, "x"), y: held(point, "y") };
      while (kept.length > 1 && shareEdge(kept.at(-2)!, kept.at(-1)!, next)) kept.pop();
      kept.push(next);
    }
    return kept;
  };
  return land
    .flat()
    .map(pressed)
    .filter((ring) => ring.length > 3);
}

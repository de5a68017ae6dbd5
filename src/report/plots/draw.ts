// Vega is large, so this file is loaded only when something is drawn.
import { parse, resetSVGDefIds, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";

export interface Point {
  x: number;
  y: number;
}

export interface Drawing {
  svg: string;
  /** In pixels, as are the places of the points. */
  width: number;
  height: number;
  points: Point[];
}

async function drawAlone(spec: TopLevelSpec, points: readonly Point[]): Promise<Drawing> {
  resetSVGDefIds();
  // Vega writes its own fields into the data that it is given.
  const view = new View(parse(compile(structuredClone(spec)).spec), { renderer: "none" });
  const svg = await view.toSVG();
  const [width, height] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg)!.slice(1).map(Number);
  const [left, top] = /<g [^>]*transform="translate\(([\d.-]+),([\d.-]+)\)"/.exec(svg)!.slice(1).map(Number);
  const placed = points.map(({ x, y }) => ({ x: left! + view.scale("x")(x), y: top! + view.scale("y")(y) }));
  view.finalize();
  return { svg, width: width!, height: height!, points: placed };
}

let previous: Promise<unknown> = Promise.resolve();

/** Vega numbers the ids of all SVGs by one counter, so each plot waits for the one before it. */
export function draw(spec: TopLevelSpec, points: readonly Point[]): Promise<Drawing> {
  const drawing = previous.then(() => drawAlone(spec, points));
  previous = drawing.catch(() => undefined);
  return drawing;
}

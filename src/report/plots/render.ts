import { writable } from "../../core/text.js";
import type { Drawing, Point } from "./draw.js";
import type { Figure, Spot } from "./theme.js";

/** Draws a plot, on this thread or another, and finds where some points of its data lie. */
export type Draw = (spec: Figure["spec"], points: readonly Point[]) => Promise<Drawing>;

/** Turns an SVG into a PNG that is `scale` times as large. */
export type Rasteriser = (svg: string, scale: number) => Promise<Uint8Array>;

/** About 190 dots to the inch at the memo's width. */
export const PNG_SCALE = 2;

export interface RenderedFigure extends Figure {
  svg: string;
  /** In pixels, as are the places of its spots. */
  width: number;
  height: number;
  spots: Spot[];
  png?: Promise<Uint8Array>;
}

const drawHere: Draw = async (spec, points) => (await import("./draw.js")).draw(spec, points);

async function renderFigure(
  { datasets, ...stated }: Figure,
  draw: Draw,
  rasterise?: Rasteriser,
): Promise<RenderedFigure> {
  const figure = datasets ? { ...stated, spec: { ...stated.spec, datasets: await datasets() } } : stated;
  const { name, spec, spots = [] } = figure;
  const { svg: drawn, width, height, points } = await draw(spec, spots);
  // Several plots share one HTML page, where ids must not repeat.
  const svg = writable(drawn).replace(/(<clipPath id="|clip-path="url\(#)clip/g, `$1${name}-clip`);
  const png = rasterise?.(svg, PNG_SCALE);
  // A failure is reported where the picture is awaited.
  png?.catch(() => undefined);
  return { ...figure, svg, width, height, spots: spots.map((spot, i) => ({ ...spot, ...points[i] })), png };
}

/** A PNG is made while the next plot is drawn. */
export function renderFigures(
  figures: readonly Figure[],
  rasterise?: Rasteriser,
  draw = drawHere,
): Promise<RenderedFigure[]> {
  return Promise.all(figures.map((figure) => renderFigure(figure, draw, rasterise)));
}

/** Each plot as a Vega-Lite file and an SVG, by file name. */
export function figureFiles(figures: readonly RenderedFigure[]): Record<string, string> {
  return Object.fromEntries(
    figures.flatMap(({ name, spec, svg }) => [
      [`${name}.vl.json`, `${JSON.stringify(spec)}\n`],
      [`${name}.svg`, `${svg}\n`],
    ]),
  );
}

/** The PNGs of plots that were rendered with a rasteriser, by file name. */
export async function pictureFiles(figures: readonly RenderedFigure[]): Promise<Record<string, Uint8Array>> {
  return Object.fromEntries(await Promise.all(figures.map(async ({ name, png }) => [`${name}.png`, await png!])));
}

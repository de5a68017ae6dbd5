import type { Cache } from "../../core/cache.js";
import { renderFigures } from "../../report/plots/render.js";
import type { Figure } from "../../report/plots/theme.js";
import type { OnProgress } from "../../structure/dynamics/model.js";
import type { Plot } from "./evaluation.js";

const DRAWING = "Drawing the plots";

async function drawn(figure: Figure): Promise<Plot> {
  const { name, caption, svg, width, height, spots } = (await renderFigures([figure]))[0]!;
  return { name, caption, svg, width, height, spots };
}

/** A plot is drawn again only if something in it has changed. */
export async function plotsOf(figures: readonly Figure[], cache: Cache, onProgress?: OnProgress): Promise<Plot[]> {
  const plots: Plot[] = [];
  for (const { datasets, ...figure } of figures) {
    onProgress?.(DRAWING, plots.length / figures.length);
    // With its data loaded the figure is plain data, which the cache compares by value.
    const whole = datasets ? { ...figure, spec: { ...figure.spec, datasets: await datasets() } } : figure;
    plots.push(await cache.reuse(drawn, whole));
  }
  onProgress?.(DRAWING, 1);
  return plots;
}

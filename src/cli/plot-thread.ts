import { Worker } from "node:worker_threads";
import { lazy } from "../core/memoise.js";
import { type Draw, PNG_SCALE, type Rasteriser } from "../report/plots/render.js";
import type { Figure } from "../report/plots/theme.js";
import { rasterise } from "./pictures.js";

/** What the other thread does. */
export interface Jobs {
  draw: Draw;
  /** Draws the plots, and gives the PNG of each SVG. */
  foresee(figures: readonly Figure[]): Promise<Map<string, Uint8Array>>;
}

export interface Request {
  job: keyof Jobs;
  given: unknown[];
}

/** The thread answers each request in its turn. */
export type Answer = { result: unknown } | { error: unknown };

interface Waiting {
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

function startWorker(): Jobs {
  const worker = new Worker(new URL("plot-worker.cjs", import.meta.url));
  const waiting: Waiting[] = [];
  let failure: unknown;
  worker.on("message", (answer: Answer) => {
    const { resolve, reject } = waiting.shift()!;
    if (waiting.length === 0) worker.unref();
    if ("result" in answer) resolve(answer.result);
    else reject(answer.error);
  });
  worker.on("error", (error) => {
    failure = error;
    for (const { reject } of waiting.splice(0)) reject(error);
  });
  // An idle thread must not keep the command from ending.
  worker.unref();
  const ask = <Result>(request: Request): Promise<Result> =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      worker.postMessage(request);
      worker.ref();
      waiting.push({ resolve, reject });
    });
  return {
    draw: (...given) => ask({ job: "draw", given }),
    foresee: (...given) => ask({ job: "foresee", given }),
  };
}

interface PlotThread {
  draw: Draw;
  /** On this thread, which has little else to do by then, unless the picture was foreseen. */
  rasterise: Rasteriser;
  /** Makes plots that are likely to be asked for. One that is then asked for with any difference is made anew. */
  foresee(figures: readonly Figure[]): void;
}

/** Starts the thread that draws plots, once. Vega is loaded there while this thread calculates. */
export const plotThread = lazy((): PlotThread => {
  const { draw, foresee } = startWorker();
  let foreseen: Promise<Map<string, Uint8Array> | undefined> | undefined;
  return {
    draw,
    rasterise: async (svg, scale) => (scale === PNG_SCALE && (await foreseen)?.get(svg)) || rasterise(svg, scale),
    foresee: (figures) => {
      // A failure is reported when the plot is asked for.
      foreseen = foresee(figures).catch(() => undefined);
    },
  };
});

// The other end of plot-thread.ts.
import { parentPort } from "node:worker_threads";
import { draw } from "../report/plots/draw.js";
import { type Draw, PNG_SCALE, renderFigures } from "../report/plots/render.js";
import { rasterise } from "./pictures.js";
import type { Answer, Jobs, Request } from "./plot-thread.js";

const drawings = new Map<string, ReturnType<Draw>>();

const drawOnce: Draw = (spec, points) => {
  const key = JSON.stringify([spec, points]);
  if (!drawings.has(key)) drawings.set(key, draw(spec, points));
  return drawings.get(key)!;
};

const JOBS: Jobs = {
  draw: drawOnce,
  foresee: async (figures) => {
    const pictures = new Map<string, Uint8Array>();
    for (const { svg } of await renderFigures(figures, undefined, drawOnce))
      pictures.set(svg, await rasterise(svg, PNG_SCALE));
    return pictures;
  },
};

const send = (answer: Answer): void => parentPort!.postMessage(answer);

let previous = Promise.resolve();

parentPort!.on("message", ({ job, given }: Request) => {
  previous = previous
    .then(() => Reflect.apply(JOBS[job], JOBS, given))
    .then(
      (result) => send({ result }),
      (error) => send({ error }),
    );
});

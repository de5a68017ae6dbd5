import { Worker } from "node:worker_threads";
import { lazy } from "../core/memoise.js";
import type { Drawing } from "../report/plots/draw.js";
import type { Draw } from "../report/plots/render.js";

/** The thread answers each request in its turn. */
export type Answer = { drawing: Drawing } | { error: unknown };

interface Waiting {
  resolve(drawing: Drawing): void;
  reject(error: unknown): void;
}

/** Starts the thread that draws plots, once. Vega is loaded there while this thread calculates. */
export const plotThread = lazy((): Draw => {
  const worker = new Worker(new URL("plot-worker.cjs", import.meta.url));
  const waiting: Waiting[] = [];
  let failure: unknown;
  worker.on("message", (answer: Answer) => {
    const { resolve, reject } = waiting.shift()!;
    if (waiting.length === 0) worker.unref();
    if ("drawing" in answer) resolve(answer.drawing);
    else reject(answer.error);
  });
  worker.on("error", (error) => {
    failure = error;
    for (const { reject } of waiting.splice(0)) reject(error);
  });
  // An idle thread must not keep the command from ending.
  worker.unref();
  return (spec, points) =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      worker.postMessage([spec, points]);
      worker.ref();
      waiting.push({ resolve, reject });
    });
});

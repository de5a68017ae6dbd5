// The other end of plot-thread.ts.
import { parentPort } from "node:worker_threads";
import { draw } from "../report/plots/draw.js";
import type { Answer } from "./plot-thread.js";

const send = (answer: Answer): void => parentPort!.postMessage(answer);

parentPort!.on("message", ([spec, points]: Parameters<typeof draw>) =>
  draw(spec, points).then(
    (drawing) => send({ drawing }),
    (error) => send({ error }),
  ),
);

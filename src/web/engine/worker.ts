import { expose } from "comlink";
import type { OnProgress } from "../../structure/dynamics/model.js";
import { Engine } from "./engine.js";
import { identify } from "./identify.js";
import { previewRecord } from "./preview.js";

/** The page is told of a task's progress this often, in milliseconds. */
const TELLING_PAUSE = 100;

function service() {
  let listener: OnProgress | undefined;
  let told = { task: "", time: 0 };
  const engine = new Engine((task, share) => {
    const time = performance.now();
    if (task === told.task && share < 1 && time - told.time < TELLING_PAUSE) return;
    told = { task, time };
    listener?.(task, share);
  });
  return {
    listen: (onProgress: OnProgress): void => {
      listener = onProgress;
    },
    evaluate: engine.evaluate.bind(engine),
    daysAround: engine.daysAround.bind(engine),
    output: engine.output.bind(engine),
    identify,
    previewRecord,
  };
}

export type Service = ReturnType<typeof service>;

expose(service());

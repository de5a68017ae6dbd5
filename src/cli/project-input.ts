import { dirname, resolve } from "node:path";
import { Inputs, type OpenFile } from "../project/inputs.js";
import type { Check } from "../structure/check.js";
import type { Study } from "../study/results.js";
import { type OnRecord, studyFrom } from "../study/study.js";
import { fileSource } from "./files.js";
import { withTasks } from "./tasks.js";

const CHECK_FAILED = 3;

/** Runs the project at a path, and lists the files that it read. */
export async function studyAt(path: string, onRecord?: OnRecord): Promise<{ study: Study; inputs: string[] }> {
  const inputs = [path];
  const open: OpenFile = (record) => {
    inputs.push(resolve(dirname(path), record));
    return fileSource(inputs.at(-1)!, record);
  };
  const study = await withTasks(process.stderr, (onProgress) =>
    studyFrom(fileSource(path), new Inputs(open), onProgress, onRecord),
  );
  return { study, inputs };
}

export function exitIfCheckFailed(checks: readonly Check[]): void {
  if (checks.some(({ pass }) => pass === false)) process.exitCode = CHECK_FAILED;
}

import { useEffect, useState } from "preact/hooks";
import type { Preview } from "../../engine/preview-data.js";
import { useEngine } from "../../engine-client.js";
import { type ReadingSettings, readingAt } from "../../form/records.js";
import type { Path } from "../../settings.js";
import { useProject } from "../form/editing.js";

export interface Previewing {
  preview?: Preview;
  /** It is that of earlier settings. */
  stale: boolean;
}

function unshown(name: string, error: unknown): Preview {
  const refusal = `The preview stopped (${error}). Save the project with its files, and report this fault with it.`;
  return { name, sheets: [], lines: [], columns: [], series: [], doubts: [], refusal };
}

/** Asks the worker for the first rows of a file, once for all the fields that want them. */
export function usePreviewer(): (file: string, reading: ReadingSettings) => Promise<Preview> {
  const engine = useEngine();
  const { files, previews } = useProject();
  return (file, reading) => {
    const key = JSON.stringify([file, reading]);
    const asked =
      previews.get(key) ??
      engine.ask((worker) => worker.previewRecord(files, file, reading)).catch((error) => unshown(file, error));
    previews.set(key, asked);
    return asked;
  };
}

/** The first rows of one of the files that a section reads; of its first, if none is named. */
export function usePreview(reader: Path | undefined, named?: string): Previewing {
  const { read, files } = useProject();
  const previewOf = usePreviewer();
  const [done, setDone] = useState<{ key: string; files: readonly File[]; preview: Preview }>();
  const reading = reader && readingAt(read, reader);
  const file = named ?? reading?.records[0];
  const key = JSON.stringify([file, reading]);
  useEffect(() => {
    if (!reading || file === undefined) return;
    let overtaken = false;
    previewOf(file, reading).then((preview) => overtaken || setDone({ key, files, preview }));
    return () => {
      overtaken = true;
    };
  }, [key, files]);
  return { preview: file === undefined ? undefined : done?.preview, stale: done?.key !== key || done.files !== files };
}

import { proxy, type Remote, wrap } from "comlink";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { OnProgress } from "../structure/dynamics/model.js";
import type { Job, Workspace } from "./engine/evaluation.js";
import type { Service } from "./engine/worker.js";

type Call<Answer> = (worker: Remote<Service>) => Promise<Answer>;

/** The user stopped the work. */
export class Cancelled extends Error {}

export function svgAddress(svg: string): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** A worker cannot draw an SVG, so it asks the page. */
async function rasterise(svg: string, scale: number): Promise<Uint8Array> {
  const image = Object.assign(new Image(), { src: svgAddress(svg) });
  await image.decode();
  const canvas = new OffscreenCanvas(scale * image.width, scale * image.height);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/** The page's end of the line to its worker. Files and settings stay in the page, so a worker can always be replaced. */
export class EngineClient {
  onProgress?: OnProgress;
  private running: { worker: Worker; remote: Remote<Service> };
  private readonly waiting = new Set<(reason: Cancelled) => void>();
  private readonly fileNumbers = new WeakMap<File, number>();
  private filesNumbered = 0;

  /** `address` is that of the worker's script. */
  constructor(private readonly address: string) {
    this.running = this.start();
  }

  jobOf(workspace: Workspace): Job {
    for (const file of workspace.files)
      if (!this.fileNumbers.has(file)) this.fileNumbers.set(file, ++this.filesNumbered);
    return { ...workspace, fileNumbers: workspace.files.map((file) => this.fileNumbers.get(file)!) };
  }

  /** Work that the user may cancel; it then fails with `Cancelled`. */
  attempt<Answer>(call: Call<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      call(this.running.remote)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** Short work, which the next worker is asked for if other work is cancelled meanwhile. */
  ask<Answer>(call: Call<Answer>): Promise<Answer> {
    return this.attempt(call).catch((error) => (error instanceof Cancelled ? this.ask(call) : Promise.reject(error)));
  }

  output(workspace: Workspace, name: string): Promise<string | Uint8Array> {
    return this.attempt<string | Uint8Array>((worker) => worker.output(this.jobOf(workspace), name, proxy(rasterise)));
  }

  /** A busy worker reads no message, so the only way to stop it is to end it. What it had kept is lost with it. */
  cancel(): void {
    if (this.waiting.size === 0) return;
    this.running.worker.terminate();
    this.running = this.start();
    for (const reject of this.waiting) reject(new Cancelled());
    this.waiting.clear();
  }

  private start(): EngineClient["running"] {
    const worker = new Worker(this.address);
    const remote = wrap<Service>(worker);
    remote.listen(proxy((task, share) => worker === this.running.worker && this.onProgress?.(task, share)));
    return { worker, remote };
  }
}

export const EngineContext = createContext<EngineClient>(undefined as never);

export function useEngine(): EngineClient {
  return useContext(EngineContext);
}

export function save(name: string, content: Blob | string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

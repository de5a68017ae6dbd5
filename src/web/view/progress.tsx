import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { percent } from "../../core/text.js";
import { useEngine } from "../engine-client.js";

/** Shorter work, in milliseconds, is done before a bar could be read. */
const LONG_WORK = 400;

interface ProgressProps {
  /** What is said while the worker tells no share. */
  task: string;
  /** There is nothing else to look at, so it is shown at once. */
  alone: boolean;
}

/** What the worker is doing, and a way to stop it. */
export function Progress({ task, alone }: ProgressProps): JSX.Element | null {
  const engine = useEngine();
  const [told, setTold] = useState<{ task: string; share: number }>();
  const [isLong, setLong] = useState(false);
  useLayoutEffect(() => {
    engine.onProgress = (doing, share) => setTold(share < 1 ? { task: doing, share } : undefined);
    return () => {
      engine.onProgress = undefined;
    };
  }, [engine]);
  useEffect(() => {
    const timer = setTimeout(() => setLong(true), LONG_WORK);
    return () => clearTimeout(timer);
  }, []);
  if (!alone && !isLong) return null;
  return (
    <div class="progress">
      <div class="panel">
        <label>
          {told ? `${told.task}: ${percent(told.share)}` : `${task}…`}
          <progress key={Boolean(told)} {...(told && { value: told.share })} />
        </label>
        <button
          type="button"
          onClick={({ currentTarget }) => {
            currentTarget.closest("main")!.focus();
            engine.cancel();
          }}
        >
          Cancel
        </button>
      </div>
    </div>
  );
}

export function CancelledPanel({ onAgain }: { onAgain(): void }): JSX.Element {
  return (
    <div class="panel" role="status">
      <h2>The calculation was cancelled</h2>
      <p>Your files and settings are kept. It starts again when you change one of them.</p>
      <div class="buttons">
        <button
          type="button"
          class="primary"
          onClick={({ currentTarget }) => {
            currentTarget.closest("main")!.focus();
            onAgain();
          }}
        >
          Calculate again
        </button>
      </div>
    </div>
  );
}

import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Evaluation, Workspace } from "./engine/evaluation.js";
import { Cancelled, useEngine } from "./engine-client.js";

/** Changes closer than this, in milliseconds, are evaluated as one. */
const TYPING_PAUSE = 20;

export interface Evaluating {
  /** Absent while there is none of these files, and after a cancellation. */
  evaluation?: Evaluation;
  /** The workspace from which it was made. */
  evaluated?: Workspace;
  /** The state of the page has not been evaluated yet. */
  stale: boolean;
  cancelled: boolean;
  again(): void;
}

function crashed(error: unknown): Evaluation | undefined {
  if (error instanceof Cancelled) return undefined;
  const message = `The calculation stopped (${error}). Save the project, and report this fault with it.`;
  return { problems: [{ message, brief: message, blank: false }], warnings: [], plots: [] };
}

/** Evaluates the latest state, one at a time: states that are overtaken while they wait are skipped. */
export function useEvaluation(workspace: Workspace, allPlots: boolean): Evaluating {
  const engine = useEngine();
  const [attempt, setAttempt] = useState(0);
  const [done, setDone] = useState<{ asked: unknown[]; workspace: Workspace; evaluation?: Evaluation }>();
  const asked = [workspace, allPlots, attempt];
  const latest = useRef({ asked, workspace, allPlots });
  latest.current = { asked, workspace, allPlots };
  const busy = useRef(false);

  const evaluateLatest = async (): Promise<void> => {
    if (busy.current) return;
    busy.current = true;
    const wanted = latest.current;
    const evaluation = await engine
      .attempt((worker) => worker.evaluate(engine.jobOf(wanted.workspace), wanted.allPlots))
      .catch(crashed);
    busy.current = false;
    const now = latest.current;
    // A cancellation holds for the changes that were waiting too.
    if (evaluation && !isSame(wanted.asked, now.asked)) return evaluateLatest();
    setDone({ asked: now.asked, workspace: now.workspace, evaluation });
  };
  useLayoutEffect(() => {
    const timer = setTimeout(() => isSame(done?.asked ?? [], asked) || evaluateLatest(), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, asked);
  // Nobody waits for the work on a project that was closed.
  useEffect(() => () => void (busy.current && engine.cancel()), [engine]);

  const stale = !isSame(done?.asked ?? [], asked);
  return {
    evaluation: done?.workspace.files === workspace.files ? done.evaluation : undefined,
    evaluated: done?.workspace,
    stale,
    cancelled: !stale && !done?.evaluation,
    again: () => setAttempt(attempt + 1),
  };
}

function isSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((each, i) => each === b[i]);
}

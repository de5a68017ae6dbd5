import { proxy } from "comlink";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Evaluation, Plot, Showing, Workspace } from "./engine/evaluation.js";
import { Cancelled, useEngine } from "./engine-client.js";

interface Question {
  workspace: Workspace;
  showing: Showing;
}

export interface Evaluating {
  /** Absent while there is none of these files, and after a cancellation. */
  evaluation?: Evaluation;
  /** The workspace from which it was made. */
  evaluated?: Workspace;
  plots: Plot[];
  /** The evaluation is that of an earlier state. */
  stale: boolean;
  /** The plots are, since they come after the evaluation. */
  stalePlots: boolean;
  cancelled: boolean;
  again(): void;
}

function crashed(error: unknown): Evaluation | undefined {
  if (error instanceof Cancelled) return undefined;
  const message = `The calculation stopped (${error}). Save the project, and report this fault with it.`;
  return { problems: [{ message, plain: message, brief: message, blank: false }], warnings: [], stations: [] };
}

/** Evaluates the latest state, one at a time: states that are overtaken while they wait are skipped. */
export function useEvaluation(workspace: Workspace, showing: Showing): Evaluating {
  const engine = useEngine();
  const [attempt, setAttempt] = useState(0);
  const question = useMemo((): Question => ({ workspace, showing }), [workspace, showing, attempt]);
  const [answered, setAnswered] = useState<{ question: Question; evaluation?: Evaluation }>();
  const [drawn, setDrawn] = useState<{ question: Question; plots: Plot[] }>();
  const work = useRef<{ latest?: Question; busy: boolean }>({ busy: false }).current;

  const answer = async (asked: Question): Promise<void> => {
    const show = (evaluation: Evaluation): boolean => {
      if (asked === work.latest) setAnswered({ question: asked, evaluation });
      return asked === work.latest;
    };
    work.busy = true;
    try {
      const plots = await engine.attempt((worker) =>
        worker.evaluate(engine.jobOf(asked.workspace), asked.showing, proxy(show)),
      );
      if (asked !== work.latest) return await answer(work.latest!);
      setDrawn({ question: asked, plots });
    } catch (error) {
      // A cancellation holds for the changes that were waiting too.
      if (asked !== work.latest && !(error instanceof Cancelled)) return await answer(work.latest!);
      setAnswered({ question: work.latest!, evaluation: crashed(error) });
      setDrawn({ question: work.latest!, plots: [] });
    } finally {
      work.busy = false;
    }
  };
  // Not in an effect, so that the worker calculates while the page draws its form.
  if (work.latest !== question) {
    work.latest = question;
    if (!work.busy) answer(question);
  }
  // Nobody waits for the work on a project that was closed.
  useEffect(() => () => void (work.busy && engine.cancel()), [engine]);

  const isOfTheseFiles = (earlier?: { question: Question }): boolean =>
    earlier?.question.workspace.files === workspace.files;
  return {
    evaluation: isOfTheseFiles(answered) ? answered!.evaluation : undefined,
    evaluated: answered?.question.workspace,
    plots: isOfTheseFiles(drawn) ? drawn!.plots : [],
    stale: answered?.question !== question,
    stalePlots: drawn?.question !== question,
    cancelled: answered?.question === question && !answered.evaluation,
    again: () => setAttempt(attempt + 1),
  };
}

import { type Dispatch, type StateUpdater, useRef, useState } from "preact/hooks";
import { someOf } from "../core/text.js";
import type { Drop, Workspace } from "./engine/evaluation.js";
import { useEngine } from "./engine-client.js";
import { type Opening, withOpened, withRecordsAs } from "./opening.js";
import { displacesFile, type RecordUse, recordsIn, usesIn } from "./record-uses.js";
import { afterOpening, isUnsaved, losesWork, type Session, telling, undoable } from "./session.js";
import { namesOf } from "./workspace.js";

/** A dropped record that would take the place of something, and so waits to be told what it is for. */
export interface Undecided {
  names: string[];
  /** Replacing clears settings. Otherwise it only changes a file for its namesake. */
  clears: boolean;
  uses: RecordUse[];
  replace(): void;
  use(use: RecordUse): void;
  dismiss(): void;
}

/** The steps that can take away what is open, and the questions that come first. */
export interface Opener {
  open(files: File[], pasted?: File): Promise<void>;
  close(): void;
  undecided?: Undecided;
  /** A step that would lose unsaved work, and waits for the user's word. */
  waiting?: Session;
  answer(goOn: boolean): void;
}

/** An untouched sample gives way to the user's own record, but takes a grid or a logo as any project does. */
function receiving({ workspace, sample, saved }: Session, drop: Drop): Workspace | undefined {
  return sample && workspace?.text === saved && recordsIn(drop).length > 0 ? undefined : workspace;
}

export function useOpener(session: Session, setSession: Dispatch<StateUpdater<Session>>): Opener {
  const engine = useEngine();
  const [waiting, setWaiting] = useState<Session>();
  const [undecided, setUndecided] = useState<Undecided>();
  // The user may go on typing while the worker looks at a file.
  const latest = useRef(session);
  latest.current = session;

  const follow = (opening: Opening, more?: Session): void =>
    (losesWork(latest.current, opening) ? setWaiting : setSession)({
      ...afterOpening(latest.current, opening),
      ...more,
    });
  const receive = (drop: Drop, more?: Session): void => {
    const current = receiving(latest.current, drop);
    const opening = withOpened(current, drop);
    const replace = (): void => follow(opening, more);
    setSession(telling(undefined));
    if (!current || drop.project || !(opening.clears || displacesFile(current, drop))) replace();
    else
      setUndecided({
        names: namesOf(recordsIn(drop)),
        clears: Boolean(opening.clears),
        uses: usesIn(current),
        replace,
        use: (use) => follow(withRecordsAs(use, current, drop), more),
        dismiss: () => setUndecided(undefined),
      });
  };
  return {
    waiting,
    undecided,
    answer: (goOn) => {
      if (goOn && waiting) setSession(waiting);
      setWaiting(undefined);
    },
    open: async (files, pasted) => {
      setSession(telling(`Opening ${someOf(namesOf(files), 3)}…`));
      try {
        receive(await engine.ask<Drop>((worker) => worker.identify(files)), pasted && { pasted });
      } catch (error) {
        setSession(telling((error as Error).message));
      }
    },
    close: () =>
      (isUnsaved(session) ? setWaiting : setSession)(undoable(session, { notice: "The project was closed." })),
  };
}

import { useRef, useState } from "preact/hooks";
import { someOf } from "../core/text.js";
import { ARCHIVES, type Drop, PROJECT_NAME, type Workspace } from "./engine/evaluation.js";
import { save, useEngine } from "./engine-client.js";
import { type Opening, withOpened } from "./opening.js";
import { afterOpening, isUnsaved, losesWork, type Session, undoable } from "./session.js";
import { filesInUse } from "./workspace.js";

/** The session, and all that changes it. */
export interface Desk {
  session: Session;
  /** A step that would lose unsaved work, and waits for the user's word. */
  waiting?: Session;
  answer(goOn: boolean): void;
  begin(workspace: Workspace, sample?: boolean): void;
  open(files: File[], pasted?: File): Promise<void>;
  close(): void;
  /** A change that is told of, by `said`, can be taken back. */
  change(change: (workspace: Workspace) => Workspace, said?: string): void;
  undo(): void;
  saveProject(): void;
  /** Whether it was saved. */
  saveArchive(): Promise<boolean>;
  /** A workspace has been downloaded with its files. */
  archived(workspace: Workspace): void;
}

/** An untouched sample gives way to the user's own record, but takes a grid or a logo as any project does. */
function receiving({ workspace, sample, saved }: Session, drop: Drop): Workspace | undefined {
  const bringsRecord = !drop.project && drop.kinds.flat().includes("record");
  return sample && workspace?.text === saved && bringsRecord ? undefined : workspace;
}

export function useSession(): Desk {
  const engine = useEngine();
  const [session, setSession] = useState<Session>({});
  const [waiting, setWaiting] = useState<Session>();
  // The user may go on typing while the worker looks at a file.
  const latest = useRef(session);
  latest.current = session;

  const tell = (notice: string | undefined): void => setSession((old) => ({ ...old, notice, previous: undefined }));
  const follow = (opening: Opening, more: Session = {}): void => {
    const next = { ...afterOpening(latest.current, opening), ...more };
    if (!losesWork(latest.current, opening)) setSession(next);
    else {
      tell(undefined);
      setWaiting(next);
    }
  };
  const archived = ({ text }: Workspace): void =>
    setSession((old) => ({ ...old, saved: text, sample: false, pasted: undefined }));

  return {
    session,
    waiting,
    archived,
    answer: (goOn) => {
      if (goOn && waiting) setSession(waiting);
      setWaiting(undefined);
    },
    begin: (workspace, sample) => setSession({ workspace, saved: workspace.text, sample }),
    open: async (files, pasted) => {
      tell(
        `Opening ${someOf(
          files.map(({ name }) => name),
          3,
        )}…`,
      );
      try {
        const drop = await engine.ask<Drop>((worker) => worker.identify(files));
        follow(withOpened(receiving(latest.current, drop), drop), pasted && { pasted });
      } catch (error) {
        tell((error as Error).message);
      }
    },
    close: () =>
      (isUnsaved(session) ? setWaiting : setSession)(undoable(session, { notice: "The project was closed." })),
    change: (change, said) =>
      setSession((old) => {
        const next = { ...old, workspace: change(old.workspace!), notice: said, previous: undefined };
        return said ? undoable(old, next) : next;
      }),
    undo: () => setSession(session.previous!),
    saveProject: () => {
      const workspace = session.workspace!;
      save(PROJECT_NAME, workspace.text);
      const names = filesInUse(workspace).map(({ name }) => name);
      const reminder = `Keep ${PROJECT_NAME} with ${someOf(names, 3)}: it names its files, and does not hold them.`;
      setSession({
        ...session,
        saved: workspace.text,
        sample: false,
        notice: names.length > 0 ? reminder : undefined,
        previous: undefined,
      });
    },
    saveArchive: async () => {
      const workspace = session.workspace!;
      tell(`Preparing ${ARCHIVES.project}…`);
      try {
        save(ARCHIVES.project, await engine.ask(() => engine.output(workspace, ARCHIVES.project)));
        archived(workspace);
        tell(`${ARCHIVES.project} holds the project and its files. Drop it here to go on.`);
        return true;
      } catch (error) {
        tell(`${ARCHIVES.project} could not be made. ${(error as Error).message}`);
        return false;
      }
    },
  };
}

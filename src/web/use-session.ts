import { useState } from "preact/hooks";
import { someOf } from "../core/text.js";
import { ARCHIVES, PROJECT_NAME, type Workspace } from "./engine/evaluation.js";
import { save, useEngine } from "./engine-client.js";
import { type Session, telling, undoable } from "./session.js";
import { type Opener, useOpener } from "./use-opener.js";
import { filesInUse, namesOf } from "./workspace.js";

/** The session, and all that changes it. */
export interface Desk extends Opener {
  session: Session;
  begin(workspace: Workspace, sample?: boolean): void;
  /** A change that is told of, by `said`, can be taken back. */
  change(change: (workspace: Workspace) => Workspace, said?: string): void;
  undo(): void;
  saveProject(): void;
  /** Whether it was saved. */
  saveArchive(): Promise<boolean>;
  /** A workspace has been downloaded with its files. */
  archived(workspace: Workspace): void;
}

export function useSession(): Desk {
  const engine = useEngine();
  const [session, setSession] = useState<Session>({});
  const opener = useOpener(session, setSession);
  const tell = (notice: string): void => setSession(telling(notice));
  const archived = ({ text }: Workspace): void =>
    setSession((old) => ({ ...old, saved: text, sample: false, pasted: undefined }));

  return {
    ...opener,
    session,
    archived,
    begin: (workspace, sample) => setSession({ workspace, saved: workspace.text, sample }),
    change: (change, said) =>
      setSession((old) => {
        const next = { ...old, workspace: change(old.workspace!), notice: said, previous: undefined };
        return said ? undoable(old, next) : next;
      }),
    undo: () => setSession(session.previous!),
    saveProject: () => {
      const workspace = session.workspace!;
      save(PROJECT_NAME, workspace.text);
      const names = namesOf(filesInUse(workspace));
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

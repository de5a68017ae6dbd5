import type { Workspace } from "./engine/evaluation.js";
import type { Opening } from "./opening.js";
import { filesInUse } from "./workspace.js";

/** All that the page holds. */
export interface Session {
  workspace?: Workspace;
  /** Its text as it was opened or last saved. */
  saved?: string;
  /** A record that exists nowhere but in the page. */
  pasted?: File;
  /** A sample's made-up bridge, unless it was edited, is not kept for the user's own record. */
  sample?: boolean;
  notice?: string;
  /** What the last opening or remedy replaced. */
  previous?: Session;
}

export function isUnsaved({ workspace, saved, pasted }: Session): boolean {
  if (!workspace) return false;
  return (
    workspace.text !== saved || (pasted !== undefined && filesInUse(workspace).some(({ name }) => name === pasted.name))
  );
}

/** A notice of something that cannot be taken back. */
export function telling(notice: string | undefined): (session: Session) => Session {
  return (session) => ({ ...session, notice, previous: undefined });
}

/** The session that follows a step which can be taken back. */
export function undoable(session: Session, next: Session): Session {
  return { ...next, previous: session.workspace && { ...session, notice: undefined, previous: undefined } };
}

export function afterOpening(session: Session, { workspace, notice, continues }: Opening): Session {
  return undoable(
    session,
    continues ? { ...session, workspace, notice } : { workspace, saved: workspace.text, notice },
  );
}

export function losesWork(session: Session, { continues, clears }: Opening): boolean {
  return isUnsaved(session) && (!continues || Boolean(clears));
}

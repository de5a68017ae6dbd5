import type { ComponentChildren, JSX } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { isWithin } from "../../form/paths.js";
import type { Path } from "../../settings.js";
import { useProject } from "./editing.js";

interface FoldProps {
  title: string;
  /** What is set inside, for those who do not open it. */
  summary?: string;
  /** The keys and sections that it hides. */
  holds: readonly Path[];
  startsOpen?: boolean;
  children: ComponentChildren;
}

/** Unfolds when asked to, when a key in it is revealed, and when a fault appears in it. It never folds by itself. */
export function Fold({ title, summary, holds, startsOpen = false, children }: FoldProps): JSX.Element {
  const { wanted, faults, unfilled } = useProject();
  const [, redraw] = useState({});
  const id = useId();
  const hides = ({ path }: { path: Path }): boolean => holds.some((section) => isWithin(path, section));
  const isFaulty = faults.some(hides);
  // Not state: the folds on the way to a key must all open in the same drawing, so that it can then take the focus.
  const fold = useRef({ isOpen: startsOpen, wasFaulty: false }).current;
  if ((wanted && hides({ path: wanted })) || (isFaulty && !fold.wasFaulty)) fold.isOpen = true;
  fold.wasFaulty = isFaulty;
  const toggle = (): void => {
    fold.isOpen = !fold.isOpen;
    redraw({});
  };
  const alarm = isFaulty ? "Something here is wrong." : unfilled.some(hides) && "Something here is still needed.";
  return (
    <div class="fold">
      <button type="button" class="unfold" aria-expanded={fold.isOpen} aria-describedby={id} onClick={toggle}>
        {title}
      </button>
      <small id={id} class={alarm ? "inside error" : "inside"}>
        {!fold.isOpen && (alarm || summary)}
      </small>
      {fold.isOpen && <div class="unfolded">{children}</div>}
    </div>
  );
}

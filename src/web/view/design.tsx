import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Showing, Workspace } from "../engine/evaluation.js";
import { useEvaluation } from "../use-evaluation.js";
import { EditingContext, useEditing } from "./form/editing.js";
import { Form } from "./form/form.js";
import { Results } from "./results.js";

interface DesignProps {
  workspace: Workspace;
  onChange(change: (workspace: Workspace) => Workspace, said?: string): void;
  onArchived(workspace: Workspace): void;
}

/** An open project: its settings at the side, as a form or as text, and what follows from them in the centre. */
export function Design({ workspace, onChange, onArchived }: DesignProps): JSX.Element {
  const [asText, setAsText] = useState(false);
  const [showing, setShowing] = useState<Showing>({ allPlots: false });
  const evaluating = useEvaluation(workspace, showing);
  const { evaluation } = evaluating;

  const editing = useEditing({ workspace, evaluation, onChange, onReveal: () => setAsText(false) });
  const showsText = asText || !editing.isReadable;
  return (
    <EditingContext.Provider value={editing}>
      <div class={showsText ? "design wide" : "design"}>
        <aside aria-label="Settings">
          <div class="tabs">
            <button
              type="button"
              aria-pressed={!showsText}
              disabled={!editing.isReadable}
              onClick={() => setAsText(false)}
            >
              Form
            </button>
            <button type="button" aria-pressed={showsText} onClick={() => setAsText(true)}>
              Project file
            </button>
          </div>
          {showsText ? (
            <div class="field">
              <label for="project-text">Every setting, as the command reads it</label>
              <textarea
                id="project-text"
                spellcheck={false}
                wrap="off"
                value={workspace.text}
                onInput={({ currentTarget: { value } }) => {
                  setAsText(true);
                  onChange((old) => ({ ...old, text: value }));
                }}
              />
            </div>
          ) : (
            <Form />
          )}
        </aside>
        <Results
          {...{ evaluating, workspace, showsText, showing }}
          onShowing={setShowing}
          onRestore={(earlier) => onChange(() => earlier, "The pinned settings are back.")}
          onArchived={onArchived}
        />
      </div>
    </EditingContext.Provider>
  );
}
